package org.hebverify.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hebverify.claim.Case;
import org.hebverify.claim.Rounding;
import org.hebverify.problem.Box;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.Stage;
import org.hebverify.solver.StepRule;

/** Every iterate is in C: the paper takes that for granted, and rounding can break it. */
class FeasibilityProperties extends PaperCases {
    @Property
    void anAveragedStageEndsInTheSet(
            @ForAll("anyTheta") Case c,
            @ForAll @IntRange(min = 1, max = 1000) int steps,
            @ForAll @IntRange(max = 16) int decades) {
        // Tiny steps keep the points together on the boundary, where their mean has no room to spare.
        double alpha = length(c) / c.constants().G() * Math.pow(10, -decades);
        Schedule stages =
                () -> Stream.generate(() -> new Stage(steps, i -> alpha, true)).limit(3);
        staysInTheSet(c, StepRule.projected(c.objective(), c.set()), stages);
    }

    @Property
    void aRelaxedStepEndsInTheSet(
            @ForAll("anyTheta") Case c,
            @ForAll @IntRange(min = 1, max = 1000) int parts,
            @ForAll @IntRange(max = 16) int decades) {
        double alpha = length(c) / c.constants().G() * Math.pow(10, -decades);
        staysInTheSet(
                c, StepRule.relaxed(c.objective(), c.set(), 1.0 / parts), () -> Stream.of(new Stage(500, i -> alpha)));
    }

    @Property
    void roundingCoversAProjectionAndAPlainMean(
            @ForAll("anyTheta") Case c,
            @ForAll @IntRange(min = 1, max = 300) int steps,
            @ForAll @IntRange(max = 16) int decades) {
        double length = length(c) * Math.pow(10, -decades);
        List<double[]> points = new ArrayList<>();
        Solver.run(
                StepRule.projected(c.objective(), c.set()),
                () -> Stream.of(new Stage(steps, i -> length / c.constants().G())),
                c.start(),
                (k, alpha, x) -> points.add(x.clone()));
        Rounding rounding = new Rounding(c);
        double[] mean = new double[c.start().length];
        double[] error = new double[mean.length];
        for (int j = 0; j < mean.length; j++) {
            BigDecimal exact = BigDecimal.ZERO;
            for (double[] x : points) {
                mean[j] += x[j] / steps;
                exact = exact.add(new BigDecimal(x[j]));
            }
            error[j] = exact.divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128)
                    .subtract(new BigDecimal(mean[j]))
                    .doubleValue();
        }
        double[] longest = Collections.max(points, Comparator.comparingDouble(FeasibilityProperties::norm));
        double allowed = rounding.mean(steps, norm(longest));
        assertThat(norm(error)).isLessThanOrEqualTo(allowed);
        assertThat(outside(c, longest)).isLessThanOrEqualTo(rounding.outside(longest, length));
        assertThat(outside(c, mean)).isLessThanOrEqualTo(rounding.outside(longest, length) + allowed);
        assertThat(rounding.outside(longest, length) + allowed)
                .as("the allowance itself")
                .isLessThan(1e-10 * (norm(longest) + length));
    }

    private static void staysInTheSet(Case c, StepRule rule, Schedule schedule) {
        Solver.run(rule, schedule, c.start(), (k, alpha, x) -> {
            if (c.set() instanceof Box ? outside(c, x) > 0 : !c.set().contains(x)) {
                throw new AssertionError("iterate " + k + " is " + outside(c, x) + " outside the set");
            }
            return true;
        });
    }

    private static double length(Case c) {
        return Math.sqrt(c.e1());
    }

    private static double outside(Case c, double[] x) {
        double[] moved = x.clone();
        c.set().project(moved);
        Arrays.setAll(moved, j -> moved[j] - x[j]);
        return norm(moved);
    }

    private static double norm(double[] x) {
        return Arrays.stream(x).reduce(0, Math::hypot);
    }
}

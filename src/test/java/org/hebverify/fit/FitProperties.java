package org.hebverify.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.hebverify.Explores;
import org.hebverify.fit.Awkward.Features;
import org.hebverify.fit.Awkward.Noise;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.LinearProgram;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;

@AddLifecycleHook(Explores.class)
class FitProperties {
    @Provide
    Arbitrary<ConvexSet> sets() {
        Arbitrary<ConvexSet> balls = Arbitraries.of(0.0, 0.1, 1.0, 2.0, 5.0, 20.0, 1e3)
                .flatMap(radius -> Arbitraries.of(0, 1).map(free -> new L1Ball(radius, free)));
        return Arbitraries.oneOf(Arbitraries.just(new WholeSpace()), balls);
    }

    /** The LP on all rows brackets the optimum too, and the two brackets must meet. */
    @Property(tries = 400, seed = "1")
    void agreesWithTheFullLp(
            @ForAll Features features,
            @ForAll Noise noise,
            @ForAll @IntRange(min = 1, max = 150) int m,
            @ForAll @IntRange(min = 1, max = 12) int n,
            @ForAll boolean svm,
            @ForAll("sets") ConvexSet set,
            @ForAll long seed) {
        Awkward data = Awkward.of(features, noise, m, n, seed);
        Objective loss = data.loss(svm);
        Fit fit = Fit.of(loss, set);
        double rounding = FitTest.rounding(data, svm, fit.x());

        assertThat(fit.stop()).isEqualTo(Fit.Stop.CERTIFIED);
        assertThat(fit.objective()).isCloseTo(loss.value(fit.x()), within(rounding));
        assertThat(fit.objective() - fit.lowerBound()).isLessThanOrEqualTo(1e-9 * fit.objective() + rounding);
        if (set instanceof L1Ball ball) {
            assertThat(Vectors.norm1(Arrays.copyOf(fit.x(), n - ball.free()))).isLessThanOrEqualTo(ball.radius());
        }

        LinearProgram.Optimum optimum =
                LinearProgram.solve(Families.polyhedral(loss).orElseThrow(), set);
        double allowance = rounding + FitTest.rounding(data, svm, optimum.x());
        assertThat(fit.objective()).isLessThanOrEqualTo(optimum.value() * (1 + 1e-9) + allowance);
        assertThat(fit.lowerBound()).isLessThanOrEqualTo(optimum.value() + allowance);
    }
}

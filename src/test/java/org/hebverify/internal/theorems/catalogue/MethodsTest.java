package org.hebverify.internal.theorems.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hebverify.internal.theorems.catalogue.Example.assertClose;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import java.util.Arrays;
import java.util.List;
import org.hebverify.claim.Check;
import org.hebverify.claim.Runner;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.run.TextbookProjection;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;

/** The second transcription of the paper's algorithms, and the claims that compare a solver with it. */
class MethodsTest {
    private static final String ALL = "alpha=0.11 p=0.45 steps=5 beta=3.1 omega=1.9 epsilon=0.3 c1=0.9 theta=0.65";

    @Test
    void theSolverFollowsEveryBoxAndAStepTooLongByABillionthDoesNot() {
        assertThat(Catalogue.paper().select(List.of("method."))).hasSize(8).allSatisfy(claim -> {
            Example example = example(
                    claim.id(), ALL + (claim.id().equals("method.tuned-decay") ? " theta=0.5" : "") + " steps=40");
            example.holdsAt(2, (long) claim.steps(example.testCase) + 1);
            assertThat(example.checks(Example.stepsTimes(1 + 1e-9)))
                    .as(claim.id())
                    .anyMatch(check -> !check.holds());
        });
    }

    @Test
    void aMethodHasTheHypothesesOfItsTheorem() {
        example("method.ds-sg", ALL).refuses("beta=1", "beta > 1");
    }

    @Test
    void aSkippedProjectionIsShownAtItsStep() {
        Runner unprojected = new Runner() {
            @Override
            public double[] run(Objective h, ConvexSet set, Schedule schedule, double[] start, Observer observer) {
                return Solver.run(StepRule.projected(h, new WholeSpace()), schedule, start, observer);
            }
        };
        Check check =
                example("method.fixed", "alpha=2 steps=1").checks(unprojected).get(0);
        assertFails(check, 2, 0.2, "from (0.8) a step of size 2 gives (-0.4); the solver went to (-0.6)");
        // Rounding of the point and of the step, 1.4 long, and twelve digits in the step size.
        assertClose(check.bound(), 36 * Math.ulp(1.0) * 2.2 + 1.4e-12);
        example("method.fixed", "alpha=2 steps=1 start=0").holdsAt(2, 2);
    }

    @Test
    void aRunOfTheWrongLengthOrWithTheWrongAnswerFails() {
        assertFails(onlyFailure(2, 0), 4, 3, "the solver stopped; the paper's method takes 3 more steps");
        assertFails(onlyFailure(9, 0), 7, 7, "the paper's method ends at the iterate before");
        assertThat(onlyFailure(9, 0).bound()).isEqualTo(6);
        assertFails(onlyFailure(5, 0.25), 6, 0.25, "the solver must return its last iterate");
    }

    /** From a solver that is asked for five steps, takes this many, and then shifts its answer. */
    private static Check onlyFailure(int steps, double shift) {
        List<Check> failures = example("method.fixed", "alpha=0.11 steps=5").checks(overrun(steps, shift)).stream()
                .filter(check -> !check.holds())
                .toList();
        assertThat(failures).hasSize(1);
        return failures.get(0);
    }

    private static Runner overrun(int steps, double shift) {
        return new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule ignored, double[] start, Observer observer) {
                return new double[] {Solver.run(rule, new FixedSg(0.11, steps), start, observer)[0] + shift};
            }
        };
    }

    @Test
    void aBoundStopsASolverThatRunsOn() {
        for (String id : List.of("key-recursion", "fixed.bounded", "fixed.average", "fixed.average-complexity")) {
            assertThat(example(id, "alpha=0.11 epsilon=2 steps=5").checks(overrun(50, 0)))
                    .last()
                    .extracting(Check::k)
                    .isEqualTo(6L);
        }
    }

    @Test
    void theLastCheckEndsTheRun() {
        Runner asking = new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                assertThat(List.of(observer.see(2, 0.11, start), observer.see(3, 0.11, start)))
                        .containsExactly(true, false);
                return start;
            }
        };
        assertThat(example("fixed.bounded", "alpha=0.11 steps=2").checks(asking))
                .hasSize(3);
    }

    @Test
    void aSolverThatStopsEarlyIsHeldToItsAnswer() {
        List<Check> checks = example("fixed.bounded", "alpha=0.11 steps=5").checks(overrun(1, 1));
        assertThat(checks).extracting(Check::holds).containsExactly(true, true, false, false, false, false);
    }

    @Test
    void sizesSkipEmptyRoundsAndAbsurdSchedulesAreNotListed() {
        // At θ = ½ a round runs to k = 2κ²/ε: 0.5, then 2, then 8. Its steps are 1/(ck).
        double[] sizes = StepSizes.sizes(cursor("decay.doubling", "theta=0.5 c=0.25 G=2 c1=1 omega=1 epsilon=16"), 100);
        assertThat(sizes).hasSize(8).startsWith(2.0, 4.0, 2.0);
        assertThat(cursor("doubling.accuracy", "c=0.5 G=2 c1=1 beta=1.000001 omega=1 epsilon=0.5")
                        .plan()
                        .steps())
                .isInfinite();
        // ⌈ln 2/ln 1.000001⌉ stairs of ⌈4·ln 2⌉ = 3 steps are still counted.
        assertThat(cursor("stairs.accuracy", "c=1 G=2 beta=1.000001 omega=1 epsilon=0.5")
                        .plan()
                        .steps())
                .isEqualTo(3 * 693_148);
    }

    private static StepCursor cursor(String id, String settings) {
        return new StepCursor(Catalogue.paper().formulaClaim(id).statement(), example(id, settings).testCase);
    }

    @Test
    void textbookProjections() {
        assertThat(TextbookProjection.onto(
                        new Box(new double[] {0, 1, 2}, new double[] {5, 5, 5}), new double[] {-1, 3, 7}))
                .containsExactly(0, 3, 5);
        assertThat(TextbookProjection.onto(new L2Ball(2.5), new double[] {6, -8}))
                .containsExactly(1.5, -2);
        assertThat(TextbookProjection.onto(new L2Ball(11), new double[] {6, -8}))
                .containsExactly(6, -8);
        assertThat(TextbookProjection.onto(new L2Ball(0), new double[1])).containsExactly(0);
        assertThat(TextbookProjection.onto(new L1Ball(6, 1), new double[] {5, -7, 10, 1, 99}))
                .containsExactly(0, -1.5, 4.5, 0, 99);
        assertThat(TextbookProjection.onto(new L1Ball(6), new double[] {1, -2})).containsExactly(1, -2);
        assertThat(TextbookProjection.onto(new WholeSpace(), new double[] {1, -2}))
                .containsExactly(1, -2);
    }

    @Test
    void textbookProjectionsWithFiftyDigits() {
        assertThat(exactly(new Box(new double[] {0, 1, 2}, new double[] {5, 5, 5}), -1, 3, 7))
                .containsExactly(0, 3, 5);
        assertThat(exactly(new L2Ball(2.5), 6, -8)).containsExactly(1.5, -2);
        assertThat(exactly(new L2Ball(11), 6, -8)).containsExactly(6, -8);
        assertThat(exactly(new L1Ball(6, 1), 5, -7, 10, 1, 99)).containsExactly(0, -1.5, 4.5, 0, 99);
        assertThat(exactly(new L1Ball(6), 1, -2)).containsExactly(1, -2);
        assertThat(exactly(new L1Ball(1), 1e300, -1e300, 9e299)).containsExactly(0.5, -0.5, 0);
    }

    private static double[] exactly(ConvexSet set, double... y) {
        return Arrays.stream(TextbookProjection.onto(set, Digits.of(y)))
                .mapToDouble(Digits::toDouble)
                .toArray();
    }

    @Test
    void aSetOfTheUsersProjectsItself() {
        ConvexSet halfLine = new ConvexSet() {
            @Override
            public void project(double[] x) {
                x[0] = Math.max(3, x[0]);
            }

            @Override
            public double squaredDiameter() {
                return Double.POSITIVE_INFINITY;
            }
        };
        assertThat(TextbookProjection.onto(halfLine, new double[1])).containsExactly(3);
    }

    private static void assertFails(Check check, long k, double observed, String working) {
        assertThat(check.holds()).isFalse();
        assertThat(check.k()).isEqualTo(k);
        assertClose(check.observed(), observed);
        assertThat(check.working().get()).isEqualTo(working);
    }

    @Test
    void theOptimalStepsAreComparedOnBothSidesOfOneHalf() {
        example("method.optimal-decay", "theta=0.3 omega=4 steps=8").refuses("omega=1e9", "kappa^2 >=");
        example("method.optimal-decay", "theta=0.65 omega=4 steps=8").refuses("omega=1e9", "kappa^2 >=");
    }
}

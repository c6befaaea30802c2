package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hebverify.internal.theorems.catalogue.Example.assertClose;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import java.util.function.UnaryOperator;
import org.hebverify.claim.Check;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;
import org.junit.jupiter.api.Test;

/** One counterexample to each statement that is false as printed, worked by hand. Its correction holds there. */
class FalseAsPrintedTest {
    private final ConvexSet unit = Example.interval(-1, 1);

    private static Power power(double scale, double theta, double radius) {
        return new Power(scale, theta, new double[1], radius);
    }

    @Test
    void theCountsOfTheorem4() {
        Objective kink = new MaxAffine(new double[][] {{1}, {-9}}, new double[2]);
        assertRefuted(
                "doubling.count-sharp",
                "c1=4.5 beta=4 omega=4 epsilon=1e-6",
                e -> e.certified(kink, unit, 1),
                11 * (17 + 67 + 267 + 1065),
                5748.19);
        assertRefuted(
                "doubling.count-holder",
                "c1=1.25 beta=4 omega=4 epsilon=0.05",
                e -> e.certified(power(1, 0.5, 0), unit, 1),
                1135,
                609.82);
    }

    @Test
    void theFirstGuessAndTheStoppingTest() {
        assertRefuted(
                "doubling.first-guess",
                "omega=16",
                e -> e.certified(power(1, 0.5, 1), Example.interval(-2, 2), 2),
                1,
                0.5);
        assertRefuted(
                "stop.diameter",
                "omega=1",
                e -> e.certified(power(100, 0.5, 0), Example.interval(0, 1), 1),
                100,
                sqrt(200));
    }

    @Test
    void theorem7AndItsCorollary() {
        UnaryOperator<Example> quartic = e -> e.certified(power(0.01, 0.25, 0), unit, 1);
        assertRefuted("decay.small-theta", "alpha=0.25 p=0.7 steps=50", quartic, 0.99 * 0.99, 1.2 * pow(2, -0.3));
        assertRefuted("decay.small-theta-best-p", "alpha=0.3 steps=50", quartic, 0.988 * 0.988, pow(2, -1.0 / 3) / 0.9);
    }

    @Test
    void theIncrementalRecursion() {
        assertRefuted(
                "incremental.recursion",
                "alpha=0.1 steps=1",
                e -> e.with(e.testCase.parameters().with("tilts", new double[][] {{10}, {-10}}))
                        .certified(power(1, 1, 0), unit, 0.5),
                0.25,
                0.19);
    }

    private static void assertRefuted(
            String id, String settings, UnaryOperator<Example> problem, double observed, double bound) {
        Example printed = problem.apply(example(id + ".printed", settings));
        Check first = printed.checks().stream()
                .filter(check -> !check.holds())
                .findFirst()
                .orElseThrow();
        assertClose(first.observed(), observed);
        assertThat(first.bound()).isCloseTo(bound, withinPercentage(1e-3));
        assertThat(problem.apply(example(id + ".corrected", settings)).checks())
                .isNotEmpty()
                .allMatch(Check::holds);
    }
}

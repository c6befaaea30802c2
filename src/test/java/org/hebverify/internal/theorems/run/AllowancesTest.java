package org.hebverify.internal.theorems.run;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import java.util.List;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Runner;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.theorems.catalogue.Example;
import org.hebverify.problem.Constants;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;

/** Allowances cover rounding and the certificate's error, and nothing more. */
class AllowancesTest {
    /** The relative error of a sum in one dimension. */
    private static final double UNIT = 36 * Math.ulp(1.0);

    @Test
    void aViolationFarBelowAnyFixedToleranceIsSeen() {
        // With G = c the recursion is an equality, and e_k is about 1e-26.
        for (String id : List.of("key-recursion", "key-recursion.value")) {
            Example tiny = example(id, "G=0.7 start=8e-14 alpha=1e-14 steps=3");
            assertThat(tiny.judged(Runner.REFERENCE).verdict()).isEqualTo(CaseVerdict.HOLDS);
            assertThat(tiny.judged(Example.stepsTimes(1 - 1e-9)).verdict()).isEqualTo(CaseVerdict.VIOLATED);
        }
        assertThat(example("fixed.bounded", "start=8e-14 alpha=1e-15 steps=3")
                        .judged(Example.stepsTimes(-1e-9))
                        .verdict())
                .isEqualTo(CaseVerdict.VIOLATED);
    }

    @Test
    void cancellingTermsRaiseNoAlarm() {
        Example example = example("key-recursion", "alpha=30 steps=1")
                .certified(new Power(1, 1, new double[1], 0), new WholeSpace(), 30.001)
                .holdsAt(2, 2);
        // Terms near 900 leave 1e-6, so the computed sides differ in their seventh digit or so.
        assertThat(abs(example.check(2).ratio() - 1)).isBetween(1e-9, 1e-6);
    }

    @Test
    void aSolverThatGivesNaNFails() {
        for (String id : List.of(
                "key-recursion", "fixed.bounded", "fixed.average", "fixed.average-complexity", "method.fixed")) {
            assertThat(example(id, "alpha=0.11 epsilon=2 steps=5")
                            .judged(Example.stepsTimes(Double.NaN))
                            .verdict())
                    .as(id)
                    .isEqualTo(CaseVerdict.VIOLATED);
        }
    }

    /** Worked by hand to first order in a certificate's error of δ = 1e-6, which dwarfs the rounding. */
    @Test
    void boundsAlongARunAllowForTheErrorInEachDistance() {
        // x_1 = 0.8, x_2 = 0.723 and α = 0.11. A squared distance is off by 2dδ, and the growth term by 2αcδ.
        String settings = "alpha=0.11 steps=2 error=1e-6";
        assertAllows("key-recursion", settings, 2, (1.446 + 1.6 + 0.154) * 1e-6);
        // A gap is off by Gδ.
        assertAllows("key-recursion.value", settings, 2, (1.446 + 1.6 + 0.22 * 2.3) * 1e-6);
        // The bound is e_1 here, and e_1/(2αk) in the next.
        assertAllows("fixed.bounded", settings, 2, (1.446 + 1.6) * 1e-6);
        assertAllows("fixed.average", settings, 2, (2.3 + 1.6 / 0.44) * 1e-6);
        // With ε = 4 the step is α = 1.4/G², and the mean of two iterates is 0.8 − 0.49/5.29.
        assertAllows("fixed.average-complexity", "epsilon=4 steps=1 error=1e-6", 2, 2 * (0.8 - 0.49 / 5.29) * 1e-6);
    }

    /** After k tiny steps near x = 0.8, x may be off by k·UNIT·0.8, and e_k by 1.6 times that. */
    @Test
    void eachStepOfARunAddsItsRounding() {
        Example run = example("fixed.bounded", "alpha=1e-9 steps=1000")
                .on(
                        new Power(1e-9, 1, new double[1], 0),
                        new WholeSpace(),
                        new Certificate(0, Example.interval(0, 0), new Constants(1, 1, 1)),
                        0.8);
        double early = run.check(101).allowance();
        assertThat(run.check(1001).allowance() - early).isCloseTo(900 * UNIT * 0.8 * 1.6, withinPercentage(1));
    }

    @Test
    void statementsAboutAPointAllowForTheErrorInItsDistance() {
        // To first order in δ = 1e-6, at d = 0.8 with θ = ½.
        String settings = "theta=0.5 error=1e-6 omega=1.9 lowerBound=-0.252";
        assertAllows("stop.gradient", settings, 1, 0.7 * 1e-6);
        assertAllows("doubling.first-guess.corrected", settings, 1, 2.3 / 0.64 * 1e-6);
        assertAllows("stop.diameter.corrected", settings, 1, sqrt(0.7) * 1e-6);
        // The bound is √(0.7/c) = 1, and h may be off by 1.12δ.
        assertAllows("stop.value", settings, 1, 1.12e-6 / (2 * 0.7) + 1e-6);
        // Twice δ/d for the direction to the solution, and once for its length.
        assertAllows("normalized.condition-number", "error=1e-6", 1, 3e-6 / 0.8);
    }

    @Test
    void statementsAboutAPointAllowForRoundingInItsSubgradient() {
        // ‖g‖ = 0.7 may be off by the rounding of G, which is large here.
        assertAllows("stop.gradient", "G=1e6", 1, UNIT * 1e6);
        assertAllows("normalized.condition-number", "G=1e6", 1, 2 * UNIT * 1e6 / 0.7);
        assertAllows("stop.diameter.corrected", "G=1e6 omega=9", 1, UNIT * 1e6 * 3);
    }

    @Test
    void lemmasAllowARoundingForEachTerm() {
        assertAllows("lemma.step-sums", "p=1 k0=3 steps=4", 6, 4 * UNIT * 0.95);
        assertAllows("lemma.exp-to-poly", "delta=2 x=0.5", 1, UNIT * 16 * Math.exp(-2) * 3.5);
        Example polyak = example("lemma.polyak", "u0=2 q=1");
        assertThat(polyak.with(polyak.testCase.parameters().with("gammas", new double[] {0.2, 0.05}))
                        .check(2)
                        .allowance())
                .isCloseTo(2 * UNIT * 2 / 1.5, withinPercentage(0.01));
    }

    @Test
    void theLargestStepThatItsHypothesisAllowsPassesTheSideStatement() {
        example("fixed.linear-small-theta", "theta=0.5 c=0.5 steps=1 alpha=" + (1 + 8 * Math.ulp(1.0)))
                .holdsAt(1, 2);
        assertThat(example("fixed.linear-small-theta", "theta=0.5 c=0.5 steps=1 alpha=1.1")
                        .checks(Runner.REFERENCE)
                        .get(0)
                        .holds())
                .isFalse();
    }

    /** A power's error is rounded up by a thousandth, for its terms of higher order. */
    private static void assertAllows(String id, String settings, long k, double allowance) {
        assertThat(example(id, settings).check(k).allowance()).as(id).isBetween(0.9999 * allowance, 1.002 * allowance);
    }
}

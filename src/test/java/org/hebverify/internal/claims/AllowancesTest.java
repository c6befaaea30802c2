package org.hebverify.internal.claims;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hebverify.internal.claims.Example.example;

import java.util.List;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;
import org.hebverify.internal.verify.Judgement.Verdict;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;

/** Allowances cover rounding and the certificate's error, and nothing more. */
class AllowancesTest {
    /** The relative error of a sum in one dimension. */
    private static final double UNIT = 36 * Math.ulp(1.0);

    private static final double[] START = {0.8};

    @Test
    void aViolationFarBelowAnyFixedToleranceIsSeen() {
        // With G = c the recursion is an equality, and e_k is about 1e-26.
        for (String id : List.of("key-recursion", "key-recursion.value")) {
            Example tiny = example(id, "G=0.7 start=8e-14 alpha=1e-14 steps=3");
            assertThat(tiny.judged(Runner.REFERENCE).verdict()).isEqualTo(Verdict.HOLDS);
            assertThat(tiny.judged(Example.stepsTimes(1 - 1e-9)).verdict()).isEqualTo(Verdict.VIOLATED);
        }
        assertThat(example("fixed.bounded", "start=8e-14 alpha=1e-15 steps=3")
                        .judged(Example.stepsTimes(-1e-9))
                        .verdict())
                .isEqualTo(Verdict.VIOLATED);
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
                    .isEqualTo(Verdict.VIOLATED);
        }
    }

    @Test
    void boundsAlongARunAllowForTheLongestStep() {
        // The step is at most αG = 0.253 long; h(x_1) = 0.56, and x_2 = 0.723.
        String settings = "alpha=0.11 steps=2";
        Rounding rounding = new Rounding(example("key-recursion", settings).c);
        double recursion = rounding.recursion(START, 0.64, 0.253);
        double gap = rounding.gap(START, 0.56, 2.3);
        assertAllows("key-recursion", settings, 2, recursion);
        assertAllows("key-recursion.value", settings, 2, recursion + 0.22 * gap);
        assertAllows("fixed.bounded", settings, 2, rounding.error(2, new double[] {0.723}, 0.64, 0.253));
        double first = gap + recursion / 0.22 + UNIT * 0.56;
        double second = rounding.gap(new double[] {0.723}, 0.5061, 2.3)
                + rounding.recursion(new double[] {0.723}, 0.723 * 0.723, 0.253) / 0.22
                + UNIT * (0.56 + 0.5061);
        assertAllows("fixed.average", settings, 2, (first + second) / 2);
        // With ε = 4 the step is α = 1.4/G².
        assertAllows(
                "fixed.average-complexity",
                "epsilon=4 steps=1",
                2,
                rounding.error(2, new double[] {0.8 - 0.49 / 5.29}, 4, 1.4 / 2.3));
    }

    @Test
    void statementsAboutAPointAllowForTheErrorInItsDistance() {
        // To first order in δ = 1e-6, with twice the relative error δ/(θd) for a power of d.
        String settings = "theta=0.5 error=1e-6 omega=1.9 lowerBound=-0.252";
        double relative = 4e-6 / 0.8;
        assertAllows("stop.gradient", settings, 1, 0.56 * relative);
        assertAllows("doubling.first-guess.corrected", settings, 1, 2.3 / 0.8 * relative);
        assertAllows("stop.diameter.corrected", settings, 1, sqrt(0.7) * 1e-6);
        // The bound is √(0.7/c) = 1, and h may be off by 1.12δ.
        assertAllows("stop.value", settings, 1, 1.12e-6 / (2 * 0.7) + 1e-6);
        assertAllows("normalized.condition-number", "error=1e-6", 1, 2e-6 / 0.8);
    }

    @Test
    void statementsAboutAPointAllowForRoundingInItsSubgradient() {
        // ‖g‖ = 0.7 may be off by the rounding of G, which is large here.
        assertAllows("stop.gradient", "G=1e6", 1, UNIT * 1e6);
        assertAllows("normalized.condition-number", "G=1e6", 1, UNIT * 1e6 / 0.7);
        assertAllows("stop.diameter.corrected", "G=1e6 omega=9", 1, UNIT * 1e6 * 3);
    }

    @Test
    void lemmasAllowARoundingForEachTerm() {
        assertAllows("lemma.step-sums", "p=1 k0=3 steps=4", 6, 4 * UNIT * 0.95);
        assertAllows("lemma.exp-to-poly", "delta=2 x=0.5", 1, UNIT * 16 * Math.exp(-2) * 3.5);
        Example polyak = example("lemma.polyak", "u0=2 q=1");
        assertThat(polyak.with(polyak.c.parameters().with("gammas", new double[] {0.2, 0.05}))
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
                        .allowance())
                .isEqualTo(32 * UNIT);
    }

    private static void assertAllows(String id, String settings, long k, double allowance) {
        assertThat(example(id, settings).check(k).allowance()).as(id).isCloseTo(allowance, withinPercentage(0.01));
    }
}

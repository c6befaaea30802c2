package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hebverify.internal.theorems.catalogue.Example.example;
import static org.hebverify.problem.ObjectivesTest.assertRefused;

import java.util.SplittableRandom;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;

/** The variants of the step: their steps, their constants, and the theorems carried over to them. */
class VariantsTest {
    private static final String STEP = "alpha=0.11 steps=3 ";

    /** The key recursion from e_1 = 0.64 with α = 0.11. */
    private static double recursion(double c, double squaredG, double theta) {
        return 0.64 - 2 * 0.11 * c * pow(0.8, 1 / theta) + 0.11 * 0.11 * squaredG;
    }

    @Test
    void noiseIsAimedAgainstProgress() {
        Example example = example("noisy.recursion", STEP + "R=0.3")
                .holdsAt(2, 4)
                .costs(6)
                .observed(2, pow(0.8 - 0.11 * (0.7 - 0.3), 2))
                .bound(2, recursion(0.4, 2 * (2.3 * 2.3 + 0.09), 1))
                .accepts("R=0.6999")
                .refuses("R=0.7", "R < c");
        example.with("start=0").observed(2, pow(0.11 * 0.3, 2));
        // 0.7‖x − (1, 2)‖ from 5 away.
        double[] center = {1, 2};
        example.certified(new Power(0.7, 1, center, 0), new WholeSpace(), 4, -2).observed(2, pow(5 - 0.11 * 0.4, 2));
    }

    @Test
    void seededNoiseHasNormRAndARandomDirection() {
        Example example = example("noisy.recursion", STEP + "R=0.3 noiseSeed=5")
                .certified(new Power(0.7, 1, new double[2], 0), new WholeSpace(), 3, 4);
        SplittableRandom random = new SplittableRandom(5);
        double u = random.nextGaussian();
        double v = random.nextGaussian();
        double scale = 0.3 / Math.hypot(u, v);
        example.observed(2, pow(3 - 0.11 * (0.42 + scale * u), 2) + pow(4 - 0.11 * (0.56 + scale * v), 2));
    }

    @Test
    void normalizedSteps() {
        example("normalized.recursion", STEP)
                .holdsAt(2, 4)
                .costs(3)
                .observed(2, 0.69 * 0.69)
                .bound(2, recursion(0.7 / 2.3, 1, 1));
    }

    @Test
    void aRunThatEndsAtASolutionStaysThere() {
        example("normalized.transfer", "claim=fixed.bounded c=0.5 start=0.75 alpha=0.375 steps=9")
                .holdsAt(1, 10)
                .observed(2, 0.375 * 0.375)
                .observed(10, 0);
    }

    @Test
    void relaxedSteps() {
        // The full step from 0.8 on 0.7x² would be 0.11·1.12.
        example("relaxed.recursion", STEP + "theta=0.5 t=0.3")
                .holdsAt(2, 4)
                .costs(3)
                .observed(2, pow(0.8 - 0.3 * 0.11 * 1.12, 2))
                .bound(2, recursion(0.21, 0.3 * 2.3 * 2.3 / 1.7, 0.5))
                .accepts("t=1")
                .refuses("t=1.000001", "t <= 1");
    }

    @Test
    void proximalSteps() {
        // 0.7|x| + 0.2|x| has c = G = 0.9. From 0.09 the plain step would cross zero; the prox stops there.
        Objective h = new Composite(new Power(0.7, 1, new double[1], 0), 0.2);
        Example example = example("proximal.recursion", STEP);
        Certificate truth = new Certificate(0, new L2Ball(0), new Constants(0.9, 0.9, 1));
        example.on(h, new WholeSpace(), truth, 0.8)
                .holdsAt(2, 4)
                .observed(2, pow(0.8 - 0.099, 2))
                .bound(2, recursion(0.9, 0.81, 1));
        example.on(h, new WholeSpace(), truth, 0.09).observed(2, 0);
    }

    @Test
    void incrementalStepsOnTiltedTerms() {
        // The terms have slopes 0.7/3 + (−3, 1, 2), so x goes from 0.8 to the edge at 0.9 and back.
        double[][] tilts = {{-3}, {1}, {2}};
        Parameters given = example("key-recursion", STEP).testCase.parameters().with("tilts", tilts);
        example("incremental.recursion.printed", STEP).with(given).bound(2, recursion(0.7, pow(3 * 2.3, 2), 1));
        example("incremental.recursion.corrected", STEP)
                .with(given)
                .holdsAt(2, 4)
                .costs(9)
                .observed(2, pow(0.9 - 0.11 * (1.4 / 3 + 3), 2))
                .bound(2, recursion(0.7, pow(2.3 + 9, 2), 1));
    }

    @Test
    void incrementalStepsOnRows() {
        // |0.5x| + |−0.2x|: no term is steeper than 0.5.
        Lad h = new Lad(new double[][] {{0.5}, {-0.2}}, new double[2]);
        Certificate truth = new Certificate(0, new L2Ball(0), new Constants(0.7, 2.3, 1));
        example("incremental.recursion.printed", STEP)
                .on(h, new WholeSpace(), truth, 0.8)
                .bound(2, recursion(0.7, 4.6 * 4.6, 1));
        example("incremental.recursion.corrected", STEP)
                .on(h, new WholeSpace(), truth, 0.8)
                .holdsAt(2, 4)
                .costs(12)
                .observed(2, 0.723 * 0.723)
                .bound(2, recursion(0.7, 1, 1));
    }

    @Test
    void incrementalStepsNeedTermsThatSumToH() {
        Example example = example("incremental.recursion.corrected", STEP);
        assertThat(example.unmet()).containsExactly("h is a sum over rows, or tilts are given");
        // In doubles the first three sum to 5.6e-17.
        assertThat(example.with(example.testCase.parameters().with("tilts", new double[][] {{0.1}, {0.2}, {-0.3}}))
                        .unmet())
                .isEmpty();
        assertThat(example.with(example.testCase.parameters().with("tilts", new double[][] {{0.1}, {0.2}, {-0.299}}))
                        .unmet())
                .containsExactly("the tilts sum to zero, to rounding: 0.001 > 1.99174e-16");
    }

    @Test
    void aCarriedTheoremSeesOnlyTheVariantsConstants() {
        // With t = 0.3, μ = 2·0.21 and G² = 0.3·2.3²/1.7.
        example("relaxed.transfer", "claim=quadratic.strongly-convex theta=0.5 t=0.3 steps=8")
                .holdsAt(1, 9)
                .takes(8)
                .step(5, 2 / (0.42 * 5))
                .bound(7, 32 * (0.3 * 2.3 * 2.3 / 1.7) / (0.42 * 0.42) / 7);
        example("relaxed.transfer", "claim=quadratic.harmonic theta=0.5 t=0.3 alpha=1 steps=8")
                .upTo("alpha", 1 / 0.21, "alpha <= 1/c")
                .refuses("theta=0.6", "theta = 0.5, for quadratic.harmonic");
        // κ² = 2(2.3² + 0.3²)/0.4², so each stair has ⌈κ²·√3.1·ln 6.2⌉ steps, which count double.
        example("noisy.transfer", "claim=stairs.accuracy R=0.3 beta=3.1 omega=1.9 epsilon=0.11")
                .holdsAt(1, 3)
                .costs(2 * 3 * 217);
    }

    @Test
    void everyCorrectBoundOnTheErrorIsCarriedOver() {
        SuiteClaim transfer = Catalogue.paper().claim("relaxed.transfer");
        assertRefused(
                "claim must be one of fixed.bounded, fixed.linear-small-theta, fixed.linear-large-theta, "
                        + "fixed.complexity-small-theta, fixed.complexity-large-theta, stairs.accuracy, doubling.accuracy, "
                        + "decay.optimal-large-theta, decay.optimal-complexity, decay.optimal-small-theta, decay.doubling, "
                        + "decay.small-theta.corrected, decay.small-theta-best-p.corrected, decay.large-theta, "
                        + "quadratic.harmonic, quadratic.strongly-convex, quadratic.tuned, but is 'stop.value'",
                () -> transfer.parameters(Parameters.NONE.with("claim", "stop.value")));
    }

    @Test
    void eachVariantSaysWhatItChanges() {
        assertDescribed("noisy.recursion", ", with c - R for c, with sqrt(2*(G^2 + R^2)) for G");
        assertDescribed("normalized.recursion", ", with c/G for c, with 1 for G");
        assertDescribed("proximal.recursion", "");
        assertDescribed("incremental.recursion.printed", ", with m*G for G");
    }

    private static void assertDescribed(String id, String changes) {
        SuiteClaim claim = Catalogue.paper().claim(id);
        assertThat(claim.inequality()).isEqualTo("eNext <= ek - 2*step*c*ek^gamma + (step*G)^2" + changes);
        assertThat(claim.needsL1Term()).isEqualTo(changes.isEmpty());
    }
}

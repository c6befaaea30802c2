package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hebverify.internal.theorems.catalogue.Example.assertClose;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import java.util.List;
import org.hebverify.claim.Check;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Runner;
import org.junit.jupiter.api.Test;

/** Proposition 1 and Theorems 1 and 2, on the problem of {@link Example}. */
class ConstantStepTest {
    @Test
    void keyRecursion() {
        example("key-recursion", "theta=0.3 alpha=0.11 p=0.45 steps=3")
                .holdsAt(2, 4)
                .takes(3)
                .step(3, 0.11 * pow(3, -0.45))
                .bound(2, 0.64 - 2 * 0.11 * 0.7 * pow(0.64, 1 / 0.6) + pow(0.11 * 2.3, 2))
                .observed(2, pow(0.8 - 0.11 * 0.7 / 0.3 * pow(0.8, 7.0 / 3), 2));
        // Without p the step is constant, and on 0.7|x| it moves x by 0.077.
        example("key-recursion", "alpha=0.11 steps=3").bound(4, pow(0.646, 2) - 2 * 0.077 * 0.646 + pow(0.253, 2));
    }

    @Test
    void keyRecursionForListedSizes() {
        example("key-recursion", "theta=1")
                .with(Parameters.NONE.with("sizes", new double[] {0.1, 0.5, 0.2}))
                .holdsAt(2, 4)
                .takes(3)
                .step(2, 0.5)
                .bound(3, pow(0.73, 2) - 2 * 0.35 * 0.73 + pow(0.5 * 2.3, 2))
                .observed(3, pow(0.38, 2));
    }

    @Test
    void keyRecursionInValues() {
        // h = 0.7x² is 0.448 at the start, with slope 1.12.
        example("key-recursion.value", "theta=0.5 alpha=0.11 steps=3")
                .holdsAt(2, 4)
                .bound(2, 0.64 - 2 * 0.11 * 0.448 + pow(0.11 * 1.12, 2));
    }

    @Test
    void theorem1BoundedIterates() {
        // e* = (αG²/2c)^2θ.
        Example example = example("fixed.bounded", "theta=0.3 alpha=0.13 steps=5")
                .holdsAt(1, 6)
                .takes(5)
                .step(5, 0.13)
                .observed(1, 0.64)
                .bound(6, 0.742174616815, "max(0.64, 0.652774 + (0.13*2.3)^2)");
        example.with("alpha=0.05").bound(6, 0.64);
        example.with("theta=1").observed(4, pow(0.8 - 3 * 0.13 * 0.7, 2));
    }

    @Test
    void theorem1LinearRateForSmallTheta() {
        // q_1 = 1 − (αc/θ)·e*^((1 − 2θ)/2θ).
        example("fixed.linear-small-theta", "theta=0.3 alpha=0.05 steps=5")
                .holdsAt(1, 6)
                .takes(5)
                .step(5, 0.05)
                .bound(1, 0.64)
                .bound(4, 0.593977152302)
                .upTo("alpha", 0.373429553896, "alpha^(2 - 2*theta) <=");
        // At θ = ½ the largest step, 1/2c, gives q_1 = 0.
        example("fixed.linear-small-theta", "theta=0.5 c=0.5 alpha=1 steps=2")
                .holdsAt(1, 3)
                .bound(1, 0.64)
                .bound(2, 2.3 * 2.3);
    }

    @Test
    void theorem1LinearRateForLargeTheta() {
        // q_2 = 1 − (αc/θ)·D^(γ − 1); by k = 51 the term α²G² has taken over.
        Example example = example("fixed.linear-large-theta", "theta=0.65 alpha=0.07 steps=50")
                .holdsAt(1, 51)
                .takes(50)
                .step(5, 0.07)
                .bound(4, 0.533471642, "0.177482 + max(0.916438^(4 - 1)*(0.64 - 0.177482), (0.07*2.3)^2)")
                .bound(51, 0.203402618001);
        // The root of α = θ·D^(1 − γ)/c, where D = e* + α²G² grows with α.
        example.upTo("alpha", 2.18563573659, "alpha <= theta*D");
    }

    @Test
    void aRateOutsideItsRangeWouldFailTheSideStatement() {
        Check small = example("fixed.linear-small-theta", "theta=0.3 alpha=0.5 steps=1")
                .checks(Runner.REFERENCE)
                .get(0);
        Check large = example("fixed.linear-large-theta", "theta=0.65 alpha=3 steps=1")
                .checks(Runner.REFERENCE)
                .get(0);
        assertClose(small.bound(), 1 - 1.50475517613);
        assertClose(large.bound(), 1 - 1.20769980762);
        assertThat(List.of(small, large))
                .noneMatch(Check::holds)
                .allMatch(check -> check.working().get().startsWith("the side statement"));
    }

    @Test
    void theorem2ForSmallTheta() {
        // K = ½θκ²·ln(e_1/ε)·ε^(1 − 1/θ), and the bound is on e_(k+1) for k ≥ K.
        Example example = example("fixed.complexity-small-theta", "theta=0.3 epsilon=0.23 steps=60")
                .holdsAt(53, 61)
                .takes(60)
                .step(9, 2 * 0.7 * pow(0.23, 1 / 0.6) / (2.3 * 2.3))
                .bound(61, 0.46)
                .needsSteps(52)
                .upTo("epsilon", pow(0.3 * pow(2.3 / 0.7, 2) / 2, 3.0 / 7), "epsilon <=");
        example.with("epsilon=0.95").holdsAt(1, 61).bound(1, 1.9);
    }

    @Test
    void theorem2ForLargeTheta() {
        // K = ½θκ²·D^(1 − γ)·ln(e_1/ε)·ε^−γ.
        Example example = example("fixed.complexity-large-theta", "theta=0.65 epsilon=0.23 omega=1.9 steps=60")
                .holdsAt(14, 61)
                .takes(60)
                .step(9, 2 * 0.7 * pow(0.23, 1 / 1.3) / (2.3 * 2.3))
                .bound(61, 0.46)
                .needsSteps(13)
                .downTo("omega", 0.64, "e1 <= omega")
                .upTo("epsilon", 0.95, "epsilon <= ");
        example.with("epsilon=0.93").holdsAt(1, 61);
        example.with("G=1.1").upTo("epsilon", pow(pow(1.1 / 0.7, 2) / 4, 13.0 / 7), "epsilon <= (kappa^2/4)^r");
        example.with("omega=90")
                .says("epsilon <= (theta*kappa^2/2)^(2*theta)*omega^(2*theta - 1): 0.23 against 19.7223");
        example.with("theta=1").downTo("G", 1.4, "kappa >= 2");
    }

    @Test
    void theMeanGap() {
        // The iterates are 0.8, 0.723 and 0.646.
        example("fixed.average", "alpha=0.11 steps=5")
                .holdsAt(1, 6)
                .takes(5)
                .step(5, 0.11)
                .observed(3, 0.7 * 0.723)
                .bound(3, 0.64 / (2 * 0.11 * 3) + 0.11 * 2.3 * 2.3 / 2);
    }

    @Test
    void theErrorOfTheMean() {
        // κ²·e_1·ε^(−1/θ) = 31.8966.
        double alpha = 0.7 * pow(0.37, 1 / 1.3) / (2.3 * 2.3);
        Example example = example("fixed.average-complexity", "theta=0.65 epsilon=0.37 steps=40")
                .holdsAt(32, 41)
                .takes(40)
                .step(9, alpha)
                .needsSteps(31)
                .bound(41, 0.37);
        // On 0.7|x| the first nine iterates fall evenly, so their mean is the fifth.
        example.with("theta=1 epsilon=0.81").observed(9, pow(0.8 - 4 * 0.7 * 0.7 * sqrt(0.81) / (2.3 * 2.3), 2));
    }
}

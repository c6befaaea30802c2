package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import java.util.stream.IntStream;
import org.hebverify.claim.Check;
import org.junit.jupiter.api.Test;

/** Values worked by hand for the claims that take a result in its full generality, or turn a count into a rate. */
class StrongerClaimsTest {
    private static final String KNOWN = "beta=3.1 omega=1.9 epsilon=0.11";

    /** c_1/c = 3.5, so L = 3; and M = 2. */
    private static final String GUESSED = "beta=3.1 omega=1.9 epsilon=0.3 c=0.2 c1=0.7";

    /** The value of r at θ = 0.65. */
    private static final double R = 13.0 / 7;

    @Test
    void theorem1TakesAnyD() {
        double floor = pow(0.05 * 2.3 * 2.3 / 1.4, 2);
        double q = 1 - 0.05 * 0.7 / sqrt(1.3);
        example("fixed.linear-any-level", "alpha=0.05 D=1.3 steps=3")
                .holdsAt(1, 4)
                .bound(3, floor + q * q * (0.64 - floor))
                .downTo("D", 0.64, "e1 <= D")
                .upTo("alpha", sqrt(1.3) / 0.7, "alpha <=");
    }

    @Test
    void anErrorAboveDIsNotChecked() {
        // With a growth constant of 0.1 this α is allowed. Its steps of 0.35 lead from 0.05 to −0.3 and back.
        Example example = example("fixed.linear-any-level", "alpha=0.5 D=0.04 start=0.05 steps=3");
        assertThat(new Example(
                                example.claim,
                                example.testCase.with(
                                        example.testCase.constants().withC(0.1)),
                                "")
                        .checks())
                .extracting(Check::k)
                .containsExactly(1L, 3L);
    }

    @Test
    void aLaterK0AllowsALargerAlpha() {
        // At θ = 1/4 and p = 0.8, C_1 = 3.000 and C_2 = 2.857, and the first condition has (k_0 + 1)^0.2.
        double c1 = pow(2, 1.4) * (sqrt(0.1 * 2.8 * 2.8 / 0.7) + 0.28 * 0.28);
        double c2 = 0.2 / 0.07;
        example("decay.small-theta.any-k0", "theta=0.25 G=2.8 alpha=0.1 p=0.8 k0=3 steps=5")
                .holdsAt(3, 6)
                .bound(4, c1 * pow(4, -0.2))
                .downTo("k0", pow(c1 / c2, 5) - 1, "C1 <=");
    }

    @Test
    void withoutConditionsTheLargestConstantCounts() {
        Example example = example("decay.small-theta.any-alpha", "theta=0.25 G=2.8 alpha=0.5 p=0.8 steps=5");
        example.holdsAt(1, 6).bound(4, pow(2, 1.4) * (sqrt(5.6) + 1.96) * pow(4, -0.2));
        example.with("alpha=0.01").bound(4, 0.2 / 0.007 * pow(4, -0.2));
        example.with("alpha=0.001 p=0.9999").bound(4, 0.64 * pow(4, -0.0001));
        Example best = example("decay.small-theta-best-p.any-alpha", "theta=0.25 G=2.8 alpha=0.5 steps=5");
        best.holdsAt(1, 6).bound(4, pow(2, 4.0 / 3) * (sqrt(5.6) + 1.96) / Math.cbrt(4));
        best.with("alpha=0.01").bound(4, 1 / 0.021 / Math.cbrt(4));
    }

    @Test
    void theQuarticStaysAboveThePrintedBound() {
        example("decay.small-theta.never-recovers", "scale=0.01 steps=3")
                .holdsAt(2, 4)
                .observed(2, 1.2 * pow(2, -0.3))
                .bound(2, 0.9801)
                .bound(3, pow(0.99 - 0.01 * pow(2, -0.7) * 0.970299, 2))
                .upTo("scale", 0.01, "the scale");
    }

    @Test
    void goffinsConditionNeedsNoSharpGrowth() {
        // On a line μ = 1, even for 0.7x², and the lemma is then an equation.
        example("normalized.goffin", "theta=0.5 alpha=0.11 steps=3")
                .holdsAt(2, 4)
                .observed(2, 0.69 * 0.69)
                .bound(2, 0.64 - 2 * 0.11 * 0.8 + 0.11 * 0.11);
    }

    @Test
    void theFractionVariesFromItsLeastTo1() {
        Example example = example("relaxed.varying", "alpha=0.01 steps=30 t=0.3 fractionSeed=1")
                .holdsAt(2, 31)
                .bound(2, 0.64 - 2 * 0.01 * 0.21 * 0.8 + 0.023 * 0.023);
        // A whole step on 0.7|x| has length 0.007.
        assertThat(IntStream.rangeClosed(3, 31)
                        .mapToObj(k -> sqrt(example.check(k - 1).observed())
                                - sqrt(example.check(k).observed()))
                        .map(length -> Math.round(1000 * length / 0.007)))
                .allMatch(thousandths -> thousandths >= 300 && thousandths <= 1000)
                .anyMatch(thousandths -> thousandths > 300 && thousandths < 1000)
                .contains(300L, 1000L);
    }

    @Test
    void callsOfDoublingWithDecayingSteps() {
        example("decay.doubling-count", "theta=0.65 omega=1.9 epsilon=0.4 c=0.2 c1=0.7")
                .holdsAt(1, 1)
                .observed(1, 1377)
                .bound(1, 32.0 / 3 * R * 11.5 * 11.5 * pow(0.4, -1 / R));
    }

    /** B for θ = 0.65, β = 3.1 and Ω = 1.9. */
    private static double holderConstant(double weight, int rounds) {
        return (weight * 0.65 * pow(3.1, 1 / 1.3) * log(6.2) + rounds * pow(5.89, 1 / R)) / (pow(3.1, 1 / R) - 1);
    }

    @Test
    void ratesOfDsSg() {
        double kappa = 2.3 / 0.7;
        // For θ = 1 each stair has 35 steps; for θ = 0.65 the three have 136.
        example("rate.stairs-sharp", KNOWN)
                .holdsAt(1, 3)
                .bound(2, 1.9 * pow(3.1, -70 / (sqrt(3.1) * kappa * kappa * log(6.2) + 1)));
        example("rate.stairs-holder", "theta=0.65 " + KNOWN)
                .holdsAt(1, 3)
                .bound(3, pow(holderConstant(kappa * kappa, 1) / 137, R));
    }

    @Test
    void ratesOfDs2Sg() {
        double weight = 16.0 / 3 * 11.5 * 11.5;
        // The rounds have 2·(35 + 139 + 555) steps for θ = 1, and 62 + 247 + 984 for θ = 0.65.
        example("rate.doubling-sharp", GUESSED)
                .holdsAt(3, 3)
                .bound(3, 1.9 * pow(3.1, -1458 / (weight * sqrt(3.1) * log(6.2) + 3)));
        example("rate.doubling-holder", "theta=0.65 " + GUESSED)
                .holdsAt(3, 3)
                .bound(3, pow(holderConstant(weight, 3) / 1294, R));
    }
}

package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import org.hebverify.claim.Runner;
import org.hebverify.internal.theorems.run.CheckSink;
import org.junit.jupiter.api.Test;

/** Theorems 5 to 9, Corollary 1 and Proposition 2, on the problem of {@link Example}. */
class DecayTest {
    @Test
    void theorem5() {
        // r = 13/7, so 2r = 3.71; α_k = (c/G²)·(rκ²/k)^p with p = 1/0.7.
        example("decay.optimal-large-theta", "theta=0.65 omega=1.9 steps=8")
                .holdsAt(4, 9)
                .takes(8)
                .step(5, 0.962196235957)
                .bound(7, 7.05873753249)
                .needsSteps(3)
                .downTo("omega", 1.69, "diameter2 <= omega")
                .downTo("G", 0.7 * sqrt(3) * pow(1.9, 0.35 / 1.3), "kappa^2 >= 3*");
    }

    @Test
    void roundingInTwoRDoesNotSkipTheFirstIterate() {
        example("decay.optimal-large-theta", "theta=0.9 omega=1.9 steps=20").holdsAt(18, 21);
    }

    @Test
    void aFirstStepLongerThan1e100IsNotApplicable() {
        Example example = example("decay.optimal-large-theta", "theta=0.98 omega=1.9 steps=200");
        assertThat(example.judged(Runner.REFERENCE).unmet()).isEmpty();
        assertThat(example.with("G=1000").judged(Runner.REFERENCE).unmet()).containsExactly(CheckSink.STEPS_IN_RANGE);
    }

    @Test
    void theCountAfterTheorem5() {
        // 2rκ²·ε^(−1/r).
        example("decay.optimal-complexity", "theta=0.65 omega=1.9 epsilon=0.4 steps=70")
                .holdsAt(66, 71)
                .takes(70)
                .step(5, 0.962196235957)
                .bound(71, 0.4)
                .needsSteps(65)
                .downTo("omega", 1.69, "diameter2 <= omega")
                .downTo("G", 0.7 * sqrt(3) * pow(1.9, 0.35 / 1.3), "kappa^2 >= 3*");
    }

    @Test
    void theorem6() {
        example("decay.optimal-small-theta", "theta=0.3 omega=1.9 G=4.1 steps=8")
                .holdsAt(2, 9)
                .takes(8)
                .step(5, 0.7 / (4.1 * 4.1) * pow(3.0 / 7 * pow(4.1 / 0.7, 2) / 5, 1 / 1.4))
                .bound(7, pow(3.0 / 7, 3.0 / 7) * pow(7 / pow(4.1 / 0.7, 2), -3.0 / 7))
                .needsSteps(1)
                .downTo("omega", 1.69, "diameter2 <= omega")
                .downTo("G", 0.7 * sqrt(2 * 0.7 / 0.3 * pow(1.9, 0.7 / 0.3)), "kappa^2 >=");
    }

    @Test
    void doublingOnTheorem5() {
        // The guesses 0.7, 0.35 and 0.175 run to k = 66, 263, 1051.
        example("decay.doubling", "theta=0.65 omega=1.9 epsilon=0.4 c=0.2 c1=0.7")
                .holdsAt(3, 3)
                .takes(1377)
                .step(5, 0.962196235957)
                .step(66, 34.7414497526)
                .bound(3, 0.4)
                .downTo("omega", 1.69, "diameter2 <= omega")
                .upTo("c1", 2.3 / sqrt(3) / pow(1.9, 0.35 / 1.3), "(G/c1)^2 >=");
    }

    @Test
    void theorem7() {
        // C_1 = 2^(2pθ + 1)·((αG²/c)^2θ + α²G²) and C_2 = (α(1 − 2θ)/(2θ(1 − p)))^(2θ/(2θ − 1)).
        // The largest α is the root of C_1 = C_2·2^(2θ(2p(1 − θ) − 1)/(1 − 2θ)).
        String settings = "theta=0.3 alpha=0.05 p=0.83 steps=8";
        example("decay.small-theta.printed", settings)
                .holdsAt(1, 9)
                .takes(8)
                .step(5, 0.05 * pow(5, -0.83))
                .bound(7, 7.01221565406)
                .upTo("alpha", 0.133855185651, "C1 <= C2");
        Example corrected = example("decay.small-theta.corrected", settings)
                .holdsAt(1, 9)
                .step(5, 0.05 * pow(5, -0.83))
                .bound(7, 11.9731439494)
                .upTo("alpha", 0.169955369028, "C1 <= C2")
                .downTo("p", 1 / 1.4, "p >=")
                .accepts("alpha=1e-6 p=0.999");
        assertThat(corrected.with("p=1").unmet()).anyMatch(words -> words.startsWith("p < 1"));
        // Near the largest α, C_1 exceeds C_2.
        corrected.with("alpha=0.165").bound(1, 3.63117879357);
    }

    @Test
    void corollary1() {
        // α^(2θ/(2θ − 1))·r^(2θ/(1 − 2θ))·k^−r, up to the α at which the factor equals C_1.
        String settings = "theta=0.3 alpha=0.05 steps=8";
        example("decay.small-theta-best-p.printed", settings)
                .holdsAt(1, 9)
                .takes(8)
                .step(5, 0.05 * pow(5, -1 / 1.4))
                .bound(7, pow(0.05, -1.5) * pow(3.0 / 7, 1.5) * pow(7, -3.0 / 7))
                .upTo("alpha", 0.179462827061, "C1 <= C2");
        example("decay.small-theta-best-p.corrected", settings)
                .holdsAt(1, 9)
                .step(5, 0.05 * pow(5, -1 / 1.4))
                .bound(7, pow(0.035, -1.5) * pow(3.0 / 7, 1.5) * pow(7, -3.0 / 7))
                .upTo("alpha", 0.226443109764, "C1 <= C2")
                .upTo("start", pow(3.0 / 7 / 0.035, 0.75), "e1 <= C2");
    }

    @Test
    void theorem8() {
        Example example = example("decay.large-theta", "theta=0.65 alpha=0.11 p=0.45 steps=8")
                .holdsAt(4, 9)
                .takes(8)
                .step(5, 0.11 * pow(5, -0.45))
                .bound(7, 4512.40491899, "4*max(2.55147, 67.9707, 3521.52, 3.57741)*7^(-2*0.45*0.65)")
                .needsSteps(3)
                .accepts("p=1e-9")
                .refuses("p=0", "p > 0")
                .accepts("p=0.999999")
                .refuses("p=1", "p < 1");
        // There C_4 was the largest; here it is C_3, then C_5.
        example.with("p=0.9").bound(7, 5.94378953591e27);
        example.with("alpha=1e-4").bound(7, 7873.75643079);
    }

    @Test
    void theorem8WhereItsConstantsLeaveTheRangeOfDoubles() {
        // C_3 is a product of about 1e412 and 1e-477.
        example("decay.large-theta", "theta=0.65 alpha=1e6 p=0.99 steps=8")
                .holdsAt(4, 9)
                .bound(7, 8.44115531877e12);
        // The bound itself is 2.97849e757 at k = 4, which is exp(1746.89)·4^−1.98.
        example("decay.large-theta", "alpha=0.1 p=0.99 steps=8").holdsAt(4, 9).bound(7, 1e300);
    }

    @Test
    void theorem9() {
        Example example = example("quadratic.harmonic", "theta=0.5 alpha=0.11 steps=8")
                .holdsAt(1, 9)
                .takes(8)
                .step(5, 0.022)
                .bound(7, 2 * 0.11 * 2.3 * 2.3 / 0.7 * pow(7, -0.077), "max(2*0.11*2.3^2/0.7, 0.64)*7^(-0.7*0.11)")
                .upTo("alpha", 1 / 0.7, "alpha <= 1/c");
        example.with("alpha=0.01").bound(7, 0.64 * pow(7, -0.007));
    }

    @Test
    void strongConvexity() {
        example("quadratic.strongly-convex", "theta=0.5 steps=8")
                .holdsAt(1, 9)
                .takes(8)
                .step(5, 2 / (1.4 * 5))
                .bound(7, 32 * 2.3 * 2.3 / (1.4 * 1.4) / 7)
                .refuses("theta=0.6", "h is strongly convex");
    }

    @Test
    void proposition2() {
        example("quadratic.tuned", "theta=0.5 steps=8")
                .holdsAt(2, 9)
                .takes(8)
                .step(5, 11 / (1.4 * 36))
                .bound(7, 0.64 / 49 + 2.3 * 2.3 / (0.49 * 7))
                .needsSteps(1);
    }
}

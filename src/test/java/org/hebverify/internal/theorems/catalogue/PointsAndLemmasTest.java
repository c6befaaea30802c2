package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import org.hebverify.claim.Certificate;
import org.hebverify.claim.Parameters;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.Lad;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;

/** The statements about one point, on the problem of {@link Example}, and those about numbers alone. */
class PointsAndLemmasTest {
    /** h and its slope at the start, for θ = 0.65. */
    private static final double VALUE = 0.7 * pow(0.8, 1 / 0.65);

    private static final double SLOPE = VALUE / 0.8 / 0.65;

    @Test
    void stoppingOnTheValue() {
        Example example = example("stop.value", "theta=0.65 lowerBound=-0.3")
                .holdsAt(1, 1)
                .costs(1)
                .observed(1, 0.8)
                .bound(1, pow(0.7, -0.65) * pow(VALUE + 0.3, 0.65), "((0.496599 - (-0.3))/0.7)^0.65")
                .refuses("lowerBound=1e-12", "lowerBound <= hStar");
        example.with("lowerBound=0").holdsAt(1, 1).bound(1, 0.8);
    }

    @Test
    void stoppingOnTheSubgradient() {
        example("stop.gradient", "theta=0.65")
                .holdsAt(1, 1)
                .observed(1, 0.7 * pow(0.8, 1 / 0.65 - 1))
                .bound(1, SLOPE, "0.954998")
                .accepts("start=1e-30")
                .refuses("start=0", "dist > 0");
    }

    @Test
    void stoppingOnTheDiameter() {
        example("stop.diameter.printed", "theta=0.65 omega=1.9")
                .observed(1, 0.7 * 0.8)
                .bound(1, pow(SLOPE * 1.9, 0.65), "0.954998^0.65*1.9^0.65");
        example("stop.diameter.corrected", "theta=0.65 omega=1.9")
                .holdsAt(1, 1)
                .observed(1, pow(0.7, 0.65) * 0.8)
                .bound(1, pow(SLOPE * sqrt(1.9), 0.65), "0.954998^0.65*1.9^(0.65/2)")
                .downTo("omega", 1.69, "diameter2 <= omega");
    }

    @Test
    void theFirstGuess() {
        example("doubling.first-guess.printed", "theta=0.65 omega=1.9")
                .observed(1, 0.7)
                .bound(1, 2.3 * pow(1.9, 0.5 - 1 / 1.3), "2.3*1.9^(1/2 - 0.769231)");
        example("doubling.first-guess.corrected", "theta=0.65 omega=1.9")
                .holdsAt(1, 1)
                .observed(1, 0.7)
                .bound(1, 2.3 * pow(0.8, 1 - 1 / 0.65), "2.3*0.8^(1 - 1/0.65)")
                .downTo("omega", 1.69, "diameter2 <= omega")
                .refuses("start=0", "dist > 0");
    }

    @Test
    void goffinsConditionNumber() {
        // 3|x − 1| + 4|y − 2| at (13, 7): g = (3, 4), and the way from the minimiser is (12, 5).
        Lad h = new Lad(new double[][] {{3, 0}, {0, 4}}, new double[] {3, 8});
        double[] minimizer = {1, 2};
        Certificate truth = new Certificate(0, new Box(minimizer, minimizer), new Constants(3, 5, 1));
        Example example = example("normalized.condition-number", "theta=1").refuses("start=0", "dist > 0");
        example.on(h, new WholeSpace(), truth, 13, 7)
                .holdsAt(1, 1)
                .observed(1, 0.6)
                .bound(1, 56.0 / 65, "56/(5*13)");
    }

    @Test
    void polyaksLemma() {
        Example example = example("lemma.polyak", "u0=1.7 q=0.6");
        Parameters given = example.testCase.parameters().with("gammas", new double[] {0.2, 0.05, 0.3});
        double u1 = 1.7 - 0.2 * pow(1.7, 1.6);
        example.with(given)
                .holdsAt(1, 3)
                .costs(3)
                .observed(1, u1)
                .observed(2, u1 - 0.05 * pow(u1, 1.6))
                .bound(2, 1.7 * pow(1 + 0.6 * pow(1.7, 0.6) * 0.25, -1 / 0.6), "1.7*(1 + 0.6*1.7^0.6*0.25)^(-1/0.6)");
        example.with(given.with("keep", 0.9)).observed(1, 0.9 * u1);
        assertThat(example.with(given.with("keep", 1.001)).unmet()).containsExactly("keep is at most 1: 1.001 > 1");
        assertThat(example.with(given.with("u0", 1).with("gammas", new double[] {1}))
                        .unmet())
                .isEmpty();
        assertThat(example.with(given.with("u0", 1).with("gammas", new double[] {1.001}))
                        .unmet())
                .containsExactly("every u_k is at least 0");
    }

    @Test
    void sumsOfSteps() {
        Example example = example("lemma.step-sums", "p=0.45 k0=3 steps=4")
                .holdsAt(3, 6)
                .costs(4)
                .observed(5, (pow(6, 0.55) - pow(3, 0.55)) / 0.55)
                .bound(5, pow(3, -0.45) + pow(4, -0.45) + pow(5, -0.45), "3^-0.45 + ... + 5^-0.45")
                .accepts("p=1e-9")
                .refuses("p=0", "p is above 0")
                .upTo("p", 1, "p is at most 1")
                .accepts("k0=1")
                .refuses("k0=0", "k0 is at least 1");
        example.with("p=1").observed(6, log(7.0 / 3)).bound(6, 0.95);
    }

    @Test
    void anExponentialUnderAPower() {
        Example example = example("lemma.exp-to-poly", "delta=1.7 x=0.6")
                .holdsAt(1, 1)
                .costs(1)
                .observed(1, Math.exp(-0.6))
                .bound(1, Math.exp(-1.7) * pow(1.7, 1.7) * pow(0.6, -1.7), "exp(-1.7)*(1.7/0.6)^1.7");
        example.with("x=1.7").holdsAt(1, 1).bound(1, Math.exp(-1.7));
    }
}

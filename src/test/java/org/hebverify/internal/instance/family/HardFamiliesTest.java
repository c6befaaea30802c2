package org.hebverify.internal.instance.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hebverify.claim.Certificate;
import org.hebverify.internal.formula.Digits;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;

/** The families that only an attack builds. */
class HardFamiliesTest {
    private static void assertAt(Objective h, double[] x, double value, double... subgradient) {
        double[] g = new double[x.length];
        h.subgradient(x, g);
        assertThat(g).containsExactly(subgradient, within(1e-12));
        assertThat(h.value(x)).isCloseTo(value, within(1e-12));
        assertThat(Arrays.stream(Families.of(h).subgradient(h, Digits.of(x)))
                        .mapToDouble(Digits::toDouble)
                        .toArray())
                .containsExactly(subgradient, within(1e-12));
        assertThat(Families.of(h).gap(h, Digits.of(x)).orElseThrow().toDouble()).isCloseTo(value, within(1e-12));
    }

    @Test
    void theMaxNormAnswersWithTheFirstLargestCoordinate() {
        assertAt(new MaxNorm(2, 1, 3), new double[] {1, -3, 3}, 6, 0, -2, 0);
        assertAt(new MaxNorm(2, 1, 3), new double[3], 0, 0, 0, 0);
    }

    /** On the diagonal 6‖x‖∞ is 3‖x‖, which at the radius 2 is 1.5‖x‖². */
    @Test
    void theMaxNormGrowsLeastOnTheDiagonal() {
        assertThat(Certifier.certify(new MaxNorm(6, 1, 4), new WholeSpace())
                        .certificate()
                        .constants())
                .isEqualTo(new Constants(3, 6, 1));
        assertThat(Certifier.certify(new MaxNorm(6, 0.5, 4), new L2Ball(2))
                        .certificate()
                        .constants())
                .isEqualTo(new Constants(1.5, 6, 0.5));
        assertThatThrownBy(() -> Certifier.certify(new MaxNorm(6, 0.5, 4), new WholeSpace()))
                .hasMessageContaining("bounded");
        assertThatThrownBy(() -> Certifier.certify(new MaxNorm(6, 1, 1), new Box(new double[] {1}, new double[] {2})))
                .hasMessageContaining("contain the origin");
    }

    /** The cuts are (5, 12, 0) and 12·(0.6, −0.8, 0) + (0, 0, 5), about the minimiser (2, 0, 0). */
    @Test
    void aResistingFunctionIsTheSameWithFiftyDigits() {
        Resisting h = new Resisting(0.5, 0.5, 13, 2, new double[] {5, 12}, new double[] {Math.atan2(4, 3), 0});
        assertAt(h, new double[] {3, 1, 0}, 17, 5, 12, 0);
        assertAt(h, new double[] {3, 0, 1}, 12.2, 7.2, -9.6, 5);
        assertAt(h, new double[] {0, 0, 0}, 2, -2, 0, 0);
    }

    /** The cuts are 5·u_0 + 12·u_1 and 12·(3·u_0 − 4·u_1)/5 + 5·u_2. */
    @Test
    void aCurvedFunctionAddsTheQuadraticToItsCuts() {
        CurvedResisting h = new CurvedResisting(0.5, 13, new double[] {5, 12}, new double[] {Math.atan2(4, 3), 0});
        double[] g = new double[3];
        assertThat(h.value(new double[] {1, 2, 1})).isCloseTo(29 + 3, within(1e-13));
        h.subgradient(new double[] {1, 2, 1}, g);
        assertThat(g).containsExactly(new double[] {6, 14, 1}, within(1e-13));
        assertThat(h.value(new double[] {-2, 0, 0})).isEqualTo(2);
        Certificate truth = Certifier.certify(h, new L2Ball(3)).certificate();
        assertThat(truth.constants()).isEqualTo(new Constants(0.5, 13 + 3, 0.5));
        assertThat(truth.stronglyConvex()).isTrue();
        assertThatThrownBy(() -> Certifier.certify(h, new Box(new double[] {1, 1, 1}, new double[] {2, 2, 2})))
                .hasMessageContaining("origin");
    }
}

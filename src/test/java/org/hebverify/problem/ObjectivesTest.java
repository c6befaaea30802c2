package org.hebverify.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hebverify.internal.base.BadInput;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Values and subgradients, by hand. */
@Tag("quick")
public class ObjectivesTest {
    private static final double[][] ROWS = {{1, 2}, {-3, 0.5}, {4, 1}};

    @Test
    void lad() {
        Lad h = new Lad(ROWS, new double[] {-2.5, 1, 7});
        // The residuals are 2.5, −7.5 and exactly 0.
        assertAt(h, new double[] {2, -1}, 10, 4, 1.5);
        assertThat(h.terms()).isEqualTo(3);
    }

    @Test
    void svm() {
        Svm h = new Svm(ROWS, new double[] {1, -1, -1});
        // The margins are 1 exactly, 1.375 and −2.25.
        assertAt(h, new double[] {0.5, 0.25}, 3.25, 4, 1);
        // They are 0.5, −0.125 and −0.25.
        assertAt(h, new double[] {0, 0.25}, 2.875, 0, -0.5);
        assertThat(h.terms()).isEqualTo(3);
    }

    @Test
    void maxAffineTakesTheFirstOfTiedPieces() {
        MaxAffine h = new MaxAffine(ROWS, new double[] {-9, 1.5, -12});
        assertAt(h, new double[] {2, -1}, -5, -3, 0.5);
        assertAt(h, new double[] {3, 1}, 1, 4, 1);
    }

    @Test
    void power() {
        Power h = new Power(0.7, 0.25, new double[] {1, -2}, 2);
        // 5 from the centre, so 3 from the ball: the slope is 0.7·4·3³.
        assertAt(h, new double[] {4, -6}, 0.7 * 81, 75.6 * 0.6, -75.6 * 0.8);
        assertAt(h, new double[] {2, -2}, 0, 0, 0);
        assertAt(new Power(0.7, 1, new double[] {1, -2}, 0), new double[] {1, -2}, 0, 0, 0);
    }

    @Test
    void derivedConstants() {
        Constants constants = new Constants(0.5, 3, 0.2);
        assertThat(new double[] {constants.kappa(), constants.gamma(), constants.r()})
                .containsExactly(6, 2.5, 0.25);
        assertThat(constants.withC(0.1)).isEqualTo(new Constants(0.1, 3, 0.2));
        assertThat(new Constants(1, Double.POSITIVE_INFINITY, 1).r()).isInfinite();
    }

    @Test
    void aGrowthConstantOfZeroIsRefusedWithItsRange() {
        assertRefused("c must be positive and finite, but is 0", () -> new Constants(0, 1, 1));
    }

    @Test
    void argumentsOutOfRangeAreRefusedByName() {
        double[][] ragged = {{1, 2}, {3}};
        assertRefused("G must be positive", () -> new Constants(1, 0, 1));
        assertRefused("G must be positive", () -> new Constants(1, Double.NaN, 1));
        assertRefused("theta must be in (0, 1]", () -> new Constants(1, 1, 1.01));
        assertRefused("rows[1] has length 1", () -> new Lad(ragged, new double[2]));
        assertRefused("targets has length 2", () -> new Lad(ROWS, new double[2]));
        assertRefused("rows[1] has length 1", () -> new Svm(ragged, new double[] {1, 1}));
        assertRefused("labels has length 2", () -> new Svm(ROWS, new double[] {1, 1}));
        assertRefused("labels[2] must be 1 or -1", () -> new Svm(ROWS, new double[] {1, -1, 0}));
        assertRefused("slopes[1] has length 1", () -> new MaxAffine(ragged, new double[2]));
        assertRefused("offsets has length 2", () -> new MaxAffine(ROWS, new double[2]));
        assertRefused("scale must be positive", () -> new Power(0, 1, new double[1], 0));
        assertRefused("theta must be in (0, 1]", () -> new Power(1, 0, new double[1], 0));
        assertRefused("center is empty", () -> new Power(1, 1, new double[0], 0));
        assertRefused("radius must be", () -> new Power(1, 1, new double[1], -1));
    }

    /** Also that the subgradient overwrites what its array held, and that x is left alone. */
    public static void assertAt(Objective h, double[] x, double value, double... subgradient) {
        double[] before = x.clone();
        double[] g = new double[x.length];
        Arrays.fill(g, 99);
        h.subgradient(x, g);
        assertThat(g).containsExactly(subgradient, within(1e-12));
        assertThat(h.value(x)).isCloseTo(value, within(1e-12));
        assertThat(h.dimension()).isEqualTo(x.length);
        assertThat(x).containsExactly(before);
    }

    public static void assertRefused(String message, ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(BadInput.class).hasMessageStartingWith(message);
    }

    @Test
    void objectivesAndSetsPrintTheirNumbers() {
        assertThat(new Lad(ROWS, new double[] {-2.5, 1, 1.0 / 3}))
                .hasToString("Lad[rows=[[1, 2], [-3, 0.5], [4, 1]], targets=[-2.5, 1, 0.3333333333333333]]");
        assertThat(new Svm(new double[][] {{2}}, new double[] {-1})).hasToString("Svm[rows=[[2]], labels=[-1]]");
        assertThat(new MaxAffine(new double[][] {{2}}, new double[1]))
                .hasToString("MaxAffine[slopes=[[2]], offsets=[0]]");
        assertThat(new Power(2, 0.5, new double[1], 0)).hasToString("Power[scale=2, theta=0.5, center=[0], radius=0]");
        assertThat(new Box(new double[1], new double[] {1e-9})).hasToString("Box[lower=[0], upper=[1e-9]]");
        assertThat(new Lad(new double[900][30], new double[900]).toString())
                .hasSizeLessThan(3000)
                .endsWith("0, ... 900 in all]]");
    }
}

package org.hebverify.internal.instance.truth;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hebverify.claim.Certificate;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.LdRegression;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;
import org.hebverify.problem.StronglyConvex;
import org.hebverify.problem.Svm;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every expected constant here is worked out by hand. */
@Tag("quick")
class CertifierTest {
    private static final double[][] IDENTITY = {{1, 0}, {0, 1}};

    private static double[] v(double... entries) {
        return entries;
    }

    private static double[][] rows(double[]... rows) {
        return rows;
    }

    private static Box cube(int n, double low, double high) {
        return new Box(Vectors.filled(n, low), Vectors.filled(n, high));
    }

    private static Certificate certified(Objective h, ConvexSet set, double optimum, double c, double bound) {
        Certificate certificate = Certifier.certify(h, set).certificate();
        assertThat(certificate.optimum()).isCloseTo(optimum, within(1e-13));
        assertThat(certificate.constants().c()).isCloseTo(c, withinPercentage(1e-10));
        assertThat(certificate.constants().G()).isCloseTo(bound, withinPercentage(1e-10));
        return certificate;
    }

    private static void uncertifiable(Objective h, ConvexSet set, String unmet) {
        assertThatThrownBy(() -> Certifier.certify(h, set))
                .isInstanceOf(Uncertifiable.class)
                .hasMessageContaining(unmet);
    }

    @Test
    void maxAffineOnALineIsExact() {
        MaxAffine h = new MaxAffine(rows(v(1), v(-9), v(50)), v(0, 0, -98));
        assertThat(Certifier.certify(h, cube(1, -1, 1)).certificate().constants())
                .isEqualTo(new Constants(1, 9, 1));
        // The third piece takes over at x = 2, where it is a subgradient even if the set ends there.
        certified(h, cube(1, -1, 2), 0, 1, 50);
        certified(h, cube(1, -3, -1), 9, 9, 9);
        certified(h, new WholeSpace(), 0, 1, 50);
        certified(h, new L2Ball(1), 0, 1, 9);
    }

    /** |x| + |x − 2| + |y| is least on the segment from (0, 0) to (2, 0). */
    @Test
    void aBallMustHoldEverySolution() {
        Lad h = new Lad(rows(v(1, 0), v(1, 0), v(0, 1)), v(0, 2, 0));
        assertThat(Certifier.certify(h, new L2Ball(2)).certificate().distance(v(2, 0)))
                .isZero();
        assertThatThrownBy(
                        () -> Certifier.certify(h, new L2Ball(1)),
                        "a solution set that sticks out of the ball is refused")
                .hasMessageContaining("inside the l2-ball");
    }

    @Test
    void aHingeHasARayOfSolutions() {
        Certificate certificate = certified(new Svm(rows(v(2)), v(1)), new WholeSpace(), 0, 2, 2);
        assertThat(certificate.distance(v(1e9))).isZero();
        assertThat(certificate.distance(v(-1))).isEqualTo(1.5);
    }

    @Test
    void aSolutionAtOneThirdSurvivesRounding() {
        assertThat(certified(new Lad(rows(v(3)), v(1)), new L1Ball(1), 0, 3, 3).distance(v(0)))
                .isEqualTo(1.0 / 3);
    }

    @Test
    void inThePlaneCIsExact() {
        certified(new Lad(IDENTITY, v(0.5, 0)), new WholeSpace(), 0, 1, sqrt(2));
        certified(
                new MaxAffine(rows(v(1, 0), v(-1, 0), v(0, 1), v(0, -1)), new double[4]),
                new L2Ball(1),
                0,
                sqrt(0.5),
                1);
        // |x − 2| + |y| on the unit L1 ball grows slowest along y = 0.
        certified(new Lad(IDENTITY, v(2, 0)), new L1Ball(1), 1, 1, sqrt(2));
        // The intercept is free: |x − 2| + |y − 5| with |x| ≤ 1.
        assertThat(certified(new Lad(IDENTITY, v(2, 5)), new L1Ball(1, 1), 1, 1, sqrt(2))
                        .nearest(v(0, 0)))
                .containsExactly(1, 5);
    }

    /** 3·|x + y − 2| on the unit L1 ball is least on the edge from (1, 0) to (0, 1), and grows slowest towards (−1, 0). */
    @Test
    void collinearColumnsGiveASegment() {
        Certificate certificate =
                certified(new Lad(rows(v(1, 1), v(2, 2)), v(2, 4)), new L1Ball(1), 3, 3 * sqrt(2), 3 * sqrt(2));
        assertThat(certificate.nearest(v(0, 0))).containsExactly(v(0.5, 0.5), within(1e-15));
        assertThat(certificate.nearest(v(0, -1))).containsExactly(v(1, 0), within(1e-15));
    }

    /** ‖x‖∞ in n dimensions has c = 1/√n, which the cross-polytope attains. */
    @Test
    void manyDimensionsTakeTwoLpsEach() {
        int n = 12;
        double[][] slopes = IntStream.range(0, 2 * n)
                .mapToObj(j -> Vectors.axis(n, j / 2, j % 2 == 0 ? 1 : -1))
                .toArray(double[][]::new);
        certified(new MaxAffine(slopes, new double[2 * n]), cube(n, -1, 2), 0, 1 / sqrt(n), 1);
        // Without the last axis's two rows, that whole axis is level.
        Lad flat = new Lad(Arrays.copyOf(slopes, 2 * n - 2), new double[2 * n - 2]);
        assertThat(certified(flat, cube(n, -1, 2), 0, 2, sqrt(44)).solutions().squaredDiameter())
                .isEqualTo(9);
        Lad flatter = new Lad(Arrays.copyOf(slopes, 2), new double[2]);
        assertThatThrownBy(() -> Certifier.certifyQuickly(flatter, cube(n, -1, 2)))
                .hasMessageContaining("proved unique");
    }

    @Test
    void aHintIsProvedAndNotTrusted() {
        double[][] identity =
                IntStream.range(0, 8).mapToObj(j -> Vectors.axis(8, j, 1)).toArray(double[][]::new);
        double[] target = Vectors.axis(8, 0, 0.5);
        Lad h = new Lad(identity, target);
        assertThat(Certifier.certify(h, cube(8, -1, 1), target).certificate().solutions())
                .isInstanceOf(Hinted.class);
        assertThat(Certifier.certify(h, cube(8, -1, 1), Vectors.axis(8, 0, 0.25))
                        .certificate()
                        .nearest(new double[8]))
                .containsExactly(target, within(1e-14));
        assertThat(Certifier.certify(h, cube(8, -1, 0), target).certificate().optimum())
                .isCloseTo(0.5, within(1e-14));
    }

    @Test
    void powersHaveClosedForms() {
        certified(new Power(1, 0.5, v(0), 1), cube(1, -2, 2), 0, 1, 2);
        certified(new Power(0.01, 0.25, v(0), 0), cube(1, -1, 1), 0, 0.01, 0.04);
        // The farthest points are (−2, 0) and, from (3, 4), the opposite end of the diameter.
        certified(new Power(3, 0.5, v(1, 0.5), 0), new L1Ball(2), 0, 3, 6 * sqrt(9.25));
        certified(new Power(1, 0.5, v(3, 4), 0), new L2Ball(5), 0, 1, 20);
        assertThat(Certifier.certify(new Power(1, 0.5, v(0), 0), new WholeSpace())
                        .certificate()
                        .constants()
                        .G())
                .isInfinite();
        certified(new Composite(new Power(1, 0.5, v(0, 0, 0, 0), 0), 3), new L2Ball(1), 0, 1, 2 + 3 * 2);
    }

    @Test
    void quadraticsTakeHalfTheLeastCurvature() {
        certified(new StronglyConvex(rows(v(1)), v(0), v(0), rows(v(0.99))), new Box(v(-1), v(0.01)), 0, 0.5, 1);
        certified(
                new StronglyConvex(rows(v(2, 0), v(0, 3)), v(1, 0), v(-4, 0), rows()), new L2Ball(1), 0, 2, 9 * 2 + 4);
    }

    @Test
    void ldRegressionTakesAPowerOfTheLeastSingularValue() {
        double[][] a = {{2, 0}, {0, 2}};
        assertThat(Certifier.certify(new LdRegression(a, v(0, 0), 1.5, v(0, 0)), new L2Ball(1))
                        .certificate()
                        .constants()
                        .c())
                .isCloseTo(sqrt(8), within(1e-12));
        certified(new LdRegression(a, v(0, 0), 4, v(0, 0)), new L2Ball(1), 0, 16.0 / 2, 64);
        // |x − 1|⁴ + |x + 1|⁴: σ⁴ = 4, halved for two rows, and an eighth of that for the residual.
        assertThat(Certifier.certify(new LdRegression(rows(v(1), v(1)), v(1, -1), 4, v(0)), new L2Ball(1))
                        .certificate()
                        .constants()
                        .c())
                .isCloseTo(0.25, within(1e-12));
    }

    @Test
    void aNamedMinimiserIsRechecked() {
        for (Objective wrong : List.of(
                new LdRegression(rows(v(1), v(1)), v(1, -1), 4, v(0.001)),
                new StronglyConvex(rows(v(1)), v(0.5), v(-1), rows()),
                new StronglyConvex(rows(v(1)), v(2), v(0), rows()),
                new Power(1, 1, v(0.5), 0.6))) {
            assertThatThrownBy(() -> Certifier.certify(wrong, new L2Ball(1))).isInstanceOf(BadInput.class);
        }
    }

    @Test
    void whatCannotBeCertifiedSaysWhy() {
        uncertifiable(new MaxAffine(rows(v(1)), v(0)), new WholeSpace(), "unbounded below");
        uncertifiable(new MaxAffine(rows(v(0), v(1)), v(5, 0)), cube(1, -1, 1), "not constant");
        uncertifiable(new MaxAffine(rows(v(0, 0), v(1, 0)), v(5, 0)), cube(2, -1, 1), "not constant");
        uncertifiable(new Lad(rows(v(0, 0)), v(1)), cube(2, -1, 1), "not constant");
        uncertifiable(new Lad(IDENTITY, v(0, 0)), cube(2, -1e308, 1e308), "fits in a double");
        uncertifiable(new Power(1, 1, v(0), 1), new L2Ball(1), "not constant");
        uncertifiable(new Lad(rows(v(1, 1)), v(1)), new WholeSpace(), "solution set is bounded");
        uncertifiable(new Lad(IDENTITY, v(2, 0)), new L2Ball(1), "inside the l2-ball");
        uncertifiable(new Lad(rows(Vectors.filled(500, 1)), v(1)), new L1Ball(1), "at most 120 variables");
        uncertifiable(new LdRegression(rows(v(1, 1)), v(0), 3, v(0, 0)), new L2Ball(1), "independent columns");
        uncertifiable(new LdRegression(rows(v(1), v(1)), v(1, -1), 1.5, v(0)), new L2Ball(1), "no residual");
        uncertifiable(new Composite(new Power(1, 1, v(0.5), 0), 1), new L2Ball(1), "origin");
    }
}

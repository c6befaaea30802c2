package org.hebverify.internal.instance.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hebverify.claim.Certificate;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Svm;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;

class HugeCellsTest {
    /** Four points lie on a line of slope 2. The fifth is 10 above it, which is within 8 ulps of its terms but no tie. */
    @Test
    void wholeNumbersAreTakenAsGiven() {
        double[][] rows = Vectors.rows(5, i -> new double[] {1_700_000_000_000_001.0 + i, 1});
        double[] solution = {2, -3_399_999_999_999_999.0};
        Lad loss = new Lad(rows, new double[] {3, 5, 7, 19, 11});
        for (double[] hint : new double[][] {solution, {0, 7}}) {
            Certificate truth = Certifier.certify(loss, new WholeSpace(), hint).certificate();
            assertThat(truth.optimum()).isEqualTo(10);
            assertThat(truth.nearest(new double[2])).containsExactly(solution);
            assertThat(truth.error()).isZero();
        }
    }

    /** The loss is 0 on the triangle with the corners (2, −7), (5, −16) and (5, −19). */
    @Test
    void aFillValueLevelsNoEdge() {
        double[][] rows = Vectors.rows(7, i -> new double[] {i < 6 ? i + 1 : 9.96921e36, 1});
        Svm loss = new Svm(rows, new double[] {-1, -1, -1, 1, 1, 1, 1});
        Certificate truth =
                Certifier.certify(loss, new L1Ball(5, 1), new double[] {0, 1}).certificate();
        assertThat(truth.optimum()).isZero();
        assertThat(truth.nearest(new double[2])).containsExactly(new double[] {2, -7}, within(1e-12));
    }

    /** The singular values of [1 ε; 0 1] are √(1 + ε²/4) ± ε/2. */
    @Test
    void theGreatestSingularValueIsAnUpperBoundAtAnyShape() {
        for (double epsilon : new double[] {3e-8, 1e-8, 1e-9, 1e-10}) {
            double[][] wide = new double[2][1100];
            wide[0][0] = 1;
            wide[0][1] = epsilon;
            wide[1][1] = 1;
            double exact = Math.sqrt(1 + epsilon * epsilon / 4) + epsilon / 2;
            for (double[][] rows : new double[][][] {wide, Vectors.rows(1100, j -> Vectors.column(wide, j))}) {
                assertThat(Spectrum.of(rows).greatest())
                        .isGreaterThanOrEqualTo(exact)
                        .isCloseTo(exact, withinPercentage(1e-9));
            }
        }
    }
}

package org.hebverify.internal.tool.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Svm;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;

/** Wrong answers from the LP must not be certified. */
class BracketTest {
    private static final double[][] ONES = {{1}, {1}, {1}};

    /** |1 − x| + |2 − x| + |7 − x| is least at 2, where it is 6. */
    private static final Lad MEDIAN = new Lad(ONES, new double[] {1, 2, 7});

    private static Bracket judge(Objective loss, ConvexSet set, double x, double... weights) {
        RowLoss rows = RowLoss.of(loss, set);
        double[] point = {x};
        rows.confine(point);
        DualPoint dual = DualPoint.near(rows, weights, null, Budget.of(Double.POSITIVE_INFINITY))
                .orElse(DualPoint.zero(rows));
        return Bracket.at(rows, point, dual);
    }

    @Test
    void acceptsTheOptimalPair() {
        assertThat(judge(MEDIAN, new WholeSpace(), 2, -1, 0, 1).isCertified(0)).isTrue();
    }

    @Test
    void aPointSlightlyOffKeepsItsGap() {
        Bracket certificate = judge(MEDIAN, new WholeSpace(), 2 + 1e-7, -1, 0, 1);
        assertThat(certificate.gap()).isCloseTo(1e-7, within(1e-13));
        assertThat(certificate.isCertified(1e-9)).isFalse();
    }

    @Test
    void weightsWithASlopeProveNoMoreThanTheOptimum() {
        assertThat(judge(MEDIAN, new WholeSpace(), 7, -1, 1e-3, 1).lower()).isBetween(5.9, 6.0);
        assertThat(judge(MEDIAN, new WholeSpace(), 7, -1, Double.NaN, 1).lower())
                .isBetween(0.0, 6.0);
        assertThat(judge(MEDIAN, new WholeSpace(), 0, 1, 1, 1).lower()).isZero();
    }

    @Test
    void weightsOutOfRangeAreClipped() {
        assertThat(judge(MEDIAN, new WholeSpace(), 3, -2, 0, 2).gap()).isCloseTo(1, within(1e-13));
        // Each hinge's weight has its label's sign. Unclipped, these would claim a bound of 1, above the optimum of 0.
        Svm separable = new Svm(new double[][] {{1}, {1}, {2}}, new double[] {1, 1, 1});
        assertThat(judge(separable, new WholeSpace(), 0, 1, 1, -1).lower()).isZero();
    }

    @Test
    void aBallChargesForTheSlopeAndConfinesThePoint() {
        Bracket certificate = judge(MEDIAN, new L1Ball(1.5), 2, 1, 1, 1);
        assertThat(certificate.x()).containsExactly(1.5);
        // The loss is 6.5, and the bound is 10 − 1.5·3.
        assertThat(certificate.gap()).isCloseTo(1, within(1e-13));
    }
}

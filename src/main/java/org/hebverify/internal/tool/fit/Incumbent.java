package org.hebverify.internal.tool.fit;

import org.hebverify.internal.base.Numbers;

/**
 * The search's best point and best weights so far, with an estimate of their gap that tells it when to stop. The estimate
 * is in plain floating point and proves nothing: {@link Proof} judges the result.
 *
 * <p>Weights u with low ≤ u ≤ high give the minorant u·y − s·x of the loss, where s = Aᵀu. If s vanishes on the free
 * columns, its least value on the set is u·y − τ·max|s_j|.
 */
final class Incumbent {
    /** A slope can vanish only to rounding, so the search takes this share of its column's L1 norm for none. */
    static final double SLACK = 64 * Numbers.ULP;

    /** The gap that rounding alone can leave, in units of {@link RowLoss#rounding}. */
    private static final double ROUNDING_GAP = 4;

    /** Huge coefficients have a huge rounding error, which excuses no more than this share of the loss at 0. */
    private static final double WIDEST = 1e-6;

    private final RowLoss rows;
    private final double tolerance;
    private double[] best;
    private double value = Double.POSITIVE_INFINITY;
    private double lower;
    private double[] weights;
    private double[] combined;

    Incumbent(RowLoss rows, double tolerance) {
        this.rows = rows;
        this.tolerance = tolerance;
        best = new double[rows.n];
        weights = new double[rows.m];
        combined = new double[rows.n + 1];
    }

    /** Confines x to the set, fills in its residuals, keeps it if it is the best, and returns its loss. */
    double offer(double[] x, double[] residuals) {
        rows.confine(x);
        double loss = rows.residuals(rows.y, x, residuals);
        // A far-off point must not win by its rounding error; of two equal points, the later is the more polished.
        if (loss + rows.rounding(x) <= value + 1.5 * rows.rounding(best)) {
            best = x.clone();
            value = loss;
        }
        return loss;
    }

    /** Clips the weights to their ranges, takes the bound that they give, if any, and returns their slope. */
    double[] bound(double[] u) {
        for (int i = 0; i < rows.m; i++) {
            u[i] = Math.max(rows.f.weight(i, -1), Math.min(rows.f.weight(i, 1), u[i]));
        }
        double[] slope = rows.combine(u);
        double steepest = 0;
        for (int j = 0; j < rows.n; j++) {
            double beyond = Math.abs(slope[j]) - SLACK * rows.size[j];
            if (j < rows.bound) {
                steepest = Math.max(steepest, beyond);
            } else if (!(beyond <= 0)) {
                return slope;
            }
        }
        double bound = slope[rows.n] - rows.tau * steepest - rows.rounding(best);
        for (int j = 0; j < rows.n; j++) {
            // What the slack let pass is charged at the best point.
            bound -= Math.max(0, Math.abs(slope[j]) - (j < rows.bound ? steepest : 0)) * Math.abs(best[j]);
        }
        if (bound > lower) {
            lower = bound;
            weights = u.clone();
            combined = slope.clone();
        }
        return slope;
    }

    double[] best() {
        return best.clone();
    }

    double value() {
        return value;
    }

    /** The weights that gave the lower bound. */
    double[] weights() {
        return weights;
    }

    /** {@link RowLoss#combine} of those weights. */
    double[] combined() {
        return combined;
    }

    double gap() {
        return value - lower;
    }

    /** Whether no more work could narrow the gap. */
    boolean isTight() {
        return isWithin(0);
    }

    boolean looksOptimal() {
        return isWithin(tolerance);
    }

    /** Whether the gap is within this share of the loss, or within the loss's rounding error. */
    private boolean isWithin(double share) {
        return gap() <= Math.min(ROUNDING_GAP * rows.rounding(best), WIDEST * rows.targetSize)
                || gap() <= share * value;
    }

    String status() {
        return "objective " + Numbers.digits(value, 10) + ", gap " + Numbers.digits(gap(), 2);
    }
}

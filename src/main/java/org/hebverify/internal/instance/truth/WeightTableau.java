package org.hebverify.internal.instance.truth;

import org.hebverify.internal.base.Vectors;

/**
 * Weights between bounds, and how far their combination of some columns can be pushed in a direction: the primal simplex
 * method. The 2n pushes of one vertex share a feasible tableau, where ojAlgo would find one afresh for each and take ten
 * times as long. It only proposes weights, which the caller sums again.
 */
final class WeightTableau {
    /** Smaller entries are taken for rounding. The columns, the weights and the direction are all near 1. */
    private static final double ZERO = 1e-9;

    /** Each bound is widened by its own amount near this, so that no step has length zero and the method cannot cycle. */
    private static final double WIDENING = 1e-14;

    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private static final int STEPS_EACH = 20;

    /** The last column and weight belong to the push. */
    private final double[][] rows;

    private final double[] lower;
    private final double[] upper;
    private final double[] weights;
    private final int[] identity;
    private final int[] basic;
    private final int last;
    private double unit = 1;

    /** Starts with all weights zero. Each array has a spare last entry; the columns {@code identity} form that matrix. */
    WeightTableau(double[][] rows, int[] identity, double[] lower, double[] upper) {
        this(rows, identity, identity.clone(), lower.clone(), upper.clone(), new double[lower.length]);
        for (int i = 0; i < last; i++) {
            this.lower[i] -= widening(i);
            this.upper[i] += widening(i);
        }
    }

    private WeightTableau(
            double[][] rows, int[] identity, int[] basic, double[] lower, double[] upper, double[] weights) {
        this.rows = rows;
        this.identity = identity;
        this.basic = basic;
        this.lower = lower;
        this.upper = upper;
        this.weights = weights;
        last = weights.length - 1;
    }

    WeightTableau copy() {
        double[][] copied = Vectors.rows(rows.length, r -> rows[r].clone());
        return new WeightTableau(copied, identity, basic.clone(), lower, upper.clone(), weights.clone());
    }

    /** The weights of the same basis under the bounds as they were given, and then t. */
    double[] weights() {
        double[] exact = weights.clone();
        for (int i = 0; i < last; i++) {
            double back = weights[i] == lower[i] ? widening(i) : weights[i] == upper[i] ? -widening(i) : 0;
            for (int r = 0; r < rows.length && back != 0; r++) {
                exact[basic[r]] -= back * rows[r][i];
            }
            exact[i] += back;
        }
        exact[last] /= unit;
        return exact;
    }

    private static double widening(int i) {
        return WIDENING * (1 + i * GOLDEN_RATIO % 1);
    }

    /** Adds t·direction to the combination, and returns the largest such t up to the limit. Only a full push can be followed by another. */
    double push(double[] direction, double limit) {
        unit = OjAlgoLp.unit(Vectors.maxAbs(direction));
        for (double[] row : rows) {
            row[last] = 0;
            for (int k = 0; k < identity.length; k++) {
                row[last] -= row[identity[k]] * direction[k] / unit;
            }
        }
        weights[last] = 0;
        upper[last] = limit * unit;
        int pushRow = step(last, 1);
        for (int steps = 0; pushRow >= 0 && steps < STEPS_EACH * weights.length; steps++) {
            int entering = entering(rows[pushRow]);
            if (entering < 0) {
                return weights[last] / unit;
            }
            pushRow = step(entering, rows[pushRow][entering] < 0 ? 1 : -1) == pushRow ? -1 : pushRow;
        }
        return pushRow < 0 ? limit : weights[last] / unit;
    }

    /** The weight that adds most to the push for each unit, among those with room to move; −1 if none adds. */
    private int entering(double[] pushRow) {
        int entering = -1;
        double best = ZERO;
        for (int i = 0; i < last; i++) {
            if (Math.abs(pushRow[i]) > best && (pushRow[i] < 0 ? weights[i] < upper[i] : weights[i] > lower[i])) {
                best = Math.abs(pushRow[i]);
                entering = i;
            }
        }
        return entering;
    }

    /** Moves a weight until it or a basic one meets a bound. Returns the row of the pivot, or −1 if none was needed. */
    private int step(int entering, int sign) {
        double length = sign > 0 ? upper[entering] - weights[entering] : weights[entering] - lower[entering];
        int leaving = -1;
        for (int r = 0; r < rows.length; r++) {
            double rate = -sign * rows[r][entering];
            double room =
                    Math.max(0, rate > 0 ? upper[basic[r]] - weights[basic[r]] : weights[basic[r]] - lower[basic[r]]);
            if (Math.abs(rate) > ZERO && room / Math.abs(rate) < length) {
                length = room / Math.abs(rate);
                leaving = r;
            }
        }
        for (int r = 0; r < rows.length; r++) {
            weights[basic[r]] -= sign * length * rows[r][entering];
        }
        if (leaving < 0) {
            weights[entering] = sign > 0 ? upper[entering] : lower[entering];
            return -1;
        }
        weights[entering] += sign * length;
        double[] pivot = rows[leaving];
        weights[basic[leaving]] = sign * pivot[entering] < 0 ? upper[basic[leaving]] : lower[basic[leaving]];
        basic[leaving] = entering;
        Vectors.scale(pivot, 1 / pivot[entering]);
        pivot[entering] = 1;
        for (int r = 0; r < rows.length; r++) {
            if (r != leaving && rows[r][entering] != 0) {
                Vectors.add(rows[r], -rows[r][entering], pivot);
            }
        }
        return leaving;
    }
}

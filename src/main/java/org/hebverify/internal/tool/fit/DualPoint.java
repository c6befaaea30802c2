package org.hebverify.internal.tool.fit;

import java.util.Arrays;
import java.util.Optional;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.CompensatedSum;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.jspecify.annotations.Nullable;

/**
 * An enclosure of row weights u that prove a lower bound. Some u within the errors of {@code weights} has a slope Aᵀu that
 * is exactly 0 on the free columns, and within the errors of {@code slopes} on those of the ball. Divided by 1 + excess, each
 * of its weights is in its row's range.
 */
record DualPoint(double[] weights, double[] weightErrors, double[] slopes, double[] slopeErrors, double excess) {
    /** A smaller weight from an LP is its rounding error. */
    private static final double NOISE = 1e-14;

    /** A hinge's weight must keep its sign, so only one above this can take a correction. */
    private static final double CORRECTABLE = 1e-7;

    /** Weights of 0, which prove that the loss is not negative. */
    static DualPoint zero(RowLoss rows) {
        double[] zeros = new double[rows.m];
        return new DualPoint(zeros, zeros, new double[rows.bound], new double[rows.bound], 0);
    }

    /** Weights with no slope on any column serve for a ball too. */
    DualPoint onBall(RowLoss rows) {
        return new DualPoint(weights, weightErrors, new double[rows.bound], new double[rows.bound], excess);
    }

    /** At least the steepest slope on the ball's columns. */
    double price() {
        return Math.nextUp(Vectors.maxAbs(Vectors.of(slopes.length, j -> Math.abs(slopes[j]) + slopeErrors[j])));
    }

    /**
     * Proves that exact weights lie near these, once clipped to their ranges. Their slope on the free columns is small but
     * not 0. A change to the weights of one row for each column removes it, and that change is bounded here. Empty if those
     * rows are too near dependence for floating point to tell.
     *
     * @param combined {@link RowLoss#combine} of these weights, which spares a pass over the rows; null for a tighter enclosure
     */
    static Optional<DualPoint> near(RowLoss rows, double[] guess, double @Nullable [] combined, Budget budget) {
        double[] u = new double[rows.m];
        for (int i = 0; i < rows.m; i++) {
            double low = rows.f.weight(i, -1);
            double high = rows.f.weight(i, 1);
            u[i] = Math.abs(guess[i]) >= NOISE ? (guess[i] < low ? low : guess[i] > high ? high : guess[i]) : 0;
        }
        boolean hinges = rows.f.hinges() > 0;
        // Weights inside their ranges come first, since they have room for the change.
        int[] candidates = new int[rows.m];
        int count = 0;
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < rows.m; i++) {
                if ((Math.abs(u[i]) < 1) == (pass == 0) && (!hinges || Math.abs(u[i]) > CORRECTABLE)) {
                    candidates[count++] = i;
                }
            }
        }
        Elimination basis = new Elimination(rows, Arrays.copyOf(candidates, count), i -> !hinges || u[i] != 0, budget);
        if (!basis.isComplete()) {
            return Optional.empty();
        }
        double[] slopes = new double[rows.n];
        double[] slopeErrors = new double[rows.n];
        if (combined == null) {
            encloseSlope(rows, u, slopes, slopeErrors);
        } else {
            System.arraycopy(combined, 0, slopes, 0, rows.n);
            Arrays.setAll(slopeErrors, j -> (RowSum.ERROR + NOISE) * rows.size[j] + rows.m * Double.MIN_VALUE);
        }
        double change = boundChange(rows, basis, slopes, slopeErrors);
        double[] errors = new double[rows.m];
        double excess = 0;
        for (int i : basis.pivotRows()) {
            if (!(change < (hinges ? Math.abs(u[i]) : 1))) {
                return Optional.empty();
            }
            errors[i] = change;
            excess = Math.max(excess, Math.abs(u[i]) - 1 + change);
            for (int j = 0; j < rows.bound; j++) {
                slopeErrors[j] += change * Math.abs(rows.a[i][j]);
            }
        }
        return Optional.of(new DualPoint(
                u, errors, Arrays.copyOf(slopes, rows.bound), Arrays.copyOf(slopeErrors, rows.bound), excess));
    }

    /** Aᵀu in twice the precision, with Ogita, Rump and Oishi's bound on the error of Dot2. */
    private static void encloseSlope(RowLoss rows, double[] u, double[] slopes, double[] errors) {
        double[] low = new double[rows.n];
        for (int i = 0; i < rows.m; i++) {
            if (u[i] != 0) {
                CompensatedSum.addToEach(slopes, low, u[i], rows.a[i]);
            }
        }
        rows.count(rows.m);
        double gamma = (rows.m + 1) * Numbers.ULP;
        for (int j = 0; j < rows.n; j++) {
            slopes[j] += low[j];
            errors[j] = Numbers.ULP * Math.abs(slopes[j]) + gamma * gamma * rows.size[j] + rows.m * Double.MIN_VALUE;
        }
    }

    /**
     * Bounds the largest entry of the δ with δᵀB = −sᵀ, for the pivot rows B. With their approximate inverse R, it is at most
     * ‖sᵀR‖/(1 − ‖I − BR‖). The factor 2 covers that divisor, and the rounding of the bound itself.
     */
    private static double boundChange(RowLoss rows, Elimination basis, double[] slopes, double[] errors) {
        int[] pivots = basis.pivotRows();
        double[] sizes = new double[rows.n];
        for (int i : pivots) {
            Arrays.setAll(sizes, j -> sizes[j] + Math.abs(rows.a[i][j]));
        }
        double change = 0;
        for (int k = 0; k < pivots.length; k++) {
            double[] edge = basis.edge(k);
            double defect = 0;
            for (int l = 0; l < pivots.length; l++) {
                defect += Math.abs(RowLoss.dot(rows.a[pivots[l]], edge) - (l == k ? 1 : 0));
            }
            defect += (rows.n + 2) * Numbers.ULP * Polyhedral.magnitude(sizes, 0, edge);
            double product = CompensatedSum.dot(slopes, edge).bound() + Polyhedral.magnitude(errors, 0, edge);
            change = Math.max(change, defect < 0.25 ? 2 * product + Double.MIN_NORMAL : Double.POSITIVE_INFINITY);
        }
        return change;
    }
}

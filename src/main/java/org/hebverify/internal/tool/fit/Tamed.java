package org.hebverify.internal.tool.fit;

import java.util.Arrays;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Polyhedral;

/**
 * The table on which the search runs. Far targets, and an SVM's huge cells, are pulled in, which moves no minimiser while
 * their rows stay off their kinks. Beside an intercept, columns with a large offset are centred. An ordinary table is used as it is. This only
 * saves time, since the result is proved on the original table.
 */
final class Tamed {
    /** A target or an offset is far if it is this many typical deviations away. */
    private static final double FAR = 1e5;

    /** Offsets are estimated from this many rows. */
    private static final int SAMPLE = 15;

    final RowLoss rows;
    private final double[] offsets;

    Tamed(RowLoss original) {
        int n = original.n;
        offsets = new double[n];
        int count = Math.min(SAMPLE, original.m);
        boolean intercept = original.bound < n;
        for (int k = 0; k < count; k++) {
            intercept &= original.a[k][n - 1] == 1 && original.size[n - 1] == original.m;
        }
        double[] limits = new double[n];
        boolean changed = false;
        for (int j = 0; j < n; j++) {
            int column = j;
            Spread spread =
                    Spread.of(Vectors.of(count, k -> original.a[(int) ((long) k * original.m / count)][column]));
            double far = spread.deviation() > 0 ? FAR * spread.deviation() : Double.POSITIVE_INFINITY;
            offsets[j] = intercept && Math.abs(spread.median()) > far ? spread.median() : 0;
            boolean hasHugeCell = original.size[j] / original.m > 2 * Math.abs(spread.median()) + far;
            limits[j] = hasHugeCell && original.f.hinges() > 0
                    ? 2 * Math.abs(spread.median()) + far
                    : Double.POSITIVE_INFINITY;
            changed |= offsets[j] != 0 || Double.isFinite(limits[j]);
        }
        double[][] a = changed
                ? Vectors.rows(
                        original.m,
                        i -> Vectors.of(
                                n, j -> Math.max(-limits[j], Math.min(limits[j], original.a[i][j])) - offsets[j]))
                : original.a;
        double[] y = pulledIn(original.y);
        rows = !changed && Arrays.equals(y, original.y)
                ? original
                : new RowLoss(Polyhedral.sum(a, y, original.f.hinges() > 0), original.set);
    }

    private static double[] pulledIn(double[] targets) {
        Spread spread = Spread.of(targets);
        double middle = spread.median();
        double reach = FAR * spread.deviation();
        double[] pulled = targets.clone();
        for (int i = 0; i < pulled.length; i++) {
            if (reach > 0 && Math.abs(pulled[i] - middle) > reach) {
                pulled[i] = middle + Math.copySign(reach, pulled[i] - middle);
            }
        }
        return pulled;
    }

    /** The point of the original table with the same fitted values. */
    double[] original(double[] x) {
        double[] moved = x.clone();
        moved[x.length - 1] -= RowLoss.dot(offsets, x);
        return moved;
    }
}

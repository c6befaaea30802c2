package org.hebverify.internal.tool.fit;

import java.util.Arrays;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.truth.Polyhedral;
import org.hebverify.problem.ConvexSet;

/**
 * The table on which the search runs. Far targets are pulled in, which moves no minimiser while they stay on their sides of
 * the fit. Beside an intercept, columns with a large offset are centred. An ordinary table is used as it is. This only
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
        for (int j = 0; j < n - 1 && intercept; j++) {
            int column = j;
            double[] cells = Vectors.of(count, k -> original.a[(int) ((long) k * original.m / count)][column]);
            double middle = Bracket.median(cells);
            double deviation = Bracket.medianDistance(cells, middle);
            offsets[j] = deviation > 0 && Math.abs(middle) > FAR * deviation ? middle : 0;
        }
        double[][] a = Vectors.maxAbs(offsets) == 0
                ? original.a
                : Vectors.rows(original.m, i -> Vectors.of(n, j -> original.a[i][j] - offsets[j]));
        double[] y = pulledIn(original.y);
        ConvexSet set = original.set;
        rows = Vectors.maxAbs(offsets) == 0 && Arrays.equals(y, original.y)
                ? original
                : new RowLoss(Polyhedral.sum(a, y, original.f.hinges() > 0), set);
    }

    private static double[] pulledIn(double[] targets) {
        double[] sample = Bracket.sample(targets);
        double middle = Bracket.median(sample);
        double reach = FAR * Bracket.medianDistance(sample, middle);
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

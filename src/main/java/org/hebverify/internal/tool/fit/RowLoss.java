package org.hebverify.internal.tool.fit;

import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;

/**
 * A {@link Polyhedral} loss on its set, with the sizes of its columns and the counted passes over its rows. A row and its
 * target may be scaled up to stand for several equal ones.
 */
final class RowLoss {
    final Polyhedral f;
    final ConvexSet set;

    final double[][] a;
    final double[] y;
    final int m;
    final int n;

    /** The columns before this one are in the ball; the rest are free. */
    final int bound;

    final double tau;
    /** Each column's L1 norm. */
    final double[] size;
    /** Each column's root mean square, or 1 for a column of zeros. */
    final double[] scale;

    /** How far each row's residual moves, as a rule, in a step of length 1. */
    final float[] reach;

    /** The targets' L1 norm, which is the loss at 0. */
    final double targetSize;

    private long visits;

    static RowLoss of(Objective loss, ConvexSet set) {
        Polyhedral f = Families.polyhedral(loss)
                .filter(form -> form.slopes().length == 0)
                .orElseThrow(() -> new BadInput("the loss must be a Lad or an Svm, but is "
                        + loss.getClass().getName()));
        return new RowLoss(f, set);
    }

    RowLoss(Polyhedral f, ConvexSet set) {
        if (!(set instanceof L1Ball || set instanceof WholeSpace)) {
            throw new BadInput("the set must be the WholeSpace or an L1Ball, but is "
                    + set.getClass().getName());
        }
        this.f = f;
        this.set = set;
        a = f.rows();
        y = f.targets();
        m = a.length;
        n = a[0].length;
        bound = set instanceof L1Ball ball ? Math.max(0, n - ball.free()) : 0;
        tau = set instanceof L1Ball ball ? ball.radius() : 0;
        size = new double[n];
        scale = new double[n];
        for (double[] row : a) {
            measure(row, size, scale);
        }
        visits = m;
        targetSize = Vectors.norm1(y);
        requireSummable(Vectors.norm1(size) + targetSize);
        for (int j = 0; j < n; j++) {
            boolean squarable = scale[j] > 1e-290 && scale[j] < 1e290;
            scale[j] = squarable ? Math.sqrt(scale[j] / m) : size[j] / m > 1e-300 ? size[j] / m : 1;
        }
        reach = new float[m];
        measureReach(scale);
    }

    static void requireSummable(double total) {
        if (!(total < 1e300)) {
            throw new BadInput("the data's absolute values add up to more than 1e300; scale them down");
        }
    }

    /** Sets each row's reach to its root mean square, with the columns in these units. */
    void measureReach(double[] units) {
        double[] inverse = Vectors.of(n, j -> 1 / units[j]);
        for (int i = 0; i < m; i++) {
            reach[i] = (float) Math.min(scaledSize(a[i], inverse), 1e18) + Float.MIN_NORMAL;
        }
        visits += m;
    }

    private static double scaledSize(double[] row, double[] inverse) {
        double squared = 0;
        for (int j = 0; j < row.length; j++) {
            double scaled = row[j] * inverse[j];
            squared += scaled * scaled;
        }
        return Math.sqrt(squared / row.length);
    }

    private static void measure(double[] row, double[] size, double[] squares) {
        for (int j = 0; j < row.length; j++) {
            double v = row[j];
            size[j] += Math.abs(v);
            squares[j] += v * v;
        }
    }

    /** The L1 norm of the coefficients in the ball. */
    double norm(double[] x) {
        double norm = 0;
        for (int j = 0; j < bound; j++) {
            norm += Math.abs(x[j]);
        }
        return norm;
    }

    /** Scales x into the ball. A projection would give the small coefficients the large ones' rounding error. */
    void confine(double[] x) {
        // Rounding may leave the norm too large, so each further round takes off twice as much.
        for (double margin = Numbers.ULP / 2; margin <= 1 && norm(x) > tau; margin *= 2) {
            double factor = Math.min(tau / norm(x), 1 - margin);
            for (int j = 0; j < bound; j++) {
                x[j] = Math.abs(x[j]) > Double.MIN_NORMAL ? factor * x[j] : 0;
            }
        }
    }

    /** The rounding error to expect of the loss at x. */
    double rounding(double[] x) {
        double magnitude = targetSize;
        for (int j = 0; j < n; j++) {
            magnitude += size[j] * Math.abs(x[j]);
        }
        return 2 * Numbers.ULP * magnitude;
    }

    /** Fills in all residuals from these targets, and returns the loss. */
    double residuals(double[] targets, double[] x, double[] into) {
        double sum = 0;
        double lost = 0;
        for (int i = 0; i < m; i++) {
            double r = targets[i] - dot(a[i], x);
            into[i] = r;
            double term = f.weight(i, r) * r - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        visits += m;
        return sum;
    }

    /** Σ_i u_i·(a_i, y_i): the slope Aᵀu, and after it u·y. */
    double[] combine(double[] u) {
        RowSum sum = new RowSum(n);
        for (int i = 0; i < m; i++) {
            if (u[i] != 0) {
                sum.add(u[i], a[i], y[i]);
            }
        }
        visits += sum.count();
        return sum.total();
    }

    void count(long rowsVisited) {
        visits += rowsVisited;
    }

    long passes() {
        return (visits + m - 1) / m;
    }

    /** Four sums, since one would wait on each addition. {@code x} may be longer than the row. */
    static double dot(double[] row, double[] x) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int j = 0;
        for (; j + 3 < row.length; j += 4) {
            s0 += row[j] * x[j];
            s1 += row[j + 1] * x[j + 1];
            s2 += row[j + 2] * x[j + 2];
            s3 += row[j + 3] * x[j + 3];
        }
        for (; j < row.length; j++) {
            s0 += row[j] * x[j];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** sum += factor·row. {@code sum} may be longer than the row. */
    static void add(double[] sum, double factor, double[] row) {
        for (int j = 0; j < row.length; j++) {
            sum[j] += factor * row[j];
        }
    }
}

package org.hebverify.internal.tool.fit;

import java.util.Arrays;
import org.hebverify.internal.base.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Projected steps in the metric H = AᵀA/m, estimated from a sample of rows. A step's length is then the root mean square
 * change of the residuals, whatever the columns' units and correlations.
 *
 * <p>The projection is an active-set method. It needs H and its Cholesky factor only on the columns in use, so wide data
 * cost little under a ball. Inside this class every column is divided by its scale.
 */
final class GramMetric {
    /** A free column with a smaller pivot depends on those before it, and stays at zero. */
    private static final double DEPENDENT = 1e-12;

    /** A dependent column in the ball may still be the cheaper one, so it needs a pivot. */
    private static final double RIDGE = 1e-10;

    /** A step may stop short after this many changes of support; the next one goes on from there. */
    private static final int CHANGES = 100;

    private final RowLoss rows;
    private final Budget budget;
    private final RowSample sample;
    private final double[] @Nullable [] gram;
    private final int[] support;
    private final double[][] cholesky;
    /** The sign of each column of the ball that is in use; 0 for the others. */
    private final int[] sign;

    private int used;

    /** The steps will start from x. */
    GramMetric(RowLoss rows, RowSample sample, double[] x, Budget budget) {
        this.rows = rows;
        this.sample = sample;
        this.budget = budget;
        gram = new double[rows.n][];
        support = new int[rows.n];
        cholesky = new double[rows.n][];
        sign = new int[rows.n];
        for (int j = rows.n - 1; j >= 0 && !budget.isSpent(); j--) {
            if (j >= rows.bound ? used < rows.m : x[j] != 0) {
                sign[j] = j >= rows.bound ? 0 : x[j] > 0 ? 1 : -1;
                use(j);
            }
        }
    }

    /** What it costs to make this metric, in visits to a row. */
    long cost() {
        return (long) sample.rows().length * used;
    }

    /** The number of columns in use. */
    int dimension() {
        return used;
    }

    /** The sample's least-squares fit within the set, from 0. The second step removes the rounding error of the first. */
    double[] leastSquares() {
        double[] x = new double[rows.n];
        for (int round = 0; round < 2; round++) {
            double[] pull = new double[rows.n];
            for (int k = 0; k < sample.rows().length; k++) {
                int i = sample.rows()[k];
                RowLoss.add(pull, sample.weights()[k] * (rows.y[i] - RowLoss.dot(rows.a[i], x)), rows.a[i]);
            }
            rows.count(sample.rows().length);
            step(x, pull, 1);
        }
        return x;
    }

    private double[] column(int j) {
        double[] column = gram[j];
        if (column == null) {
            column = new double[rows.n];
            for (int k = 0; k < sample.rows().length; k++) {
                double[] row = rows.a[sample.rows()[k]];
                if (row[j] != 0) {
                    RowLoss.add(column, sample.weights()[k] * (row[j] / rows.scale[j]), row);
                }
            }
            for (int k = 0; k < rows.n; k++) {
                column[k] /= rows.scale[k];
            }
            if (j < rows.bound) {
                column[j] = column[j] > 0 ? column[j] * (1 + RIDGE) : 1;
            }
            gram[j] = column;
        }
        return column;
    }

    /** Adds a row to the Cholesky factor, unless the column depends on those in use. */
    private void use(int j) {
        double[] column = column(j);
        double[] row = new double[used + 1];
        for (int k = 0; k < used; k++) {
            row[k] = (column[support[k]] - RowLoss.dot(cholesky[k], row)) / cholesky[k][k];
        }
        double pivot = column[j] - RowLoss.dot(row, row);
        if (pivot > DEPENDENT * column[j] || j < rows.bound) {
            row[used] = Math.sqrt(Math.max(pivot, DEPENDENT * column[j]));
            cholesky[used] = row;
            support[used++] = j;
        }
    }

    private void release(int place) {
        sign[support[place]] = 0;
        int[] later = Arrays.copyOfRange(support, place + 1, used);
        used = place;
        for (int j : later) {
            use(j);
        }
    }

    /** H⁻¹v on the columns in use. */
    private double[] solve(double[] v) {
        double[] z = new double[used];
        for (int k = 0; k < used; k++) {
            z[k] = (v[k] - RowLoss.dot(cholesky[k], z)) / cholesky[k][k];
        }
        double[] solution = new double[used];
        for (int k = used - 1; k >= 0; k--) {
            solution[k] = z[k] / cholesky[k][k];
            RowLoss.add(z, -solution[k], cholesky[k]);
        }
        return solution;
    }

    /** Moves x to the point of the set nearest to x + size·H⁻¹·pull. It must be the x of the step before. */
    void step(double[] x, double[] pull, double size) {
        double[] force = Vectors.of(rows.n, j -> size * (pull[j] / rows.scale[j]));
        for (int change = 0; change < CHANGES && !budget.isSpent(); change++) {
            double price = advance(x, force);
            if (price >= 0 && !admit(force, price)) {
                break;
            }
        }
    }

    /**
     * Minimises on the columns in use, with their signs fixed. Returns the ball's multiplier, or −1 if a coefficient
     * reached zero on the way and was released.
     */
    private double advance(double[] x, double[] force) {
        double[] local = new double[used];
        double[] normal = new double[used];
        double room = rows.tau;
        for (int k = 0; k < used; k++) {
            int j = support[k];
            local[k] = force[j];
            normal[k] = sign[j] / rows.scale[j];
            room -= sign[j] * x[j];
        }
        double[] move = solve(local);
        double excess = RowLoss.dot(normal, move) - Math.max(0, room);
        double price = 0;
        if (excess > 0) {
            double[] back = solve(normal);
            price = excess / RowLoss.dot(normal, back);
            RowLoss.add(move, -price, back);
        }
        double share = 1;
        int blocking = -1;
        for (int k = 0; k < used; k++) {
            int j = support[k];
            if (sign[j] * (x[j] * rows.scale[j] + share * move[k]) < 0) {
                share = Math.abs(x[j] * rows.scale[j] / move[k]);
                blocking = k;
            }
        }
        for (int k = 0; k < used; k++) {
            x[support[k]] += share * move[k] / rows.scale[support[k]];
            if (rows.bound > 0) {
                RowLoss.add(force, -share * move[k], column(support[k]));
            }
        }
        if (blocking < 0) {
            return price;
        }
        x[support[blocking]] = 0;
        release(blocking);
        return -1;
    }

    /** Brings in the column that pulls hardest against the ball's price, if there is one. */
    private boolean admit(double[] force, double price) {
        int best = -1;
        double hardest = price * (1 + 1e-6);
        for (int j = 0; j < rows.bound && rows.tau > 0 && used <= rows.m; j++) {
            if (sign[j] == 0 && Math.abs(force[j]) * rows.scale[j] > hardest) {
                hardest = Math.abs(force[j]) * rows.scale[j];
                best = j;
            }
        }
        if (best >= 0) {
            sign[best] = force[best] > 0 ? 1 : -1;
            use(best);
        }
        return best >= 0;
    }

    double distance(double[] from, double[] to) {
        double[] move = new double[rows.n];
        double unit = Double.MIN_NORMAL;
        for (int j = 0; j < rows.n; j++) {
            move[j] = (to[j] - from[j]) * rows.scale[j];
            unit = Math.max(unit, Math.abs(move[j]));
        }
        double squared = 0;
        for (int j = 0; j < rows.n; j++) {
            squared += move[j] == 0 ? 0 : move[j] / unit * (RowLoss.dot(column(j), move) / unit);
        }
        return unit * Math.sqrt(Math.max(0, squared));
    }
}

package org.hebverify.internal.tool.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.CompensatedSum;
import org.hebverify.internal.instance.truth.Dyadic;

/**
 * Decides whether a column depends on others, as a total does on its parts. It does if some combination d of them is 0 in
 * every row, once each cell may move by {@link Dyadic#rounding its own rounding}. Each row is judged alone, so a huge cell
 * excuses nothing in another row.
 */
final class Dependence {
    /** A term below this share of the largest is probably the error of the elimination. */
    private static final double STRAY = 1e-11;

    /** Most dependences have short factors, such as 1 or 2.54. */
    private static final MathContext SHORT = new MathContext(9);

    private final RowLoss rows;
    private final int column;
    private final double[] guess;

    /** The guess of d is 1 for this column, and 0 for those that it may not depend on. */
    Dependence(RowLoss rows, int column, double[] guess) {
        this.rows = rows;
        this.column = column;
        this.guess = guess;
    }

    /** Whether it depends on them to rounding in all rows, or exactly in the rows that matter. */
    boolean holds(IntPredicate matters, Budget budget) {
        double largest = Vectors.maxAbs(Vectors.of(rows.n, j -> guess[j] * rows.size[j]));
        if (!Double.isFinite(largest) || budget.isSpent()) {
            return false;
        }
        double[] tidy = Vectors.of(
                rows.n,
                j -> j != column && Math.abs(guess[j]) * rows.size[j] <= STRAY * largest
                        ? 0
                        : new BigDecimal(guess[j]).round(SHORT).doubleValue());
        // A total of many parts was rounded by half an ulp at each of its additions.
        long roundings =
                Math.max(1, (Arrays.stream(tidy).filter(factor -> factor != 0).count() - 1) / 2);
        if (IntStream.range(0, rows.m).allMatch(i -> cancels(i, tidy, roundings))
                || IntStream.range(0, rows.m).filter(matters).allMatch(i -> cancels(i, tidy, 0))) {
            return true;
        }
        // A few rows usually refute it, and the columns with large terms usually prove it.
        int stride = Math.max(1, rows.m / (4 * rows.n + 100));
        return (isFeasible(tidy, roundings, stride, budget) && (stride == 1 || isFeasible(tidy, roundings, 1, budget)))
                || (stride == 1 && isFeasible(guess, 1, 1, budget));
    }

    private boolean cancels(int i, double[] d, long roundings) {
        double allowed = 0;
        for (int j = 0; j < d.length; j++) {
            allowed += d[j] == 0 ? 0 : roundings * Dyadic.rounding(rows.a[i][j]) * Math.abs(d[j]);
        }
        CompensatedSum sum = CompensatedSum.dot(rows.a[i], d);
        return sum.bound() <= allowed || (sum.value() == 0 && sum.isExact());
    }

    /**
     * Seeks d exactly, on the columns that the start uses and with its signs. Each row gives two inequalities: its product with
     * d is at least 0 with all cells rounded one way, and at most 0 with all rounded the other way.
     */
    private boolean isFeasible(double[] start, long roundings, int stride, Budget budget) {
        int[] used = IntStream.range(0, rows.n).filter(j -> start[j] != 0).toArray();
        int count = 2 * (rows.m / stride);
        double[][] moved = Vectors.rows(
                count,
                k -> Vectors.of(used.length, c -> {
                    double cell = rows.a[k / 2 * stride][used[c]];
                    return (k % 2 == 0 ? cell : -cell)
                            + Math.signum(start[used[c]]) * roundings * Dyadic.rounding(cell);
                }));
        boolean[] held = new boolean[used.length];
        for (int c = 0; c < used.length; c++) {
            held[c] = used[c] == column;
        }
        int[] ones = IntStream.range(0, count).map(k -> 1).toArray();
        ExactSimplex simplex = new ExactSimplex(
                new ExactSimplex.Problem(moved, new double[count], new int[count], ones, 0, 0, held),
                Vectors.of(used.length, c -> start[used[c]]));
        return simplex.solve(budget) && simplex.hasNoLoss();
    }
}

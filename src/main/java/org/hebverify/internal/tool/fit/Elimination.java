package org.hebverify.internal.tool.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Polyhedral;

/**
 * Gauss–Jordan elimination on the free columns. Each gets a pivot row, unless it is proved to depend on those before it.
 * The intercept, which is the last column, goes first.
 */
final class Elimination {
    /** A pivot below this share of its columns' typical terms may be nothing but their rounding. */
    private static final double SUSPECT = 1e-10;

    /** The search for a pivot ends at one of this share, once it has seen as many rows as there are free columns. */
    private static final double GOOD = 0.01;

    private final RowLoss rows;
    private final List<Integer> pivots = new ArrayList<>();
    /** Edge k has about the product 1 with pivot row k, and 0 with the others. */
    private final List<double[]> edges = new ArrayList<>();

    private final boolean[] dependent;
    private boolean complete = true;

    /**
     * @param candidates the rows that may be pivots, the better ones first
     * @param matters a column also needs no pivot if it depends exactly on the others in these rows alone
     */
    Elimination(RowLoss rows, int[] candidates, IntPredicate matters, Budget budget) {
        this.rows = rows;
        dependent = new boolean[rows.n];
        for (int j = rows.n - 1; j >= rows.bound; j--) {
            double[] edge = Vectors.axis(rows.n, j, 1);
            // The second round removes what rounding left of the first.
            for (int k = 0; k < 2 * edges.size(); k++) {
                RowLoss.add(
                        edge, -RowLoss.dot(rows.a[pivots.get(k % edges.size())], edge), edges.get(k % edges.size()));
            }
            double terms = Polyhedral.magnitude(rows.size, 0, edge) / rows.m;
            int pivot = pivot(candidates, edge, GOOD * terms);
            double product = pivot < 0 ? 0 : RowLoss.dot(rows.a[pivot], edge);
            if (Math.abs(product) <= SUSPECT * terms && new Dependence(rows, j, edge).holds(matters, budget)) {
                dependent[j] = true;
            } else if (product != 0 && Double.isFinite(terms / product)) {
                Vectors.scale(edge, 1 / product);
                for (double[] earlier : edges) {
                    RowLoss.add(earlier, -RowLoss.dot(rows.a[pivot], earlier), edge);
                }
                pivots.add(pivot);
                edges.add(edge);
            } else {
                complete = false;
            }
        }
    }

    private int pivot(int[] candidates, double[] edge, double good) {
        int pivot = -1;
        double largest = 0;
        for (int c = 0; c < candidates.length && (largest < good || c < rows.n - rows.bound); c++) {
            double product = Math.abs(RowLoss.dot(rows.a[candidates[c]], edge));
            if (product > largest && !pivots.contains(candidates[c])) {
                largest = product;
                pivot = candidates[c];
            }
        }
        return pivot;
    }

    /** Whether each free column has a pivot or needs none. */
    boolean isComplete() {
        return complete;
    }

    int[] pivotRows() {
        return pivots.stream().mapToInt(Integer::intValue).toArray();
    }

    double[] edge(int k) {
        return edges.get(k);
    }

    boolean[] dependent() {
        return dependent.clone();
    }

    /** A point with about the same fitted values as x, and 0 for each dependent column. */
    double[] withoutDependent(double[] x) {
        double[] removed = Vectors.of(rows.n, j -> dependent[j] ? x[j] : 0);
        double[] moved = Vectors.of(rows.n, j -> dependent[j] ? 0 : x[j]);
        for (int k = 0; k < edges.size(); k++) {
            RowLoss.add(moved, RowLoss.dot(rows.a[pivots.get(k)], removed), edges.get(k));
        }
        return Double.isFinite(Vectors.norm1(moved)) ? moved : new double[rows.n];
    }
}

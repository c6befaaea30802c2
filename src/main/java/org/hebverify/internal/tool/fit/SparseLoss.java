package org.hebverify.internal.tool.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.CompensatedSum;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.internal.tool.data.SparseRows;
import org.hebverify.problem.L1Ball;

/** The loss of sparse rows, as a {@link WorkingSet} needs it: dense on a few columns, and its slopes on all of them. */
final class SparseLoss {
    private final int[][] places;
    private final double[][] values;
    private final int columns;
    private final double[] targets;
    private final boolean hinge;

    SparseLoss(SparseRows data) {
        places = data.places();
        values = data.values();
        columns = data.columns();
        targets = data.targets();
        hinge = data.hinge();
    }

    /**
     * The dense loss on these columns, followed by a column of ones for each coordinate that the ball leaves free. On a few
     * columns most rows are equal, or empty. Equal rows become one, times their number. That number is a power of two, so
     * that the products are exact: seven equal rows become three, for four, two and one.
     *
     * @param merged gets each row's place in the result
     */
    RowLoss on(int[] chosen, L1Ball ball, int[] merged) {
        int[] position = new int[columns];
        Arrays.fill(position, -1);
        for (int k = 0; k < chosen.length; k++) {
            position[chosen[k]] = k;
        }
        Map<List<Double>, Integer> distinct = new HashMap<>();
        List<List<Double>> keys = new ArrayList<>();
        int[] counts = new int[targets.length];
        for (int i = 0; i < targets.length; i++) {
            // The target, then a position and a value for each entry.
            List<Double> key = new ArrayList<>(List.of(targets[i]));
            for (int k = 0; k < places[i].length; k++) {
                if (position[places[i][k]] >= 0) {
                    key.add((double) position[places[i][k]]);
                    key.add(values[i][k]);
                }
            }
            merged[i] = distinct.computeIfAbsent(key, unseen -> keys.size());
            if (counts[merged[i]]++ == 0) {
                keys.add(key);
            }
        }
        List<double[]> rows = new ArrayList<>();
        double[] sums = new double[targets.length];
        int[] seen = new int[keys.size()];
        int[] current = new int[keys.size()];
        int[] left = new int[keys.size()];
        for (int i = 0; i < targets.length; i++) {
            int group = merged[i];
            if (left[group] == 0) {
                int count = Integer.highestOneBit(counts[group] - seen[group]);
                List<Double> key = keys.get(group);
                double[] row = new double[chosen.length + ball.free()];
                for (int k = 1; k < key.size(); k += 2) {
                    row[key.get(k).intValue()] = count * key.get(k + 1);
                }
                Arrays.fill(row, chosen.length, row.length, count);
                current[group] = rows.size();
                sums[rows.size()] = count * key.get(0);
                rows.add(row);
                seen[group] += count;
                left[group] = count;
            }
            left[group]--;
            merged[i] = current[group];
        }
        return new RowLoss(
                Polyhedral.sum(rows.toArray(double[][]::new), Arrays.copyOf(sums, rows.size()), hinge), ball);
    }

    /** Each column's L1 norm. */
    double[] sizes() {
        double[] sizes = new double[columns];
        for (int i = 0; i < targets.length; i++) {
            for (int k = 0; k < places[i].length; k++) {
                sizes[places[i][k]] += Math.abs(values[i][k]);
            }
        }
        return sizes;
    }

    /** For each column, at least the size of the slope that the merged rows' weights give it. */
    double[] steepness(DualPoint dual, int[] merged) {
        CompensatedSum[] sums = new CompensatedSum[columns];
        Arrays.setAll(sums, j -> new CompensatedSum());
        double[] errors = new double[columns];
        for (int i = 0; i < targets.length; i++) {
            for (int k = 0; k < places[i].length; k++) {
                sums[places[i][k]].add(dual.weights()[merged[i]], values[i][k]);
                errors[places[i][k]] += dual.weightErrors()[merged[i]] * Math.abs(values[i][k]);
            }
        }
        return Vectors.of(columns, j -> Math.nextUp(sums[j].bound() + 2 * errors[j]));
    }
}

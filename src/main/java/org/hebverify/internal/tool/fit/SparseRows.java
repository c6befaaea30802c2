package org.hebverify.internal.tool.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hebverify.internal.truth.Polyhedral;
import org.hebverify.problem.L1Ball;

/**
 * The data of a LAD or hinge loss, with each row as its filled cells. The arrays are not copied.
 *
 * @param places the columns of each row's values, in any order, none twice
 * @param columns how many there are, without an intercept
 * @param hinge whether the targets are an SVM's labels
 */
public record SparseRows(int[][] places, double[][] values, int columns, double[] targets, boolean hinge) {
    /**
     * The dense loss on these columns, followed by a column of ones for each coordinate that the ball leaves free. On a few
     * columns most rows are equal, or empty. Equal rows become one, times their number.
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
        double[][] rows = new double[keys.size()][chosen.length + ball.free()];
        double[] sums = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            List<Double> key = keys.get(i);
            sums[i] = counts[i] * key.get(0);
            for (int k = 1; k < key.size(); k += 2) {
                rows[i][key.get(k).intValue()] = counts[i] * key.get(k + 1);
            }
            Arrays.fill(rows[i], chosen.length, rows[i].length, counts[i]);
        }
        return new RowLoss(Polyhedral.sum(rows, sums, hinge), ball);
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

    /** Aᵀu, by Kahan's sums, so that its rounding error does not grow with the rows. */
    double[] slope(double[] u) {
        double[] sum = new double[columns];
        double[] lost = new double[columns];
        for (int i = 0; i < targets.length; i++) {
            for (int k = 0; u[i] != 0 && k < places[i].length; k++) {
                int j = places[i][k];
                double term = u[i] * values[i][k] - lost[j];
                double next = sum[j] + term;
                lost[j] = (next - sum[j]) - term;
                sum[j] = next;
            }
        }
        return sum;
    }
}

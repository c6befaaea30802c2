package org.hebverify.internal.instance.truth;

import java.util.Optional;
import org.hebverify.internal.base.Vectors;

/**
 * As many independent rows as there are columns, and their approximate inverse, by Gauss–Jordan elimination.
 *
 * @param rows the indices of the chosen rows
 * @param edges edge k has the product 1 with chosen row k, and 0 with the others
 */
record Basis(int[] rows, double[][] edges) {
    /** Each pivot is the largest, after its row is multiplied by its priority. Empty if the rank falls short. */
    static Optional<Basis> of(double[][] normals, double[] priorities, int n) {
        int[] rows = new int[n];
        double[][] edges = new double[n][];
        for (int k = 0; k < n; k++) {
            edges[k] = Vectors.axis(n, k, 1);
        }
        boolean[] taken = new boolean[normals.length];
        for (int k = 0; k < n; k++) {
            double best = 0;
            for (int i = 0; i < normals.length; i++) {
                double score = taken[i] ? 0 : Math.abs(Vectors.dot(normals[i], edges[k])) * priorities[i];
                if (score > best) {
                    best = score;
                    rows[k] = i;
                }
            }
            if (best == 0) {
                return Optional.empty();
            }
            taken[rows[k]] = true;
            double[] row = normals[rows[k]];
            Vectors.scale(edges[k], 1 / Vectors.dot(row, edges[k]));
            for (int other = 0; other < n; other++) {
                if (other != k) {
                    Vectors.add(edges[other], -Vectors.dot(row, edges[other]), edges[k]);
                }
            }
        }
        return Optional.of(new Basis(rows, edges));
    }
}

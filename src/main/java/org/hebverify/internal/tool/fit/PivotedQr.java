package org.hebverify.internal.tool.fit;

import org.hebverify.internal.base.Vectors;

/**
 * An orthonormal basis for some vectors, by Gram–Schmidt with pivoting. Unlike a library's QR it takes the caller's
 * preference among the vectors and a noise level for each, and it stops when the budget is spent.
 */
final class PivotedQr {
    private final int count;
    private final int[] pivots;
    private final double[][] basis;
    /** Entry [k][c] is the part of vector c along basis vector k. */
    private final double[][] parts;

    private int rank;

    /**
     * Overwrites the vectors, which must be short enough to square.
     *
     * @param preference of two vectors, the one whose remainder times this is longer is taken first; 0 for never
     * @param noise a shorter remainder counts as none
     */
    PivotedQr(double[][] vectors, double[] preference, double noise, Budget budget) {
        count = vectors.length;
        int most = count == 0 ? 0 : Math.min(count, vectors[0].length);
        pivots = new int[most];
        basis = new double[most][];
        parts = new double[most][];
        double[] remainder =
                Vectors.of(count, c -> preference[c] > 0 ? Math.sqrt(RowLoss.dot(vectors[c], vectors[c])) : 0);
        while (rank < most && !budget.isSpent()) {
            int pivot = -1;
            for (int c = 0; c < count; c++) {
                if (remainder[c] > noise
                        && (pivot < 0 || remainder[c] * preference[c] > remainder[pivot] * preference[pivot])) {
                    pivot = c;
                }
            }
            if (pivot < 0) {
                break;
            }
            remainder[pivot] = 0;
            if (take(vectors[pivot], pivot, noise)) {
                for (int c = 0; c < count; c++) {
                    if (remainder[c] > noise) {
                        remove(vectors[c], c, rank - 1);
                        remainder[c] = Math.sqrt(RowLoss.dot(vectors[c], vectors[c]));
                    }
                }
            }
        }
    }

    /** A second orthogonalisation removes what rounding left of the first. */
    private boolean take(double[] vector, int c, double noise) {
        for (int k = 0; k < rank; k++) {
            remove(vector, c, k);
        }
        double norm = Math.sqrt(RowLoss.dot(vector, vector));
        if (norm <= noise) {
            return false;
        }
        Vectors.scale(vector, 1 / norm);
        pivots[rank] = c;
        basis[rank] = vector;
        parts[rank] = new double[count];
        parts[rank++][c] = norm;
        return true;
    }

    private void remove(double[] vector, int c, int k) {
        double part = RowLoss.dot(vector, basis[k]);
        parts[k][c] += part;
        RowLoss.add(vector, -part, basis[k]);
    }

    int rank() {
        return rank;
    }

    /** Which of the vectors was taken k-th. */
    int pivot(int k) {
        return pivots[k];
    }

    double[] basis(int k) {
        return basis[k];
    }

    /** A vector of this length that is orthogonal to the basis: what is left of the axis that it covers least. */
    double[] normal(int length) {
        double[] covered = new double[length];
        for (int k = 0; k < rank; k++) {
            for (int j = 0; j < length; j++) {
                covered[j] += basis[k][j] * basis[k][j];
            }
        }
        int axis = 0;
        for (int j = 1; j < length; j++) {
            axis = covered[j] < covered[axis] ? j : axis;
        }
        double[] normal = Vectors.axis(length, axis, 1);
        for (int k = 0; k < rank; k++) {
            RowLoss.add(normal, -RowLoss.dot(normal, basis[k]), basis[k]);
        }
        return normal;
    }

    /** The multiples of the original vectors that add up to Σ weights_k·basis_k. */
    double[] multiples(double[] weights) {
        double[] multiples = new double[count];
        for (int k = rank - 1; k >= 0; k--) {
            multiples[pivots[k]] = (weights[k] - RowLoss.dot(parts[k], multiples)) / parts[k][pivots[k]];
        }
        return multiples;
    }

    /** The multiples of the original vectors whose sum is nearest to the target. */
    double[] nearest(double[] target) {
        double[] weights = Vectors.of(rank, k -> RowLoss.dot(basis[k], target));
        return multiples(weights);
    }

    /** The shortest vector, of this length, that has these products with the vectors that were taken. */
    double[] withProducts(double[] products, int length) {
        double[] weights = weights(products);
        double[] vector = new double[length];
        for (int k = 0; k < rank; k++) {
            RowLoss.add(vector, weights[k], basis[k]);
        }
        return vector;
    }

    /** The same vector, as multiples of the basis. */
    double[] weights(double[] products) {
        double[] left = products.clone();
        double[] weights = new double[rank];
        for (int k = 0; k < rank; k++) {
            weights[k] = left[pivots[k]] / parts[k][pivots[k]];
            RowLoss.add(left, -weights[k], parts[k]);
        }
        return weights;
    }
}

package org.hebverify.problem;

import org.hebverify.internal.base.Require;

/**
 * The points with no negative coordinate whose sum is {@code total}, in any dimension: weights, shares or probabilities.
 *
 * @param total finite and at least 0
 */
public record Simplex(double total) implements ConvexSet {
    /** Checks the total. */
    public Simplex {
        Require.nonNegative("total", total);
    }

    /** The probability simplex, whose total is 1. */
    public Simplex() {
        this(1);
    }

    /** Michelot's iteration on the gaps below the largest entry, as in {@link L1Ball}. */
    @Override
    public void project(double[] x) {
        double top = Double.NEGATIVE_INFINITY;
        for (double entry : x) {
            top = Math.max(top, entry);
        }
        // The largest entry of the result: it solves Σ max(0, height − gap_i) = total.
        double height = total;
        double before;
        do {
            before = height;
            double sum = total;
            int support = 0;
            for (double entry : x) {
                if (top - entry <= height) {
                    sum += top - entry;
                    support++;
                }
            }
            height = sum / support;
        } while (height < before);
        for (int i = 0; i < x.length; i++) {
            x[i] = Math.max(0, height - (top - x[i]));
        }
    }

    /** That between two vertices. In one dimension, where the set is a point, it is only a bound. */
    @Override
    public double squaredDiameter() {
        return 2 * total * total;
    }
}

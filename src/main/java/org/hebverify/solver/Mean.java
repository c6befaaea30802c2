package org.hebverify.solver;

import org.hebverify.internal.base.Vectors;

/** The mean of a known number of points, computed so that it stays in any convex set that holds them. */
final class Mean {
    private final long count;
    private final double[] sum;
    private final double[] excess;
    private final double[] least;
    private final double[] most;

    Mean(long count, double[] first) {
        this.count = count;
        sum = new double[first.length];
        excess = new double[first.length];
        least = first.clone();
        most = first.clone();
    }

    /** Kahan's summation, whose error does not grow with the count. */
    void add(double[] x) {
        for (int j = 0; j < x.length; j++) {
            double term = x[j] / count - excess[j];
            double next = sum[j] + term;
            excess[j] = (next - sum[j]) - term;
            sum[j] = next;
            least[j] = Math.min(least[j], x[j]);
            most[j] = Math.max(most[j], x[j]);
        }
    }

    /** Each coordinate is kept between those of the points, so no bound of a box is missed even by an ulp. */
    double[] value() {
        return Vectors.of(sum.length, j -> Math.max(least[j], Math.min(most[j], sum[j])));
    }
}

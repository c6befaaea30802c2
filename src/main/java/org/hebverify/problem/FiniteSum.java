package org.hebverify.problem;

import java.util.Arrays;

/** An objective h = h_0 + … + h_(m−1) with convex terms, as the incremental method needs. */
public interface FiniteSum extends Objective {
    /** The number of terms, m. */
    int terms();

    /** Adds one subgradient of term i at x to {@code sum}. */
    void addSubgradient(int i, double[] x, double[] sum);

    @Override
    default void subgradient(double[] x, double[] into) {
        Arrays.fill(into, 0);
        for (int i = 0; i < terms(); i++) {
            addSubgradient(i, x, into);
        }
    }
}

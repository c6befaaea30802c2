package org.hebverify.problem;

import org.hebverify.internal.base.Require;

/**
 * The points with ‖x‖₁ ≤ radius.
 *
 * @param radius finite and at least 0
 * @param free how many of the last coordinates stay outside the norm, as an intercept does
 */
public record L1Ball(double radius, int free) implements ConvexSet {
    /** Checks the arguments. */
    public L1Ball {
        Require.nonNegative("radius", radius);
        Require.nonNegative("free", free);
    }

    /** The ball on all coordinates. */
    public L1Ball(double radius) {
        this(radius, 0);
    }

    /**
     * Michelot's iteration, on each entry's gap below the largest one. Gaps keep a small radius from vanishing beside
     * huge entries, as it does in the usual threshold.
     */
    @Override
    public void project(double[] x) {
        int n = x.length - free;
        double norm = 0;
        double top = 0;
        for (int i = 0; i < n; i++) {
            norm += Math.abs(x[i]);
            top = Math.max(top, Math.abs(x[i]));
        }
        if (norm <= radius) {
            return;
        }
        // The largest entry of the result: it solves Σ max(0, height − gap_i) = radius.
        double height = radius;
        double before;
        do {
            before = height;
            double sum = radius;
            int support = 0;
            for (int i = 0; i < n; i++) {
                double gap = top - Math.abs(x[i]);
                if (gap <= height) {
                    sum += gap;
                    support++;
                }
            }
            height = sum / support;
        } while (height < before);
        for (int i = 0; i < n; i++) {
            double size = height - (top - Math.abs(x[i]));
            x[i] = size <= 0 ? 0 : Math.copySign(size, x[i]);
        }
    }

    @Override
    public double squaredDiameter() {
        return free == 0 ? 4 * radius * radius : Double.POSITIVE_INFINITY;
    }
}

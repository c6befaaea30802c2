package example;

import java.util.Arrays;
import org.hebverify.problem.ConvexSet;

/** Shares that sum to 1, each between 0 and {@code cap}. It needs at least 1/cap coordinates. */
record CappedSimplex(double cap) implements ConvexSet {
    /** The nearest point is x less one shift, clipped. Bisection finds the shift at which the shares sum to 1. */
    @Override
    public void project(double[] x) {
        double low = Arrays.stream(x).min().orElseThrow() - cap;
        double high = Arrays.stream(x).max().orElseThrow();
        for (int i = 0; i < 64; i++) {
            double shift = (low + high) / 2;
            if (Arrays.stream(x).map(v -> clip(v - shift)).sum() > 1) {
                low = shift;
            } else {
                high = shift;
            }
        }
        double shift = high;
        Arrays.setAll(x, i -> clip(x[i] - shift));
    }

    private double clip(double share) {
        return Math.max(0, Math.min(cap, share));
    }

    /** A bound will do: that of the whole simplex. */
    @Override
    public double squaredDiameter() {
        return 2;
    }
}

package org.hebverify.internal.instance.family;

import java.util.Arrays;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Objective;

/**
 * scale·‖x‖∞. A subgradient has one entry, so a step reveals one coordinate.
 *
 * @param theta the growth exponent to certify it with; on a bounded set a sharp function has every one
 */
public record MaxNorm(double scale, double theta, int dimension) implements Objective {
    static final int MOST_DIMENSIONS = 1_000_000;

    public MaxNorm {
        Require.positive("scale", scale);
        Require.exponent(theta);
        Require.that(
                dimension >= 1 && dimension <= MOST_DIMENSIONS, "dimension", "from 1 to " + MOST_DIMENSIONS, dimension);
    }

    @Override
    public double value(double[] x) {
        return scale * Vectors.maxAbs(x);
    }

    /** Along the first of the largest coordinates. */
    @Override
    public void subgradient(double[] x, double[] into) {
        int largest = 0;
        for (int j = 1; j < x.length; j++) {
            largest = Math.abs(x[j]) > Math.abs(x[largest]) ? j : largest;
        }
        Arrays.fill(into, 0);
        into[largest] = scale * Math.signum(x[largest]);
    }
}

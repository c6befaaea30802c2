package org.hebverify.problem;

import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;

/**
 * The points with ‖x‖₂ ≤ radius.
 *
 * @param radius finite and at least 0
 */
public record L2Ball(double radius) implements ConvexSet {
    /** Checks the radius. */
    public L2Ball {
        Require.nonNegative("radius", radius);
    }

    @Override
    public void project(double[] x) {
        double norm = Vectors.norm(x);
        if (norm > radius) {
            Vectors.scale(x, radius / norm);
        }
    }

    @Override
    public double squaredDiameter() {
        return 4 * radius * radius;
    }
}

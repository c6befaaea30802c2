package org.hebverify.problem;

import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;

/** A closed convex set C that is not empty. */
public interface ConvexSet {
    /** Moves x, in place, to the nearest point of the set. */
    void project(double[] x);

    /** The largest squared distance between two points of the set; infinite if it is unbounded. */
    double squaredDiameter();

    /**
     * Whether x is in the set to rounding: projecting moves it by at most 4(n + 4) ulps of its norm. So a projected
     * point is always accepted. A point with a NaN never is.
     */
    default boolean contains(double[] x) {
        double[] nearest = x.clone();
        project(nearest);
        return Vectors.distance(x, nearest) <= 4.0 * (x.length + 4) * Numbers.ULP * Vectors.norm(x);
    }
}

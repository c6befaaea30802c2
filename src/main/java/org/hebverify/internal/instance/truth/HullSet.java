package org.hebverify.internal.instance.truth;

import java.util.Arrays;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.ConvexSet;

/** The convex hull of some points, as the set C of a problem. */
public final class HullSet implements ConvexSet {
    /** The diameter takes a pass over all pairs. */
    private static final int MOST_POINTS = 1000;

    private final Hull hull;
    private final double squaredDiameter;

    public HullSet(double[][] points) {
        Require.matrix("points", points);
        Require.that(points.length <= MOST_POINTS, "the number of points", "at most " + MOST_POINTS, points.length);
        hull = new Hull(points);
        squaredDiameter = hull.squaredDiameter();
        Require.that(Double.isFinite(squaredDiameter), "the squared diameter of the points", "finite", squaredDiameter);
    }

    public double[][] points() {
        return hull.points();
    }

    /** Whether x is exactly one of the points. */
    public boolean hasVertex(double[] x) {
        return Arrays.stream(points()).anyMatch(point -> Vectors.distance(point, x) == 0);
    }

    @Override
    public void project(double[] x) {
        if (!hasVertex(x)) {
            hull.project(x);
        }
    }

    @Override
    public double squaredDiameter() {
        return squaredDiameter;
    }
}

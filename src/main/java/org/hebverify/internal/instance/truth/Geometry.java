package org.hebverify.internal.instance.truth;

import java.util.Arrays;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;

/** Exact extents of the four kinds of set. */
public final class Geometry {
    private Geometry() {}

    /** The largest v·x on the set. */
    public static double support(ConvexSet set, double[] v) {
        if (Double.isInfinite(set.squaredDiameter())) {
            return Double.POSITIVE_INFINITY;
        }
        if (set instanceof Box box) {
            double sum = 0;
            for (int j = 0; j < v.length; j++) {
                sum += Math.max(v[j] * box.lower()[j], v[j] * box.upper()[j]);
            }
            return sum;
        }
        return set instanceof L1Ball ball
                ? ball.radius() * Vectors.maxAbs(v)
                : ((L2Ball) set).radius() * Vectors.norm(v);
    }

    /** The largest |v·x − constant| on the set. */
    public static double swing(ConvexSet set, double[] v, double constant) {
        return Math.max(support(set, v) - constant, support(set, Vectors.times(-1, v)) + constant);
    }

    /** The largest distance from z to a point of the set. */
    public static double farthest(ConvexSet set, double[] z) {
        if (Double.isInfinite(set.squaredDiameter())) {
            return Double.POSITIVE_INFINITY;
        }
        if (set instanceof Box box) {
            double[] corner = Vectors.of(z.length, j -> Math.max(z[j] - box.lower()[j], box.upper()[j] - z[j]));
            return Vectors.norm(corner);
        }
        if (set instanceof HullSet hull) {
            return Arrays.stream(hull.points())
                    .mapToDouble(point -> Vectors.distance(point, z))
                    .max()
                    .orElseThrow();
        }
        if (set instanceof L1Ball ball) {
            // The vertex opposite z's largest coordinate.
            return Math.sqrt(Vectors.dot(z, z) + ball.radius() * (ball.radius() + 2 * Vectors.maxAbs(z)));
        }
        return Vectors.norm(z) + ((L2Ball) set).radius();
    }

    /** The radius of the largest ball about z inside the set; negative if z is outside. */
    public static double room(ConvexSet set, double[] z) {
        if (set instanceof Box box) {
            double room = Double.POSITIVE_INFINITY;
            for (int j = 0; j < z.length; j++) {
                room = Math.min(room, Math.min(z[j] - box.lower()[j], box.upper()[j] - z[j]));
            }
            return room;
        }
        if (set instanceof L1Ball ball) {
            int n = z.length - ball.free();
            return (ball.radius() - Vectors.norm1(Arrays.copyOf(z, n))) / Math.sqrt(n);
        }
        return set instanceof L2Ball ball ? ball.radius() - Vectors.norm(z) : Double.POSITIVE_INFINITY;
    }

    /** Whether the ball about z lies in the set, to rounding. */
    public static boolean holdsBall(ConvexSet set, double[] z, double radius) {
        return room(set, z) >= radius - 4.0 * (z.length + 4) * Numbers.ULP * (Vectors.norm(z) + radius);
    }

    /** What projecting on a set costs beyond a pass over x, in arithmetic operations. */
    public static double projectionCost(ConvexSet solutions) {
        if (solutions instanceof Hinted hinted) {
            return projectionCost(hinted.solutions());
        }
        if (solutions instanceof HullSet hull) {
            return 40.0 * hull.points().length * hull.points()[0].length;
        }
        return solutions instanceof Hull hull ? 150.0 * (hull.points().length - 1) : 0;
    }

    /**
     * How far a computed projection may lie from the true one beyond the usual rounding, as a share of the distance that
     * it moves the point. On a hull it ends when that distance stops falling, which leaves the square root of an ulp.
     */
    public static double projectionError(ConvexSet set) {
        return set instanceof HullSet ? 8 * Math.sqrt(Numbers.ULP) : 0;
    }

    /** A ball about any centre. */
    public record Ball(double[] center, double radius) implements ConvexSet {
        @Override
        public void project(double[] x) {
            double distance = Vectors.distance(x, center);
            if (distance > radius) {
                for (int j = 0; j < x.length; j++) {
                    x[j] = center[j] + (x[j] - center[j]) * (radius / distance);
                }
            }
        }

        @Override
        public double squaredDiameter() {
            return 4 * radius * radius;
        }
    }

    /** An interval of the line, whose ends may be infinite. */
    record Interval(double low, double high) implements ConvexSet {
        @Override
        public void project(double[] x) {
            x[0] = Math.max(low, Math.min(high, x[0]));
        }

        @Override
        public double squaredDiameter() {
            return (high - low) * (high - low);
        }
    }

    public static ConvexSet point(double[] z) {
        return new Hull(new double[][] {z});
    }
}

package org.hebverify.internal.tool.laws;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.ConvexSet;

/** Draws the points at which laws are checked. They have few digits, so that a failure can be redone by hand. */
final class Points {
    private final double[] center;
    private final double length;
    private final RandomGenerator random;

    /** Points from a thousandth of {@code length} to a thousand times it away from the centre. */
    Points(double[] center, double length, long seed) {
        this.center = center;
        this.length = length;
        random = new SplittableRandom(seed);
    }

    /** The set's diameter, or 1 if it has no length of its own. */
    static double lengthOf(ConvexSet set) {
        double diameter = Math.sqrt(set.squaredDiameter());
        return diameter > 0 && Double.isFinite(diameter) ? Numbers.tidy(diameter) : 1;
    }

    /** A new array. */
    static double[] projected(ConvexSet set, double[] x) {
        double[] nearest = x.clone();
        set.project(nearest);
        return nearest;
    }

    /** The i-th point. The first is the centre, and the next few have small whole offsets, where ties and kinks lie. */
    double[] next(int i) {
        if (i < 12) {
            double unit = Math.pow(10, Math.floor(Math.log10(length)));
            return Vectors.of(center.length, j -> center[j] + (i == 0 ? 0 : unit * random.nextInt(-1, 3)));
        }
        return around(center, length * Math.pow(10, random.nextDouble(-3, 3)));
    }

    /** A point near x, but seldom so near that rounding hides a wrong slope. */
    double[] near(double[] x) {
        double distance = Math.max(Vectors.distance(x, center), length / 1000);
        return around(x, distance * Math.pow(10, random.nextDouble(-4, 0.5)));
    }

    /** One draw in three moves a single coordinate, and one moves them all in the same direction. */
    private double[] around(double[] x, double spread) {
        int kind = random.nextInt(3);
        int axis = random.nextInt(x.length);
        double size = random.nextBoolean() ? spread : -spread;
        return Vectors.of(
                x.length,
                j -> kind == 0 && j != axis
                        ? x[j]
                        : x[j] + Numbers.tidy(size * random.nextDouble(kind == 1 ? 0 : -1, 1)));
    }
}

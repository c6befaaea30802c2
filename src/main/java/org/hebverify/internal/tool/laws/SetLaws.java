package org.hebverify.internal.tool.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.ConvexSet;

/** What makes {@code project} the projection onto a convex set of the stated diameter. It needs no other knowledge of the set. */
final class SetLaws {
    /** A projection may be off by this share of the lengths involved, which leaves room for an iterative one. */
    private static final double ACCURACY = 1e-9;

    /** It may also be off by this share of the set's distance from the origin. */
    private static final double ROUNDING = 1e-12;

    private SetLaws() {}

    /** The point x, its projection p, and how far p may be off. */
    private record Sample(double[] x, double[] p, double error) {}

    static void check(ConvexSet set, int dimension, int count, long seed) throws BrokenLaw {
        double stated = set.squaredDiameter();
        if (!(stated >= 0)) {
            throw new BrokenLaw("`squaredDiameter` must be at least 0, or infinite", "squaredDiameter()", stated);
        }
        double length = Points.lengthOf(set);
        double[] inside = project(set, Vectors.filled(dimension, length));
        // Points about the origin read best, but would see only one side of a set that lies far from it.
        double[] center = Vectors.maxAbs(inside) > 2 * length ? inside : new double[dimension];
        Points points = new Points(center, length, seed);
        List<Sample> samples = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            // The centre comes last, since a fault there may be a mere special case of one that shows everywhere.
            double[] x = points.next(i % count);
            // The projections of opposite points are far apart, which tests the diameter.
            for (double[] point : List.of(x, Vectors.plus(center, -1, Vectors.minus(x, center)))) {
                double error = ACCURACY * (Vectors.distance(point, center) + length) + ROUNDING * Vectors.norm(center);
                Sample sample = new Sample(point, project(set, point), error);
                checkMembership(set, sample);
                for (Sample earlier : samples) {
                    checkDiameter(stated, sample, earlier);
                    checkNearest(sample, earlier);
                    checkNearest(earlier, sample);
                }
                samples.add(sample);
            }
        }
    }

    private static double[] project(ConvexSet set, double[] x) throws BrokenLaw {
        double[] p = Points.projected(set, x);
        if (!Double.isFinite(Vectors.maxAbs(p))) {
            throw new BrokenLaw("`project` gives a point that is not finite", "x", x, "P(x)", p);
        }
        return p;
    }

    private static void checkMembership(ConvexSet set, Sample s) throws BrokenLaw {
        double[] again = project(set, s.p());
        if (Vectors.distance(s.p(), again) > 2 * s.error()) {
            throw new BrokenLaw(
                    "`project` moves its own result, so it leaves the set or moves a point of the set",
                    "x",
                    s.x(),
                    "P(x)",
                    s.p(),
                    "P(P(x))",
                    again);
        }
        double[] given = s.x().clone();
        boolean contained = set.contains(given);
        BrokenLaw.requireUnchanged("contains", s.x(), given);
        if (contained && Vectors.distance(s.x(), s.p()) > 2 * s.error()) {
            throw new BrokenLaw("`project` moves a point that `contains` accepts", "x", s.x(), "P(x)", s.p());
        }
        if (hasOwnContains(set) && !set.contains(s.p().clone()) && !set.contains(again)) {
            throw new BrokenLaw("`project` leaves the set: `contains` rejects its result", "x", s.x(), "P(x)", s.p());
        }
    }

    /** The inherited one only projects again, and is stricter than an iterative projection can meet. */
    private static boolean hasOwnContains(ConvexSet set) {
        return Arrays.stream(set.getClass().getMethods())
                .noneMatch(
                        method -> method.getName().equals("contains") && method.getDeclaringClass() == ConvexSet.class);
    }

    private static void checkDiameter(double stated, Sample a, Sample b) throws BrokenLaw {
        double distance = Vectors.distance(a.p(), b.p());
        if (distance > Math.sqrt(stated) + a.error() + b.error()) {
            throw new BrokenLaw(
                    "`project` leaves the set, or `squaredDiameter` is too small: two projections are farther apart than it allows",
                    "x",
                    a.x(),
                    "P(x)",
                    a.p(),
                    "y",
                    b.x(),
                    "P(y)",
                    b.p(),
                    "|P(x) - P(y)|^2",
                    distance * distance,
                    "squaredDiameter()",
                    stated);
        }
    }

    /** The variational inequality: (x − P(x))·(y − P(x)) ≤ 0 for every y of the set. */
    private static void checkNearest(Sample s, Sample other) throws BrokenLaw {
        double[] normal = Vectors.minus(s.x(), s.p());
        double[] chord = Vectors.minus(other.p(), s.p());
        double product = Vectors.dot(normal, chord);
        double error = s.error() + other.error();
        if (product > 0 && product > error * (Vectors.norm(normal) + error) + s.error() * Vectors.norm(chord)) {
            double[] nearer = Vectors.plus(s.p(), Math.min(1, product / Vectors.dot(chord, chord)), chord);
            throw new BrokenLaw(
                    "`project` does not give the nearest point of a convex set: y is a projection too, and z, between P(x) and y, is nearer to x",
                    "x",
                    s.x(),
                    "P(x)",
                    s.p(),
                    "y",
                    other.p(),
                    "z",
                    nearer,
                    "|x - P(x)|",
                    Vectors.norm(normal),
                    "|x - z|",
                    Vectors.distance(s.x(), nearer),
                    "(x - P(x)).(y - P(x))",
                    product);
        }
    }
}

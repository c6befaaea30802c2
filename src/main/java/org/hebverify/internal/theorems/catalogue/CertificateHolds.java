package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.internal.instance.truth.WeakDirections;
import org.hebverify.internal.theorems.run.CheckSink;
import org.hebverify.internal.theorems.run.TextbookProjection;
import org.hebverify.problem.Constants;
import org.hebverify.problem.WholeSpace;
import org.jspecify.annotations.Nullable;

/**
 * Tests the ground truth itself at generated points: the growth, the bound G, the subgradient inequality, and that the
 * solutions are optimal and feasible. Points lie at all distances, on the way that the method takes, and along the
 * directions in which h is likely to grow least.
 */
public final class CertificateHolds extends JavaClaim {
    CertificateHolds(Origin origin) {
        super(
                origin,
                "the certificate holds at point k",
                new Parameter("points", Parameter.Kind.COUNT),
                new Parameter("seed", Parameter.Kind.COUNT));
    }

    @Override
    public boolean numbersIterates() {
        return false;
    }

    @Override
    public double steps(Case c) {
        return 8 * c.number("points") + ceil(c.number("points") / 8) * 8 * (c.start().length + 1);
    }

    @Override
    public boolean isTolerance() {
        return true;
    }

    @Override
    public void run(Case c, Runner runner, CheckSink out) {
        RandomGenerator random = new SplittableRandom((long) c.number("seed"));
        RandomGenerator probing = new SplittableRandom(~(long) c.number("seed"));
        double length = sqrt(c.e1() > 0 ? c.e1() : min(1, c.set().squaredDiameter()));
        Composite h = Composite.split(c.objective());
        Polyhedral f =
                Families.polyhedral(h.base()).map(base -> base.plusL1(h.l1())).orElse(null);
        double[] x = c.start();
        for (long k = 1; (double) k <= c.number("points"); k++) {
            double[] g = subgradient(c, x);
            double[] y = c.problem().certificate().nearest(x);
            if (k % 8 == 0) {
                double spread = length * pow(10, random.nextDouble(-3, 1));
                Vectors.add(y, spread, random.doubles(y.length, -1, 1).toArray());
            } else if (Vectors.norm(g) > 0) {
                // Such steps settle in the valleys, where the growth is least.
                double step = Vectors.distance(x, y) / 4;
                y = x.clone();
                double norm = Vectors.norm(g);
                Vectors.add(
                        y, -step, Arrays.stream(g).map(entry -> entry / norm).toArray());
            }
            c.set().project(y);
            checksAt(c, f, k, x, g, y, out);
            if (k % 8 == 1) {
                double[] weakest = weakest(c, f, x, length, probing);
                checksAt(c, f, k, weakest, subgradient(c, weakest), x, out);
            }
            x = y;
        }
    }

    /** Of x and some points around its nearest solution, the one at which the growth is least. */
    private static double[] weakest(Case c, @Nullable Polyhedral f, double[] x, double length, RandomGenerator random) {
        double[] solution = c.problem().certificate().nearest(x);
        List<double[]> probes = f != null
                ? WeakDirections.alongEdges(f, c.set(), solution, length, random)
                : WeakDirections.leastCurved(
                        c.objective(), c.set(), solution, length * pow(10, random.nextDouble(-2, 0)), random);
        double[] weakest = x;
        double least = Double.POSITIVE_INFINITY;
        for (double[] probe : probes) {
            c.set().project(probe);
            double[] nearest = c.problem().certificate().nearest(probe);
            double[] away = Vectors.minus(probe, nearest);
            double[] g = subgradient(c, probe);
            // With its allowance, so that a point too near for a verdict is not chosen.
            double growth = (Vectors.dot(g, away) + offSolution(c, f, probe, nearest, Vectors.norm(g)))
                    / pow(Vectors.norm(away), 1 / c.constants().theta());
            if (growth < least) {
                least = growth;
                weakest = probe;
            }
        }
        return weakest;
    }

    private static void checksAt(
            Case c, @Nullable Polyhedral f, long k, double[] x, double[] g, double[] y, CheckSink out) {
        Constants s = c.constants();
        Rounding rounding = new Rounding(c);
        double gap = c.gap(x);
        double norm = Vectors.norm(g);
        if (Double.isNaN(gap)) {
            out.accept(new Check(k, gap, 0, 0, () -> "0, against h(x), which is not a number"));
            return;
        }
        double error = rounding.gap(x, gap, norm);
        double[] nearest = c.problem().certificate().nearest(x);
        double d = Vectors.distance(x, nearest);
        double growth = s.c() * pow(d, 1 / s.theta());
        double growthError = s.c() * pow(d + rounding.distance(x, 0), 1 / s.theta()) - growth;
        out.accept(new Check(
                k,
                growth,
                gap,
                error + growthError,
                () -> fill("h(x) - h*, against c*d^(1/theta) = {}*{}^{}", s.c(), d, 1 / s.theta())));
        out.accept(new Check(
                k,
                norm,
                s.G(),
                rounding.of(s.G() / s.theta())
                        * (1
                                + c.problem().certificate().length()
                                        / sqrt(min(c.set().squaredDiameter(), Double.MAX_VALUE))),
                () -> "G, against |g|"));
        double gapThere = c.gap(y);
        double tangentError = error + rounding.gap(y, gapThere, max(norm, Vectors.norm(subgradient(c, y))));
        out.accept(
                new Check(
                        k,
                        gap + Vectors.dot(g, Vectors.minus(y, x)),
                        gapThere,
                        tangentError / s.theta(),
                        () -> "h(y) - h*, against the tangent at x"),
                abs(gap) + abs(gapThere) + norm * Vectors.distance(x, y),
                Optional::empty);
        double size = Vectors.norm(nearest) + c.problem().certificate().length() + d;
        out.accept(
                new Check(
                        k,
                        abs(c.gap(nearest)),
                        0,
                        rounding.gap(nearest, 0, s.G()),
                        () -> "0, against |h - h*| at the nearest solution"),
                abs(c.problem().certificate().optimum()) + s.G() * size,
                Optional::empty);
        out.accept(
                new Check(
                        k,
                        Vectors.distance(nearest, TextbookProjection.onto(c.set(), nearest)),
                        0,
                        rounding.distance(nearest, 0),
                        () -> "0, against the nearest solution's distance to the set"),
                size,
                Optional::empty);
        // By convexity this is at least h(x) − h*, and a large constant or outlier in h cannot round it away.
        out.accept(new Check(
                k,
                growth,
                Vectors.dot(g, Vectors.minus(x, nearest)),
                offSolution(c, f, x, nearest, norm)
                        + rounding.subgradient(norm) * d
                        + Double.MIN_NORMAL * max(1, s.c())
                        + growthError,
                () -> fill("g.(x - nearest solution), against c*d^(1/theta) = {}*{}^{}", s.c(), d, 1 / s.theta())));
    }

    /**
     * How far rounding, and a solution that is slightly off, can lower g·(x − nearest). A slope times a distance overstates
     * that a millionfold where columns differ in size, so without a constraint the terms of h are counted instead.
     */
    private static double offSolution(Case c, @Nullable Polyhedral f, double[] x, double[] nearest, double norm) {
        Rounding rounding = new Rounding(c);
        double byDistance = rounding.slope(norm) * rounding.distance(x, 0);
        if (f == null || !(c.set() instanceof WholeSpace)) {
            return byDistance;
        }
        return min(byDistance, abs(c.gap(nearest)) + rounding.of(f.magnitude(x) + f.magnitude(nearest)));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return blank.with("points", ceil(knobs.between(1, max(1, min(64, maxSteps / 8)))))
                .with("seed", knobs.random().nextInt(1000));
    }
}

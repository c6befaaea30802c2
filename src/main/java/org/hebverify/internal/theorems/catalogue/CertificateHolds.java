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
import org.hebverify.internal.base.Printed;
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
    public double steps(Case testCase) {
        return 8 * testCase.number("points") + ceil(testCase.number("points") / 8) * 8 * (testCase.start().length + 1);
    }

    @Override
    public boolean isTolerance() {
        return true;
    }

    @Override
    public void run(Case testCase, Runner runner, CheckSink out) {
        RandomGenerator random = new SplittableRandom((long) testCase.number("seed"));
        RandomGenerator probing = new SplittableRandom(~(long) testCase.number("seed"));
        double length =
                sqrt(testCase.e1() > 0 ? testCase.e1() : min(1, testCase.set().squaredDiameter()));
        Composite h = Composite.split(testCase.objective());
        Polyhedral f =
                Families.polyhedral(h.base()).map(base -> base.plusL1(h.l1())).orElse(null);
        double[] x = testCase.start();
        for (long k = 1; (double) k <= testCase.number("points"); k++) {
            double[] g = subgradient(testCase, x);
            double[] y = testCase.problem().certificate().nearest(x);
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
            testCase.set().project(y);
            checksAt(testCase, f, k, x, g, y, out);
            if (k % 8 == 1) {
                double[] weakest = weakest(testCase, f, x, length, probing);
                checksAt(testCase, f, k, weakest, subgradient(testCase, weakest), x, out);
            }
            x = y;
        }
    }

    /** Of x and some points around its nearest solution, the one at which the growth is least. */
    private static double[] weakest(
            Case testCase, @Nullable Polyhedral f, double[] x, double length, RandomGenerator random) {
        double[] solution = testCase.problem().certificate().nearest(x);
        List<double[]> probes = f != null
                ? WeakDirections.alongEdges(f, testCase.set(), solution, length, random)
                : WeakDirections.leastCurved(
                        testCase.objective(),
                        testCase.set(),
                        solution,
                        length * pow(10, random.nextDouble(-2, 0)),
                        random);
        double[] weakest = x;
        double least = Double.POSITIVE_INFINITY;
        for (double[] probe : probes) {
            testCase.set().project(probe);
            double[] nearest = testCase.problem().certificate().nearest(probe);
            double[] away = Vectors.minus(probe, nearest);
            double[] g = subgradient(testCase, probe);
            // With its rounding tolerance, so that a point too near for a verdict is not chosen.
            double growth = (Vectors.dot(g, away) + offSolution(testCase, f, probe, nearest, Vectors.norm(g)))
                    / pow(Vectors.norm(away), 1 / testCase.constants().theta());
            if (growth < least) {
                least = growth;
                weakest = probe;
            }
        }
        return weakest;
    }

    private static void checksAt(
            Case testCase, @Nullable Polyhedral f, long k, double[] x, double[] g, double[] y, CheckSink out) {
        Constants constants = testCase.constants();
        Rounding rounding = new Rounding(testCase);
        double gap = testCase.gap(x);
        double norm = Vectors.norm(g);
        if (Double.isNaN(gap)) {
            out.accept(new Check(k, gap, 0, 0, () -> "0, against h(x), which is not a number"));
            return;
        }
        double error = rounding.gap(x, gap, norm);
        double[] nearest = testCase.problem().certificate().nearest(x);
        double d = Vectors.distance(x, nearest);
        double growth = constants.c() * pow(d, 1 / constants.theta());
        double growthError = constants.c() * pow(d + rounding.distance(x, 0), 1 / constants.theta()) - growth;
        out.accept(new Check(
                k,
                growth,
                gap,
                error + growthError,
                () -> fill("h(x) - h*, against c*d^(1/theta) = {}*{}^{}", constants.c(), d, 1 / constants.theta())));
        out.accept(new Check(
                k,
                norm,
                constants.G(),
                rounding.of(constants.G() / constants.theta())
                        * (1
                                + testCase.problem().certificate().length()
                                        / sqrt(min(testCase.set().squaredDiameter(), Double.MAX_VALUE))),
                () -> "G, against |g|"));
        double gapThere = testCase.gap(y);
        double tangentError = error + rounding.gap(y, gapThere, max(norm, Vectors.norm(subgradient(testCase, y))));
        out.accept(
                new Check(
                        k,
                        gap + Vectors.dot(g, Vectors.minus(y, x)),
                        gapThere,
                        tangentError / constants.theta(),
                        () ->
                                "h(y) - h*, against the tangent at x: `subgradient` is not a subgradient of `value` for x = "
                                        + Printed.value(x) + ", g = " + Printed.value(g) + " and y = "
                                        + Printed.value(y)),
                abs(gap) + abs(gapThere) + norm * Vectors.distance(x, y),
                Optional::empty);
        checkSolution(testCase, k, nearest, d, out);
        // By convexity this is at least h(x) − h*, and a large constant or outlier in h cannot round it away.
        out.accept(new Check(
                k,
                growth,
                Vectors.dot(g, Vectors.minus(x, nearest)),
                offSolution(testCase, f, x, nearest, norm)
                        + rounding.subgradient(norm) * d
                        + Double.MIN_NORMAL * max(1, constants.c())
                        + growthError,
                () -> fill(
                        "g.(x - nearest solution), against c*d^(1/theta) = {}*{}^{}",
                        constants.c(),
                        d,
                        1 / constants.theta())));
    }

    /** The solution nearest to a point, at the distance d from it, must be optimal and in the set. */
    private static void checkSolution(Case testCase, long k, double[] nearest, double d, CheckSink out) {
        Constants constants = testCase.constants();
        Rounding rounding = new Rounding(testCase);
        double size = Vectors.norm(nearest) + testCase.problem().certificate().length() + d;
        out.accept(
                new Check(
                        k,
                        abs(testCase.gap(nearest)),
                        0,
                        rounding.gap(nearest, 0, constants.G()),
                        () -> "0, against |h - h*| at the nearest solution"),
                abs(testCase.problem().certificate().optimum()) + constants.G() * size,
                Optional::empty);
        out.accept(
                new Check(
                        k,
                        Vectors.distance(nearest, TextbookProjection.onto(testCase.set(), nearest)),
                        0,
                        rounding.distance(nearest, 0),
                        () -> "0, against the nearest solution's distance to the set"),
                size,
                Optional::empty);
    }

    /**
     * How far rounding, and a solution that is slightly off, can lower g·(x − nearest). A slope times a distance overstates
     * that a millionfold where columns differ in size, so without a constraint the terms of h are counted instead.
     */
    private static double offSolution(
            Case testCase, @Nullable Polyhedral f, double[] x, double[] nearest, double norm) {
        Rounding rounding = new Rounding(testCase);
        double byDistance = rounding.slope(norm) * rounding.distance(x, 0);
        if (f == null || !(testCase.set() instanceof WholeSpace)) {
            return byDistance;
        }
        return min(byDistance, abs(testCase.gap(nearest)) + rounding.of(f.magnitude(x) + f.magnitude(nearest)));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return blank.with("points", ceil(knobs.between(1, max(1, min(64, maxSteps / 8)))))
                .with("seed", knobs.random().nextInt(1000));
    }
}

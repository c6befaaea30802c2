package org.hebverify.internal.instance.family;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Vectors.times;

import java.util.Arrays;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.family.PlantedMinimizer.Place;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.internal.instance.truth.Spectrum;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.problem.StronglyConvex;

/** Quadratics with kinks through a planted minimiser, where θ = ½. */
final class StronglyConvexFamily extends GeneratedFamily<StronglyConvex> {
    StronglyConvexFamily(boolean composite) {
        super(
                "strongly-convex",
                StronglyConvex.class,
                Exponents.only(0.5),
                composite,
                "matrix",
                "center",
                "tilt",
                "kinks",
                "offset=0");
    }

    @Override
    public Problem draw(int n, double theta, Knobs knobs) {
        PlantedMinimizer planted = PlantedMinimizer.draw(n, false, Place.ANYWHERE, knobs);
        double scale = PlantedMinimizer.decade(knobs);
        double[][] matrix =
                Matrices.frame(n, scale, knobs.logBetween(1, 3), knobs).toArray(double[][]::new);
        return around(planted, matrix, scale, knobs);
    }

    @Override
    public Problem draw(int n, double theta, Knobs knobs, Hardship hardship) {
        PlantedMinimizer planted = PlantedMinimizer.draw(n, false, Place.ANYWHERE, knobs);
        double scale = PlantedMinimizer.decade(knobs);
        Problem low = around(planted, hardship.matrix(n, scale, knobs), scale, knobs);
        if (hardship.height() == 0) {
            return low;
        }
        double offset = Matrices.sign(knobs)
                * hardship.lift(low.certificate().constants().G(), low.set(), knobs);
        Composite parts = Composite.split(low.objective());
        StronglyConvex h = (StronglyConvex) parts.base();
        Objective lifted = new StronglyConvex(h.matrix(), h.center(), h.tilt(), h.kinks(), offset);
        return Certifier.certify(Composite.of(lifted, parts.l1()), low.set());
    }

    /** Adds kinks and a tilt to the quadratic, which leave its minimiser where it was planted. */
    private Problem around(PlantedMinimizer planted, double[][] matrix, double scale, Knobs knobs) {
        int n = planted.point().length;
        double slope = scale * scale * planted.length();
        double[][] kinks = new double[knobs.choice(4)][];
        double steepness = slope * knobs.between(2.5, 0.02);
        Arrays.setAll(kinks, i -> Matrices.row(n, i % 2 == 0 ? steepness : -steepness, knobs));
        double[] tilt = times(-slope * knobs.between(0, 1), planted.normal());
        double l1 = l1(slope, knobs);
        // The tilt also cancels a subgradient of the L1 term.
        Arrays.setAll(
                tilt,
                j -> tilt[j]
                        - l1
                                * (planted.point()[j] == 0
                                        ? knobs.random().nextDouble(-1, 1)
                                        : Math.signum(planted.point()[j])));
        return Certifier.certify(
                Composite.of(new StronglyConvex(matrix, planted.point(), tilt, kinks), l1), planted.set());
    }

    @Override
    Certificate certify(StronglyConvex h, Certifier on) {
        double[] z = h.center();
        double miss = on.requireStationary("center", z, h.tilt(), Vectors.norm(h.tilt()));
        Spectrum spectrum = Certifier.fullRank(h.matrix());
        double bound = spectrum.greatest() * spectrum.greatest() * Geometry.farthest(on.set(), z)
                + Vectors.norm(h.tilt())
                + Arrays.stream(h.kinks()).mapToDouble(Vectors::norm).sum();
        if (z.length == 1 && Double.isFinite(bound)) {
            bound = steepestOnInterval(h, on.set(), spectrum.greatest() * spectrum.greatest());
        }
        double c = spectrum.least() * spectrum.least() / 2;
        return new Certificate(
                h.offset() + on.l1() * Vectors.norm1(z),
                Geometry.point(z),
                on.constants(c, bound, 0.5, z),
                true,
                miss / (2 * c),
                Vectors.norm(z));
    }

    /** Slopes rise along the line, so the steepest is the greatest at the upper end or the least at the lower. */
    private static double steepestOnInterval(StronglyConvex h, ConvexSet set, double curvature) {
        double steepest = 0;
        for (int side = -1; side <= 1; side += 2) {
            double slope = curvature * (Geometry.support(set, new double[] {side}) - side * h.center()[0]);
            for (double[] kink : h.kinks()) {
                slope += max(0, side * kink[0]);
            }
            steepest = max(steepest, slope + side * h.tilt()[0]);
        }
        return steepest;
    }

    @Override
    public StronglyConvex rescaled(StronglyConvex h, double s, double factor) {
        return new StronglyConvex(
                Matrices.times(sqrt(factor) / s, h.matrix()),
                times(s, h.center()),
                times(factor / s, h.tilt()),
                Matrices.times(factor / s, h.kinks()),
                factor * h.offset());
    }

    @Override
    public double[][] matrix(StronglyConvex h) {
        return h.matrix();
    }

    @Override
    public double stepCost(StronglyConvex h) {
        return (h.matrix().length + h.kinks().length) * (h.dimension() + 4.0);
    }

    @Override
    public String shape(StronglyConvex h, Certificate certificate) {
        return h.kinks().length > 0 ? "kinked" : "smooth";
    }

    @Override
    public Digits[] subgradient(StronglyConvex h, Digits[] x) {
        Digits[] y = Digits.offset(x, h.center());
        Digits[] g = Digits.of(h.tilt());
        for (double[] row : h.matrix()) {
            g = Digits.add(g, Digits.dot(Digits.of(row), y), Digits.of(row));
        }
        for (double[] kink : h.kinks()) {
            g = Digits.dot(Digits.of(kink), y).signum() > 0 ? Digits.add(g, Digits.ONE, Digits.of(kink)) : g;
        }
        return g;
    }
}

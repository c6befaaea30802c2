package org.hebverify.internal.generate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.family.Composite;
import org.hebverify.internal.family.StronglyConvex;
import org.hebverify.internal.truth.Certifier;

/** Quadratics with kinks through a planted minimiser, where θ = ½. */
record StronglyConvexFamily(boolean composite) implements Family {
    @Override
    public String name() {
        return "strongly-convex";
    }

    @Override
    public Exponents exponents() {
        return Exponents.only(0.5);
    }

    @Override
    public Problem draw(int n, double theta, Knobs knobs) {
        Site site = Site.draw(n, false, Site.Place.ANYWHERE, knobs);
        RandomGenerator random = knobs.random();
        double scale = Site.decade(knobs);
        double[][] matrix = Matrices.array(Matrices.frame(n, scale, knobs.logBetween(1, 3), random));
        double slope = scale * scale * site.length();
        double[][] kinks = new double[knobs.choice(4)][];
        double steepness = slope * knobs.between(2.5, 0.02);
        Arrays.setAll(
                kinks,
                i -> Matrices.tidy(Vectors.times(i % 2 == 0 ? steepness : -steepness, Matrices.direction(n, random))));
        double[] tilt = Vectors.times(-slope * knobs.between(0, 1), site.normal());
        double l1 = composite ? Numbers.tidy(slope * knobs.logBetween(2, 0.02)) : 0;
        // The tilt also cancels a subgradient of the L1 term.
        Arrays.setAll(
                tilt,
                j -> tilt[j] - l1 * (site.point()[j] == 0 ? random.nextDouble(-1, 1) : Math.signum(site.point()[j])));
        return Certifier.certify(Composite.of(new StronglyConvex(matrix, site.point(), tilt, kinks), l1), site.set());
    }
}

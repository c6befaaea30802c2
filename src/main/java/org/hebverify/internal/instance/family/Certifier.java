package org.hebverify.internal.instance.family;

import org.hebverify.claim.Certificate;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.HullSet;
import org.hebverify.internal.instance.truth.PolyhedralCertifier;
import org.hebverify.internal.instance.truth.Spectrum;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.jspecify.annotations.Nullable;

/**
 * Derives the ground truth from a problem's data alone. Generated problems and case files both come through here, so a
 * case replays with the certificate that it was found with. An instance is what a family needs beside its objective.
 *
 * @param l1 the weight of the objective's L1 term
 */
public record Certifier(ConvexSet set, double l1, double @Nullable [] hint, PolyhedralCertifier polyhedral) {
    /** Throws {@link Uncertifiable} if the problem is valid but its constants cannot be derived. */
    public static Problem certify(Objective objective, ConvexSet set) {
        return certify(objective, set, null);
    }

    /** The same, given a minimiser of a polyhedral problem that is too large for the LP. It is proved, not trusted. */
    public static Problem certify(Objective objective, ConvexSet set, double @Nullable [] hint) {
        return certify(objective, set, hint, PolyhedralCertifier.THOROUGH);
    }

    /** For generated problems: gives up sooner on a large solution set, but any certificate is the same. */
    public static Problem certifyQuickly(Objective objective, ConvexSet set) {
        return certify(objective, set, null, PolyhedralCertifier.QUICK);
    }

    private static Problem certify(
            Objective objective, ConvexSet set, double @Nullable [] hint, PolyhedralCertifier polyhedral) {
        Composite parts = Composite.split(objective);
        BuiltInFamily<Objective> family = Families.of(parts.base());
        if (set instanceof HullSet && !(parts.base() instanceof Cuts)) {
            throw new Uncertifiable("on a hull, the objective is of the family cuts");
        }
        Certificate certificate = family.certify(parts.base(), new Certifier(set, parts.l1(), hint, polyhedral));
        return new Problem(family.name(), objective, set, certificate);
    }

    /** A bound on the subgradients of every row's term, on the set; infinite where none is known. */
    public static double termBound(Objective h, ConvexSet set) {
        return Families.find(h).map(family -> family.termBound(h, set)).orElse(Double.POSITIVE_INFINITY);
    }

    static Spectrum fullRank(double[][] rows) {
        Spectrum spectrum = Spectrum.of(rows);
        if (!(spectrum.least() > 0)) {
            throw new Uncertifiable("the matrix has independent columns");
        }
        return spectrum;
    }

    /** From h's own constants; the L1 term adds to G. */
    Constants constants(double c, double bound, double theta, double[] z) {
        if (!(c > 0 && bound > 0 && Double.isFinite(c))) {
            throw new Uncertifiable("c and G are positive numbers that a double can hold");
        }
        return new Constants(c, bound + l1 * Math.sqrt(z.length), theta);
    }

    static double tolerance(double[] z) {
        return 4.0 * (z.length + 4) * Numbers.ULP;
    }

    /**
     * A point is optimal exactly when a proximal gradient step leaves it in place. Returns the slope that may be left:
     * what the step shows, and away from the origin what it is too coarse to show.
     */
    double requireStationary(String name, double[] z, double[] gradient, double gradientSize) {
        if (!set.contains(z)) {
            throw new BadInput(name + " is outside the set");
        }
        double size = gradientSize + l1 * Math.sqrt(z.length);
        if (size == 0) {
            return 0;
        }
        double length = Vectors.norm(z) > 0 ? Vectors.norm(z) : Math.min(1, Math.sqrt(set.squaredDiameter()));
        double[] moved = new double[z.length];
        for (int j = 0; j < z.length; j++) {
            double y = z[j] - length / size * gradient[j];
            moved[j] = Math.signum(y) * Math.max(0, Math.abs(y) - length / size * l1);
        }
        set.project(moved);
        double step = Vectors.distance(moved, z);
        if (!(step <= tolerance(z) * length)) {
            throw new BadInput(name + " does not minimise the objective on the set");
        }
        return size * ((step > 0 ? step / length : 0) + (Vectors.norm(z) > 0 ? Numbers.ULP : 0));
    }
}

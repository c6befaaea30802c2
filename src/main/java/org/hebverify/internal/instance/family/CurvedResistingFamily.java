package org.hebverify.internal.instance.family;

import org.hebverify.claim.Certificate;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.instance.truth.Geometry;

/** Strongly convex functions that resist a given run. They are built against its steps, never at random. */
final class CurvedResistingFamily extends BuiltInFamily<CurvedResisting> {
    CurvedResistingFamily() {
        super("curved-resisting", CurvedResisting.class, "scale", "steepness", "slopes", "turns");
    }

    /** The cuts add a convex function that is least at the origin, and at most that steep. */
    @Override
    Certificate certify(CurvedResisting h, Certifier on) {
        double[] origin = new double[h.dimension()];
        if (!on.set().contains(origin)) {
            throw new BadInput("the set must contain the origin, which minimises the objective");
        }
        double bound = h.steepness() + 2 * h.scale() * Geometry.farthest(on.set(), origin);
        return new Certificate(0, Geometry.point(origin), on.constants(h.scale(), bound, 0.5, origin), true, 0, 0);
    }
}

package org.hebverify.internal.generate;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.family.Composite;
import org.hebverify.internal.truth.Certifier;
import org.hebverify.internal.truth.Geometry;
import org.hebverify.problem.Power;

/** Powers of the distance to a ball, with exact constants for any θ. */
record PowerFamily(boolean composite) implements Family {
    @Override
    public String name() {
        return "power";
    }

    @Override
    public Exponents exponents() {
        return Exponents.ALL;
    }

    @Override
    public Problem draw(int n, double theta, Knobs knobs) {
        Site site = Site.draw(n, theta == 1, composite ? Site.Place.ORIGIN : Site.Place.ANYWHERE, knobs);
        double scale = Site.decade(knobs);
        if (composite) {
            double slope = scale * pow(site.length(), 1 / theta - 1);
            Power h = new Power(scale, theta, site.point(), 0);
            return Certifier.certify(new Composite(h, Numbers.tidy(slope * knobs.logBetween(2, 0.02))), site.set());
        }
        double room = Vectors.norm(site.normal()) > 0 ? 0 : min(site.length(), Geometry.room(site.set(), site.point()));
        double radius = Numbers.tidy(room * max(0, knobs.between(-1, 0.9)));
        return Certifier.certify(new Power(scale, theta, site.point(), radius), site.set());
    }
}

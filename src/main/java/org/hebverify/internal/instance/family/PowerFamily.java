package org.hebverify.internal.instance.family;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.hebverify.internal.base.Vectors.times;

import java.util.Optional;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.family.PlantedMinimizer.Place;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.problem.Power;

/** Powers of the distance to a ball, with exact constants for any θ. */
final class PowerFamily extends GeneratedFamily<Power> {
    PowerFamily(boolean composite) {
        super("power", Power.class, Exponents.ALL, composite, "scale", "theta", "center", "radius=0");
    }

    @Override
    public Problem draw(int n, double theta, Knobs knobs) {
        PlantedMinimizer planted =
                PlantedMinimizer.draw(n, theta == 1, composite ? Place.ORIGIN : Place.ANYWHERE, knobs);
        double scale = PlantedMinimizer.decade(knobs);
        if (composite) {
            double slope = scale * pow(planted.length(), 1 / theta - 1);
            Power h = new Power(scale, theta, planted.point(), 0);
            return Certifier.certify(new Composite(h, l1(slope, knobs)), planted.set());
        }
        double room = Vectors.norm(planted.normal()) > 0
                ? 0
                : min(planted.length(), Geometry.room(planted.set(), planted.point()));
        double radius = knobs.round(room * max(0, knobs.between(-1, 0.9)));
        return Certifier.certify(new Power(scale, theta, planted.point(), radius), planted.set());
    }

    @Override
    Certificate certify(Power h, Certifier on) {
        return certify(h, 0, on);
    }

    /** For the largest of h and some cuts through its centre, which are this steep. */
    static Certificate certify(Power h, double cuts, Certifier on) {
        double[] z = h.center();
        if (!Geometry.holdsBall(on.set(), z, h.radius())) {
            throw new BadInput("center and radius give a ball that is not inside the set");
        }
        if (on.l1() > 0 && (h.radius() > 0 || Vectors.norm(z) > 0)) {
            throw new Uncertifiable("with an l1 term, the only minimiser of the rest is the origin");
        }
        double reach = Geometry.farthest(on.set(), z) - h.radius();
        if (!(reach > 0)) {
            throw Uncertifiable.constant();
        }
        double bound = max(cuts, steepest(h, reach));
        return new Certificate(
                0,
                h.radius() == 0 ? Geometry.point(z) : new Geometry.Ball(z, h.radius()),
                on.constants(h.scale(), bound, h.theta(), z),
                h.theta() == 0.5 && h.radius() == 0 && cuts == 0,
                0,
                Vectors.norm(z) + h.radius());
    }

    /** A bound on the slope of h up to this distance from its ball. */
    static double steepest(Power h, double reach) {
        // At a small θ the power underflows, and G must still be an upper bound.
        double power = max(Double.MIN_NORMAL, pow(reach, 1 / h.theta() - 1));
        return max(Double.MIN_NORMAL, h.scale() / h.theta() * power);
    }

    @Override
    public Power rescaled(Power h, double s, double factor) {
        return new Power(factor * h.scale() / pow(s, 1 / h.theta()), h.theta(), times(s, h.center()), s * h.radius());
    }

    @Override
    public String shape(Power h, Certificate certificate) {
        return h.radius() > 0 ? "ball" : "point";
    }

    @Override
    public Digits[] subgradient(Power h, Digits[] x) {
        Digits[] y = Digits.offset(x, h.center());

        Digits distance = distance(h, x).orElseThrow();
        Digits power = Digits.ONE.over(Digits.of(h.theta()));
        Digits slope = Digits.of(h.scale()).times(power).times(distance.pow(power.minus(Digits.ONE)));
        return Digits.scaled(distance.signum() == 0 ? Digits.ZERO : slope.over(Digits.norm(y)), y);
    }

    @Override
    public Optional<Digits> gap(Power h, Digits[] x) {
        return distance(h, x).map(d -> Digits.of(h.scale()).times(d.pow(Digits.ONE.over(Digits.of(h.theta())))));
    }

    @Override
    public Optional<Digits> distance(Power h, Digits[] x) {
        Digits norm = Digits.norm(Digits.offset(x, h.center()));
        return Optional.of(norm.minus(Digits.of(h.radius())).max(Digits.ZERO));
    }
}

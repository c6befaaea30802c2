package org.hebverify.internal.instance.family;

import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hebverify.claim.Certificate;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.internal.instance.truth.HullSet;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.problem.Constants;

/** The functions that the adversary computes. They are never drawn at random. */
final class CutsFamily extends BuiltInFamily<Cuts> {
    private static final PowerFamily FLOOR = new PowerFamily(false);

    CutsFamily() {
        super(
                "cuts",
                Cuts.class,
                "slopes",
                "offsets",
                "scale",
                "theta=0.5",
                "added=false",
                "coneSlope=0",
                "coneOffset=0");
    }

    /** The cuts never lower h and are at most 0 at the origin, so the growth is that of the power. */
    @Override
    Certificate certify(Cuts h, Certifier on) {
        double[] origin = new double[h.dimension()];
        double[] nearest = origin.clone();
        on.set().project(nearest);
        double reach = Geometry.farthest(on.set(), origin);
        double miss = on.set() instanceof HullSet hull && hull.hasVertex(origin) ? 0 : Vectors.norm(nearest);
        if (miss > 0 && !(on.set() instanceof HullSet && miss <= Certifier.tolerance(origin) * reach)) {
            throw new BadInput("the set must contain the origin, which minimises the cuts");
        }
        if (!(reach > 0)) {
            throw Uncertifiable.constant();
        }
        double ofPower = coversPower(h, reach) ? 0 : PowerFamily.steepest(h.floor(), reach);
        double ofCuts = max(h.coneSlope(), Vectors.maxNorm(h.slopes()));
        Constants constants =
                on.constants(h.scale(), h.added() ? ofCuts + ofPower : max(ofCuts, ofPower), h.theta(), origin);
        return new Certificate(0, Geometry.point(origin), constants, h.added(), miss, 0);
    }

    /**
     * Whether the cone is clearly above the power at the farthest point. The power less the cone is convex in ‖x‖, so wherever
     * the power is then the higher, it is less steep than the cone.
     */
    private static boolean coversPower(Cuts h, double reach) {
        double top = h.coneSlope() * reach;
        return top + h.coneOffset() - h.scale() * pow(reach, 1 / h.theta()) > 1e-10 * top / h.theta();
    }

    @Override
    public double stepCost(Cuts h) {
        return 2.0 * h.slopes().length * (h.dimension() + 4);
    }

    @Override
    public Digits[] subgradient(Cuts h, Digits[] x) {
        Digits highest = h.added() ? Digits.ZERO : growth(h, x);
        Digits[] ofPower = cone(h, x).compareTo(FLOOR.gap(h.floor(), x).orElseThrow()) > 0
                ? Digits.scaled(Digits.of(h.coneSlope()).over(Digits.norm(x)), x)
                : FLOOR.subgradient(h.floor(), x);
        Digits[] answer = ofPower;
        for (int j = 0; j < h.slopes().length; j++) {
            Digits value = cutAt(h, j, x);
            if (value.compareTo(highest) > 0) {
                highest = value;
                answer = h.added()
                        ? Digits.add(ofPower, Digits.ONE, Digits.of(h.slopes()[j]))
                        : Digits.of(h.slopes()[j]);
            }
        }
        return answer;
    }

    @Override
    public Optional<Digits> gap(Cuts h, Digits[] x) {
        Digits cuts = IntStream.range(0, h.slopes().length)
                .mapToObj(j -> cutAt(h, j, x))
                .reduce(Digits.ZERO, Digits::max);
        return Optional.of(h.added() ? cuts.plus(growth(h, x)) : cuts.max(growth(h, x)));
    }

    private static Digits growth(Cuts h, Digits[] x) {
        return FLOOR.gap(h.floor(), x).orElseThrow().max(cone(h, x));
    }

    private static Digits cone(Cuts h, Digits[] x) {
        return Digits.of(h.coneSlope()).times(Digits.norm(x)).plus(Digits.of(h.coneOffset()));
    }

    private static Digits cutAt(Cuts h, int j, Digits[] x) {
        return Digits.dot(Digits.of(h.slopes()[j]), x).plus(Digits.of(h.offsets()[j]));
    }
}

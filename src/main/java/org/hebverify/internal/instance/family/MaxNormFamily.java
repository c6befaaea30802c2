package org.hebverify.internal.instance.family;

import java.util.Arrays;
import java.util.Optional;
import org.hebverify.claim.Certificate;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.internal.instance.truth.Uncertifiable;

/** The largest coordinate, which resists any step rule for as many steps as it has dimensions. Never drawn at random. */
final class MaxNormFamily extends BuiltInFamily<MaxNorm> {
    MaxNormFamily() {
        super("max-norm", MaxNorm.class, "scale", "theta=1", "dimension");
    }

    /** ‖x‖∞ ≥ ‖x‖/√n, and ‖x‖ ≥ ‖x‖^(1/θ)/R^(1/θ − 1) within the distance R. */
    @Override
    Certificate certify(MaxNorm h, Certifier on) {
        double[] origin = new double[h.dimension()];
        if (!on.set().contains(origin)) {
            throw new BadInput("the set must contain the origin, which minimises a max-norm");
        }
        double reach = Geometry.farthest(on.set(), origin);
        if (h.theta() < 1 && Double.isInfinite(reach)) {
            throw new Uncertifiable("for theta < 1 the set is bounded");
        }
        double c = h.scale() / Math.sqrt(h.dimension()) / (h.theta() == 1 ? 1 : Math.pow(reach, 1 / h.theta() - 1));
        return new Certificate(0, Geometry.point(origin), on.constants(c, h.scale(), h.theta(), origin));
    }

    @Override
    public Digits[] subgradient(MaxNorm h, Digits[] x) {
        int j = Arrays.stream(x).map(Digits::abs).toList().indexOf(largest(x));
        return Digits.of(Vectors.axis(x.length, j, h.scale() * x[j].signum()));
    }

    @Override
    public Optional<Digits> gap(MaxNorm h, Digits[] x) {
        return Optional.of(Digits.of(h.scale()).times(largest(x)));
    }

    private static Digits largest(Digits[] x) {
        return Arrays.stream(x).map(Digits::abs).reduce(Digits::max).orElseThrow();
    }
}

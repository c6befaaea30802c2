package org.hebverify.internal.instance.family;

import static org.hebverify.internal.base.Vectors.times;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.problem.MaxAffine;

/** The largest of some affine pieces. */
final class MaxAffineFamily extends PolyhedralFamily<MaxAffine> {
    MaxAffineFamily(boolean composite) {
        super("max-affine", MaxAffine.class, composite, "slopes", "offsets");
    }

    @Override
    MaxAffine of(double[][] slopes, double[] offsets) {
        return new MaxAffine(slopes, offsets);
    }

    @Override
    Polyhedral form(MaxAffine h) {
        return Polyhedral.max(h.slopes(), h.offsets());
    }

    @Override
    public MaxAffine rescaled(MaxAffine h, double s, double factor) {
        return new MaxAffine(Matrices.times(factor / s, h.slopes()), times(factor, h.offsets()));
    }

    @Override
    void plant(Recipe r, RowsBuilder pieces) {
        double[] z = r.planted().point();
        double optimum = r.extra() * r.height();
        for (double[] row : Matrices.frame(z.length, r.scale(), z.length == 1 ? 1 : r.spread(), r.knobs())) {
            for (double factor : new double[] {1, z.length == 1 ? -r.spread() : -1}) {
                double[] slope = times(factor, row);
                Vectors.add(slope, r.shape() == Shape.FLAT ? 0 : -1, r.pull());
                pieces.add(slope, optimum - Vectors.dot(slope, z));
            }
        }
        for (int i = 0; i < r.extra(); i++) {
            double[] slope = Matrices.row(z.length, -1.5 * r.scale(), r.knobs());
            pieces.add(
                    slope,
                    optimum
                            - Vectors.dot(slope, z)
                            - r.height() * r.knobs().random().nextInt(1, 9) / 16);
        }
        if (r.shape() == Shape.FLAT) {
            pieces.add(new double[z.length], optimum + r.height() / 16);
        }
    }

    /** The first 2n pieces meet at the planted point, and the others pass below it. */
    @Override
    MaxAffine on(double[][] slopes, double scale, PlantedMinimizer planted, Hardship hardship, Knobs knobs) {
        double optimum = Matrices.sign(knobs) * hardship.lift(Vectors.maxNorm(slopes), planted.set(), knobs);
        double depth = scale * planted.length() * knobs.logBetween(1, 0.01);
        return new MaxAffine(slopes, Vectors.of(slopes.length, i -> {
            double below = i < 2 * slopes[0].length
                    ? 0
                    : knobs.round(depth * knobs.random().nextDouble(0.01, 1));
            return optimum - Vectors.dot(slopes[i], planted.point()) - below;
        }));
    }

    @Override
    public Digits[] subgradient(MaxAffine h, Digits[] x) {
        Comparator<Integer> byValue = Comparator.comparing(
                j -> Digits.dot(Digits.of(h.slopes()[j]), x).plus(Digits.of(h.offsets()[j])));
        int top = IntStream.range(0, h.slopes().length).boxed().max(byValue).orElseThrow();
        return Digits.of(h.slopes()[top]);
    }
}

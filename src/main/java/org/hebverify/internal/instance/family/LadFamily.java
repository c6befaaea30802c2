package org.hebverify.internal.instance.family;

import static org.hebverify.internal.base.Vectors.times;

import java.util.Arrays;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.problem.Lad;

/** Least absolute deviations. */
final class LadFamily extends PolyhedralFamily<Lad> {
    LadFamily(boolean composite) {
        super("lad", Lad.class, composite, "rows", "targets");
    }

    @Override
    Lad of(double[][] rows, double[] targets) {
        return new Lad(rows, targets);
    }

    @Override
    Polyhedral form(Lad h) {
        return Polyhedral.sum(h.rows(), h.targets(), false);
    }

    @Override
    public Lad rescaled(Lad h, double s, double factor) {
        return new Lad(Matrices.times(factor / s, h.rows()), times(factor, h.targets()));
    }

    @Override
    void plant(Recipe r, RowsBuilder rows) {
        double[] z = r.planted().point();
        for (double[] row : Matrices.frame(z.length, r.scale(), r.spread(), r.knobs())) {
            rows.add(row, Vectors.dot(row, z));
        }
        if (r.shape() == Shape.FLAT) {
            // The same row with another target leaves the stretch between them level.
            rows.add(rows.vectors().get(0), rows.numbers().get(0) + r.height() / 4);
            return;
        }
        if (Vectors.norm(r.pull()) > 0) {
            rows.add(r.pull(), Vectors.dot(r.pull(), z) + r.height());
        }
        for (int i = 0; i < r.extra(); i++) {
            double[] row = r.weak(r.scale());
            rows.add(
                    row,
                    r.knobs()
                            .round(Vectors.dot(row, z)
                                    + r.height() * r.knobs().random().nextGaussian() / 8));
        }
    }

    /** A regression with noise. What lifts h is an outlier, on a row that its twin outweighs. */
    @Override
    Lad on(double[][] rows, double scale, PlantedMinimizer planted, Hardship hardship, Knobs knobs) {
        // Noise moves the minimiser along the weakest direction, by up to the condition number times itself.
        double noise = scale * planted.length() / 8 * knobs.logBetween(1 / hardship.condition(), 1);
        double[] targets = Vectors.of(
                rows.length,
                i -> Vectors.dot(rows[i], planted.point())
                        + knobs.round(noise * knobs.random().nextGaussian()));
        targets[rows[0].length] +=
                hardship.lift(Arrays.stream(rows).mapToDouble(Vectors::norm).sum(), planted.set(), knobs);
        return new Lad(rows, targets);
    }

    @Override
    public Digits[] term(Lad h, int i, Digits[] x) {
        int sign = Digits.dot(Digits.of(h.rows()[i]), x).compareTo(Digits.of(h.targets()[i]));
        return Digits.of(times(sign, h.rows()[i]));
    }
}

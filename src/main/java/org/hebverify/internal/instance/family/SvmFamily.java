package org.hebverify.internal.instance.family;

import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Vectors.times;

import java.util.Arrays;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.problem.Svm;

/** The hinge loss. */
final class SvmFamily extends PolyhedralFamily<Svm> {
    SvmFamily(boolean composite) {
        super("svm", Svm.class, composite, "rows", "labels");
    }

    @Override
    Svm of(double[][] rows, double[] labels) {
        return new Svm(rows, labels);
    }

    @Override
    Polyhedral form(Svm h) {
        return Polyhedral.sum(h.rows(), h.labels(), true);
    }

    /** The hinge loss takes no factor. */
    @Override
    public Svm rescaled(Svm h, double s, double factor) {
        return new Svm(Matrices.times(1 / s, h.rows()), h.labels());
    }

    @Override
    boolean labelled() {
        return true;
    }

    /** Each core row has a margin of exactly 1 at the point, and a weaker copy with the other label pushes back. */
    @Override
    void plant(Recipe r, RowsBuilder rows) {
        double[] z = r.planted().point();
        double[] mirror = Matrices.unit(z);
        Arrays.setAll(mirror, j -> mirror[j] - 1 / sqrt(z.length));
        for (double[] axis : Matrices.reflection(Vectors.norm(mirror) < 1e-3 ? new double[z.length] : mirror)) {
            rows.add(times(1 / Vectors.dot(axis, z), axis), 1);
            if (r.shape() != Shape.FLAT || rows.vectors().size() > 1) {
                rows.add(times(0.5 / Vectors.dot(axis, z), axis), -1);
            }
        }
        if (r.shape() == Shape.FLAT) {
            // Against an equal opponent the first hinge is level between their kinks. Without one it is level for ever.
            rows.add(times(r.extra() % 2 == 0 ? 1 : -0.5, rows.vectors().get(0)), -1);
            return;
        }
        if (Vectors.norm(r.pull()) > 0) {
            rows.add(times(0.5 / Vectors.norm(z), r.planted().normal()), 1);
        }
        for (int i = 0; i < r.extra(); i++) {
            rows.add(r.weak(sqrt(z.length) / Vectors.norm(z) / 2), Matrices.sign(r.knobs()));
        }
    }

    /** Labels from the side of a plane, a fifth of them wrong. The first 2n rows oppose in pairs, so no plane separates. */
    @Override
    Svm on(double[][] rows, double scale, PlantedMinimizer planted, Hardship hardship, Knobs knobs) {
        int n = rows[0].length;
        return new Svm(rows, Vectors.of(rows.length, i -> {
            boolean above = Vectors.dot(rows[i < 2 * n ? i % n : i], planted.point()) >= 0;
            boolean wrong = i >= 2 * n && knobs.random().nextInt(5) == 0;
            return above == wrong ? -1 : 1;
        }));
    }

    @Override
    public Digits[] term(Svm h, int i, Digits[] x) {
        double[] row = times(h.labels()[i], h.rows()[i]);
        return Digits.of(times(Digits.dot(Digits.of(row), x).compareTo(Digits.ONE) < 0 ? -1 : 0, row));
    }
}

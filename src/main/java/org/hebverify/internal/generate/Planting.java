package org.hebverify.internal.generate;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Svm;

/**
 * Builds polyhedral objectives whose minimiser is the site's point. Each has a core that bends there in every direction,
 * a pull outwards if the point is on the boundary, and some extra rows too weak to move it.
 */
record Planting(Site site, double scale, double spread, int extra, boolean flat, RandomGenerator random) {
    Lad lad() {
        double[] z = site.point();
        Rows rows = new Rows();
        for (double[] row : Matrices.frame(z.length, scale, spread, random)) {
            rows.add(row, Vectors.dot(row, z));
        }
        if (flat) {
            // The same row with another target leaves the stretch between them level.
            rows.add(rows.vectors().get(0), rows.numbers().get(0) + scale * site.length() / 4);
            return new Lad(rows.matrix(), rows.column());
        }
        if (Vectors.norm(pull()) > 0) {
            rows.add(pull(), Vectors.dot(pull(), z) + scale * site.length());
        }
        for (int i = 0; i < extra; i++) {
            double[] row = weak(scale);
            rows.add(row, Numbers.tidy(Vectors.dot(row, z) + scale * site.length() * random.nextGaussian() / 8));
        }
        return new Lad(rows.matrix(), rows.column());
    }

    MaxAffine maxAffine() {
        double[] z = site.point();
        double optimum = extra * scale * site.length();
        Rows pieces = new Rows();
        for (double[] row : Matrices.frame(z.length, scale, z.length == 1 ? 1 : spread, random)) {
            for (double factor : new double[] {1, z.length == 1 ? -spread : -1}) {
                double[] slope = Vectors.times(factor, row);
                Vectors.add(slope, flat ? 0 : -1, pull());
                pieces.add(slope, optimum - Vectors.dot(slope, z));
            }
        }
        for (int i = 0; i < extra; i++) {
            double[] slope = Matrices.tidy(Vectors.times(-1.5 * scale, Matrices.direction(z.length, random)));
            pieces.add(slope, optimum - Vectors.dot(slope, z) - scale * site.length() * random.nextInt(1, 9) / 16);
        }
        if (flat) {
            pieces.add(new double[z.length], optimum + scale * site.length() / 16);
        }
        return new MaxAffine(pieces.matrix(), pieces.column());
    }

    /** Each core row has a margin of exactly 1 at the point, and a weaker copy with the other label pushes back. */
    Svm svm() {
        double[] z = site.point();
        double size = sqrt(z.length) / Vectors.norm(z);
        double[] mirror = Matrices.unit(z);
        Arrays.setAll(mirror, j -> mirror[j] - 1 / sqrt(z.length));
        Rows rows = new Rows();
        for (double[] axis : Matrices.reflection(Vectors.norm(mirror) < 1e-3 ? new double[z.length] : mirror)) {
            rows.add(Vectors.times(1 / Vectors.dot(axis, z), axis), 1);
            if (!flat || rows.vectors().size() > 1) {
                rows.add(Vectors.times(0.5 / Vectors.dot(axis, z), axis), -1);
            }
        }
        if (flat) {
            // The first hinge has no opponent, so every point past its kink is as good, up to this one.
            rows.add(Vectors.times(-0.5, rows.vectors().get(0)), -1);
            return new Svm(rows.matrix(), rows.column());
        }
        if (Vectors.norm(pull()) > 0) {
            rows.add(Vectors.times(0.5 / Vectors.norm(z), site.normal()), 1);
        }
        for (int i = 0; i < extra; i++) {
            rows.add(weak(size / 2), random.nextBoolean() ? 1 : -1);
        }
        return new Svm(rows.matrix(), rows.column());
    }

    private double[] pull() {
        return Vectors.times(scale / 2, site.normal());
    }

    /** Three of these together are under half of the core's strength. */
    private double[] weak(double strength) {
        return Matrices.tidy(Vectors.times(strength / 8, Matrices.direction(site.dimension(), random)));
    }
}

package org.hebverify.internal.instance.family;

import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Vectors;

/** Random vectors and matrices, with short entries so that a shrunk case can be read. */
public final class Matrices {
    private Matrices() {}

    /** A unit vector with no zero entry; (1) in one dimension. */
    public static double[] direction(int n, Knobs knobs) {
        double[] v = Vectors.of(n, j -> knobs.random().nextInt(1, 9) * (j == 0 ? 1 : sign(knobs)));
        return unit(v);
    }

    /** The zero vector stays zero. */
    static double[] unit(double[] v) {
        double norm = Vectors.norm(v);
        return Arrays.stream(v).map(entry -> norm == 0 ? 0 : entry / norm).toArray();
    }

    static double sign(Knobs knobs) {
        return knobs.random().nextBoolean() ? 1 : -1;
    }

    static double[] round(double[] v, Knobs knobs) {
        return Arrays.stream(v).map(knobs::round).toArray();
    }

    /** In a shrunk draw, rounds what otherwise needs all its digits, and drops the dust of cancellation. */
    public static double[] roundIfShrunk(double[] v, Knobs knobs) {
        double dust = 1e-12 * Vectors.maxAbs(v);
        return knobs instanceof DialKnobs dials && dials.isShrunk()
                ? Arrays.stream(v)
                        .map(entry -> Math.abs(entry) <= dust ? 0 : knobs.round(entry))
                        .toArray()
                : v;
    }

    /** A row of about this length, in a random direction. */
    static double[] row(int n, double length, Knobs knobs) {
        return round(Vectors.times(length, direction(n, knobs)), knobs);
    }

    static double[] gaussian(int n, double scale, Knobs knobs) {
        return Vectors.of(n, j -> knobs.round(scale * knobs.random().nextGaussian()));
    }

    /** Small whole numbers, which give ties, duplicates and zero rows. */
    static double[] whole(int n, double scale, Knobs knobs) {
        return Vectors.of(n, j -> scale * knobs.random().nextInt(-2, 3));
    }

    /** The reflection in the plane normal to v, or the identity for v = 0. Its rows are orthonormal. */
    static double[][] reflection(double[] v) {
        double[] normal = unit(v);
        double[][] rows = new double[v.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Vectors.axis(v.length, i, 1);
            Vectors.add(rows[i], -2 * normal[i], normal);
        }
        return rows;
    }

    /** Nearly orthogonal rows, with norms from {@code scale} up to {@code spread} times that. This controls κ. */
    static List<double[]> frame(int n, double scale, double spread, Knobs knobs) {
        double[][] rows = reflection(n == 1 ? new double[1] : direction(n, knobs));
        List<double[]> frame = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            double[] row = Vectors.times(scale * pow(spread, i / max(1, n - 1.0)), rows[i]);
            frame.add(roundIfShrunk(round(row, knobs), knobs));
        }
        return frame;
    }

    static double[][] times(double factor, double[][] rows) {
        return Arrays.stream(rows).map(row -> Vectors.times(factor, row)).toArray(double[][]::new);
    }

    /** Of the angle between two lines; 0 if a vector is zero. */
    static double cosine(double[] a, double[] b) {
        return Math.abs(Vectors.dot(unit(a), unit(b)));
    }
}

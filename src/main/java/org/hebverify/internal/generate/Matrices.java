package org.hebverify.internal.generate;

import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;

/** Random vectors and matrices, with short entries so that a shrunk case can be read. */
final class Matrices {
    private Matrices() {}

    /** A unit vector with no zero entry; (1) in one dimension. */
    static double[] direction(int n, RandomGenerator random) {
        double[] v = new double[n];
        Arrays.setAll(v, j -> random.nextInt(1, 9) * (j == 0 || random.nextBoolean() ? 1 : -1));
        return unit(v);
    }

    /** The zero vector stays zero. */
    static double[] unit(double[] v) {
        double norm = Vectors.norm(v);
        return Arrays.stream(v).map(entry -> norm == 0 ? 0 : entry / norm).toArray();
    }

    static double[] tidy(double[] v) {
        return Arrays.stream(v).map(Numbers::tidy).toArray();
    }

    static double[] gaussian(int n, double scale, RandomGenerator random) {
        double[] v = new double[n];
        Arrays.setAll(v, j -> Numbers.tidy(scale * random.nextGaussian()));
        return v;
    }

    /** Small whole numbers, which give ties, duplicates and zero rows. */
    static double[] whole(int n, double scale, RandomGenerator random) {
        double[] v = new double[n];
        Arrays.setAll(v, j -> scale * random.nextInt(-2, 3));
        return v;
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
    static List<double[]> frame(int n, double scale, double spread, RandomGenerator random) {
        double[][] rows = reflection(n == 1 ? new double[1] : direction(n, random));
        List<double[]> frame = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            frame.add(tidy(Vectors.times(scale * pow(spread, i / max(1, n - 1.0)), rows[i])));
        }
        return frame;
    }

    static double[][] array(List<double[]> rows) {
        return rows.toArray(double[][]::new);
    }
}

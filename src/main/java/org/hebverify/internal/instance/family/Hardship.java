package org.hebverify.internal.instance.family;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Spectrum;
import org.hebverify.problem.ConvexSet;

/**
 * What is to make one drawn problem hard, and the matrix that has it.
 *
 * @param condition the condition number to aim at; 1 leaves the matrix as well conditioned as it comes
 * @param dependent whether that comes from two nearly dependent columns, and not from the columns' scales
 * @param sparse whether nine entries in ten are zero
 * @param rows the least number of rows
 * @param height what |h*| is to be, in units of the most that h can vary on the set; 0 leaves it as it comes
 */
public record Hardship(double condition, boolean dependent, boolean sparse, int rows, double height) {
    /** With fewer rows, a tenth of a column would be too few entries for it. */
    private static final int SPARSE_ROWS = 50;

    /**
     * The first n rows are independent, and the next n are those times −½. So a family can make h rise in every direction,
     * whatever the other rows are.
     */
    double[][] matrix(int n, double scale, Knobs knobs) {
        double[][] plain = sparse ? sparseRows(n, scale, knobs) : denseRows(n, scale, knobs);
        if (n == 1 || condition == 1) {
            return plain;
        }
        int weakest = knobs.random().nextInt(n);
        int strongest = (weakest + knobs.random().nextInt(1, n)) % n;
        // The condition number is nearly proportional to the squeeze, so one correction lands close to the aim.
        double first = Spectrum.of(squeezed(plain, condition, weakest, strongest, knobs))
                .condition();
        return squeezed(plain, condition * condition / first, weakest, strongest, knobs);
    }

    private double[][] denseRows(int n, double scale, Knobs knobs) {
        List<double[]> core = Matrices.frame(n, scale, 1, knobs);
        return Vectors.rows(
                max(rows, 2 * n + 1 + knobs.random().nextInt(n + 2)),
                i -> i < 2 * n
                        ? Vectors.times(i < n ? 1 : -0.5, core.get(i % n))
                        : Matrices.gaussian(n, scale / sqrt(n), knobs));
    }

    private double[][] sparseRows(int n, double scale, Knobs knobs) {
        int m = max(rows, max(SPARSE_ROWS, 4 * n));
        // A dependent column takes on the entries of another.
        int perColumn = m * n / (10 * (dependent ? n + 1 : n));
        double[][] matrix = new double[m][n];
        for (int j = 0; j < n; j++) {
            matrix[j][j] = scale;
            matrix[n + j][j] = -0.5 * scale;
            for (int more = 2; more < perColumn; more++) {
                matrix[knobs.random().nextInt(2 * n, m)][j] =
                        knobs.round(scale * knobs.random().nextGaussian());
            }
        }
        return matrix;
    }

    /** Either one column is all but another, or the columns' scales fall evenly from the strongest to the weakest. */
    private double[][] squeezed(double[][] plain, double squeeze, int weakest, int strongest, Knobs knobs) {
        int n = plain[0].length;
        double[] factors = Vectors.of(n, j -> {
            double share = j == weakest ? 1 : dependent || j == strongest ? 0 : (j + 0.5) / n;
            return knobs.round(pow(squeeze, -share));
        });
        return Vectors.rows(plain.length, i -> {
            double[] row = Vectors.of(n, j -> plain[i][j] * factors[j]);
            row[weakest] += dependent ? row[strongest] : 0;
            return row;
        });
    }

    /** The constant that lifts h to its height, if its subgradients on the set are at most {@code slope} long. */
    double lift(double slope, ConvexSet set, Knobs knobs) {
        return height == 0 ? 0 : knobs.round(height * slope * sqrt(set.squaredDiameter()));
    }
}

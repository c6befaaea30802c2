package org.hebverify.internal.instance.truth;

import java.util.Arrays;
import org.hebverify.internal.base.Vectors;

/**
 * The one form that holds every polyhedral family: Σ_i max(low_i·r_i, high_i·r_i) + max_j (slopes_j·x + offsets_j), with
 * r_i = targets_i − rows_i·x. Either part may be empty. The arrays are not copied.
 *
 * @param hinges how many of the first rows are hinges, with a label for their target; the others are absolute values
 */
public record Polyhedral(
        int dimension, double[][] rows, double[] targets, int hinges, double[][] slopes, double[] offsets) {
    /** A sum of hinges, or else of absolute values. */
    public static Polyhedral sum(double[][] rows, double[] targets, boolean hinge) {
        return new Polyhedral(rows[0].length, rows, targets, hinge ? rows.length : 0, new double[0][], new double[0]);
    }

    public static Polyhedral max(double[][] slopes, double[] offsets) {
        return new Polyhedral(slopes[0].length, new double[0][], new double[0], 0, slopes, offsets);
    }

    /** This function plus λ‖x‖₁. */
    public Polyhedral plusL1(double lambda) {
        if (lambda == 0) {
            return this;
        }
        int m = rows.length;
        double[][] more = Vectors.rows(m + dimension, i -> i < m ? rows[i] : Vectors.axis(dimension, i - m, lambda));
        return new Polyhedral(dimension, more, Arrays.copyOf(targets, m + dimension), hinges, slopes, offsets);
    }

    /** The factor of row i's residual r: high_i if it is positive, and else low_i. */
    public int weight(int i, double r) {
        int sign = r > 0 ? 1 : -1;
        return i < hinges && sign * targets[i] < 0 ? 0 : sign;
    }

    public double residual(int i, double[] x) {
        return targets[i] - Vectors.dot(rows[i], x);
    }

    public double piece(int j, double[] x) {
        return Vectors.dot(slopes[j], x) + offsets[j];
    }

    /** The highest piece; 0 if there are none. */
    double top(double[] x) {
        double top = slopes.length == 0 ? 0 : Double.NEGATIVE_INFINITY;
        for (int j = 0; j < slopes.length; j++) {
            top = Math.max(top, piece(j, x));
        }
        return top;
    }

    public double value(double[] x) {
        double sum = top(x);
        for (int i = 0; i < rows.length; i++) {
            double r = residual(i, x);
            sum += weight(i, r) * r;
        }
        return sum;
    }

    /** The size of the numbers that {@link #value} adds up, to which its rounding error is proportional. */
    public double magnitude(double[] x) {
        double sum = piecesMagnitude(x);
        for (int i = 0; i < rows.length; i++) {
            sum += magnitude(rows[i], targets[i], x);
        }
        return sum;
    }

    /** The same without targets far from their rows' values: those round in proportion to h itself, and move no kink. */
    double magnitudeNearKinks(double[] x) {
        double sum = piecesMagnitude(x);
        for (int i = 0; i < rows.length; i++) {
            double products = magnitude(rows[i], 0, x);
            sum += products + Math.min(products, Math.abs(targets[i]));
        }
        return sum;
    }

    private double piecesMagnitude(double[] x) {
        double largest = 0;
        double top = top(x);
        for (int j = 0; j < slopes.length; j++) {
            double size = magnitude(slopes[j], offsets[j], x);
            // A piece far below the top takes no part in the value.
            if (top - piece(j, x) <= 1e-6 * size) {
                largest = Math.max(largest, size);
            }
        }
        return largest;
    }

    public static double magnitude(double[] row, double constant, double[] x) {
        double sum = Math.abs(constant);
        for (int j = 0; j < x.length; j++) {
            sum += Math.abs(row[j] * x[j]);
        }
        return sum;
    }

    /** A crude bound on every subgradient's norm. */
    double steepness() {
        return Arrays.stream(rows).mapToDouble(Vectors::norm).reduce(Vectors.maxNorm(slopes), Double::sum);
    }
}

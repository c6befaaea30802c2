package org.hebverify.problem;

import org.hebverify.internal.base.Printed;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;

/**
 * A quadratic plus a polyhedral term: ½‖matrix·y‖² + tilt·y + Σ max(0, kinks_i·y) + offset, with y = x − center. The centre is
 * the minimiser when the tilt only presses it against the set. The arrays are not copied.
 *
 * @param matrix the Hessian is its transpose times itself
 * @param center where y is 0
 * @param tilt the gradient of the quadratic at the centre
 * @param kinks the slopes of the polyhedral term; there may be none
 * @param offset the value at the centre
 */
public record StronglyConvex(double[][] matrix, double[] center, double[] tilt, double[][] kinks, double offset)
        implements Objective {
    /** Checks the sizes. */
    public StronglyConvex {
        Require.matrix("matrix", matrix);
        Require.vector("center", center, matrix[0].length);
        Require.vector("tilt", tilt, center.length);
        Require.matrix("kinks", kinks, center.length);
        Require.that(Double.isFinite(offset), "offset", "finite", offset);
    }

    /** With the value 0 at the centre. */
    public StronglyConvex(double[][] matrix, double[] center, double[] tilt, double[][] kinks) {
        this(matrix, center, tilt, kinks, 0);
    }

    @Override
    public int dimension() {
        return center.length;
    }

    @Override
    public double value(double[] x) {
        double sum = along(tilt, x);
        for (double[] row : matrix) {
            double t = along(row, x);
            sum += t * t / 2;
        }
        for (double[] kink : kinks) {
            sum += Math.max(0, along(kink, x));
        }
        return sum + offset;
    }

    @Override
    public void subgradient(double[] x, double[] into) {
        System.arraycopy(tilt, 0, into, 0, into.length);
        for (double[] row : matrix) {
            Vectors.add(into, along(row, x), row);
        }
        for (double[] kink : kinks) {
            if (along(kink, x) > 0) {
                Vectors.add(into, 1, kink);
            }
        }
    }

    private double along(double[] v, double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += v[i] * (x[i] - center[i]);
        }
        return sum;
    }

    @Override
    public String toString() {
        return Printed.components(this);
    }
}

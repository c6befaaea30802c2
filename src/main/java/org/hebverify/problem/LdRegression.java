package org.hebverify.problem;

import org.hebverify.internal.base.Printed;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;

/**
 * L_d regression, Σ|rows_i·x − targets_i|^d. The arrays are not copied.
 *
 * @param rows one for each term
 * @param targets one for each row
 * @param d above 1
 * @param minimizer where it is least on the set. No LP finds that, so a certificate needs it, and checks it
 */
public record LdRegression(double[][] rows, double[] targets, double d, double[] minimizer) implements FiniteSum {
    /** Checks the sizes and d. */
    public LdRegression {
        Require.matrix("rows", rows);
        Require.vector("targets", targets, rows.length);
        Require.that(d > 1 && Double.isFinite(d), "d", "finite and above 1", d);
        Require.vector("minimizer", minimizer, rows[0].length);
    }

    @Override
    public int dimension() {
        return minimizer.length;
    }

    @Override
    public int terms() {
        return rows.length;
    }

    /** The residual rows_i·x − targets_i. */
    public double residual(int i, double[] x) {
        return Vectors.dot(rows[i], x) - targets[i];
    }

    @Override
    public double value(double[] x) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += Math.pow(Math.abs(residual(i, x)), d);
        }
        return sum;
    }

    @Override
    public void addSubgradient(int i, double[] x, double[] sum) {
        double r = residual(i, x);
        Vectors.add(sum, Math.copySign(d * Math.pow(Math.abs(r), d - 1), r), rows[i]);
    }

    @Override
    public String toString() {
        return Printed.components(this);
    }
}

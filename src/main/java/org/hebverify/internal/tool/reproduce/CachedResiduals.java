package org.hebverify.internal.tool.reproduce;

import java.util.Arrays;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.problem.Objective;

/**
 * A {@link Polyhedral} loss as the objective of one run. The figures need the value and a subgradient at every
 * iterate, so the two share the residuals, which are summed by columns to skip the zeros that the L1 ball leaves in x.
 * With the plain {@code Lad} and {@code Svm} the experiments take 2.5 times as long.
 */
final class CachedResiduals implements Objective {
    private final Polyhedral f;
    private final double[][] columns;
    private final double[] at;
    private final double[] residuals;
    private final double[] weights;
    private final int[] picked;

    CachedResiduals(Polyhedral f) {
        this.f = f;
        columns = Vectors.rows(f.dimension(), j -> Vectors.column(f.rows(), j));
        at = new double[f.dimension()];
        residuals = f.targets().clone();
        weights = new double[residuals.length];
        picked = new int[Math.max(at.length, residuals.length)];
    }

    @Override
    public int dimension() {
        return at.length;
    }

    @Override
    public double value(double[] x) {
        moveTo(x);
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            sum += weight(i) * residuals[i];
        }
        return sum;
    }

    @Override
    public void subgradient(double[] x, double[] into) {
        moveTo(x);
        for (int i = 0; i < residuals.length; i++) {
            weights[i] = weight(i);
        }
        Arrays.fill(into, 0);
        subtract(into, weights, f.rows());
    }

    private double weight(int i) {
        return residuals[i] == 0 ? 0 : f.weight(i, residuals[i]);
    }

    private void moveTo(double[] x) {
        if (Arrays.equals(x, at)) {
            return;
        }
        System.arraycopy(x, 0, at, 0, at.length);
        System.arraycopy(f.targets(), 0, residuals, 0, residuals.length);
        subtract(residuals, x, columns);
    }

    /** Subtracts Σ factors_i·vectors_i. Four vectors to a pass spare most of the overhead of such short loops. */
    private void subtract(double[] from, double[] factors, double[][] vectors) {
        int count = 0;
        for (int i = 0; i < factors.length; i++) {
            picked[count] = i;
            count += factors[i] == 0 ? 0 : 1;
        }
        int i = 0;
        for (; i + 4 <= count; i += 4) {
            double p = factors[picked[i]];
            double q = factors[picked[i + 1]];
            double r = factors[picked[i + 2]];
            double s = factors[picked[i + 3]];
            double[] a = vectors[picked[i]];
            double[] b = vectors[picked[i + 1]];
            double[] c = vectors[picked[i + 2]];
            double[] d = vectors[picked[i + 3]];
            for (int j = 0; j < from.length; j++) {
                from[j] -= (p * a[j] + q * b[j]) + (r * c[j] + s * d[j]);
            }
        }
        for (; i < count; i++) {
            Vectors.add(from, -factors[picked[i]], vectors[picked[i]]);
        }
    }
}

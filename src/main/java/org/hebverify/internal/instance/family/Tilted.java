package org.hebverify.internal.instance.family;

import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.FiniteSum;
import org.hebverify.problem.Objective;

/** Any h as a sum of the m terms h/m + tilts_i·x. The tilts sum to zero. It owns a work array, so it is for one thread. */
public record Tilted(Objective h, double[][] tilts, double[] work) implements FiniteSum {
    public Tilted(Objective h, double[][] tilts) {
        this(h, tilts, new double[h.dimension()]);
    }

    @Override
    public int dimension() {
        return h.dimension();
    }

    @Override
    public int terms() {
        return tilts.length;
    }

    @Override
    public double value(double[] x) {
        return h.value(x);
    }

    @Override
    public void addSubgradient(int i, double[] x, double[] sum) {
        h.subgradient(x, work);
        Vectors.add(sum, 1.0 / tilts.length, work);
        Vectors.add(sum, 1, tilts[i]);
    }
}

package org.hebverify.internal.theorems.run;

import org.hebverify.problem.Objective;

/** An objective that counts the calls for a subgradient. */
public final class CountedObjective implements Objective {
    private final Objective h;
    private long calls;

    public CountedObjective(Objective h) {
        this.h = h;
    }

    public long calls() {
        return calls;
    }

    @Override
    public int dimension() {
        return h.dimension();
    }

    @Override
    public double value(double[] x) {
        return h.value(x);
    }

    @Override
    public void subgradient(double[] x, double[] into) {
        calls++;
        h.subgradient(x, into);
    }
}

package org.hebverify.internal.instance.family;

import org.hebverify.internal.base.Printed;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Objective;

/** An objective plus l1·‖x‖₁, the term that the proximal method treats apart. */
public record Composite(Objective base, double l1) implements Objective {
    public Composite {
        Require.nonNegative("l1", l1);
    }

    /** The plain objective if the weight is zero. */
    public static Objective of(Objective base, double l1) {
        return l1 == 0 ? base : new Composite(base, l1);
    }

    /** Any objective in two parts; the weight is zero if it has no such term. */
    public static Composite split(Objective h) {
        return h instanceof Composite composite ? composite : new Composite(h, 0);
    }

    @Override
    public int dimension() {
        return base.dimension();
    }

    @Override
    public double value(double[] x) {
        return base.value(x) + l1 * Vectors.norm1(x);
    }

    @Override
    public void subgradient(double[] x, double[] into) {
        base.subgradient(x, into);
        for (int i = 0; i < x.length; i++) {
            into[i] += l1 * Math.signum(x[i]);
        }
    }

    @Override
    public String toString() {
        return Printed.components(this);
    }
}

package org.hebverify.solver;

import java.util.Arrays;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Objective;

/** A user's objective as {@link Minimizer} calls it: subgradients are counted, and what is not finite is an error. */
final class FiniteObjective implements Objective {
    private final Objective h;
    private long calls;

    FiniteObjective(Objective h) {
        this.h = h;
    }

    long calls() {
        return calls;
    }

    @Override
    public int dimension() {
        return h.dimension();
    }

    @Override
    public double value(double[] x) {
        if (!Double.isFinite(Vectors.maxAbs(x))) {
            throw notFinite("x is not finite: either project made it so, or h is unbounded below", x);
        }
        double value = h.value(x);
        if (!Double.isFinite(value)) {
            throw notFinite("value returned " + value, x);
        }
        return value;
    }

    /** Gives only the direction: the length is brought near 1, so that a step can divide by it without overflow. */
    @Override
    public void subgradient(double[] x, double[] into) {
        calls++;
        Arrays.fill(into, 0);
        h.subgradient(x, into);
        for (int i = 0; i < into.length; i++) {
            if (!Double.isFinite(into[i])) {
                throw notFinite("subgradient returned " + into[i] + " in coordinate " + i, x);
            }
        }
        Vectors.scale(into, Math.scalb(1.0, -Math.getExponent(Vectors.maxAbs(into))));
    }

    private BadInput notFinite(String what, double[] x) {
        return new BadInput(
                (calls == 0 ? "at the start" : "call " + calls) + ", x = " + Numbers.brief(x) + ": " + what);
    }
}

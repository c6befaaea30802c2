package org.hebverify.internal.claims;

import static java.lang.Math.pow;
import static org.hebverify.internal.base.Numbers.fill;

import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Vectors;

/** The step inside the proof of Proposition 1, which needs neither c nor G. */
final class KeyRecursionValue extends KeyRecursion {
    KeyRecursionValue() {
        super("key-recursion.value", "e_(k+1) <= e_k - 2*alpha_k*(h(x_k) - h*) + (alpha_k*|g_k|)^2");
    }

    @Override
    public boolean needsBoundedSubgradients() {
        return false;
    }

    @Override
    Check step(Case c, Rounding rounding, long k, double[] x, double alpha, double next) {
        double e = c.error(x);
        double gap = c.gap(x);
        double norm = Vectors.norm(subgradient(c, x));
        double bound = e - 2 * alpha * gap + pow(alpha * norm, 2);
        double allowance =
                rounding.recursion(x, e, alpha * rounding.slope(norm)) + 2 * alpha * rounding.gap(x, gap, norm);
        return new Check(k, next, bound, allowance, () -> fill("{} - 2*{}*{} + ({}*{})^2", e, alpha, gap, alpha, norm));
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.ceil;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.function.DoublePredicate;
import org.hebverify.claim.Case;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Numbers;

/** Common ways to draw parameters. Nothing here takes part in judging a case. */
final class Draws {
    private static final double LONGEST_RUN = 400;

    private Draws() {}

    /** A distance that matters in this case: from the start to the solutions, or else the size of the set. */
    static double length(Case c) {
        double diameter = c.set().squaredDiameter();
        double size = Double.isFinite(diameter) ? diameter : 1;
        return sqrt(c.e1() > 1e-16 * size ? c.e1() : size);
    }

    /** From a thousandth of the way to the solutions to far past them, at the steepest slope. */
    static double alpha(Case c, Knobs knobs) {
        double bound = Double.isFinite(c.constants().G()) ? c.constants().G() : 1;
        return Numbers.tidy(length(c) / bound * knobs.logBetween(8, 1e-3));
    }

    /** Half of the draws are constant steps. */
    static double p(Knobs knobs) {
        return max(0, knobs.between(-1.5, 1.5));
    }

    /** Sets {@code steps} to at least {@code least}. */
    static Case steps(Case c, Knobs knobs, double least, double maxSteps) {
        double more = Math.rint(knobs.logBetween(1, max(1, min(LONGEST_RUN, maxSteps - least))));
        return c.with("steps", max(1, ceil(least) + more - 1));
    }

    /** Often exactly the least value allowed. */
    static double atLeast(double least, Knobs knobs) {
        double factor = knobs.logBetween(0.5, 4);
        return factor <= 1 ? least : max(least, Numbers.tidy(least * factor));
    }

    /** Often exactly the greatest value allowed. */
    static double upTo(double most, Knobs knobs) {
        return min(most, most * knobs.logBetween(2, 1e-3));
    }

    /** An Ω that covers the set; for an unbounded set none does, and the case will not apply. */
    static Case cover(Case c, Knobs knobs) {
        double diameter = c.set().squaredDiameter();
        return c.with("omega", atLeast(Double.isFinite(diameter) ? diameter : pow(length(c), 2), knobs));
    }

    /** Lowers c, as the paper allows, until κ is at least this. */
    static Case raiseKappa(Case c, double kappa) {
        double most = c.constants().G() / kappa;
        return c.constants().c() <= most || !(most > 0)
                ? c
                : c.with(c.constants().withC(most));
    }

    /** The first of value, 1.5·value, … that is enough, or the limit. */
    static double raise(double value, double limit, DoublePredicate enough) {
        double raised = value;
        while (raised < limit && !enough.test(raised)) {
            raised *= 1.5;
        }
        return min(limit, Numbers.tidy(raised));
    }

    /** The largest value that is allowed, to a thousandth, where every smaller positive one is. */
    static double largest(DoublePredicate allowed) {
        double low = -200;
        double high = 200;
        while (high - low > 1e-3) {
            double middle = (low + high) / 2;
            if (allowed.test(exp(middle))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Numbers.tidy(exp(low - 1e-3));
    }

    /** How many times c_1 exceeds c, such that doubling takes exactly this many rounds. */
    static double overestimate(int rounds, Knobs knobs) {
        return Math.scalb(knobs.between(0.5005, 1), rounds - 1);
    }

    /** Sets c_1 to that many times c, lowering c first if κ_1 would be under {@code kappa}. */
    static Case guess(Case c, double overestimate, double kappa) {
        Case lowered = raiseKappa(c, kappa * overestimate);
        return lowered.with("c1", lowered.constants().c() * overestimate);
    }
}

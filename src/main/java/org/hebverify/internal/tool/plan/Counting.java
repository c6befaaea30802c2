package org.hebverify.internal.tool.plan;

import static java.lang.Math.log;

import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.statement.RunPlan;

/** Reads from a claim how many steps it needs. A count is a double, because it may be astronomical. */
final class Counting {
    /** A value of {@code steps} that reaches any iterate that a claim can name. */
    static final double ENDLESS = Double.MAX_VALUE;

    /** Up to here a count is exact; beyond, it is extrapolated and rounded up. */
    private static final long EXACT = 1L << 52;

    private static final double UP = 1 + 1e-9;

    private Counting() {}

    static boolean applies(SuiteClaim claim, Case testCase) {
        return claim.hypotheses(testCase).stream().allMatch(Hypothesis::met);
    }

    /** For a claim that promises its accuracy from an iterate on. */
    static double toThreshold(FormulaClaim claim, Case testCase) {
        double steps = new RunPlan(claim.statement(), testCase).first() - 1;
        return steps < EXACT ? steps : UP * steps;
    }

    /** For a claim whose bound falls with k, in the end as a power: the steps until it is at most ε. */
    static double toAccuracy(FormulaClaim claim, Case testCase, double epsilon) {
        StepCursor cursor = new StepCursor(claim.statement(), testCase);
        LongToDoubleFunction bound = cursor.boundByIterate();
        // An equality, as in 100/k <= 0.01, must not cost a step through rounding.
        long k = least((long) cursor.plan().first(), i -> bound.applyAsDouble(i) <= epsilon * (1 + 8 * Numbers.ULP));
        if (k < EXACT) {
            return k - 1.0;
        }
        double far = bound.applyAsDouble(EXACT);
        double rate = log(bound.applyAsDouble(EXACT >> 10) / far) / log(1024);
        double nearest = log(bound.applyAsDouble(EXACT >> 1) / far) / log(2);
        double steps = UP * EXACT * Math.pow(far / epsilon, 1 / Math.min(rate, nearest));
        return steps >= EXACT && Double.isFinite(rate) ? steps : Double.POSITIVE_INFINITY;
    }

    /** The least number from {@code from} on that passes, or {@link #EXACT}. */
    private static long least(long from, LongPredicate passes) {
        long low = passes.test(EXACT - 1) ? Math.min(from, EXACT) : EXACT;
        long high = EXACT;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}

package org.hebverify.claim;

import java.util.function.Supplier;

/**
 * One inequality, observed ≤ bound.
 *
 * @param k the iterate whose error is observed, or the stair or round; 1 for a single check
 * @param observed the left side
 * @param bound the right side; an infinite one makes the case not applicable
 * @param allowance how much rounding alone could add to the left side: absolute, see {@link Rounding}
 * @param working the right side with the numbers put in; asked for only when the check is shown
 */
public record Check(long k, double observed, double bound, double allowance, Supplier<String> working) {
    /** A check with no working to show. */
    public Check(long k, double observed, double bound, double allowance) {
        this(k, observed, bound, allowance, () -> "");
    }

    /** Whether observed ≤ bound + allowance. Equality passes; a NaN anywhere fails. */
    public boolean holds() {
        return observed <= bound + allowance;
    }

    /** Returns observed/bound; infinite for a failed check that has no such ratio, and 0 for one that holds. */
    public double ratio() {
        if (bound > 0 && !Double.isNaN(observed)) {
            return observed / bound;
        }
        return holds() ? 0 : Double.POSITIVE_INFINITY;
    }
}

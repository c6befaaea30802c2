package org.hebverify.internal.claims;

import static java.lang.Math.ceil;
import static java.lang.Math.max;

import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;

/**
 * The bounds that a theorem puts on errors along a run. Checks are numbered {@code first} to {@code last}; each is
 * about one iterate, and these never go backwards.
 *
 * @param iterate for each check, the number of its iterate
 * @param working for each check, its bound with the numbers put in
 */
public record Promise(
        long first, long last, LongUnaryOperator iterate, LongToDoubleFunction bound, LongFunction<String> working) {

    /** Bounds on e_k for every k from {@code from}, rounded up, to the end of the case's {@code steps}. */
    static Promise from(double from, Case c, LongToDoubleFunction bound, LongFunction<String> working) {
        return new Promise(firstIterate(from), PaperClaim.stepsOf(c) + 1, k -> k, bound, working);
    }

    /** A threshold that exceeds a whole number only by rounding is that number, as 2r is at θ = 0.9. */
    static long firstIterate(double from) {
        return (long) max(1, ceil(from * (1 - 8 * Numbers.ULP)));
    }
}

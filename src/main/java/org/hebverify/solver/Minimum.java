package org.hebverify.solver;

import org.hebverify.internal.base.Printed;

/**
 * What a {@link Minimizer} found.
 *
 * @param point the point of the set with the least value that the run saw
 * @param value h at that point
 * @param calls the number of subgradients that the run asked for
 * @param stop why the run ended
 */
public record Minimum(double[] point, double value, long calls, Stop stop) {
    /** Why a run ended. Only {@link #ZERO_SUBGRADIENT} shows that the point is optimal. */
    public enum Stop {
        /** The calls were used up. */
        MAX_CALLS,
        /** The time was up. */
        TIME_LIMIT,
        /** The value is at most the target. */
        TARGET,
        /** The observer returned false. */
        OBSERVER,
        /** A subgradient was exactly zero, so a convex h has no lower value. */
        ZERO_SUBGRADIENT
    }

    @Override
    public String toString() {
        return Printed.components(this);
    }
}

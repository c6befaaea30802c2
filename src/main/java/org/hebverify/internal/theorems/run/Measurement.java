package org.hebverify.internal.theorems.run;

import org.hebverify.internal.theorems.statement.Quantity;

/** What the formulas know of one iterate, be it real or predicted. */
public interface Measurement {
    /**
     * One quantity at the iterate.
     *
     * @param drift how far the rounding of the run's steps may have moved the iterate, which widens the error
     */
    Estimate of(Quantity quantity, double drift);
}

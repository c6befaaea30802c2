package org.hebverify.internal.suite.worstcase;

import org.hebverify.internal.theorems.run.Estimate;
import org.hebverify.internal.theorems.run.Measurement;
import org.hebverify.internal.theorems.statement.Quantity;

/** An iterate of a function that has not been built, whose minimum is 0. It has no rounding error. */
record PredictedIterate(double error, double gap, double slope, double moved) implements Measurement {
    @Override
    public Estimate of(Quantity quantity, double drift) {
        return switch (quantity) {
            case ERROR -> new Estimate(error, 0);
            case DISTANCE -> new Estimate(Math.sqrt(error), 0);
            // Each cut passes through the minimiser, so the inward slope equals the gap.
            case GAP, VALUE, INWARD -> new Estimate(gap, 0);
            case MOVED -> new Estimate(moved, 0);
            case SLOPE -> new Estimate(slope, 0);
            case NEXT_ERROR, CALLS -> Estimate.NOT_MEASURED;
        };
    }
}

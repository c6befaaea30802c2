package org.hebverify.internal.theorems.run;

import org.hebverify.internal.theorems.statement.Quantity;

/**
 * An iterate of a real run, as a {@link Meter} found it. The errors are those of the measuring alone.
 *
 * @param value h(x_k)
 * @param slope ‖g_k‖; G where no formula needs it
 * @param subgradientBound G, which turns a drift of the iterate into one of its gap
 * @param stepLengthPerSize a bound on the length of the next step, over its size α
 * @param diverged whether a broken solver has left the numbers that any right one stays within, here or earlier
 */
record MeasuredIterate(
        Estimate distance,
        Estimate gap,
        Estimate value,
        Estimate slope,
        Estimate inward,
        Estimate moved,
        Estimate nextError,
        double subgradientBound,
        double stepLengthPerSize,
        boolean diverged)
        implements Measurement {
    /** A gap under this may be all underflow. */
    private static final double TINY = 1e-280;

    @Override
    public Estimate of(Quantity quantity, double drift) {
        return switch (quantity) {
            case ERROR ->
                new Estimate(squaredDistance(), Estimate.errorOfSquare(distance.value(), distance.error() + drift));
            case DISTANCE -> new Estimate(distance.value(), distance.error() + drift);
            case GAP -> drift == 0 ? gap : new Estimate(gap.value(), gap.error() + subgradientBound * drift);
            case VALUE -> value;
            case SLOPE -> slope;
            case INWARD -> inward;
            case MOVED -> new Estimate(moved.value(), moved.error() + drift);
            case NEXT_ERROR -> nextError;
            case CALLS -> Estimate.NOT_MEASURED;
        };
    }

    double squaredDistance() {
        return distance.value() * distance.value();
    }

    /** The same iterate, once the step from it has been taken. */
    MeasuredIterate withNext(Estimate errorOfNext, boolean nextDiverged) {
        return new MeasuredIterate(
                distance,
                gap,
                value,
                slope,
                inward,
                moved,
                errorOfNext,
                subgradientBound,
                stepLengthPerSize,
                nextDiverged);
    }

    /** Whether everything that was measured fits in a double. */
    boolean isFinite() {
        return Double.isFinite(squaredDistance() + gap.value() + slope.value() * slope.value());
    }

    /** Whether it is a solution, to rounding. */
    boolean isOptimal() {
        return gap.value() <= 4 * gap.error() + TINY || slope.value() <= 4 * slope.error() + Math.sqrt(TINY);
    }
}

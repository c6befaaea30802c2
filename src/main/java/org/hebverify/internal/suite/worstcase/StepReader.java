package org.hebverify.internal.suite.worstcase;

import java.util.function.Supplier;

/** Gives a statement's step, weight and bound iterate by iterate, for a run that is only predicted. */
interface StepReader {
    /** Moves to the next iterate, which is asked for only if a formula needs it. */
    void next(Supplier<PredictedIterate> iterate);

    /** The left side, for a statement whose left side is neither just the error nor just the gap. */
    double left();

    double size();

    double weight();

    /** With its rounding error added; NaN at an iterate that is not checked. */
    double bound();

    /** Whether the run goes on from this iterate. */
    boolean hasStep();
}

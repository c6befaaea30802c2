package org.hebverify.internal.suite.worstcase;

/** Gives a statement's step, weight and bound iterate by iterate, for a run that is only predicted. */
interface StepReader {
    /** Moves to the next iterate, which has this error, gap and length of subgradient. */
    void next(double error, double gap, double slope);

    double size();

    double weight();

    /** With its rounding error added; NaN at an iterate that is not checked. */
    double bound();

    /** Whether the run goes on from this iterate. */
    boolean hasStep();
}

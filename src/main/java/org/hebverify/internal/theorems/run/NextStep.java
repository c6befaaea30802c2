package org.hebverify.internal.theorems.run;

import org.hebverify.internal.base.Numbers;

/**
 * The step from an iterate of a real run, and whether it can be taken.
 *
 * @param sizeError a bound on the error of the formula for its size
 * @param length a bound on how far it moves, before the projection
 * @param lengthError how far the error of its size may move the point
 */
record NextStep(Outcome outcome, double size, double sizeError, double length, double lengthError) {
    enum Outcome {
        TAKEN,
        /** An adaptive step has no size at a solution, as Polyak's 0/0. The run ends there, and that is no fault. */
        AT_SOLUTION,
        /** The size is negative, or no number. */
        UNDEFINED,
        TOO_LONG
    }

    static NextStep from(MeasuredIterate iterate, StepCursor cursor) {
        double size = cursor.step();
        double length = size * iterate.stepLengthPerSize();
        boolean usable = size >= 0 && size < Double.POSITIVE_INFINITY;
        boolean clearOfRounding = usable && size > 4 * cursor.stepError();
        Outcome outcome;
        if (!clearOfRounding && cursor.plan().statement().isAdaptive() && iterate.isOptimal()) {
            outcome = Outcome.AT_SOLUTION;
        } else if (!usable) {
            outcome = Outcome.UNDEFINED;
        } else {
            outcome = length <= StepCursor.LONGEST_STEP || iterate.diverged() ? Outcome.TAKEN : Outcome.TOO_LONG;
        }
        return new NextStep(
                outcome, size, cursor.stepError(), length, cursor.stepError() * iterate.stepLengthPerSize());
    }

    String inWords(long k) {
        return "the step is " + Numbers.brief(size) + " at k = " + k;
    }
}

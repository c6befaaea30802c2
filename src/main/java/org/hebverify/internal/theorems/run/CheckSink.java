package org.hebverify.internal.theorems.run;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hebverify.claim.Check;
import org.hebverify.internal.instance.truth.Uncertifiable;

/** Takes the checks of one run, in order. */
public interface CheckSink extends Consumer<Check> {
    /** Why a run is abandoned at a step that is longer than {@link StepCursor#LONGEST_STEP}. */
    String STEPS_IN_RANGE = "every step is short enough to be computed in doubles";

    /**
     * Takes one check. An infinite rounding tolerance says that rounding hides it.
     *
     * @param terms the size of the terms that make up the two sides: where they cancel, the tolerance is measured
     *     against this and not against the bound
     * @param again evaluates the check with 50 digits, and is asked only for a violation; it may throw {@link
     *     Uncertifiable} if that costs too much
     */
    void accept(Check check, double terms, Supplier<Optional<ExactSides>> again);

    /** Takes a check in which nothing cancels, and which has no second evaluation. */
    @Override
    default void accept(Check check) {
        accept(check, Math.abs(check.bound()), Optional::empty);
    }

    /**
     * Our own arithmetic left the range of doubles, or a formula has no value. Nothing after this counts, and unless it
     * is already violated the case is not applicable.
     *
     * @param why the condition that failed, worded as a hypothesis: "the bound is finite"
     */
    void abandon(String why);

    /**
     * A formula has no usable value on a case that meets the hypotheses. The claim cannot be said to hold then,
     * whatever other cases give.
     *
     * @param what such as "the step is NaN at k = 3, with c = 1"
     */
    default void undefined(String what) {
        abandon("each formula has a value: " + what);
    }

    /** A sink that passes on the checks alone, until the run is abandoned. */
    static CheckSink of(Consumer<Check> out) {
        return new CheckSink() {
            private boolean abandoned;

            @Override
            public void accept(Check check, double terms, Supplier<Optional<ExactSides>> again) {
                if (!abandoned) {
                    out.accept(check);
                }
            }

            @Override
            public void abandon(String why) {
                abandoned = true;
            }
        };
    }
}

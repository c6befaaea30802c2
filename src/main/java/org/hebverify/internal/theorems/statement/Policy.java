package org.hebverify.internal.theorems.statement;

import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;

/**
 * How a claim is tested, as opposed to what it says. Three keys of its block decide this, and only here: {@code draw},
 * {@code solver} and {@code wrong}.
 *
 * @param anySteps whether the step's formula is only an example. A case may then list any sizes, and the proof is
 *     about all positive steps. From {@code draw: any-steps}
 */
public record Policy(Sampling sampling, Drift drift, Confirmation confirmation, boolean anySteps) {
    /** Where the cases come from, and how many {@code holds} needs. */
    public enum Sampling {
        /** From a recipe that fits the runs to the suite's budget: {@code draw}, or Java code. Every family has a quota. */
        RECIPE,
        /** From the block's ranges, moved inside its assumptions, for a claim without a run. Every family has a quota. */
        RANGES,
        /**
         * The same, with runs up to the block's horizon. Nobody has fitted them to a budget, so there are no quotas: ten
         * cases suffice, and the attack with worst-case functions does most of the testing.
         */
        RANGES_TO_HORIZON
    }

    /** What becomes of the rounding errors of earlier steps. */
    public enum Drift {
        /** The reference solver's schedules, which {@code solver} names, contract them. */
        CONTRACTS,
        /** Nothing is known of other steps, so the errors add up. */
        ACCUMULATES
    }

    /** What is worked out again with 50 digits before a violation counts. */
    public enum Confirmation {
        BOUND,
        /** For a statement that we call {@code wrong} in print, so that no slip of our solver can be the cause. */
        WHOLE_RUN
    }

    public static Policy of(Block block) {
        boolean hasRecipe = !block.has(Key.BOUND)
                || (block.has(Key.DRAW) && !block.text(Key.DRAW).equals("ranges"));
        Sampling fromRanges = block.has(Key.STEP) ? Sampling.RANGES_TO_HORIZON : Sampling.RANGES;
        return new Policy(
                hasRecipe ? Sampling.RECIPE : fromRanges,
                block.has(Key.SOLVER) ? Drift.CONTRACTS : Drift.ACCUMULATES,
                block.has(Key.WRONG) ? Confirmation.WHOLE_RUN : Confirmation.BOUND,
                block.text(Key.DRAW).equals("any-steps"));
    }

    public boolean hasRecipe() {
        return sampling == Sampling.RECIPE;
    }

    /** Whether the length of the run is ours to choose, up to the block's horizon. */
    public boolean hasHorizon() {
        return sampling == Sampling.RANGES_TO_HORIZON;
    }

    public boolean confirmsWholeRun() {
        return confirmation == Confirmation.WHOLE_RUN;
    }
}

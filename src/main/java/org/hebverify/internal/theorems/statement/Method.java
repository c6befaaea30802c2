package org.hebverify.internal.theorems.statement;

import org.hebverify.internal.formula.Term;
import org.jspecify.annotations.Nullable;

/**
 * How a statement's run takes its steps. An upper bound or a prediction names the kinds that it is valid for, so a new
 * kind gets none of them by default.
 */
public sealed interface Method {
    /** There is no run: the statement is about one point. */
    record None() implements Method {}

    /** The projected subgradient method with the step sizes α_k, for as many steps as the case says. */
    record Steps(Term size) implements Method {}

    /**
     * The same method in rounds l = 1, 2, …, each of stairs m = 1, 2, …, each of {@code length} steps. Every stair goes
     * on from the last iterate of the one before. A count that is null is 1.
     */
    record Stairs(
            Term size, @Nullable Term rounds, @Nullable Term stairs, Term length) implements Method {}

    /** Stairs that each end at a point chosen from their own iterates, as in the restarted subgradient method. */
    record Restarted(Stairs stairs, Restart from) implements Method {}

    /** Which point that is, of those where the stair's steps were taken. */
    enum Restart {
        AVERAGE,
        /** The one with the least h. */
        BEST
    }
}

package org.hebverify.internal.theorems.statement;

import org.hebverify.internal.formula.Term;
import org.jspecify.annotations.Nullable;

/** Where a statement takes its left side. Each kind has its own checker. */
public sealed interface Observed {
    /** At the start, with no run, as in "c·d(x, X)^(1/θ) ≤ h(x) − h*". */
    record AtPoint() implements Observed {}

    /** Across each single step, as in a recursion that bounds e_(k+1) by e_k. */
    record OneStep() implements Observed {}

    /** Once, at the end: the subgradient calls of the whole run. */
    record Calls() implements Observed {}

    /**
     * At each iterate of a run, or at the end of each stair or round.
     *
     * @param weight of each iterate in the mean; null for equal weights
     */
    record AlongRun(At at, @Nullable Term weight) implements Observed {}
}

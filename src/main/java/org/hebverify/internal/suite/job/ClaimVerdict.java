package org.hebverify.internal.suite.job;

import org.hebverify.internal.base.Spelling;

/** The verdict on a claim, or on a solver, from all its cases. */
public enum ClaimVerdict {
    HOLDS,
    REFUTED,
    UNTESTED;

    /**
     * The one rule: a confirmed violation refutes, whatever else happened, and anything short of enough evidence leaves
     * the claim untested.
     *
     * @param whyUntested why the evidence is not enough; empty if it is
     */
    public static ClaimVerdict of(boolean violated, String whyUntested) {
        if (violated) {
            return REFUTED;
        }
        return whyUntested.isEmpty() ? HOLDS : UNTESTED;
    }

    public boolean decided() {
        return this != UNTESTED;
    }

    public String word() {
        return Spelling.word(this);
    }
}

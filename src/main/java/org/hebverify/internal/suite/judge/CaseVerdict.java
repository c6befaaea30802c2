package org.hebverify.internal.suite.judge;

import org.hebverify.internal.base.Spelling;

/** What came of one case. A whole run that decides nothing takes the verdict that most of its cases had. */
public enum CaseVerdict {
    HOLDS,
    VIOLATED,
    /** The hypotheses are met, but rounding hides every check. */
    UNDECIDED,
    NOT_APPLICABLE,
    OVER_BUDGET;

    public boolean decided() {
        return this == HOLDS || this == VIOLATED;
    }

    /** For one case. */
    public String word() {
        return Spelling.word(this);
    }

    /** For a claim. */
    public String claimWord() {
        return this == HOLDS ? "holds" : this == VIOLATED ? "refuted" : "untested";
    }
}

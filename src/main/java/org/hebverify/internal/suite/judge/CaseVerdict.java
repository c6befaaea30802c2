package org.hebverify.internal.suite.judge;

import org.hebverify.internal.base.Spelling;

/** What came of one case. */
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

    public String word() {
        return Spelling.word(this);
    }
}

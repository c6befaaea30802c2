package org.hebverify.internal.cli;

import org.hebverify.internal.suite.job.ClaimVerdict;
import org.hebverify.internal.suite.judge.CaseVerdict;

/** The exit codes that all commands share. */
final class Exit {
    static final int EXPECTED = 0;
    static final int AGAINST = 1;
    static final int BAD_INPUT = 2;
    static final int UNDECIDED = 3;
    static final int FAULT = 4;

    private Exit() {}

    static int of(ClaimVerdict verdict) {
        return switch (verdict) {
            case HOLDS -> EXPECTED;
            case REFUTED -> AGAINST;
            case UNTESTED -> UNDECIDED;
        };
    }

    static int of(CaseVerdict verdict) {
        return verdict == CaseVerdict.HOLDS ? EXPECTED : verdict == CaseVerdict.VIOLATED ? AGAINST : UNDECIDED;
    }
}

package org.hebverify.internal.tool.conform;

import java.util.List;
import org.hebverify.claim.Check;
import org.hebverify.internal.suite.judge.Checks;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a solver failed a case.
 *
 * @param check a claim's id, or one of the names here
 * @param iterate the first iterate that shows it, so that the case can end there
 * @param cause what a Java solver threw
 */
public record FailedCheck(
        String check,
        String message,
        long iterate,
        @Nullable Throwable cause) {
    static final String STEPS = "step-for-step";
    static final String PROTOCOL = "protocol";
    static final String CRASH = "crash";
    static final String TIME = "time-limit";
    static final String RUNAWAY = "runaway";

    /** The solver's command could not be started. That is no verdict: its cause is the bad input to report. */
    static final String UNSTARTED = "unstarted";

    static final long NO_ITERATE = Long.MAX_VALUE;

    FailedCheck(String check, String message, long iterate) {
        this(check, message, iterate, null);
    }

    static boolean any(String check, List<FailedCheck> failures) {
        return failures.stream().anyMatch(failure -> failure.check.equals(check));
    }

    /** A claim of the catalogue does not hold for this solver. */
    static FailedCheck of(SuiteClaim claim, Check check, long iterate) {
        return of(claim, "At " + Checks.describe(check), iterate);
    }

    static FailedCheck of(SuiteClaim claim, String evidence, long iterate) {
        String source = claim.presentation().source();
        return new FailedCheck(
                claim.id(),
                "The guarantee of " + source + " broke: " + claim.inequality() + ". " + evidence + ".",
                iterate);
    }
}

package org.hebverify.internal.suite.judge;

import java.util.List;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.theorems.run.ExactSides;
import org.jspecify.annotations.Nullable;

/**
 * What came of one case.
 *
 * @param hypotheses all that were looked at, met or not
 * @param work the estimated cost of the run
 * @param checks those that rounding does not hide
 * @param testedTo the last k checked before the first check that rounding hides; 0 if there is none
 * @param anyHidden whether rounding hides any check
 * @param undefined where a formula had no value though the hypotheses are met; else empty
 * @param worst the check with the largest observed/bound, among those that count
 * @param violation the first check that failed
 * @param exact that check again with 50 digits, if the claim can give that
 */
public record CaseResult(
        CaseVerdict verdict,
        List<Hypothesis> hypotheses,
        double work,
        long checks,
        long testedTo,
        boolean anyHidden,
        String undefined,
        @Nullable Check worst,
        @Nullable Check violation,
        @Nullable ExactSides exact) {

    static CaseResult notRun(CaseVerdict verdict, List<Hypothesis> hypotheses, double work, String undefined) {
        return new CaseResult(verdict, hypotheses, work, 0, 0, false, undefined, null, null, null);
    }

    /** For a problem that has no certificate. */
    public static CaseResult uncertified(Uncertifiable e) {
        return notRun(
                CaseVerdict.NOT_APPLICABLE, List.of(Hypothesis.that(String.valueOf(e.getMessage()), false)), 0, "");
    }

    /** Whether the case was run to its end, or to a violation. */
    public boolean ran() {
        return verdict.decided() || verdict == CaseVerdict.UNDECIDED;
    }

    /** The failed hypotheses, in words. */
    public List<String> unmet() {
        return Checks.unmet(hypotheses);
    }

    /** The worst check's observed/bound; −∞ if no check counts. */
    public double ratio() {
        return worst == null ? Double.NEGATIVE_INFINITY : worst.ratio();
    }
}

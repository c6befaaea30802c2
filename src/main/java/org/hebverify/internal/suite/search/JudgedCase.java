package org.hebverify.internal.suite.search;

import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;

/**
 * A case of a claim, and what came of it.
 *
 * @param trivial whether it holds from a start that was accurate enough already
 */
public record JudgedCase(Case testCase, CaseResult result, boolean trivial) implements Attempt {
    public static JudgedCase of(Judge judge, Case testCase) {
        return of(judge, testCase, judge.judge(testCase));
    }

    /** A violation is still to be confirmed with 50 digits. */
    public static JudgedCase unconfirmed(Judge judge, Case testCase) {
        return of(judge, testCase, judge.unconfirmed(testCase));
    }

    private static JudgedCase of(Judge judge, Case testCase, CaseResult result) {
        return new JudgedCase(
                testCase,
                result,
                result.verdict() == CaseVerdict.HOLDS && judge.claim().startsWithinTarget(testCase));
    }

    @Override
    public CaseVerdict verdict() {
        return result.verdict();
    }

    @Override
    public String why() {
        double steps = need() / Work.perStep(testCase.problem());
        return switch (verdict()) {
            case OVER_BUDGET ->
                "the shortest run left out takes " + Numbers.digits(steps, 3) + (steps == 1 ? " step" : " steps");
            case UNDECIDED -> "rounding hides every check of the others";
            default -> "unmet: " + String.join("; ", result.unmet());
        };
    }

    /** The worst check's observed/bound. */
    @Override
    public double score() {
        return result.ratio();
    }

    @Override
    public long place() {
        return result.worst() == null ? 0 : result.worst().k();
    }

    @Override
    public double work() {
        return Work.toBuild(testCase.problem()) + (verdict() == CaseVerdict.OVER_BUDGET ? 0 : need());
    }

    @Override
    public double need() {
        return result.work();
    }
}

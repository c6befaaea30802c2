package org.hebverify.internal.suite.search;

import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.judge.Verdict;

/**
 * A case of a claim, and what came of it.
 *
 * @param trivial whether it holds from a start that was accurate enough already
 */
public record JudgedCase(Case c, CaseResult result, boolean trivial) implements Attempt {
    public static JudgedCase of(Judge judge, Case c) {
        return of(judge, c, judge.judge(c));
    }

    /** A violation is still to be confirmed with 50 digits. */
    public static JudgedCase unconfirmed(Judge judge, Case c) {
        return of(judge, c, judge.unconfirmed(c));
    }

    private static JudgedCase of(Judge judge, Case c, CaseResult result) {
        return new JudgedCase(
                c, result, result.verdict() == Verdict.HOLDS && judge.claim().startsWithinTarget(c));
    }

    @Override
    public Verdict verdict() {
        return result.verdict();
    }

    @Override
    public String why() {
        double steps = need() / Work.perStep(c.problem());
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
        return Work.toBuild(c.problem()) + (verdict() == Verdict.OVER_BUDGET ? 0 : need());
    }

    @Override
    public double need() {
        return result.work();
    }
}

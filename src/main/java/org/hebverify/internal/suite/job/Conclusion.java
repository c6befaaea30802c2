package org.hebverify.internal.suite.job;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.suite.adversary.CutShrinker;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.suite.search.Effort;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.suite.search.PropertyRun;
import org.hebverify.internal.suite.worstcase.StepTable;
import org.hebverify.internal.suite.worstcase.UpperBound;
import org.hebverify.internal.theorems.statement.Statement;
import org.jspecify.annotations.Nullable;

/** Weighs all that a job has found on a claim. This is the one place that decides what counts for its verdict. */
public final class Conclusion {
    /** Ratios this near each other differ by rounding alone, which must not put a case before a simpler one. */
    private static final double TIED = 1 + 1e-9;

    /** Enough to bound the last gap at every k up to 2,000. */
    static final double COMPARING = 2.1e6;

    private final ClaimJob job;
    private @Nullable JudgedCase worst;

    /** The counterexample to report; null unless the claim is refuted. */
    private @Nullable JudgedCase smallest;

    private Conclusion(ClaimJob job, PropertyRun<Case, JudgedCase> run) {
        this.job = job;
        worst = run.worst();
        smallest = run.smallest();
    }

    /** From the drawn cases, then the aimed ones, and last the stored worst case. */
    static ClaimResult of(ClaimJob job, PropertyRun<Case, JudgedCase> run, Supplier<Findings> aimed) {
        boolean hasQuotas = job.effort().goal() != Effort.Goal.MEASURE;
        Findings found = hasQuotas && run.smallest() != null ? new Findings() : aimed.get();
        Counts counts = run.counts();
        // The aimed cases are few and alike, so they do not make up for missing draws.
        String tooFew = run.whyUntested();
        if (!hasQuotas) {
            count(found, counts, job.claim().expectedToHold());
        }
        Conclusion conclusion = new Conclusion(job, run);
        for (JudgedCase judged : found.smallestFirst()) {
            if (!conclusion.isTied(judged)) {
                conclusion.consider(judged);
            }
        }
        boolean worstIsStored = job.stored()
                .map(stored -> conclusion.consider(JudgedCase.of(job.judge(), stored)))
                .orElse(false);
        conclusion.compareWorst(found);
        Evidence evidence = Evidence.of(found);
        String growing = job.claim()
                .asFormulaClaim()
                .map(claim -> evidence.doubt(claim.statement().horizon()))
                .orElse("");
        String whyUntested = Stream.of(counts.undefined(), found.doubt(), found.hidden, growing, tooFew)
                .filter(reason -> !reason.isEmpty() && conclusion.smallest == null)
                .findFirst()
                .orElse("");
        // Where each family has a quota, the few aimed cases count as the search's.
        int searched = run.searched() + (hasQuotas ? found.cases.size() : 0);
        return new ClaimResult(
                job.claim(),
                whyUntested,
                counts,
                searched,
                conclusion.worst,
                worstIsStored,
                conclusion.smallest,
                evidence);
    }

    /**
     * The result on one given problem, which need not be among those that refute a false claim.
     *
     * @param advice what to add to the reason of a claim that should hold and is untested
     */
    static ClaimResult onOneProblem(ClaimResult result, Supplier<String> advice) {
        String reason = result.reason();
        if (result.verdict() == ClaimVerdict.HOLDS && !result.asExpected()) {
            reason = "this problem gave no counterexample";
        } else if (result.verdict() == ClaimVerdict.UNTESTED && result.claim().expectedToHold()) {
            reason += advice.get();
        }
        return new ClaimResult(
                result.claim(),
                reason,
                result.counts(),
                result.searched(),
                result.worst(),
                result.worstIsStored(),
                result.smallest());
    }

    private static void count(Findings found, Counts counts, boolean withEnvelopes) {
        for (JudgedCase judged : found.cases) {
            counts.addChecks(judged);
            counts.add(judged.testCase().problem().family(), "", judged.verdict(), judged.trivial());
        }
        if (withEnvelopes) {
            found.comparisons.forEach(k -> counts.addEnvelope(k > 0, k - 1.0));
        }
    }

    /** The worst case may have constants that no lead had, and the upper ratio must not lie below its own. */
    private void compareWorst(Findings found) {
        if (worst != null && job.claim().policy().hasHorizon()) {
            Statement statement = job.claim().asFormulaClaim().orElseThrow().statement();
            if (UpperBound.isValidFor(statement)) {
                found.compare(StepTable.of(statement, worst.testCase().with("from", 1)), COMPARING);
            }
        }
    }

    private boolean isTied(JudgedCase judged) {
        return worst != null && worst.violated() == judged.violated() && judged.score() <= worst.score() * TIED;
    }

    /** Returns whether a case that no draw gave is the worst so far. Its violation is shortened, and one of the adversary is shrunk. */
    private boolean consider(JudgedCase judged) {
        if (!judged.worseThan(worst)) {
            return false;
        }
        worst = judged;
        if (judged.violated() && smallest == null) {
            smallest = CutShrinker.shrink(job.judge(), job.shortened(judged));
        }
        return true;
    }
}

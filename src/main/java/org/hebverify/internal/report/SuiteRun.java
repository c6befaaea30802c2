package org.hebverify.internal.report;

import java.util.List;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.ClaimVerdict;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * One run of the suite.
 *
 * @param cases the least number of applicable cases asked for
 * @param data the problem of {@code --data}, if there was one
 */
public record SuiteRun(
        long seed,
        int cases,
        List<ClaimResult> outcomes,
        @Nullable Data data,
        Catalogue catalogue) {

    /**
     * The problem of a data file.
     *
     * @param file its name, without the folders
     * @param read what was read from it, in words
     * @param problem absent if only the optimum could be certified
     */
    public record Data(
            String file,
            String read,
            @Nullable Double optimum,
            @Nullable Problem problem) {
        /** An unfinished fit proves no optimum. */
        String optimumText() {
            return optimum == null ? "unknown" : Numbers.digits(optimum, 15);
        }
    }

    /** A case of the user's data is a copy of their rows, so it is written only where it shows a violation. */
    boolean keepsCasesOf(ClaimResult outcome) {
        return data == null || outcome.verdict() == ClaimVerdict.REFUTED;
    }

    public long count(ClaimVerdict verdict) {
        return outcomes.stream().filter(outcome -> outcome.verdict() == verdict).count();
    }

    /** The verdicts that are not the expected ones. On given data, a claim that it cannot test is not among them. */
    public List<ClaimResult> unexpected() {
        return outcomes.stream()
                .filter(outcome -> !outcome.asExpected()
                        && (data == null || outcome.verdict().decided()))
                .toList();
    }

    public String summary() {
        return Numbers.count(outcomes.size(), "claim") + ", seed " + seed + ": "
                + count(ClaimVerdict.HOLDS) + " hold, " + count(ClaimVerdict.REFUTED) + " refuted, "
                + count(ClaimVerdict.UNTESTED) + " untested; "
                + (unexpected().isEmpty() ? "none" : String.valueOf(unexpected().size())) + " unexpected";
    }
}

package org.hebverify.internal.suite.job;

import java.util.Objects;
import org.hebverify.internal.suite.judge.Checks;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.jspecify.annotations.Nullable;

/**
 * The evidence on one claim, from which its verdict follows. {@link Conclusion} gathers it.
 *
 * @param reason why it is untested; empty otherwise
 * @param searched the cases that the search judged, which are not among the counts
 * @param worst the case with the largest observed/bound
 * @param worstIsStored whether that is the case of theorems/pinned, and none that this run found
 * @param smallest for a refuted claim, the shrunk counterexample
 */
public record ClaimResult(
        SuiteClaim claim,
        String reason,
        Counts counts,
        int searched,
        @Nullable JudgedCase worst,
        boolean worstIsStored,
        @Nullable JudgedCase smallest,
        Evidence evidence) {
    /** For a claim that no aimed attack has met. */
    public ClaimResult(
            SuiteClaim claim,
            String reason,
            Counts counts,
            int searched,
            @Nullable JudgedCase worst,
            boolean worstIsStored,
            @Nullable JudgedCase smallest) {
        this(claim, reason, counts, searched, worst, worstIsStored, smallest, Evidence.of(new Findings()));
    }

    /** What stands behind {@code holds}, in one sentence; empty for any other verdict. */
    public String basis() {
        String noun = claim.asFormulaClaim()
                .map(stated -> stated.statement().checkNoun())
                .orElse("iterate");
        String testedTo = (noun.equals("iterate") ? "k = " : noun + " ") + counts.testedTo();
        return verdict() == ClaimVerdict.HOLDS ? evidence.inWords(worst == null ? 0 : worst.score(), testedTo) : "";
    }

    public static ClaimResult untested(SuiteClaim claim, String reason) {
        return new ClaimResult(claim, reason, new Counts(), 0, null, false, null);
    }

    public ClaimVerdict verdict() {
        return ClaimVerdict.of(smallest != null, reason);
    }

    public ClaimVerdict expected() {
        return claim.expectedToHold() ? ClaimVerdict.HOLDS : ClaimVerdict.REFUTED;
    }

    public boolean asExpected() {
        return verdict() == expected();
    }

    /** Where the worst case is kept, relative to the report's folder. */
    public String worstPath() {
        return "cases/" + claim.id() + ".json";
    }

    public String smallestPath() {
        return "cases/" + claim.id() + ".smallest.json";
    }

    /** What happened, in one sentence: the claim, the iteration, both sides and the seed. */
    public String describe(long seed) {
        String what = " is untested: " + reason;
        if (smallest != null) {
            what = " is violated at "
                    + Checks.describe(
                            Objects.requireNonNull(smallest.result().violation()),
                            claim.checkNoun(smallest.testCase()));
        } else if (verdict() == ClaimVerdict.HOLDS) {
            what = " held on " + counts.cases() + " cases"
                    + (asExpected() ? "" : ", but a counterexample was expected");
        }
        return claim.id() + what + " (seed " + seed + ")";
    }
}

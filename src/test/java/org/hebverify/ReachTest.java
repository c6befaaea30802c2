package org.hebverify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hebverify.claim.Check;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.casefile.StoredCases;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.ClaimVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Altered;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A pass means something only if the cases come near the bound. */
@Tag("long-loops")
class ReachTest {
    /** The largest observed/bound known on a real function in a short run, found apart from this code. */
    private static final String REACH = """
            1 key-recursion key-recursion.value fixed.bounded fixed.linear-small-theta fixed.linear-large-theta fixed.average
            1 stop.value stop.gradient stop.diameter.corrected
            0.99 stairs.count-sharp stairs.count-holder doubling.count-sharp.corrected doubling.count-holder.corrected
            0.99 doubling.first-guess.corrected decay.optimal-large-theta decay.optimal-small-theta quadratic.harmonic quadratic.tuned
            0.9 fixed.complexity-small-theta fixed.complexity-large-theta fixed.average-complexity stairs.accuracy doubling.accuracy
            0.49 decay.optimal-complexity
            0.25 decay.large-theta
            0.09 quadratic.strongly-convex""";

    static Stream<Arguments> reaches() {
        return REACH.lines()
                .map(line -> line.split(" "))
                .flatMap(words -> Arrays.stream(words).skip(1).map(id -> Arguments.of(id, Double.valueOf(words[0]))));
    }

    private static double storedRatio(SuiteClaim claim) {
        return StoredCases.worst(claim)
                .map(testCase -> new Judge(claim, Runner.REFERENCE, Work.GENERATED)
                        .judge(testCase)
                        .ratio())
                .orElse(0.0);
    }

    /** A certificate's constants are attained, though it has no stored case. */
    static List<String> nearTight() {
        return Catalogue.paper().claims().stream()
                .filter(claim -> storedRatio(claim) >= 0.9 || claim.id().equals("certificate"))
                .map(SuiteClaim::id)
                .toList();
    }

    @Test
    void thirtyNineBoundsAreNearlyTight() {
        assertThat(nearTight()).hasSizeGreaterThanOrEqualTo(39);
    }

    @ParameterizedTest
    @MethodSource("reaches")
    void theStoredCaseIsWithinATenthOfTheReach(String id, double reach) {
        assertThat(storedRatio(Catalogue.paper().claim(id))).isGreaterThanOrEqualTo(0.9 * reach);
    }

    /**
     * The cut bound gets no stored case, so the draws and the search must find the violation. The start's own check is left
     * alone, since it would refute many bounds without a single step.
     */
    @ParameterizedTest
    @MethodSource("nearTight")
    void aBoundCutByAQuarterIsRefutedWithoutItsStoredCase(String id) {
        SuiteClaim claim = Catalogue.paper().claim(id);
        boolean run = claim.numbersIterates()
                && (claim.parts().size() > 1
                        || StoredCases.worst(claim).orElseThrow().parameters().has("steps"));
        Altered cut = new Altered(
                claim, c -> run && c.k() == 1 ? c : new Check(c.k(), c.observed(), 0.75 * c.bound(), c.allowance()));
        ClaimResult outcome = cut.job(ClaimJob.DEFAULT_CASES).run();
        assertThat(outcome.verdict()).isEqualTo(ClaimVerdict.REFUTED);
        assertThat(outcome.smallest().score()).isBetween(1.0, 1.0001 / 0.75);
    }
}

package org.hebverify.internal.instance.random;

import static java.lang.Math.floor;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.internal.instance.family.DialKnobs;
import org.hebverify.internal.instance.random.Difficulty.Trait;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.LdRegression;
import org.junit.jupiter.api.Test;

class GeneratedTest {
    /** The cases that jqwik draws for a claim. */
    private static List<Case> drawn(String id, int wanted) {
        ClaimJob job = ClaimJob.of(Catalogue.paper().claim(id), 1, wanted);
        List<Case> drawn = new ArrayList<>();
        List<Stratum<Case>> recording = job.strata().stream()
                .map(stratum -> stratum.with((dimension, choices) -> {
                    drawn.add(stratum.build(dimension, choices));
                    return drawn.get(drawn.size() - 1);
                }))
                .toList();
        assertThat(ClaimJob.on(job.judge(), recording, 1, wanted).run().asExpected())
                .isTrue();
        return drawn;
    }

    private static double[] solution(Case testCase) {
        return testCase.problem().certificate().nearest(testCase.start());
    }

    @Test
    void casesCoverDimensionsSetsContactsAndScales() {
        List<Case> cases = drawn("certificate", 1500);
        assertThat(cases.stream().map(testCase -> testCase.start().length))
                .contains(1, 2, 3, 7, 10, 50)
                .allMatch(n -> n <= 50);
        assertThat(cases.stream().map(testCase -> testCase.set().getClass().getSimpleName()))
                .contains("Box", "L1Ball", "L2Ball", "WholeSpace");
        assertThat(cases.stream().map(testCase ->
                        (int) floor(Math.log10(testCase.constants().c()))))
                .contains(-3, -2, -1, 0, 1, 2, 3);
        assertThat(cases)
                .anyMatch(testCase -> testCase.e1() == 0)
                .anyMatch(testCase -> testCase.e1() > 1e5)
                .anyMatch(testCase -> testCase.e1() > 0 && testCase.e1() < 1e-9);
        assertThat(cases.stream()
                        .map(testCase -> testCase.objective() instanceof LdRegression ld ? Math.signum(ld.d() - 2) : 9))
                .contains(-1.0, 0.0, 1.0);
        for (String family : List.of("power", "max-affine", "lad", "svm", "strongly-convex", "ld")) {
            List<Case> own = cases.stream()
                    .filter(testCase -> testCase.problem().family().equals(family))
                    .toList();
            assertThat(own).as(family).anyMatch(testCase -> testCase.start().length > 10);
            assertThat(own)
                    .as(family)
                    .anyMatch(testCase -> Geometry.room(testCase.set(), solution(testCase)) == 0)
                    .anyMatch(testCase -> Geometry.room(testCase.set(), solution(testCase)) > 0);
            if (!family.equals("ld") && !family.equals("strongly-convex")) {
                assertThat(own)
                        .as(family)
                        .anyMatch(testCase -> testCase.start().length > 1
                                && testCase.problem().certificate().solutions().squaredDiameter() > 0);
            }
        }
    }

    @Test
    void everyFamilyThatCanMeetTheHypothesesIsUsed() {
        assertThat(ClaimCases.of(Catalogue.paper().claim("key-recursion"), List.of()))
                .extracting(Stratum::family)
                .containsExactly("power", "max-affine", "lad", "svm", "strongly-convex", "ld", "resisting");
        assertThat(ClaimCases.of(Catalogue.paper().claim("stairs.count-sharp"), List.of()))
                .extracting(Stratum::family)
                .containsExactly("power", "max-affine", "lad", "svm");
        assertThat(ClaimCases.of(Catalogue.paper().claim("fixed.linear-small-theta"), List.of()))
                .extracting(Stratum::family)
                .containsExactly("power", "strongly-convex", "ld", "resisting");
        assertThat(ClaimCases.of(Catalogue.paper().claim("decay.small-theta.printed"), List.of()))
                .extracting(Stratum::family)
                .containsExactly("power", "ld");
    }

    @Test
    void aClaimCountsItsHardCasesAndNamesThoseBeyondItsBudget() {
        SuiteClaim claim = Catalogue.paper().claim("stairs.count-holder");
        Counts counts = ClaimJob.on(new Judge(claim, 2e4), ClaimCases.of(claim, List.of()), 1, 100)
                .run()
                .counts();
        assertThat(counts.hard()).isPositive().isLessThan(counts.cases() / 2);
        assertThat(counts.beyondBudget())
                .contains(Trait.ILL_CONDITIONED)
                .doesNotContainAnyElementsOf(counts.byTrait().keySet());
    }

    @Test
    void variantsGetTheProblemsThatTheyNeed() {
        assertThat(drawn("proximal.recursion", 30)).allMatch(testCase -> testCase.objective() instanceof Composite);
        assertThat(drawn("noisy.recursion", 30).stream()
                        .map(testCase -> testCase.parameters().has("noiseSeed")))
                .contains(true, false);
        assertThat(drawn("incremental.recursion.corrected", 30).stream()
                        .map(testCase -> testCase.parameters().has("tilts")))
                .contains(true, false);
    }

    @Test
    void aTransferRunsEveryTheoremThatItCarries() {
        assertThat(drawn("relaxed.transfer", 100).stream()
                        .map(testCase -> testCase.parameters().text("claim"))
                        .distinct())
                .hasSizeGreaterThanOrEqualTo(17)
                .containsExactlyInAnyOrderElementsOf(
                        Catalogue.paper().claim("relaxed.transfer").parts().keySet());
    }

    @Test
    void smallStepSizesCoverEveryDecadeAndAreNeverZero() {
        Knobs knobs = new DialKnobs(new double[0], 1);
        List<Double> sizes =
                Stream.generate(() -> knobs.logBetween(1e-6, 1e-3)).limit(200).toList();
        assertThat(sizes).allMatch(size -> size >= 1e-6 && size <= 1e-3);
        assertThat(sizes.stream().map(size -> (int) floor(Math.log10(size)))).contains(-6, -5, -4);
    }
}

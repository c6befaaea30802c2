package org.hebverify.internal.theorems.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.instance.family.DialKnobs;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.Example;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.catalogue.Lemma;
import org.hebverify.internal.theorems.catalogue.StepSizes;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.problem.Constants;
import org.junit.jupiter.api.Test;

/** What drawn parameters promise. Their exact values are free to change. */
class ParameterSamplerTest {
    private static final double MAX_STEPS = 20_000;
    private static final List<Example> EXAMPLES = everyClaim().toList();

    /** Draws on a problem with a small κ, where every claim can meet its hypotheses within the budget. */
    private static List<Case> draws(SuiteClaim claim, double theta, int count) {
        Case blank = claim instanceof Lemma
                ? Lemma.BLANK
                : example(claim.id(), "theta=" + theta).testCase.with(Parameters.NONE);
        SplittableRandom seeds = new SplittableRandom(1);
        return Stream.generate(() -> claim.draw(blank, new DialKnobs(new double[0], seeds.nextLong()), MAX_STEPS))
                .limit(count)
                .toList();
    }

    private static Stream<Example> everyClaim() {
        return Catalogue.paper().claims().stream()
                .flatMap(claim -> Stream.of(0.3, 0.5, 0.65, 1.0)
                        .filter(claim.exponents()::contains)
                        .flatMap(theta ->
                                draws(claim, theta, 20).stream().map(testCase -> new Example(claim, testCase, ""))));
    }

    private static String name(Example e) {
        return e.claim.id() + " " + e.testCase.constants() + " "
                + e.testCase.parameters().asMap();
    }

    @Test
    void drawnCasesMeetTheHypothesesAndOnlyEverLowerC() {
        assertThat(EXAMPLES.stream().filter(e -> !e.unmet().isEmpty()).map(e -> name(e) + e.unmet()))
                .isEmpty();
        assertThat(EXAMPLES.stream()
                        .filter(e -> {
                            Constants certified =
                                    e.testCase.problem().certificate().constants();
                            return e.testCase.constants().c() > certified.c() * (1 + 1e-15)
                                    || e.testCase.constants().G() != certified.G();
                        })
                        .map(ParameterSamplerTest::name))
                .isEmpty();
    }

    @Test
    void drawnCasesHaveTheParametersThatTheClaimAsksFor() {
        EXAMPLES.stream().forEach(e -> {
            List<Parameter> asked = e.claim.parameters(e.testCase.parameters());
            assertThat(e.testCase.parameters().asMap().keySet())
                    .as(e.claim.id())
                    .isSubsetOf(asked.stream().map(Parameter::name).toList())
                    .containsAll(asked.stream()
                            .filter(Parameter::required)
                            .map(Parameter::name)
                            .toList());
        });
    }

    @Test
    void drawnRunsFitTheBudgetUnlessASingleStairExceedsIt() {
        assertThat(EXAMPLES.stream()
                        .filter(e -> e.claim.steps(e.testCase) > MAX_STEPS && !isOneStair(e.testCase))
                        .map(e -> name(e) + e.claim.steps(e.testCase)))
                .isEmpty();
    }

    private static boolean isOneStair(Case testCase) {
        return testCase.parameters().has("beta")
                && testCase.number("omega") / testCase.number("epsilon") <= testCase.number("beta") * (1 + 1e-12);
    }

    @Test
    void noDrawnRunIsEmptyAndNoStepIsZero() {
        assertThat(EXAMPLES.stream().filter(e -> e.claim.steps(e.testCase) < 1).map(ParameterSamplerTest::name))
                .isEmpty();
        assertThat(EXAMPLES.stream()
                        .filter(e -> e.claim
                                .resisted(e.testCase)
                                .filter(theorem -> theorem.statement().runs() && hasZeroStep(theorem, e.testCase))
                                .isPresent())
                        .map(ParameterSamplerTest::name))
                .isEmpty();
    }

    private static boolean hasZeroStep(FormulaClaim theorem, Case testCase) {
        return Arrays.stream(StepSizes.sizes(new StepCursor(theorem.statement(), testCase), (long) MAX_STEPS))
                .anyMatch(size -> !(size > 0));
    }

    @Test
    void stepSizesReachTheEdgeOfTheHypothesisAndEveryDecadeBelow() {
        double[] shares = draws(Catalogue.paper().claim("quadratic.harmonic"), 0.5, 200).stream()
                .mapToDouble(testCase ->
                        testCase.number("alpha") * testCase.constants().c())
                .toArray();
        assertThat(Arrays.stream(shares).max().orElseThrow()).isCloseTo(1, within(1e-13));
        for (double decade : new double[] {1e-3, 1e-2, 1e-1}) {
            assertThat(Arrays.stream(shares)).anyMatch(share -> decade < share && share < 9 * decade);
        }
    }
}

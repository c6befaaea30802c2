package org.hebverify.internal.theorems.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.theorems.run.Course;
import org.hebverify.problem.Constants;
import org.junit.jupiter.api.Test;

/** What drawn parameters promise. Their exact values are free to change. */
class DrawsTest {
    private static final double MAX_STEPS = 20_000;
    private static final List<Example> EXAMPLES = everyClaim().toList();

    /** Draws on a problem with a small κ, where every claim can meet its hypotheses within the budget. */
    private static List<Case> draws(SuiteClaim claim, double theta, int count) {
        Case blank = claim instanceof Lemma
                ? Lemma.BLANK
                : example(claim.id(), "theta=" + theta).c.with(Parameters.NONE);
        SplittableRandom seeds = new SplittableRandom(1);
        return Stream.generate(() -> claim.draw(blank, new Knobs(new double[0], seeds.nextLong()), MAX_STEPS))
                .limit(count)
                .toList();
    }

    private static Stream<Example> everyClaim() {
        return Catalogue.paper().claims().stream()
                .flatMap(claim -> Stream.of(0.3, 0.5, 0.65, 1.0)
                        .filter(claim.exponents()::contains)
                        .flatMap(theta -> draws(claim, theta, 20).stream().map(c -> new Example(claim, c, ""))));
    }

    private static String name(Example e) {
        return e.claim.id() + " " + e.c.constants() + " " + e.c.parameters().asMap();
    }

    @Test
    void drawnCasesMeetTheHypothesesAndOnlyEverLowerC() {
        assertThat(EXAMPLES.stream().filter(e -> !e.unmet().isEmpty()).map(e -> name(e) + e.unmet()))
                .isEmpty();
        assertThat(EXAMPLES.stream()
                        .filter(e -> {
                            Constants certified = e.c.problem().certificate().constants();
                            return e.c.constants().c() > certified.c() * (1 + 1e-15)
                                    || e.c.constants().G() != certified.G();
                        })
                        .map(DrawsTest::name))
                .isEmpty();
    }

    @Test
    void drawnCasesHaveTheParametersThatTheClaimAsksFor() {
        EXAMPLES.stream().forEach(e -> {
            List<Parameter> asked = e.claim.parameters(e.c.parameters());
            assertThat(e.c.parameters().asMap().keySet())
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
                        .filter(e -> e.claim.steps(e.c) > MAX_STEPS && !isOneStair(e.c))
                        .map(e -> name(e) + e.claim.steps(e.c)))
                .isEmpty();
    }

    private static boolean isOneStair(Case c) {
        return c.parameters().has("beta") && c.number("omega") / c.number("epsilon") <= c.number("beta") * (1 + 1e-12);
    }

    @Test
    void noDrawnRunIsEmptyAndNoStepIsZero() {
        assertThat(EXAMPLES.stream().filter(e -> e.claim.steps(e.c) < 1).map(DrawsTest::name))
                .isEmpty();
        assertThat(EXAMPLES.stream()
                        .filter(e -> e.claim
                                .resisted(e.c)
                                .filter(theorem -> theorem.says().runs() && hasZeroStep(theorem, e.c))
                                .isPresent())
                        .map(DrawsTest::name))
                .isEmpty();
    }

    private static boolean hasZeroStep(Theorem theorem, Case c) {
        return Arrays.stream(Courses.sizes(new Course(theorem.says(), c), (long) MAX_STEPS))
                .anyMatch(size -> !(size > 0));
    }

    @Test
    void stepSizesReachTheEdgeOfTheHypothesisAndEveryDecadeBelow() {
        double[] shares = draws(Catalogue.paper().claim("quadratic.harmonic"), 0.5, 200).stream()
                .mapToDouble(c -> c.number("alpha") * c.constants().c())
                .toArray();
        assertThat(Arrays.stream(shares).max().orElseThrow()).isCloseTo(1, within(1e-13));
        for (double decade : new double[] {1e-3, 1e-2, 1e-1}) {
            assertThat(Arrays.stream(shares)).anyMatch(share -> decade < share && share < 9 * decade);
        }
    }
}

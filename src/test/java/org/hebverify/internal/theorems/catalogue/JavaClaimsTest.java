package org.hebverify.internal.theorems.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hebverify.internal.theorems.catalogue.Example.example;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.DialKnobs;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.Stage;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;

/** What the claims that stay Java say about themselves, and where they give up. */
class JavaClaimsTest {
    private static final String STAIRS = "beta=4 omega=2 epsilon=0.2";

    private static String failure(Example example, Runner runner) {
        return example.judged(runner).violation().working().get();
    }

    private static void assertGivesUp(CaseResult result, String why) {
        assertThat(result.verdict()).isEqualTo(CaseVerdict.NOT_APPLICABLE);
        assertThat(result.unmet()).singleElement().asString().contains(why);
    }

    /** There are ⌈log₄ 10⌉ = 2 stairs, each of ⌈(2.3/0.7)²·√4·ln 8⌉ = 45 steps. */
    @Test
    void aWrongStepIsPlacedOnItsStair() {
        Runner longer = Example.stepsTimes(1.01);
        assertThat(failure(example("method.ds-sg", STAIRS), longer)).startsWith("in stair 1, step 1 of 45: from (0.8)");
        assertThat(failure(example("method.ds2-sg", STAIRS + " c1=0.7"), longer))
                .startsWith("in round 1, stair 1, step 1 of 45: ");
        assertThat(failure(example("method.fixed", "alpha=0.1 steps=3"), longer))
                .startsWith("from (0.8)");
        Runner oneMore = new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                return Solver.run(
                        rule,
                        () -> Stream.concat(schedule.stages(), Stream.of(new Stage(1, k -> 0.1))),
                        start,
                        observer);
            }
        };
        assertThat(failure(example("method.ds-sg", STAIRS), oneMore))
                .endsWith("its last stair, number 2, has 45 steps");
    }

    @Test
    void stepsThatWouldOverflowAreNotCompared() {
        assertGivesUp(example("method.fixed", "alpha=5e99 steps=3").judged(Runner.REFERENCE), "short enough");
        assertThat(example("method.fixed", "alpha=5e99 steps=3").checks()).isEmpty();
        assertThat(example("method.fixed", "alpha=4e99 steps=3").checks()).hasSize(3);
    }

    @Test
    void aMethodIsResistedOnTheStepsOfItsTheorem() {
        Example example = example("method.ds-sg", STAIRS);
        assertThat(example.claim.canBeResisted()).isTrue();
        assertThat(example.claim.resisted(example.testCase).orElseThrow().id()).isEqualTo("stairs.accuracy");
        assertThat(example.claim.blocks())
                .extracting(block -> block.text(Key.ID))
                .containsExactly("method.ds-sg", "stairs.accuracy");
    }

    @Test
    void aVariantDrawsATheoremThatHasTheCasesTheta() {
        SuiteClaim claim = Catalogue.paper().claim("relaxed.transfer");
        Case blank =
                new Case(Certifier.certify(new Power(1, 0.3, new double[1], 0), new L2Ball(1)), new double[] {0.5});
        List<FormulaClaim> drawn = IntStream.range(0, 40)
                .mapToObj(seed -> claim.draw(blank, new DialKnobs(new double[0], seed), 100))
                .map(testCase -> claim.checked(testCase).orElseThrow())
                .distinct()
                .toList();
        assertThat(drawn)
                .hasSizeGreaterThan(2)
                .allMatch(theorem -> theorem.exponents().contains(0.3));
        assertThat(claim.variant().orElseThrow().carried()).containsAll(drawn);
    }

    @Test
    void aVariantHasTheTraitsOfTheTheoremThatACaseIsAbout() {
        Example stairs = example("relaxed.transfer", "claim=stairs.accuracy t=0.5 " + STAIRS);
        SuiteClaim claim = stairs.claim;
        assertThat(claim.checked(stairs.testCase).orElseThrow().id()).isEqualTo("stairs.accuracy");
        assertThat(claim.checkNoun(stairs.testCase)).isEqualTo("stair");
        assertThat(claim.numbersIterates(stairs.testCase)).isFalse();
        assertThat(claim.checked(stairs.testCase).orElseThrow().statement().boundsError())
                .isTrue();
        Example step = example("relaxed.recursion", "t=0.5 alpha=0.1 steps=1");

        assertThat(step.claim.parts()).containsOnlyKeys("");
        assertThat(step.claim.numbersIterates(step.testCase)).isTrue();
        assertThat(step.claim.checked(step.testCase).orElseThrow().statement().boundsError())
                .isFalse();
        // The target is ε, and e_1 = 0.64.
        Example accuracy = stairs.with("claim=fixed.complexity-large-theta epsilon=0.65");
        assertThat(claim.startsWithinTarget(accuracy.testCase)).isTrue();
        assertThat(claim.startsWithinTarget(accuracy.with("epsilon=0.63").testCase))
                .isFalse();
        assertThat(Catalogue.paper().claim("noisy.transfer").parts())
                .containsKey("stairs.accuracy")
                .doesNotContainKey("quadratic.tuned");
    }

    @Test
    void aVariantIsShownWithItsStepAndItsConstants() {
        SuiteClaim claim = Catalogue.paper().claim("noisy.recursion");
        Presentation shown = claim.presentation();
        assertThat(shown.hypotheses())
                .extracting(line -> line.words() + line.plain())
                .startsWith("the noisy step")
                .contains("in place of c: c - R");
        assertThat(shown.conclusions())
                .isEqualTo(
                        Catalogue.paper().claim("key-recursion").presentation().conclusions());
        assertThat(claim.blocks()).hasSize(2);
    }

    @Test
    void aBlockCanCarryOnlyWhatItsCodeCanRun() {
        String variant = "{id: own, theta: 1, variant: incremental, carries: key-recursion, constants: {%s: m*GHat}}";
        assertThat(Catalogue.ofCase(List.of(variant.formatted("G")))
                        .claim("own")
                        .inequality())
                .endsWith("with m*GHat for G");
        assertThatThrownBy(() -> Catalogue.ofCase(List.of(variant.formatted("e1"))))
                .hasMessageContaining("changes c and G");
        String method = "{id: own, code: step-for-step, carries: %s}";
        assertThat(Catalogue.ofCase(List.of(method.formatted("fixed.bounded"))).claims())
                .hasSize(1);
        assertThatThrownBy(() -> Catalogue.ofCase(List.of(method.formatted("stop.value"))))
                .hasMessageContaining("reference solver");
    }

    private static CaseResult polyak(double u0, double q, double... gammas) {
        return example("lemma.polyak", "q=1")
                .with(Parameters.NONE.with("u0", u0).with("q", q).with("gammas", gammas))
                .judged(Runner.REFERENCE);
    }

    @Test
    void aLemmaGivesUpWhereATermUnderflows() {
        assertGivesUp(
                example("lemma.exp-to-poly", "delta=1e-200 x=1e200").judged(Runner.REFERENCE), "range of doubles");
        assertGivesUp(polyak(1, 1, 1e-305), "range of doubles");
        assertGivesUp(polyak(1e-299, 1e-2, 1e-298), "range of doubles");
        assertGivesUp(polyak(1e-305, 1, 1e300), "range of doubles");
        assertThat(polyak(1, 1, 0.5, 0.5).verdict()).isEqualTo(CaseVerdict.HOLDS);
    }

    /** With α = 1/c the bound of Theorem 9 is max(2κ², e_1)/k. */
    @Test
    void aBoundCanBeAskedForAtAnyIterate() {
        Example example = example("quadratic.harmonic", "theta=0.5 c=1 G=2 alpha=1 steps=1");
        Example.assertClose(
                new StepCursor(example.claim.asFormulaClaim().orElseThrow().statement(), example.testCase)
                        .boundByIterate()
                        .applyAsDouble(1000),
                8e-3);
    }
}

package org.hebverify.internal.suite.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.suite.adversary.AttackEffort;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.ClaimVerdict;
import org.hebverify.internal.suite.job.Suite;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Altered;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.junit.jupiter.api.Test;

class PropertyRunTest {
    private static final SuiteClaim BOUNDED = Catalogue.paper().claim("fixed.bounded");

    private static ClaimJob on(SuiteClaim claim, List<Family> families, double budget) {
        return ClaimJob.on(new Judge(claim, Runner.REFERENCE, budget), ClaimCases.onFamilies(claim, families), 1, 20);
    }

    private record Failing(String name, RuntimeException failure) implements Family {
        @Override
        public Exponents exponents() {
            return Exponents.ALL;
        }

        @Override
        public Problem draw(int dimension, double theta, Knobs knobs) {
            throw failure;
        }
    }

    @Test
    void aFamilyWithoutCasesLeavesTheClaimUntested() {
        Family barren = new Failing("barren", new Uncertifiable("a certificate exists"));
        ClaimResult outcome = on(BOUNDED, List.of(Families.generated(false).get(0), barren), Work.GENERATED)
                .run();
        assertThat(outcome.counts().cases()).isEqualTo(20);
        assertThat(outcome.asExpected()).isFalse();
        assertThat(outcome.describe(1))
                .isEqualTo("fixed.bounded is untested: fewer than 2 applicable cases from barren (seed 1)");
        assertThat(on(BOUNDED, List.of(barren), Work.GENERATED).run().reason())
                .isEqualTo("0 applicable cases of the 20 needed; unmet: a certificate exists");
    }

    @Test
    void casesOverBudgetAreNotPasses() {
        ClaimResult outcome =
                on(BOUNDED, Families.generated(false).subList(0, 1), 1).run();
        assertThat(outcome.verdict()).isEqualTo(ClaimVerdict.UNTESTED);
        assertThat(outcome.counts().commonestUndecided()).isEqualTo(CaseVerdict.OVER_BUDGET);
        assertThat(outcome.reason()).startsWith("over budget: 0 applicable cases");
    }

    @Test
    void anInfiniteBoundIsNotAPass() {
        ClaimResult outcome = ClaimJob.on(
                        new Judge(
                                Altered.scaled(Catalogue.paper().claim("lemma.exp-to-poly"), Double.POSITIVE_INFINITY),
                                Runner.REFERENCE,
                                1e6),
                        ClaimCases.generated(Catalogue.paper().claim("lemma.exp-to-poly"), List.of()),
                        1,
                        5)
                .run();
        assertThat(outcome.verdict()).isEqualTo(ClaimVerdict.UNTESTED);
        assertThat(outcome.reason()).contains("the bound is finite");
    }

    @Test
    void anExceptionIsAFaultAndNeverACounterexample() {
        for (SuiteClaim claim : List.of(BOUNDED, Catalogue.paper().claim("stop.diameter.printed"))) {
            ClaimJob job = on(claim, List.of(new Failing("broken", new Fault("the recheck failed"))), Work.GENERATED);
            assertThatThrownBy(() -> Suite.run(List.of(job), 1, AttackEffort.USUAL, outcome -> {}))
                    .isInstanceOf(Fault.class)
                    .hasMessageContaining("the recheck failed");
        }
    }

    /** The claim is altered to see violations where the 50-digit transcription of the paper sees none. */
    @Test
    void aCounterexampleThatDigitsDoNotConfirmIsNone() {
        Case testCase = new Case(Certifier.certify(new Power(1, 1, new double[1], 0), new L2Ball(1)), new double[] {1})
                .with("omega", 4);
        CaseResult judgement = new Judge(
                        Altered.scaled(Catalogue.paper().claim("stop.diameter.printed"), 0.01), Runner.REFERENCE, 1e6)
                .judge(testCase);
        assertThat(judgement.verdict()).isEqualTo(CaseVerdict.NOT_APPLICABLE);
        assertThat(judgement.unmet()).singleElement().asString().contains("50 digits");
    }

    @Test
    void aMisprintThatIsNotRefutedIsUnexpected() {
        SuiteClaim printed = Catalogue.paper().claim("doubling.first-guess.printed");
        // For θ = 1 the printed note is true: c ≤ G.
        Problem sharp = Certifier.certify(new Power(1, 1, new double[1], 0), new L2Ball(1));
        ClaimResult outcome = ClaimJob.on(
                        new Judge(printed, Runner.REFERENCE, 1e6), ClaimCases.on(printed, sharp, 1e6), 1, 1)
                .run();
        assertThat(outcome.asExpected()).isFalse();
        assertThat(outcome.describe(1)).contains("but a counterexample was expected");
    }
}

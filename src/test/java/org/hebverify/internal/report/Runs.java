package org.hebverify.internal.report;

import java.util.List;
import java.util.function.Consumer;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.adversary.AttackEffort;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.Suite;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.UserClaim;

/** Runs to make pages of. */
final class Runs {
    /** Leaves an attribute, a title, a script and a comment, and marks the page if any of it runs. */
    static final String MARKUP = "\"'></title></script><!-- end of heb figures --><img id=injected src=x"
            + " onerror=document.title=1><script>document.title=1</script>$x$ {{seed}} &amp;";

    private Runs() {}

    static List<ClaimResult> outcomes(int cases, String... prefixes) {
        return new Suite(Catalogue.paper().select(List.of(prefixes)), 1, cases, Work.GENERATED, 1, outcome -> {})
                .onGenerated(AttackEffort.USUAL);
    }

    /** Markup in every place where a user's text can reach the page. */
    static SuiteRun hostile() {
        return new SuiteRun(
                1,
                5,
                List.of(ClaimResult.untested(UserClaim.of(new Own()), MARKUP)),
                new SuiteRun.Data(MARKUP, MARKUP, 1.0, null),
                Catalogue.paper());
    }

    private record Own() implements Claim {
        @Override
        public String id() {
            return "own" + MARKUP;
        }

        @Override
        public String inequality() {
            return MARKUP;
        }

        @Override
        public List<Parameter> parameters(Parameters given) {
            return List.of();
        }

        @Override
        public Case draw(Case blank, Knobs knobs, double maxSteps) {
            return blank;
        }

        @Override
        public List<Hypothesis> hypotheses(Case testCase) {
            return List.of();
        }

        @Override
        public double steps(Case testCase) {
            return 0;
        }

        @Override
        public void checks(Case testCase, Runner runner, Consumer<Check> out) {}
    }
}

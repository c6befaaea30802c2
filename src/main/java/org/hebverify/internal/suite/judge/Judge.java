package org.hebverify.internal.suite.judge;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.Constants;

/**
 * Judges one case: the standing assumptions, the claim's hypotheses, the budget, and then the run.
 *
 * @param budget the most work, as {@link Work} counts it, that a case may take
 */
public record Judge(SuiteClaim claim, Runner runner, double budget) {
    /** A given constant this near the certified one is taken for it. */
    private static final double SAME_CONSTANT = 1e-12;

    /** Within this range the squares and products in every bound fit in a double. */
    private static final double LARGEST_SIZE = 1e100;

    /** Of the reference solver. */
    public Judge(SuiteClaim claim, double budget) {
        this(claim, Runner.REFERENCE, budget);
    }

    public CaseResult judge(Case testCase) {
        return judge(testCase, check -> {});
    }

    /** The same, showing every check to {@code trace}. */
    public CaseResult judge(Case testCase, Consumer<Check> trace) {
        return judge(testCase, trace, true);
    }

    /** The same in doubles alone, so that a violation is not yet one to report. */
    public CaseResult unconfirmed(Case testCase) {
        return judge(testCase, check -> {}, false);
    }

    private CaseResult judge(Case given, Consumer<Check> trace, boolean confirms) {
        Watchdog.progress();
        List<Hypothesis> hypotheses = hypotheses(given);
        Case testCase = snapped(given);
        if (!met(hypotheses)) {
            return CaseResult.notRun(CaseVerdict.NOT_APPLICABLE, hypotheses, 0, "");
        }
        double work = work(testCase);
        if (!(work <= budget)) {
            return CaseResult.notRun(CaseVerdict.OVER_BUDGET, hypotheses, work, "");
        }
        return summary(testCase, trace).result(hypotheses, work, confirms);
    }

    /** Runs a case whose hypotheses are taken as met. */
    public CaseResult run(Case testCase) {
        return summary(testCase, check -> {}).result(new ArrayList<>(), work(testCase), true);
    }

    private CheckSummary summary(Case testCase, Consumer<Check> trace) {
        CheckSummary summary = new CheckSummary(claim, testCase, trace);
        claim.run(testCase, runner, summary);
        return summary;
    }

    /** The standing assumptions, and if they are met the claim's own hypotheses. */
    public List<Hypothesis> hypotheses(Case testCase) {
        List<Hypothesis> hypotheses = standing(testCase);
        if (met(hypotheses)) {
            hypotheses.addAll(claim.hypotheses(snapped(testCase)));
        }
        return hypotheses;
    }

    private double work(Case testCase) {
        return claim.steps(testCase) * Work.perStep(testCase.problem());
    }

    private static boolean met(List<Hypothesis> hypotheses) {
        return hypotheses.stream().allMatch(Hypothesis::met);
    }

    /** What every claim assumes of a case. */
    public List<Hypothesis> standing(Case testCase) {
        List<Hypothesis> standing = new ArrayList<>();
        if (!claim.concernsProblem()) {
            return standing;
        }
        Constants given = testCase.constants();
        Constants certified = testCase.problem().certificate().constants();
        if (!claim.exponents().equals(Exponents.ALL)) {
            standing.add(new Hypothesis(
                    claim.exponents().contains(given.theta()),
                    () -> claim.exponents() + ": theta is " + Numbers.brief(given.theta())));
        }
        if (given.theta() != certified.theta()) {
            standing.add(Hypothesis.that("theta is the certified theta, to which the certified c belongs", false));
        }
        standing.add(Hypothesis.atMost("c is at most the certified c", given.c(), certified.c() * (1 + SAME_CONSTANT)));
        boolean bounded = Double.isFinite(given.G());
        if (bounded) {
            standing.add(Hypothesis.atLeast(
                    "G is at least the certified G", given.G(), certified.G() * (1 - SAME_CONSTANT)));
        } else if (claim.needsBoundedSubgradients()) {
            standing.add(Hypothesis.that("the subgradients are bounded on the set, so that G is finite", false));
        }
        double bound = bounded ? given.G() : 1;
        if (!(max(max(given.c(), 1 / given.c()), max(max(bound, 1 / bound), Vectors.norm(testCase.start())))
                <= LARGEST_SIZE)) {
            standing.add(Hypothesis.that("c, G and the start are between 1e-100 and 1e100 in size", false));
        }
        return standing;
    }

    /** A constant that is too bold by more than a few ulps could turn an equality into a violation. */
    private static Case snapped(Case testCase) {
        Constants given = testCase.constants();
        Constants certified = testCase.problem().certificate().constants();
        double slack = 1 + 8 * Numbers.ULP;
        return testCase.with(new Constants(
                given.c() <= certified.c() * slack ? given.c() : certified.c(),
                given.G() * slack >= certified.G() ? given.G() : certified.G(),
                given.theta()));
    }
}

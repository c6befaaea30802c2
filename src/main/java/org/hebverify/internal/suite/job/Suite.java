package org.hebverify.internal.suite.job;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.Engine;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;

/** Verifies a list of claims, on generated problems or on one given problem. */
public record Suite(
        List<SuiteClaim> claims, long seed, int cases, double budget, int threads, Consumer<ClaimResult> done) {
    public List<ClaimResult> onGenerated() {
        return Engine.run(
                claims.stream()
                        .map(claim -> ClaimJob.of(new Judge(claim, budget), List.of(), seed, cases))
                        .toList(),
                threads,
                done);
    }

    /** Starts and parameters are generated. The search is left out: the problem has no dials to turn. */
    public List<ClaimResult> on(Problem problem) {
        List<ClaimJob> jobs = claims.stream()
                .filter(claim -> whyNot(claim, problem).isEmpty())
                .map(claim -> ClaimJob.on(new Judge(claim, budget), Cases.on(claim, problem, budget), seed, cases))
                .toList();
        Iterator<ClaimResult> outcomes = Engine.run(jobs, threads, done).iterator();
        return claims.stream()
                .map(claim -> whyNot(claim, problem)
                        .map(reason -> ClaimResult.untested(claim, reason))
                        .orElseGet(() -> explained(outcomes.next(), problem)))
                .toList();
    }

    private static Optional<String> whyNot(SuiteClaim claim, Problem problem) {
        double theta = problem.certificate().constants().theta();
        if (!claim.concernsProblem()) {
            return Optional.of("a lemma concerns no problem");
        }
        if (claim.needsL1Term()) {
            return Optional.of("this problem has no L1 term for the proximal step");
        }
        return claim.exponents().contains(theta)
                ? Optional.empty()
                : Optional.of("needs " + claim.exponents() + ", and this problem has theta = " + Numbers.brief(theta));
    }

    private ClaimResult explained(ClaimResult result, Problem problem) {
        if (result.verdict().decided() || !result.claim().expectedToHold()) {
            return result.verdict() == CaseVerdict.HOLDS && !result.asExpected()
                    ? result.untestedBecause("this problem gave no counterexample")
                    : result;
        }
        String kappa = Numbers.digits(problem.certificate().constants().kappa(), 4);
        boolean costly =
                result.counts().of(CaseVerdict.OVER_BUDGET) + result.counts().trivial() > 0;
        return result.untestedBecause(result.reason()
                + (result.verdict() == CaseVerdict.OVER_BUDGET ? ", as kappa = " + kappa : "")
                + (costly ? BudgetAdvice.of(result.claim(), problem, seed, cases, budget) : ""));
    }
}

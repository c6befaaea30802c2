package org.hebverify.internal.suite.job;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.suite.adversary.AttackEffort;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.judge.Watchdog;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;

/** Verifies a list of claims, on generated problems or on one given problem. */
public record Suite(
        List<SuiteClaim> claims, long seed, int cases, double budget, int threads, Consumer<ClaimResult> done) {
    /** Each copy of jqwik costs memory, and there are few claims to share out. */
    public static final int MOST_THREADS = 16;

    public List<ClaimResult> onGenerated(AttackEffort attack) {
        return run(
                claims.stream()
                        .map(claim -> ClaimJob.of(new Judge(claim, budget), List.of(), seed, cases))
                        .toList(),
                threads,
                attack,
                done);
    }

    /** Starts and parameters are generated. The search is left out: the problem has no random choices to vary. */
    public List<ClaimResult> on(Problem problem) {
        List<ClaimJob> jobs = claims.stream()
                .filter(claim -> whyNot(claim, problem).isEmpty())
                .map(claim -> ClaimJob.on(new Judge(claim, budget), ClaimCases.on(claim, problem, budget), seed, cases))
                .toList();
        Iterator<ClaimResult> outcomes =
                run(jobs, threads, AttackEffort.USUAL, done).iterator();
        return claims.stream()
                .map(claim -> whyNot(claim, problem)
                        .map(reason -> ClaimResult.untested(claim, reason))
                        .orElseGet(() -> withAdvice(outcomes.next(), problem)))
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

    private ClaimResult withAdvice(ClaimResult result, Problem problem) {
        return Conclusion.onOneProblem(result, () -> {
            Counts counts = result.counts();
            boolean overBudget = counts.cases() < cases && counts.commonestUndecided() == CaseVerdict.OVER_BUDGET;
            boolean costly = counts.of(CaseVerdict.OVER_BUDGET) + counts.trivial() > 0;
            return (overBudget
                            ? ", as kappa = "
                                    + Numbers.digits(
                                            problem.certificate().constants().kappa(), 4)
                            : "")
                    + (costly ? BudgetAdvice.of(result.claim(), problem, seed, cases, budget) : "");
        });
    }

    /** The results in the jobs' order. {@code done} hears of each as it comes, on any thread. */
    public static List<ClaimResult> run(
            List<ClaimJob> jobs, int threads, AttackEffort attack, Consumer<ClaimResult> done) {
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, MOST_THREADS));
        try {
            List<Future<ClaimResult>> futures = jobs.stream()
                    .map(job -> pool.submit(() -> {
                        ClaimResult result = job.run(() -> job.runHardFunctions(attack));
                        done.accept(result);
                        return result;
                    }))
                    .toList();
            return futures.stream().map(Watchdog::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }
}

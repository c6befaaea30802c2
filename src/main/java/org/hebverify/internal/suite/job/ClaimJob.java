package org.hebverify.internal.suite.job;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.hebverify.claim.Case;
import org.hebverify.claim.Family;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.adversary.AttackEffort;
import org.hebverify.internal.suite.casefile.StoredCases;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.judge.Watchdog;
import org.hebverify.internal.suite.search.Attempt;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.suite.search.Effort;
import org.hebverify.internal.suite.search.Effort.Goal;
import org.hebverify.internal.suite.search.Engine;
import org.hebverify.internal.suite.search.Experiment;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.suite.worstcase.StepTable;
import org.hebverify.internal.suite.worstcase.UpperBound;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.parameters.RunLength;
import org.hebverify.internal.theorems.statement.Statement;

/**
 * The attack on one claim: drawn cases, a search from the best of them, and then hard functions aimed at its weakest
 * constants. The paper's claims, a user's pages and a conjecture differ only in their horizon and their budget.
 *
 * @param stored the worst case known, which is judged last
 */
public record ClaimJob(Judge judge, List<Stratum<Case>> strata, Effort effort, Optional<Case> stored)
        implements Experiment<Case, JudgedCase> {
    public static final int DEFAULT_CASES = 200;
    public static final int MOST_CASES = 10_000_000;

    /** The work of a search. A stored worst case leaves it less to do, and so do hard functions, where any fit. */
    private static final double LONG_SEARCH = 6e8;

    private static final double SHORT_SEARCH = 3e7;
    private static final double ONE_SEARCHED_CASE = 1e6;

    /** The steps of all drawn cases, for a claim whose first check comes late. */
    private static final double LATE_STEPS = 1e6;

    /** A costlier violation is not run again to shorten it. */
    private static final double MOST_SHORTENED = 2e8;

    /** On these cases alone, without a search. */
    public static ClaimJob on(Judge judge, List<Stratum<Case>> strata, long seed, int wanted) {
        Goal goal = judge.claim().expectedToHold() ? Goal.VERIFY : Goal.REFUTE;
        return new ClaimJob(judge, strata, new Effort(seed, wanted, goal, 0), Optional.empty());
    }

    /** A claim of the suite, on generated problems and the reference solver. */
    public static ClaimJob of(SuiteClaim claim, long seed, int wanted) {
        return of(new Judge(claim, Work.GENERATED), List.of(), seed, wanted);
    }

    /** A user's own families are drawn beside the built-in ones. */
    public static ClaimJob of(Judge judge, List<Family> own, long seed, int wanted) {
        SuiteClaim claim = judge.claim();
        if (!claim.policy().hasHorizon()) {
            return on(judge, ClaimCases.of(claim, own), seed, wanted).searching(StoredCases.worst(claim));
        }
        // Nobody has fitted this claim's cases to the suite's budget, so it gets that of a case file, and no quotas.
        Statement statement = claim.asFormulaClaim().orElseThrow().statement();
        double budget = judge.budget() == Work.GENERATED ? Work.CHECKED : judge.budget();
        double share = Math.min(1, LATE_STEPS / DEFAULT_CASES / statement.firstKnown());
        int cases = (int) Math.max(Math.min(4, wanted), share * wanted);
        return new ClaimJob(
                new Judge(claim, judge.runner(), budget),
                ClaimCases.of(claim, own),
                new Effort(
                        seed,
                        cases,
                        Goal.MEASURE,
                        statement.declarations().isStronglyConvex() ? LONG_SEARCH / 2 : SHORT_SEARCH),
                Optional.empty());
    }

    /** The same job with a search, and with the worst case that is known, if any. */
    public ClaimJob searching(Optional<Case> worst) {
        double work = claim().isTolerance() ? 0 : worst.isPresent() ? SHORT_SEARCH / 2 : LONG_SEARCH;
        return new ClaimJob(judge, strata, new Effort(effort.seed(), effort.cases(), effort.goal(), work), worst);
    }

    public SuiteClaim claim() {
        return judge.claim();
    }

    @Override
    public String id() {
        return claim().id();
    }

    @Override
    public JudgedCase attempt(Case testCase) {
        return JudgedCase.unconfirmed(judge, testCase);
    }

    @Override
    public JudgedCase attemptBriefly(Case testCase) {
        Judge brief = new Judge(claim(), judge.runner(), Math.min(judge.budget(), ONE_SEARCHED_CASE));
        return JudgedCase.unconfirmed(brief, testCase);
    }

    @Override
    public void drawn(JudgedCase judged, Counts counts) {
        counts.addChecks(judged);
        if (judged.verdict() == CaseVerdict.HOLDS && !judged.trivial()) {
            claim().asFormulaClaim()
                    .filter(theorem -> theorem.expectedToHold() && UpperBound.isKeyRecursionFor(theorem.statement()))
                    .ifPresent(theorem -> counts.addEnvelope(
                            StepTable.of(theorem.statement(), judged.testCase())
                                    .upperBound()
                                    .orElseThrow()
                                    .covers(),
                            theorem.steps(judged.testCase())));
        }
    }

    @Override
    public JudgedCase confirmed(JudgedCase violation) {
        return violation.result().exact() == null ? JudgedCase.of(judge, violation.testCase()) : violation;
    }

    @Override
    public JudgedCase shortened(JudgedCase judged) {
        return RunLength.endingAt(
                        judged.testCase(),
                        Objects.requireNonNull(judged.result().violation()).k())
                .filter(testCase -> judged.work() <= MOST_SHORTENED)
                .map(testCase -> JudgedCase.of(judge, testCase))
                .filter(Attempt::violated)
                .orElse(judged);
    }

    /** The aimed part, which needs no drawn case. It finds nothing where there is no search. */
    public Findings runHardFunctions(AttackEffort attack) {
        return claim().asFormulaClaim()
                .filter(theorem -> effort.searchWork() > 0)
                .filter(theorem -> theorem.canBeResisted()
                        || (theorem.policy().hasHorizon()
                                && !theorem.statement().countsCalls()))
                .map(theorem -> new CounterexampleBuilder(theorem, judge).run(effort.seed(), attack))
                .orElseGet(Findings::new);
    }

    /** Draws, searches, aims and concludes. Every claim passes through here. */
    public ClaimResult run() {
        return run(() -> runHardFunctions(AttackEffort.USUAL));
    }

    /** The same, where the aimed part runs elsewhere. */
    public ClaimResult run(Supplier<Findings> aimed) {
        String name = id() + " (seed " + effort.seed() + ")";
        return Watchdog.watch(name, judge.budget(), () -> Conclusion.of(this, Engine.run(this, effort), aimed));
    }

    /** Starts the aimed part on a thread of its own. The supplier waits for it. */
    public Supplier<Findings> startHardFunctions(AttackEffort attack) {
        FutureTask<Findings> task = new FutureTask<>(() -> runHardFunctions(attack));
        Thread thread = new Thread(task, id() + ", aimed");
        thread.setDaemon(true);
        thread.start();
        return () -> Watchdog.await(task);
    }
}

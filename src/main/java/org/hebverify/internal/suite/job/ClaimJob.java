package org.hebverify.internal.suite.job;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Family;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.casefile.StoredCases;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.Attempt;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.suite.search.Effort;
import org.hebverify.internal.suite.search.Effort.Goal;
import org.hebverify.internal.suite.search.Experiment;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.suite.search.PropertyRun;
import org.hebverify.internal.suite.worstcase.StepTable;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.statement.Quantity;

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
        Optional<FormulaClaim> open = claim.asFormulaClaim().filter(FormulaClaim::hasHorizon);
        if (open.isEmpty()) {
            return on(judge, ClaimCases.of(claim, own), seed, wanted).searching(StoredCases.worst(claim));
        }
        // Nobody has fitted this claim's cases to the suite's budget, so it gets that of a case file, and no quotas.
        double budget = judge.budget() == Work.GENERATED ? Work.CHECKED : judge.budget();
        double share =
                Math.min(1, LATE_STEPS / DEFAULT_CASES / open.get().statement().firstKnown());
        int cases = (int) Math.max(Math.min(4, wanted), share * wanted);
        return new ClaimJob(
                new Judge(claim, judge.runner(), budget),
                ClaimCases.of(claim, own),
                new Effort(
                        seed,
                        cases,
                        Goal.MEASURE,
                        open.get().statement().declarations().isStronglyConvex() ? LONG_SEARCH / 2 : SHORT_SEARCH),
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
                    .filter(theorem ->
                            theorem.expectedToHold() && theorem.statement().hasEnvelope())
                    .ifPresent(theorem -> counts.addEnvelope(
                            new StepTable(theorem.statement(), judged.testCase()).isCovered(),
                            theorem.steps(judged.testCase())));
        }
    }

    @Override
    public JudgedCase confirmed(JudgedCase violation) {
        return violation.result().exact() == null ? JudgedCase.of(judge, violation.testCase()) : violation;
    }

    @Override
    public JudgedCase shortened(JudgedCase judged) {
        return endingAt(
                        judged.testCase(),
                        Objects.requireNonNull(judged.result().violation()).k())
                .filter(testCase -> judged.work() <= MOST_SHORTENED)
                .map(testCase -> JudgedCase.of(judge, testCase))
                .filter(Attempt::violated)
                .orElse(judged);
    }

    /** The case with its run ending at the k-th iterate, if that is shorter. */
    public static Optional<Case> endingAt(Case testCase, long k) {
        return testCase.parameters().has("steps") && k <= testCase.number("steps")
                ? Optional.of(testCase.with("steps", k - 1.0))
                : Optional.empty();
    }

    /** The aimed part, which needs no drawn case. It finds nothing where there is no search. */
    public Findings aim() {
        return claim().asFormulaClaim()
                .filter(theorem -> effort.searchWork() > 0)
                .filter(theorem -> theorem.canBeResisted()
                        || (theorem.hasHorizon() && !theorem.statement().uses(Quantity.CALLS)))
                .map(theorem -> new CounterexampleBuilder(theorem, judge).run(effort.seed()))
                .orElseGet(Findings::new);
    }

    /** The result of a finished run of this job, and of its aimed part. */
    public ClaimResult result(PropertyRun<Case, JudgedCase> run, Supplier<Findings> aimed) {
        boolean measures = effort.goal() == Goal.MEASURE;
        Findings found = measures || run.smallest() == null ? aimed.get() : new Findings();
        Counts counts = run.counts();
        // Where each family has a quota, these few cases count as the search's.
        for (JudgedCase judged : measures ? found.cases : List.<JudgedCase>of()) {
            counts.addChecks(judged);
            counts.add(judged.testCase().problem().family(), "", judged.verdict(), judged.trivial());
        }
        if (measures && claim().expectedToHold()) {
            found.comparisons.forEach(k -> counts.addEnvelope(k > 0, k - 1.0));
        }
        int searched = run.searched() + (measures ? 0 : found.cases.size());
        ClaimResult result = new ClaimResult(
                claim(), run.verdict(), run.reason(), counts, searched, run.worst(), false, run.smallest());
        for (JudgedCase judged : found.smallestFirst()) {
            // Rounding alone must not put a case before a simpler one.
            JudgedCase known = result.worst();
            boolean tied = known != null
                    && known.violated() == judged.violated()
                    && judged.score() <= known.score() * (1 + 1e-9);
            result = tied ? result : with(result, judged, false);
        }
        String doubt = Stream.of(counts.undefined(), found.doubt(), found.hidden)
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse("");
        ClaimResult drawn = doubt.isEmpty() || result.smallest() != null ? result : result.untestedBecause(doubt);
        return stored.map(testCase -> with(drawn, JudgedCase.of(judge, testCase), true))
                .orElse(drawn);
    }

    /** A result with one more case in it, which no draw gave. A violation in it is shortened, but cannot be shrunk. */
    public ClaimResult with(ClaimResult result, JudgedCase judged, boolean isStored) {
        if (!judged.worseThan(result.worst())) {
            return result;
        }
        boolean refutes = judged.violated() && result.smallest() == null;
        return new ClaimResult(
                claim(),
                refutes ? CaseVerdict.VIOLATED : result.verdict(),
                refutes ? "" : result.reason(),
                result.counts(),
                result.searched(),
                judged,
                isStored,
                refutes ? shortened(judged) : result.smallest());
    }
}

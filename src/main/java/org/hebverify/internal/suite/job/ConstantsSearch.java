package org.hebverify.internal.suite.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.hebverify.claim.Case;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.search.Attempt;
import org.hebverify.internal.suite.search.Effort;
import org.hebverify.internal.suite.search.Experiment;
import org.hebverify.internal.suite.search.PropertyRun;
import org.hebverify.internal.suite.worstcase.Prediction;
import org.hebverify.internal.suite.worstcase.Predictor;
import org.hebverify.internal.suite.worstcase.StepTable;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.jspecify.annotations.Nullable;

/** Looks for the constants at which a claim is predicted to be weakest, within one band of iterates. */
final class ConstantsSearch implements Experiment<Case, Lead> {
    /** A predicted step, as {@link Work} counts. */
    private static final double STEP = 30;

    private static final int BISECTIONS = 10;
    private static final int MOST_DRAWS = 400;

    private final FormulaClaim claim;
    private final long after;
    private final long last;
    private final List<Lead> leads = new ArrayList<>();
    private @Nullable Lead simplest;

    /** For the iterates in (after, last]. */
    ConstantsSearch(FormulaClaim claim, long after, long last) {
        this.claim = claim;
        this.after = after;
        this.last = last;
    }

    /** Spends a third of the work on random constants and the rest on climbing. The leads come best first. */
    List<Lead> run(long seed, double work, List<Lead> earlier) {
        // Where a claim was weakest so far, it may fail later.
        earlier.forEach(lead -> attempt(lead.table().scalarCase()));
        PropertyRun<Case, Lead> run = new PropertyRun<>(this, new Effort(seed, 1, Effort.Goal.MEASURE, 2 * work / 3));
        SplittableRandom random = new SplittableRandom(run.seed());
        for (int i = 0; i < MOST_DRAWS && (leads.size() < 4 || spent() < work / 3); i++) {
            run.judgeAndContinue(Draw.simple(0, 1, random));
        }
        run.finish();
        simplest = run.smallest();
        return leads.stream()
                .sorted(Comparator.comparingDouble(Lead::score).reversed())
                .toList();
    }

    private double spent() {
        return leads.stream().mapToDouble(Lead::work).sum();
    }

    /** The shrunk constants at which a violation is predicted. */
    Optional<Lead> simplest() {
        return Optional.ofNullable(simplest);
    }

    @Override
    public String id() {
        return claim.id() + " up to k = " + last;
    }

    @Override
    public List<Stratum<Case>> strata() {
        return List.of(new Stratum<>(
                ClaimCases.RESISTING,
                (dimension, choices) -> ClaimCases.standIn(claim, claim.exponents(), choices, last)));
    }

    @Override
    public Lead attempt(Case scalarCase) {
        leads.add(predict(scalarCase));
        return leads.get(leads.size() - 1);
    }

    /** What shrinking tries is no lead, or the attack's path would depend on where the ratio crosses 1. */
    @Override
    public Optional<Lead> failsLike(Lead known, Supplier<Case> simpler) {
        return last > ClaimCases.SHORT
                ? Optional.empty()
                : Optional.of(predict(simpler.get())).filter(Attempt::violated);
    }

    private Lead predict(Case scalarCase) {
        StepTable table = StepTable.of(claim.statement(), ClaimCases.upTo(claim, scalarCase, last));
        Predictor predictor = new Predictor(table, after, BISECTIONS);
        List<Prediction> predictions = predictor.predictions();
        double steps = StepTable.READING_COST * (double) table.last() + predictor.work();
        return new Lead(table, predictor.likelySizes(), predictions, Work.LEAST_TO_BUILD + STEP * steps);
    }
}

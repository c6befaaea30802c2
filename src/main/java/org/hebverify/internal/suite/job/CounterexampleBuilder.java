package org.hebverify.internal.suite.job;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.hebverify.internal.suite.worstcase.Prediction.LARGEST_COST;
import static org.hebverify.internal.suite.worstcase.Prediction.MODEST_COST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.suite.adversary.Adversary;
import org.hebverify.internal.suite.adversary.AttackEffort;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.suite.worstcase.FixedDimensionFunctions;
import org.hebverify.internal.suite.worstcase.Prediction;
import org.hebverify.internal.suite.worstcase.Predictor;
import org.hebverify.internal.suite.worstcase.StepTable;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;

/**
 * The aimed part of an attack. For each band of iterates it searches for the weakest constants, and then builds and
 * judges hard functions for them. Which functions give the highest ratio does not depend on where that ratio crosses 1.
 */
final class CounterexampleBuilder {

    private static final int MOST_RUNS = 6;

    /** Every lead gets the hard functions for its last iterate up to this one. Only the best gets those for later ones. */
    private static final int MODEST_REACH = 150;

    /**
     * @param last the band's last iterate
     * @param work what its search may spend
     * @param leads how many sets of constants get real runs
     */
    private record Band(long last, double work, int leads) {}

    private final FormulaClaim claim;
    private final Judge judge;
    private final Findings findings = new Findings();
    private final List<Prediction> predictions = new ArrayList<>();
    private final List<Prediction> ran = new ArrayList<>();

    CounterexampleBuilder(FormulaClaim claim, Judge judge) {
        this.claim = claim;
        this.judge = judge;
    }

    /** A claim that draws its own cases has short runs, and shares a few seconds with some sixty others. */
    private List<Band> bands() {
        long horizon = claim.statement().horizon();
        if (claim.policy().hasRecipe()) {
            return List.of(new Band(300, 6e6, 2));
        }
        List<Band> bands = new ArrayList<>(List.of(new Band(min(horizon, ClaimCases.RESISTED_STEPS), 4e7, 6)));
        if (horizon > ClaimCases.RESISTED_STEPS) {
            bands.add(new Band(min(horizon, ClaimCases.SHORT), 1e8, 3));
        }
        if (horizon > ClaimCases.SHORT) {
            bands.add(new Band(horizon, 3e8, horizon > StepTable.KEPT ? 1 : 2));
        }
        return bands;
    }

    Findings run(long seed, AttackEffort effort) {
        List<Lead> shortLeads = List.of();
        List<Lead> best = List.of();
        long after = 1;
        for (Band band : bands()) {
            ConstantsSearch search = new ConstantsSearch(claim, band.last() == 1 ? 0 : after, band.last());
            List<Lead> leads = search.run(seed, band.work(), best);
            // Only about the origin can a run follow a linear rate far down.
            Stream<Lead> centred = leads.stream()
                    .filter(lead -> FixedDimensionFunctions.center(lead.table().scalarCase()) == 0);
            best = Stream.concat(leads.stream().limit(band.leads()), centred.limit(1))
                    .distinct()
                    .toList();
            leads.forEach(lead -> predictions.addAll(lead.predictions()));
            leads.stream()
                    .filter(lead -> !lead.table().fault().isEmpty())
                    .limit(1)
                    .forEach(lead -> aimed(() -> lead.table().scalarCase()));
            for (Lead lead : best) {
                runModestly(lead, after);
            }
            // Where a complete comparison takes a pass for each iterate, only the best leads get one.
            for (int i = 0; i < leads.size(); i++) {
                findings.compare(leads.get(i).table(), i < band.leads() ? Conclusion.COMPARING : -1);
            }
            // Only the short runs of the first band can be optimised.
            shortLeads = shortLeads.isEmpty() ? leads : shortLeads;
            noteHidden(leads);
            search.simplest().ifPresent(this::runSimplest);
            after = band.last();
        }
        if (claim.policy().hasHorizon() && !best.isEmpty()) {
            predictions.addAll(new Sweep(judge, best.get(0), findings).run());
        }
        runHighest();
        if (claim.policy().hasHorizon() && Adversary.isValidFor(claim.statement())) {
            new OptimisedAttack(judge, findings, seed, effort).run(shortLeads);
        }
        predictions.stream()
                .filter(prediction -> prediction.sure() && prediction.violates())
                .min(Comparator.comparingLong(Prediction::first))
                .ifPresent(prediction ->
                        findings.predicted = Findings.place(claim, prediction.scalarCase(), prediction.first()));
        return findings;
    }

    private void runModestly(Lead lead, long after) {
        StepTable table = lead.table();
        FixedDimensionFunctions.of(table.scalarCase(), MODEST_COST / (double) table.last())
                .forEach(this::aimed);
        int k = table.checkedUpTo(MODEST_REACH);
        if (claim.policy().hasHorizon() && k > after) {
            lead.hardFunctions(judge).aimedAt(k).forEach(this::aimed);
        }
        Optional<Prediction> peak = lead.predictions().stream().max(Comparator.comparingDouble(Prediction::ratio));
        peak.filter(prediction -> prediction.cost() <= MODEST_COST).ifPresent(this::aimed);
        peak.filter(prediction -> prediction.cost() > MODEST_COST)
                .ifPresent(prediction -> predictions.addAll(new Predictor(table, after, 0).delayed(prediction.k())));
    }

    /** Where a formula's rounding hides a check for all the constants tried, no run has tested the claim there. */
    private void noteHidden(List<Lead> leads) {
        List<StepTable> tables = leads.stream().map(Lead::table).toList();
        if (findings.hidden.isEmpty()
                && !tables.isEmpty()
                && tables.stream().allMatch(table -> table.hidden().isPresent())) {
            StepTable latest = Collections.max(
                    tables,
                    Comparator.comparingLong(
                            table -> table.hidden().orElseThrow().k()));
            StepTable.Hidden hidden = latest.hidden().orElseThrow();
            findings.hidden = hidden.inWords() + " at " + Findings.place(claim, latest.scalarCase(), hidden.k());
        }
    }

    private void runSimplest(Lead lead) {
        lead.predictions().stream()
                .filter(prediction -> prediction.violates() && prediction.cost() <= 16 * MODEST_COST)
                .min(Comparator.comparingLong(Prediction::first))
                .filter(prediction -> findings.smallest == null)
                .flatMap(prediction -> Findings.judged(judge, () -> prediction.build(prediction.first())))
                .filter(JudgedCase::violated)
                .ifPresent(judged -> findings.smallest = judged);
    }

    /** Runs the cheapest function that promises the highest ratio, and others only while the runs fall short. */
    private void runHighest() {
        double left = 1.1 * LARGEST_COST;
        for (int run = 0; run < MOST_RUNS; run++) {
            double affordable = min(left, LARGEST_COST);
            List<Prediction> runnable = predictions.stream()
                    .filter(prediction -> prediction.cost() <= affordable && !ran.contains(prediction))
                    .toList();
            double top = runnable.stream().mapToDouble(Prediction::ratio).max().orElse(0);
            boolean decides = top > Prediction.CLEAR_VIOLATION && !findings.refuted();
            if (!decides && top <= findings.highest() * Prediction.SAME_RATIO) {
                return;
            }
            Prediction next = runnable.stream()
                    .filter(prediction -> prediction.ratio() >= top / Prediction.SAME_RATIO)
                    .filter(prediction -> !decides || prediction.violates())
                    .min(Comparator.comparingDouble(Prediction::cost))
                    .orElseThrow();
            left -= next.cost();
            aimed(next);
        }
    }

    private void aimed(Prediction prediction) {
        ran.add(prediction);
        aimed(() -> {
            Case testCase = prediction.build(prediction.k());
            // Measuring the error is a third of the cost, so a large run is checked only near its end.
            double from = max(testCase.parameters().number("from", 1), prediction.k() - 100.0);
            return prediction.cost() > LARGEST_COST / 16
                            && testCase.parameters().has("steps")
                    ? testCase.with("from", from)
                    : testCase;
        });
    }

    private void aimed(Supplier<Case> build) {
        findings.run(judge, build);
    }
}

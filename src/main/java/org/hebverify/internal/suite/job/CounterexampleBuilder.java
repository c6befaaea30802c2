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
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.job.ConstantsSearch.Lead;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.suite.worstcase.CurvedHardCases;
import org.hebverify.internal.suite.worstcase.FixedDimensionHardCases;
import org.hebverify.internal.suite.worstcase.Prediction;
import org.hebverify.internal.suite.worstcase.Predictor;
import org.hebverify.internal.suite.worstcase.StepTable;
import org.hebverify.internal.suite.worstcase.UpperBound;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;

/**
 * The aimed part of an attack. For each band of iterates it searches for the weakest constants, and then builds and
 * judges hard functions for them. Which functions give the highest ratio does not depend on where that ratio crosses 1.
 */
public final class CounterexampleBuilder {

    private static final int MOST_RUNS = 6;

    /** The dimensions of the largest strongly convex function, whose run cannot be predicted. */
    private static final long CURVED = 3000;

    /** Enough to bound the last gap at every k up to 2,000. */
    private static final double COVERING = 2.1e6;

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
    private double highest;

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

    Findings run(long seed) {
        List<Lead> best = List.of();
        long after = 1;
        for (Band band : bands()) {
            ConstantsSearch search = new ConstantsSearch(claim, band.last() == 1 ? 0 : after, band.last());
            List<Lead> leads = search.run(seed, band.work(), best);
            // Only about the origin can a run follow a linear rate far down.
            Stream<Lead> centred = leads.stream()
                    .filter(lead -> FixedDimensionHardCases.center(lead.table().scalarCase()) == 0);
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
            compareUpperBounds(leads, band.leads());
            noteHidden(leads);
            search.simplest().ifPresent(this::runSimplest);
            after = band.last();
        }
        runHighest();
        predictions.stream()
                .filter(prediction -> prediction.sure() && prediction.violates())
                .min(Comparator.comparingLong(Prediction::first))
                .ifPresent(prediction ->
                        findings.predicted = Findings.place(claim, prediction.scalarCase(), prediction.first()));
        return findings;
    }

    private void runModestly(Lead lead, long after) {
        StepTable table = lead.table();
        FixedDimensionHardCases.of(table.scalarCase(), MODEST_COST / (double) table.last())
                .forEach(this::aimed);
        if (claim.statement().declarations().isStronglyConvex() && table.lastChecked() > after) {
            CurvedHardCases.of(table.scalarCase(), lead.likelySizes(), (int) min(table.lastChecked(), CURVED))
                    .forEach(this::aimed);
        }
        Optional<Prediction> peak = lead.predictions().stream().max(Comparator.comparingDouble(Prediction::ratio));
        peak.filter(prediction -> prediction.cost() <= MODEST_COST).ifPresent(this::aimed);
        peak.filter(prediction -> prediction.cost() > MODEST_COST)
                .ifPresent(prediction -> predictions.addAll(new Predictor(table, after, 0).delayed(prediction.k())));
    }

    /** Where a complete comparison takes a pass for each iterate, only the best leads get one. */
    private void compareUpperBounds(List<Lead> leads, int complete) {
        for (int i = 0; i < leads.size(); i++) {
            StepTable table = leads.get(i).table();
            double budget = i < complete ? COVERING : -1;
            table.upperBound()
                    .map(upper -> upper.compare(budget))
                    .ifPresent(comparison -> noteComparison(table, comparison));
        }
    }

    private void noteComparison(StepTable table, UpperBound.Comparison comparison) {
        if (comparison.exceedsAt() > 0) {
            if (findings.exceeded.isEmpty()) {
                findings.exceeded = Findings.place(claim, table.scalarCase(), comparison.exceedsAt());
            }
            findings.comparisons.add(0L);
        } else if (comparison.coveredTo() > 0) {
            findings.comparisons.add(comparison.coveredTo());
        }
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
                .flatMap(prediction -> judged(() -> prediction.build(prediction.first())))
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
            if (!decides && top <= highest * Prediction.SAME_RATIO) {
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

    private void aimed(Supplier<Case> c) {
        judged(c).ifPresent(judged -> {
            findings.cases.add(judged);
            highest = max(highest, judged.score());
        });
    }

    private Optional<JudgedCase> judged(Supplier<Case> c) {
        try {
            return Optional.of(JudgedCase.of(judge, c.get()));
        } catch (BadInput | Discard beyondDoubles) {
            return Optional.empty();
        }
    }
}

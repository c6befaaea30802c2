package org.hebverify.internal.suite.job;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.hebverify.claim.Case;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.suite.worstcase.HardFunctions;
import org.hebverify.internal.suite.worstcase.Prediction;
import org.hebverify.internal.suite.worstcase.Predictor;

/** Aims each kind of hard function at iterates along the whole run, for one set of constants, to see how the ratio goes with k. */
record Sweep(Judge judge, Lead lead, Findings findings) {
    /** Four iterates to a decade. */
    private static final double SPACING = Math.pow(10, 0.25);

    private static final int BISECTIONS = 10;

    /** Each costs a pass over the run. */
    private static final int FEW_BISECTIONS = 3;

    /** An extrapolated crossing is rough, so a run that tests it goes this much further. */
    private static final double BEYOND = 1.5;

    /** Returns the predictions that it made. */
    List<Prediction> run() {
        List<Prediction> predictions = new ArrayList<>();
        findings.curves.add(curve("resisting function, predicted", lead.table().lastChecked(), k -> {
            List<Prediction> made = new Predictor(
                            lead.table(), windowStart(k) - 1, k <= ClaimCases.SHORT ? BISECTIONS : FEW_BISECTIONS)
                    .predictions(k).stream().filter(Prediction::sure).toList();
            predictions.addAll(made);
            return made.stream().mapToDouble(Prediction::ratio).reduce(0, Math::max);
        }));
        HardFunctions hard = lead.hardFunctions(judge);
        for (HardFunctions.Kind kind : hard.kinds()) {
            RatioCurve curve = curve(kind.words(), kind.usualReach(), k -> realRatio(hard, kind, k));
            curve.crossing().ifPresent(crossing -> {
                int k = lead.table().checkedUpTo((long) min(kind.greatestReach(), BEYOND * crossing));
                if (k >= crossing) {
                    curve.ratios().put((long) k, max(Double.MIN_NORMAL, realRatio(hard, kind, k)));
                }
            });
            findings.curves.add(curve);
        }
        findings.curves.removeIf(curve -> curve.ratios().isEmpty());
        return predictions;
    }

    private RatioCurve curve(String function, long reach, IntToDoubleFunction ratioAt) {
        NavigableMap<Long, Double> ratios = new TreeMap<>();
        for (int k = lead.table().checkedUpTo(reach); k > 0; k = lead.table().checkedUpTo((long) (k / SPACING))) {
            double ratio = ratioAt.applyAsDouble(k);
            if (ratio > 0 && ratio < Double.MAX_VALUE) {
                ratios.put((long) k, ratio);
            }
        }
        return new RatioCurve(function, ratios);
    }

    /** A point of a curve stands for the iterates since the one before, since a ratio may swing from step to step. */
    private static long windowStart(int k) {
        return (long) (k / SPACING) + 1;
    }

    private double realRatio(HardFunctions hard, HardFunctions.Kind kind, int k) {
        double highest = 0;
        for (Supplier<Case> build : hard.aimedAt(kind, k)) {
            Optional<JudgedCase> judged = findings.run(judge, () -> {
                Case testCase = build.get();
                return testCase.parameters().has("steps") ? testCase.with("from", (double) windowStart(k)) : testCase;
            });
            highest = max(highest, judged.map(JudgedCase::score).orElse(0.0));
        }
        return highest;
    }
}

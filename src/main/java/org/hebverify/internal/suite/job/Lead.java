package org.hebverify.internal.suite.job;

import java.util.List;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.Attempt;
import org.hebverify.internal.suite.worstcase.HardFunctions;
import org.hebverify.internal.suite.worstcase.Prediction;
import org.hebverify.internal.suite.worstcase.StepTable;

/** One set of constants, and what is predicted for it. */
record Lead(StepTable table, double[] likelySizes, List<Prediction> predictions, double work) implements Attempt {
    @Override
    public CaseVerdict verdict() {
        return predictions.stream().anyMatch(Prediction::violates) ? CaseVerdict.VIOLATED : CaseVerdict.HOLDS;
    }

    @Override
    public double score() {
        return predictions.stream().mapToDouble(Prediction::ratio).reduce(Double.MIN_NORMAL, Math::max);
    }

    /** The set's squared diameter if the statement speaks of it. Otherwise any set will do, so it is infinite. */
    double squaredDiameter() {
        return table.statement().declarations().usesDiameter()
                ? table.scalarCase().set().squaredDiameter()
                : Double.POSITIVE_INFINITY;
    }

    HardFunctions hardFunctions(Judge judge) {
        return new HardFunctions(judge, table, likelySizes, squaredDiameter());
    }
}

package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;

/**
 * A statement's steps, weights and bounds for one set of constants, worked out once. Nothing changes them afterwards.
 * The arrays hold the iterate k at k − 1.
 *
 * @param scalarCase gives only its constants, e_1 and diameter
 * @param isFixed whether the formulas are the same on every function. If not, the arrays hold a guess
 * @param bounds NaN at an iterate that no run checks
 * @param last the last iterate that the formulas lead to
 * @param lastChecked 0 if no iterate is checked
 * @param fault the formula that has no usable value at the last iterate, in words; empty if all have one
 * @param hasMean whether the weights have a positive sum at the last iterate
 * @param hidden the first place where a formula's own rounding leaves the comparison open
 * @param upperBound what no problem with these constants exceeds, if that is known for the statement
 */
public record StepTable(
        Statement statement,
        Case scalarCase,
        boolean isFixed,
        double[] sizes,
        double[] weights,
        double[] bounds,
        long last,
        long lastChecked,
        String fault,
        boolean hasMean,
        Optional<Hidden> hidden,
        Optional<UpperBound> upperBound) {
    /** Evaluating the formulas at an iterate costs as much as this many predicted steps. */
    public static final double READING_COST = 4;

    /** Later iterates are not kept, and their formulas are evaluated again. */
    public static final int KEPT = 1_000_001;

    /** An iterate, and the key of the formula whose value is open there. */
    public record Hidden(long k, Key formula) {
        public String inWords() {
            return "rounding in the formula of the " + formula.word() + " leaves its value open";
        }
    }

    /** The statement must have a run. */
    public static StepTable of(Statement statement, Case scalarCase) {
        return new StepTableBuilder(statement, scalarCase).build();
    }

    /** Whether the statement bounds the distance or the gap along a run. */
    public static boolean boundsErrorOrGap(Statement statement) {
        return statement.runs() && (statement.observes(Quantity.ERROR) || statement.observes(Quantity.GAP));
    }

    /** Whether its steps, weights and bounds are the same for all problems with the same constants.  */
    static boolean isFixed(Statement statement) {
        List<Term> terms = new ArrayList<>(List.of(statement.bound()));
        statement.step().ifPresent(terms::add);
        statement.weight().ifPresent(terms::add);
        statement.onIterate().forEach(assumption -> terms.add(assumption.term()));
        return terms.stream().noneMatch(term -> dependsOnProblem(statement, term));
    }

    /** Problems with the same constants can have any iterates, and any h*. */
    public static boolean dependsOnProblem(Statement statement, Term term) {
        return statement.seesIterate(term) || (statement.declarations().isBuiltIn("hStar") && term.uses("hStar"));
    }

    /** The checked iterate in (after, until] with the largest value for each unit of its bound; 0 if there is none. */
    int argmax(long after, long until, IntToDoubleFunction valueAtIndex) {
        int best = 0;
        double most = -1;
        for (int i = (int) min(after, KEPT); i < min(min(until, last), KEPT); i++) {
            double ratio = valueAtIndex.applyAsDouble(i) / Math.max(Double.MIN_NORMAL, bounds[i]);
            if (ratio > most * (i < Predictor.CHEAP_ITERATES ? 1 : Prediction.SAME_RATIO)) {
                best = i + 1;
                most = ratio;
            }
        }
        return best;
    }

    /** For each step before the iterate k, the share of the weights that come after it. */
    IntToDoubleFunction sharesAfter(int k) {
        double[] later = new double[k + 1];
        for (int i = k - 1; i >= 0; i--) {
            later[i] = later[i + 1] + weights[i];
        }
        return i -> later[i + 1] / later[0];
    }

    /** A pass from the first iterate, up to that one at most. */
    StepReader reader(long until) {
        boolean measures = !isFixed || !boundsErrorOrGap(statement);
        return measures || until > KEPT
                ? new FormulaReader(new StepCursor(statement, scalarCase), measures, statement.onIterate())
                : new ArrayReader();
    }

    /** The last iterate up to this one that may be checked; 0 if there is none. */
    public int checkedUpTo(long until) {
        int k = (int) min(min(until, last), KEPT);
        while (k > 0 && Double.isNaN(bounds[k - 1])) {
            k--;
        }
        return k;
    }

    /** The first iterate from this one on that may be checked; 0 if there is none. */
    public int checkedFrom(long first) {
        return IntStream.rangeClosed((int) min(first, KEPT), (int) min(last, KEPT))
                .filter(k -> !Double.isNaN(bounds[k - 1]))
                .findFirst()
                .orElse(0);
    }

    private final class ArrayReader implements StepReader {
        private int index = -1;

        @Override
        public void next(Supplier<PredictedIterate> iterate) {
            index++;
        }

        @Override
        public double left() {
            throw new Fault("a table holds no left side");
        }

        @Override
        public double size() {
            return sizes[index];
        }

        @Override
        public double weight() {
            return weights[index];
        }

        @Override
        public double bound() {
            return bounds[index];
        }

        @Override
        public boolean hasStep() {
            return index + 1 < last;
        }
    }
}

package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Optional;
import org.hebverify.claim.Case;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.statement.Statement;
import org.jspecify.annotations.Nullable;

/** Fills a {@link StepTable} and its upper bound, in one pass over the formulas. */
final class StepTableBuilder {
    /** A formula counts as known if its rounding error is under this share of its value. */
    static final double KNOWN = 1e-6;

    private final Statement statement;
    private final Case scalarCase;
    private final boolean isFixed;
    private final boolean guessesBound;
    private final FormulaReader reader;
    private final int rows;
    private final double e1;
    private final double subgradientBound;
    private final UpperBound.@Nullable Builder upper;
    private double weightSum;
    private StepTable.@Nullable Hidden hidden;

    StepTableBuilder(Statement statement, Case scalarCase) {
        this.statement = statement;
        this.scalarCase = scalarCase;
        isFixed = StepTable.isFixed(statement);
        guessesBound = statement.seesIterate(statement.bound());
        StepCursor cursor = new StepCursor(statement, scalarCase);
        // An assumption on the iterate is one that the right function may meet, whatever the guess does.
        reader = new FormulaReader(
                cursor,
                !isFixed,
                statement.onIterate().stream()
                        .filter(assumption -> !statement.seesIterate(assumption.term()))
                        .toList());
        rows = (int) min(StepTable.KEPT, cursor.plan().steps() + 1);
        e1 = scalarCase.e1();
        subgradientBound = scalarCase.constants().G();
        upper = UpperBound.isValidFor(statement) ? new UpperBound.Builder(statement, scalarCase, rows) : null;
    }

    StepTable build() {
        double[] sizes = new double[rows];
        double[] weights = new double[rows];
        double[] bounds = new double[rows];
        long lastChecked = 0;
        long k = 0;
        do {
            k++;
            long now = k;
            reader.next(() -> guess(now));
            if (k <= rows) {
                sizes[(int) k - 1] = reader.size();
                weights[(int) k - 1] = reader.weight();
                bounds[(int) k - 1] = reader.bound();
            }
            lastChecked = Double.isNaN(reader.bound()) ? lastChecked : k;
            takeIterate(k);
        } while (takeStep(k));
        long comparedTo = hidden == null ? lastChecked : min(lastChecked, hidden.k() - 1);
        return new StepTable(
                statement,
                scalarCase,
                isFixed,
                sizes,
                weights,
                bounds,
                k,
                lastChecked,
                reader.fault(),
                weightSum > 0,
                Optional.ofNullable(hidden),
                upper == null ? Optional.empty() : Optional.of(upper.build(sizes, bounds, lastChecked, comparedTo)));
    }

    /** Formulas that depend on the iterate get the classical worst case: a gap that falls like 1/√k. */
    private PredictedIterate guess(long k) {
        return new PredictedIterate(
                e1, subgradientBound * sqrt(e1 / (double) k), subgradientBound, k == 1 ? 0 : sqrt(e1));
    }

    private void takeIterate(long k) {
        weightSum += reader.weight();
        double bound = reader.bound();
        double error = reader.boundError();
        double highest = upper == null ? Double.POSITIVE_INFINITY : upper.takeIterate(k, reader.weight(), bound);
        // The reader has added the error to the bound once already. A bound with an infinite error is NaN here.
        boolean clearlyAbove = bound - 2 * error >= highest;
        boolean known = error == 0 || error <= KNOWN * abs(bound) + UpperBound.UNDERFLOW;
        hideIf(!guessesBound && !clearlyAbove && !known, k, Key.BOUND);
        hideIf(isFixed && reader.weightError() > KNOWN * weightSum, k, Key.WEIGHT);
    }

    /** Returns whether there is a step from the iterate k. */
    private boolean takeStep(long k) {
        if (!reader.hasStep()) {
            return false;
        }
        // The error of a step that is too short to move the iterate does not matter.
        double distance = sqrt(upper == null ? e1 : upper.error());
        double harmless = KNOWN * (reader.size() + KNOWN * distance / subgradientBound) + UpperBound.UNDERFLOW;
        hideIf(isFixed && reader.sizeError() > harmless, k, Key.STEP);
        if (upper != null) {
            upper.takeStep(reader.size(), reader.sizeError());
        }
        return true;
    }

    private void hideIf(boolean open, long k, Key formula) {
        if (open && hidden == null) {
            hidden = new StepTable.Hidden(k, formula);
        }
    }
}

package org.hebverify.internal.formula;

import org.hebverify.internal.base.Numbers;
import org.jspecify.annotations.Nullable;

/** A term at one iterate, kept so that it can be shown or confirmed later, which most never are. */
public record Moment(Evaluation evaluation, Term term, double[] kept) {

    private double value(int cell) {
        for (int i = 0; i < kept.length; i++) {
            if (term.kept[i] == cell) {
                return kept[i];
            }
        }
        return evaluation.values[cell];
    }

    /** The formula with the numbers put in. */
    public String working() {
        return PlainText.of(term.formula().tree(), this::number);
    }

    private @Nullable String number(Expr part) {
        Scope.Cell cell = evaluation.scope.shown.get(part);
        if (cell == null) {
            return null;
        }
        double value = value(cell.index());
        return value == Double.MAX_VALUE ? "(above 1e308)" : Numbers.fill("{}", value);
    }

    /**
     * The term again with 50 digits, from the same inputs.
     *
     * @throws ArithmeticException if it passes through an infinite or an astronomical number
     */
    public Digits digits() {
        return new ExactEvaluation(evaluation.scope, this::value).value(term);
    }
}

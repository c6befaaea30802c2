package org.hebverify.internal.theorems.run;

import static java.lang.Math.abs;

import java.util.List;
import java.util.Optional;
import org.hebverify.internal.formula.TermValues;
import org.hebverify.internal.theorems.statement.Condition;

/** How surely a case meets the assumptions on its problem, given that none is false beyond doubt. */
record Premises(List<Condition> assumptions, TermValues values) {
    Optional<Condition> withoutValue() {
        return assumptions.stream()
                .filter(assumption -> Double.isNaN(values.value(assumption.term())))
                .findFirst();
    }

    /** Whether rounding leaves an assumption open. No check of such a case can decide anything. */
    boolean areInDoubt() {
        return assumptions.stream().anyMatch(assumption -> values.error(assumption.term()) > 0);
    }

    /**
     * The relative error to allow in c, G and the parameters. Take κ ≥ 2 with a κ that is 2 to rounding. The true κ may
     * be just under 2, and a bound that is tight there may hold only for numbers that differ as slightly from the case's.
     */
    double errorAtEdges() {
        double relativeError = 0;
        for (Condition assumption : assumptions) {
            Condition.Sides sides = assumption.sides(values).orElse(null);
            if (sides != null) {
                double left = values.value(sides.left());
                double error = values.error(sides.left()) + values.error(sides.right());
                if (abs(left - values.value(sides.right())) <= error && error < abs(left)) {
                    relativeError = Math.max(relativeError, 4 * error / abs(left));
                }
            }
        }
        return relativeError;
    }
}

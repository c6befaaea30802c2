package org.hebverify.internal.theorems.statement;

import java.util.List;
import java.util.Optional;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.formula.Expr;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Op;
import org.hebverify.internal.formula.PlainText;
import org.hebverify.internal.formula.Scope;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.formula.TermValues;

/**
 * An assumption or a side statement.
 *
 * @param parts the two sides of a comparison; or the three parts of a choice between conditions, if(a, b, c); or nothing
 */
public record Condition(Term term, List<Condition> parts) {
    /** The two sides of a comparison. */
    public record Sides(Term left, Op op, Term right) {
        /** The side that an inequality says is the smaller. */
        public Term smaller() {
            return op == Op.GREATER || op == Op.AT_LEAST ? right : left;
        }

        public Term larger() {
            return op == Op.GREATER || op == Op.AT_LEAST ? left : right;
        }
    }

    static Condition of(Scope scope, Formula formula) {
        boolean splits = formula.comparison().isPresent() || formula.tree().is(Op.IF);
        List<Expr> parts = splits ? ((Expr.Apply) formula.tree()).operands() : List.of();
        return new Condition(
                scope.compile(formula),
                parts.stream()
                        .map(formula::part)
                        .map(part -> formula.tree().is(Op.IF)
                                ? of(scope, part)
                                : new Condition(scope.compile(part), List.of()))
                        .toList());
    }

    /** The condition, and its two sides as numbers. */
    String inWords(TermValues values) {
        Sides sides = sides(values).orElse(null);
        if (sides == null) {
            return term.formula().text();
        }
        double left = values.value(sides.left());
        double right = values.value(sides.right());
        int digits = values.isFalse(term) ? Numbers.digitsApart(left, right) : 6;
        return PlainText.of(sides.left().formula().tree()) + " " + sides.op().symbol() + " "
                + PlainText.of(sides.right().formula().tree()) + ": " + Numbers.digits(left, digits) + " against "
                + Numbers.digits(right, digits);
    }

    /** The comparison that decides it for these values, if one does. */
    public Optional<Sides> sides(TermValues values) {
        if (term.formula().tree().is(Op.IF)) {
            return parts.get(values.value(parts.get(0).term) != 0 ? 1 : 2).sides(values);
        }
        return term.formula().comparison().map(whole -> new Sides(parts.get(0).term, whole.op(), parts.get(1).term));
    }
}

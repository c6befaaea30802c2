package org.hebverify.internal.theorems.statement;

import java.util.List;
import java.util.Optional;
import org.hebverify.internal.formula.Evaluation;
import org.hebverify.internal.formula.Expr;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Op;
import org.hebverify.internal.formula.Scope;
import org.hebverify.internal.formula.Term;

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

    /** The comparison that decides it for these values, if one does. */
    public Optional<Sides> sides(Evaluation values) {
        if (term.formula().tree().is(Op.IF)) {
            return parts.get(values.value(parts.get(0).term) != 0 ? 1 : 2).sides(values);
        }
        return term.formula().comparison().map(whole -> new Sides(parts.get(0).term, whole.op(), parts.get(1).term));
    }
}

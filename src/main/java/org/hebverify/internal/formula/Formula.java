package org.hebverify.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A parsed formula, whose names have no meaning yet; a {@link Scope} gives them one. */
public record Formula(Snippet source, Expr tree) {
    public static Formula parse(Snippet source) {
        return new Formula(source, Parser.parse(source));
    }

    /** The value of a formula without names, such as 1/2. */
    public static double constant(Snippet source) {
        Scope scope = new Scope(List.of(), List.of(), Map.of(), Map.of());
        Term term = scope.compile(parse(source));
        double value = scope.newEvaluation().value(term);
        if (!(Math.abs(value) < Double.MAX_VALUE)) {
            throw source.mistake("this is not a finite number");
        }
        return value;
    }

    /** Whether it has no names. */
    public boolean isNumber() {
        return tree.parts().noneMatch(Expr.Name.class::isInstance);
    }

    /** The text, on one line. */
    public String text() {
        return source.text().strip().replaceAll("\\s", " ");
    }

    /** The formula itself, if it is one comparison. */
    public Optional<Expr.Apply> comparison() {
        return tree instanceof Expr.Apply apply && apply.op().compares() ? Optional.of(apply) : Optional.empty();
    }

    /** A part of the tree as a formula, whose mistakes still point into this text. */
    public Formula part(Expr part) {
        return new Formula(source, part);
    }
}

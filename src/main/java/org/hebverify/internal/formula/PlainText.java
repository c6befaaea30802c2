package org.hebverify.internal.formula;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints a tree as it would be typed, with no more brackets than it needs. */
public record PlainText(Function<Expr, @Nullable String> replacements) {
    public static String of(Expr tree) {
        return of(tree, part -> null);
    }

    /** A part for which {@code replacements} has a text is shown as that. */
    public static String of(Expr tree, Function<Expr, @Nullable String> replacements) {
        return new PlainText(replacements).print(tree, 0);
    }

    private String print(Expr tree, int binding) {
        String replaced = replacements.apply(tree);
        if (replaced != null) {
            return replaced;
        }
        if (!(tree instanceof Expr.Apply apply)) {
            return tree instanceof Expr.Name name ? name.name() : ((Expr.Literal) tree).digits();
        }
        Op op = apply.op();
        int own = op.binding();
        String text = switch (op) {
            case NEGATE -> "-" + print(apply.left(), own);
            case POWER -> print(apply.left(), Op.ATOM) + "^" + print(apply.right(), Op.NEGATE.binding());
            case MULTIPLY, DIVIDE -> print(apply.left(), own) + op.symbol() + print(apply.right(), own + 1);
            default ->
                own == Op.ATOM
                        ? apply.operands().stream()
                                .map(operand -> print(operand, 0))
                                .collect(Collectors.joining(", ", op.symbol() + "(", ")"))
                        : print(apply.left(), Op.ADD.binding()) + " " + op.symbol() + " "
                                + print(apply.right(), own + 1);
        };
        return own < binding ? "(" + text + ")" : text;
    }
}

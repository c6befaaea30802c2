package org.hebverify.internal.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints a tree as TeX. A name such as {@code kappa1}, {@code kappaBar} or {@code eStar} gets its usual symbol. */
public final class Tex {
    private static final Set<String> GREEK = Set.of(
            "alpha beta gamma delta zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi Gamma Delta Lambda"
                    .split(" "));
    private static final Map<String, String> OTHER_LETTERS = Map.of("epsilon", "\\varepsilon", "omega", "\\Omega");
    private static final Pattern DECORATED = Pattern.compile("([A-Za-z]+?)(?:_?(\\d+)|_([A-Za-z]+)|(Bar|Hat|Star))");

    private final Map<String, String> symbols;

    /** Whether this is an exponent, where a fraction would be too small to read. */
    private final boolean raised;

    private Tex(Map<String, String> symbols, boolean raised) {
        this.symbols = symbols;
        this.raised = raised;
    }

    /** {@code symbols} has the TeX of the names that need their own. */
    public static String of(Expr tree, Map<String, String> symbols) {
        return new Tex(symbols, false).print(tree, 0);
    }

    private String symbol(String name) {
        Matcher parts = DECORATED.matcher(name);
        if (symbols.containsKey(name) || !parts.matches()) {
            return symbols.getOrDefault(name, letter(name));
        }
        String letter = letter(parts.group(1));
        if (parts.group(4) == null) {
            return letter + "_{" + (parts.group(2) != null ? parts.group(2) : letter(parts.group(3))) + "}";
        }
        return switch (parts.group(4)) {
            case "Bar" -> "\\bar{" + letter + "}";
            case "Hat" -> "\\hat{" + letter + "}";
            default -> "{" + letter + "^*}";
        };
    }

    private static String letter(String name) {
        if (name.length() == 1 && !name.equals("_")) {
            return name;
        }
        return OTHER_LETTERS.getOrDefault(
                name, GREEK.contains(name) ? "\\" + name : "\\mathit{" + name.replace("_", "\\_") + "}");
    }

    private String print(Expr tree, int binding) {
        if (tree instanceof Expr.Name name) {
            return symbol(name.name());
        }
        if (!(tree instanceof Expr.Apply apply)) {
            String digits = ((Expr.Literal) tree).digits();
            String number =
                    digits.replaceFirst("[eE]\\+?(.*)", "\\\\cdot 10^{$1}").replaceFirst("^1\\\\cdot ", "");
            return number.equals(digits) || binding < Op.ATOM ? number : bracketed(number);
        }
        boolean fraction = apply.op() == Op.DIVIDE && !raised;
        return (fraction ? Op.POWER.binding() : apply.binding()) < binding ? bracketed(applied(apply)) : applied(apply);
    }

    private String applied(Expr.Apply apply) {
        Expr left = apply.left();
        Expr right = apply.right();
        int own = apply.binding();
        return switch (apply.op()) {
            case ADD, SUBTRACT -> print(left, own) + " " + apply.op().symbol() + " " + operand(right, own + 1);
            case MULTIPLY -> {
                // In an exponent, a/b followed by c would read as a/(bc).
                String first = left.is(Op.SUM) || (raised && left.is(Op.DIVIDE))
                        ? bracketed(print(left, 0))
                        : print(left, own);
                String second = operand(right, own + 1);
                yield first
                        + (Character.isDigit(second.charAt(0)) || second.startsWith(".") ? " \\cdot " : "\\,")
                        + second;
            }
            case DIVIDE ->
                raised
                        ? print(left, own) + "/" + operand(right, own + 1)
                        : "\\frac{" + print(left, 0) + "}{" + print(right, 0) + "}";
            case NEGATE -> "-" + operand(left, Op.MULTIPLY.binding());
            case POWER -> base(left) + "^{" + new Tex(symbols, true).print(right, 0) + "}";
            case SQRT -> "\\sqrt{" + print(left, 0) + "}";
            case CEIL -> "\\left\\lceil " + print(left, 0) + "\\right\\rceil ";
            case FLOOR -> "\\left\\lfloor " + print(left, 0) + "\\right\\rfloor ";
            case SUM -> "\\sum_{j \\le k} " + atEarlierIterate().print(left, Op.MULTIPLY.binding());
            case CUMMIN, CUMMAX ->
                (apply.is(Op.CUMMIN) ? "\\min" : "\\max") + "_{j \\le k}"
                        + bracketed(atEarlierIterate().print(left, 0));
            case ABS -> "\\left|" + print(left, 0) + "\\right|";
            case PREVIOUS -> "\\left[" + print(left, 0) + "\\right]_{k-1}";
            case IF ->
                "\\begin{cases}" + print(apply.operands().get(1), 0) + " & \\text{if } " + print(left, 0) + " \\\\ "
                        + print(right, 0) + " & \\text{otherwise}\\end{cases}";
            case LN, EXP, COS, MIN, MAX ->
                "\\" + apply.op().symbol()
                        + bracketed(apply.operands().stream()
                                .map(operand -> print(operand, 0))
                                .collect(Collectors.joining(",\\ ")));
            default -> print(left, own + 1) + " " + relation(apply.op()) + " " + print(right, own + 1);
        };
    }

    /** Under a sum, what belongs to iterate k belongs to iterate j. */
    private Tex atEarlierIterate() {
        Map<String, String> earlier = new HashMap<>(Map.of("k", "j"));
        symbols.forEach((name, tex) -> earlier.put(name, tex.replace("_k", "_j")));
        return new Tex(earlier, raised);
    }

    /** After an operator, a minus sign needs brackets. */
    private String operand(Expr tree, int binding) {
        return print(tree, tree.is(Op.NEGATE) ? Op.ATOM : binding);
    }

    private String base(Expr tree) {
        return tree instanceof Expr.Apply ? bracketed(print(tree, 0)) : "{" + print(tree, Op.ATOM) + "}";
    }

    private static String relation(Op op) {
        return switch (op) {
            case AT_MOST -> "\\le";
            case AT_LEAST -> "\\ge";
            case EQUAL -> "=";
            case UNEQUAL -> "\\ne";
            default -> op.symbol();
        };
    }

    private static String bracketed(String tex) {
        return "\\left(" + tex + "\\right)";
    }
}

package org.hebverify.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Spelling;

/** Reads a formula by precedence climbing, and points at the first word that is out of place. */
public final class Parser {
    public static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile(NUMBER + "|" + NAME + "|[<>=!]=|\\S");

    private static final int LONGEST = 2000;

    /** Far beyond any real formula, and within the stack of any thread. */
    private static final int DEEPEST = 200;

    private final Snippet source;
    private final Matcher words;

    /** The next word, empty at the end, and where it starts. */
    private String word = "";

    private int at;
    private int depth;

    private Parser(Snippet source) {
        this.source = source;
        words = WORD.matcher(source.text());
        next();
    }

    static Expr parse(Snippet source) {
        if (source.text().length() > LONGEST) {
            throw new BadInput(
                    source.place() + " has " + source.text().length() + " characters; the limit is " + LONGEST);
        }
        Parser parser = new Parser(source);
        Expr tree = parser.expression(0);
        if (!parser.word.isEmpty()) {
            throw parser.misplaced();
        }
        return tree;
    }

    private void next() {
        boolean more = words.find();
        word = more ? words.group() : "";
        at = more ? words.start() : source.text().stripTrailing().length();
    }

    private boolean accept(String wanted) {
        boolean found = word.equals(wanted);
        if (found) {
            next();
        }
        return found;
    }

    /** Reads on for as long as the operators bind more tightly than {@code weakest}. */
    private Expr expression(int weakest) {
        if (++depth > DEEPEST) {
            throw source.mistake(at, "the formula nests more than " + DEEPEST + " operations deep");
        }
        Expr tree = following(value(), weakest);
        depth--;
        return tree;
    }

    private Expr following(Expr first, int weakest) {
        Expr left = first;
        boolean compared = false;
        for (Op op = Op.infix(word); op != null && op.binding() > weakest; op = Op.infix(word)) {
            if (compared) {
                throw source.mistake(at, "comparisons cannot be chained; give each on its own, or write (a<b)*(b<c)");
            }
            compared = op.compares();
            next();
            // A power groups to the right.
            left = new Expr.Apply(op, left, expression(op == Op.POWER ? op.binding() - 1 : op.binding()));
        }
        return left;
    }

    private Expr value() {
        String first = word;
        int start = at;
        next();
        if (first.equals("-") || first.equals("+")) {
            Expr operand = expression(Op.NEGATE.binding());
            return first.equals("-") ? new Expr.Apply(Op.NEGATE, operand) : operand;
        }
        if (first.equals("(")) {
            // Brackets that open together cost no depth.
            Deque<Integer> opened = new ArrayDeque<>(List.of(start));
            for (; word.equals("("); next()) {
                opened.push(at);
            }
            Expr inner = expression(0);
            close(opened.pop());
            while (!opened.isEmpty()) {
                inner = following(inner, 0);
                close(opened.pop());
            }
            return inner;
        }
        if (NUMBER.matcher(first).matches()) {
            if (Double.isInfinite(Double.parseDouble(first))) {
                throw source.mistake(start, "this is too large to be a finite number");
            }
            return new Expr.Literal(first);
        }
        if (NAME.matcher(first).matches()) {
            return named(first, start);
        }
        throw source.mistake(
                start,
                first.isEmpty()
                        ? "the formula ends where a value should follow"
                        : "a number, a name or '(' should stand here" + (first.equals("*") ? "; a power is a^b" : ""));
    }

    /** Only a bracket makes a name a function, so a user's name is never taken by a function that comes later. */
    private Expr named(String name, int start) {
        Op function = Op.function(name);
        int bracket = at;
        if (function != null && accept("(")) {
            List<Expr> operands = new ArrayList<>();
            do {
                operands.add(expression(0));
            } while (accept(","));
            close(bracket);
            function.wants(operands.size()).ifPresent(wanted -> {
                throw source.mistake(bracket, name + " takes " + wanted);
            });
            return new Expr.Apply(function, List.copyOf(operands));
        }
        if (function != null && startsValue()) {
            throw source.mistake(at, "'(' must follow " + name);
        }
        if (word.equals("(") && name.length() > 2) {
            String hint = name.equals("log") ? "; did you mean 'ln'?" : Spelling.hint(name, Op.functions());
            throw source.mistake(
                    start,
                    "unknown function '" + name + "'"
                            + (hint.isEmpty()
                                    ? "; a product is a*b, and the functions are " + String.join(" ", Op.functions())
                                    : hint));
        }
        return new Expr.Name(name, start);
    }

    private void close(int opened) {
        if (!accept(")")) {
            throw word.isEmpty() ? source.mistake(opened, "this bracket is never closed") : misplaced();
        }
    }

    private boolean startsValue() {
        return word.equals("(")
                || NUMBER.matcher(word).matches()
                || NAME.matcher(word).matches();
    }

    /** For a word that follows a whole value and is no operator. */
    private BadInput misplaced() {
        if (word.equals(")")) {
            return source.mistake(at, "this bracket was never opened");
        }
        return source.mistake(
                at,
                startsValue()
                        ? "an operator is missing here; a product is a*b"
                        : "'" + word + "' is no operator"
                                + (word.equals("=")
                                        ? "; equality is =="
                                        : word.charAt(0) > '~' ? "; type + - * / ^ and < <= > >= in ASCII" : ""));
    }
}

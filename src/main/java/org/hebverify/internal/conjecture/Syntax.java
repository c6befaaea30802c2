package org.hebverify.internal.conjecture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Spelling;

/**
 * Splits a formula into words and points at the first that is out of place. exp4j settles precedence, but it names no
 * place for most mistakes, and accepts some, such as {@code 2 3 +}.
 */
final class Syntax {
    static final List<String> FUNCTIONS = List.of("sqrt", "ln", "exp", "min", "max", "ceil", "floor");
    static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile(NUMBER + "|" + NAME + "|[<>=!]=|\\S");
    private static final int LONGEST = 2000;

    private final String label;
    private final String text;
    private final List<String> names;
    private final List<String> words = new ArrayList<>();
    private final Deque<Group> open = new ArrayDeque<>();

    /** A pair of brackets, or the whole formula; {@code function} is the index of the word that calls it, or −1. */
    private static final class Group {
        final int at;
        final int function;
        int arguments = 1;
        boolean compared;

        Group(int at, int function) {
            this.at = at;
            this.function = function;
        }
    }

    private Syntax(String label, String text, List<String> names) {
        this.label = label;
        this.text = text.replaceAll("\\s", " ");
        this.names = names;
    }

    /** The words of a well-formed formula. A function's name is followed by its number of arguments, as in "min/3". */
    static List<String> words(String label, String text, List<String> names) {
        if (text.length() > LONGEST) {
            throw new BadInput(label + " has " + text.length() + " characters; the limit is " + LONGEST);
        }
        return new Syntax(label, text, names).read();
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    private List<String> read() {
        open.push(new Group(0, -1));
        boolean wantsValue = true;
        for (Matcher word = WORD.matcher(text); word.find(); words.add(word.group())) {
            wantsValue = wantsValue ? value(word.group(), word.start()) : operator(word.group(), word.start());
        }
        if (wantsValue) {
            throw mistake(text.stripTrailing().length(), "the formula ends where a value should follow");
        }
        if (open.size() > 1) {
            throw mistake(open.element().at, "this bracket is never closed");
        }
        return words;
    }

    /** Reads a word where a value must start, and returns whether one still must. */
    private boolean value(String word, int at) {
        boolean called = !words.isEmpty() && FUNCTIONS.contains(words.get(words.size() - 1));
        if (word.equals("(")) {
            open.push(new Group(at, called ? words.size() - 1 : -1));
            return true;
        }
        if (called) {
            throw mistake(at, "'(' must follow " + words.get(words.size() - 1));
        }
        if (word.equals("-") || word.equals("+") || FUNCTIONS.contains(word)) {
            return true;
        }
        if (isNumber(word) && Double.isInfinite(Double.parseDouble(word))) {
            throw mistake(at, "this is too large to be a finite number");
        }
        if (isNumber(word) || names.contains(word)) {
            return false;
        }
        if (NAME.matcher(word).matches()) {
            throw mistake(at, unknown(word));
        }
        throw mistake(at, "a number, a name or '(' should stand here" + (word.equals("*") ? "; a power is a^b" : ""));
    }

    private String unknown(String name) {
        if (Formula.OF_THE_RUN.contains(name)) {
            return "only the step may use '" + name + "'";
        }
        List<String> known = Stream.concat(names.stream(), FUNCTIONS.stream()).toList();
        String hint = name.equals("log") ? "; did you mean 'ln'?" : Spelling.hint(name, known);
        return "unknown name '" + name + "'" + (hint.isEmpty() ? "; the names are " + String.join(" ", known) : hint);
    }

    /** Reads a word that follows a value, and returns whether another value must come. */
    private boolean operator(String word, int at) {
        Group group = open.element();
        if (word.equals(")")) {
            close(at);
            return false;
        }
        if (word.equals(",") && group.function >= 0) {
            group.arguments++;
            group.compared = false;
            return true;
        }
        if (word.equals("(") || isNumber(word) || NAME.matcher(word).matches()) {
            throw mistake(at, "an operator is missing here; a product is a*b");
        }
        Op op = Op.of(word)
                .orElseThrow(() ->
                        mistake(at, "'" + word + "' is no operator" + (word.equals("=") ? "; equality is ==" : "")));
        if (op.compares() && group.compared) {
            throw mistake(at, "comparisons cannot be chained; give each on its own, or write (a<b)*(b<c)");
        }
        group.compared |= op.compares();
        return true;
    }

    private void close(int at) {
        if (open.size() == 1) {
            throw mistake(at, "this bracket was never opened");
        }
        Group group = open.pop();
        if (group.function >= 0) {
            String name = words.get(group.function);
            boolean several = name.equals("min") || name.equals("max");
            if (several != (group.arguments > 1)) {
                throw mistake(group.at, name + " takes " + (several ? "two or more arguments" : "one argument"));
            }
            words.set(group.function, name + "/" + group.arguments);
        }
    }

    private BadInput mistake(int at, String cause) {
        return new BadInput(
                label + ", column " + (at + 1) + ": " + cause + "\n    " + text + "\n    " + " ".repeat(at) + "^");
    }
}

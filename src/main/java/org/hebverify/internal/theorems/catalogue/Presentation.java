package org.hebverify.internal.theorems.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Exponents;
import org.hebverify.internal.formula.Expr;
import org.hebverify.internal.formula.PlainText;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.formula.Tex;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.statement.At;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.internal.theorems.statement.Policy;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;

/**
 * A claim as a report shows it. A text that the claim does not have is empty.
 *
 * @param source its place in the paper
 * @param page the path of its page
 * @param form "As printed" or "Corrected", for the two forms of an erratum
 * @param wrong what is wrong with a printed statement
 */
public record Presentation(
        String title,
        String source,
        String page,
        String form,
        String wrong,
        String remark,
        List<Line> hypotheses,
        List<Line> conclusions,
        List<Line> definitions) {

    /** Words, and then a formula as TeX and as plain text. */
    public record Line(String words, String tex, String plain) {
        static Line of(String words) {
            return new Line(words, "", "");
        }
    }

    static Presentation of(
            SuiteClaim.Origin origin, List<Line> hypotheses, List<Line> conclusions, List<Line> definitions) {
        Block block = origin.block();
        return new Presentation(
                block.text(block.has(Key.TITLE) ? Key.TITLE : Key.ID),
                block.text(Key.PAPER),
                origin.page(),
                block.has(Key.WRONG) ? "As printed" : block.has(Key.CORRECTS) ? "Corrected" : "",
                block.text(Key.WRONG),
                block.text(Key.REMARK),
                hypotheses,
                conclusions,
                definitions);
    }

    /** Typesets the formulas of one block. */
    record Typesetter(Declarations declarations, Map<String, String> symbols) {
        Typesetter(Declarations declarations) {
            this(declarations, new HashMap<>());
            Stream.of("step", "alpha").filter(declarations::isBuiltIn).forEach(name -> symbols.put(name, "\\alpha_k"));
            Stream.of("diameter2", "omega")
                    .filter(declarations::isBuiltIn)
                    .forEach(name -> symbols.put(name, "\\operatorname{diam}(C)^2"));
            for (Quantity quantity : Quantity.values()) {
                // A statement without steps is about any point.
                symbols.put(
                        declarations.name(quantity),
                        declarations.block().has(Key.STEP)
                                ? quantity.tex()
                                : quantity.tex().replace("e_k", "d(x, X)^2").replace("_k", ""));
            }
        }

        /** The formula after a left side, which is given as TeX and as plain text. */
        Line line(String words, String tex, String plain, Expr tree) {
            return new Line(words, tex + Tex.of(tree, symbols), plain + PlainText.of(tree));
        }

        /** The last letter of the words is an index, which runs from 1 to the term. */
        Line upTo(String words, Term last) {
            String index = words.substring(words.length() - 1);
            return line(
                    words.substring(0, words.length() - 1),
                    index + " = 1, \\dots, ",
                    index + " = 1..",
                    last.formula().tree());
        }

        Line equation(String words, String name, Term term) {
            return line(
                    words,
                    Tex.of(new Expr.Name(name, 0), symbols) + " = ",
                    name + " = ",
                    term.formula().tree());
        }

        /** The class of problems, the ranges and the assumptions. */
        List<Line> hypotheses() {
            List<Line> lines = new ArrayList<>();
            if (declarations.isStronglyConvex()) {
                lines.add(Line.of("h is strongly convex, with μ = 2c"));
            } else if (!declarations.exponents().equals(Exponents.ALL)) {
                lines.add(Line.of(declarations
                        .exponents()
                        .toString()
                        .replace("theta", "θ")
                        .replace("<=", "≤")));
            }
            declarations.ranges().forEach((name, range) -> lines.add(Line.of(name + " in " + range)));
            declarations
                    .assumptions()
                    .forEach(assumption -> lines.add(
                            line("", "", "", assumption.term().formula().tree())));
            return lines;
        }

        List<Line> definitions() {
            return declarations.lets().entrySet().stream()
                    .filter(let -> declarations.uses(let.getKey()))
                    .map(let -> equation("", let.getKey(), let.getValue()))
                    .toList();
        }
    }

    static Presentation of(SuiteClaim.Origin origin, Statement statement, Policy policy) {
        Typesetter set = new Typesetter(statement.declarations());
        List<Line> hypotheses = set.hypotheses();
        if (statement.isStaged()) {
            Method.Stairs staged = statement.stairs().orElseThrow();
            Stream.ofNullable(staged.rounds()).forEach(term -> hypotheses.add(set.upTo("rounds l", term)));
            Stream.ofNullable(staged.stairs()).forEach(term -> hypotheses.add(set.upTo("stairs m", term)));
            hypotheses.add(set.upTo("each with the steps i", staged.length()));
        }
        statement
                .step()
                .ifPresent(term -> hypotheses.add(
                        policy.anySteps()
                                ? new Line("any steps ", "\\alpha_k > 0", "alpha_k > 0")
                                : set.equation(statement.isStaged() ? "of size " : "steps ", "step", term)));
        statement
                .weight()
                .ifPresent(term -> hypotheses.add(
                        set.line("weights ", "w_k = ", "w_k = ", term.formula().tree())));
        if (statement.method() instanceof Method.Restarted restarted) {
            hypotheses.add(
                    Line.of("each stair ends at the " + (restarted.from() == Method.Restart.BEST ? "best" : "mean")
                            + " of the points where its steps were taken"));
        }
        String index = statement.index();
        if (!statement.countsCalls()) {
            Optional.ofNullable(statement.from())
                    .ifPresent(term -> hypotheses.add(set.line(
                            "", index + " \\ge ", index + " >= ", term.formula().tree())));
        }
        List<Line> conclusions = new ArrayList<>();
        conclusions.add(set.line(
                "",
                observed(statement, set) + " \\le ",
                statement.observedInWords() + " <= ",
                statement.bound().formula().tree()));
        statement
                .also()
                .forEach(side -> conclusions.add(
                        set.line("", "", "", side.term().formula().tree())));
        List<Line> definitions = new ArrayList<>(set.definitions());
        if (statement.at() == At.AVERAGE) {
            String mean = statement.weight().isEmpty()
                    ? "\\frac{1}{k}\\sum_{j \\le k} x_j"
                    : "\\sum_{j \\le k} w_j x_j / \\sum_{j \\le k} w_j";
            definitions.add(new Line("", "\\bar{x}_k = " + mean, "the mean is over all iterates so far"));
        }
        return of(origin, hypotheses, conclusions, definitions);
    }

    private static String observed(Statement statement, Typesetter set) {
        String tex = statement.observes(Quantity.GAP)
                ? "h(x_k) - h^*"
                : Tex.of(statement.left().formula().tree(), set.symbols());
        return switch (statement.at()) {
            case BEST -> "\\min_{i \\le k}\\, " + tex.replace("_k", "_i");
            case AVERAGE -> tex.replace("e_k", "d(x_k, X)^2").replace("x_k", "\\bar{x}_k");
            case LAST ->
                !statement.isStaged() || statement.countsCalls()
                        ? tex
                        : tex.replace("_k", "_{\\text{after " + statement.checkNoun() + " }" + statement.index() + "}");
        };
    }
}

package org.hebverify.internal.theorems.coq;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hebverify.internal.formula.Coq;
import org.hebverify.internal.formula.Expr;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.catalogue.VariantClaim;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.statement.At;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.internal.theorems.statement.Policy;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;

/** Prints a claim as a module of Coq whose {@code claim} is its statement. The proofs trust this to be faithful. */
final class CoqStatement {
    private static final String CLAIM = "Definition claim : Claim :=";
    private static final String GROWTH = "growth P theta c";
    private static final String BOUNDED = "bounded_by P G";
    private static final List<String> LEMMAS = List.of("polyak", "step-sums", "exp-to-poly", "quartic");
    private static final int WIDTH = 120;

    private CoqStatement() {}

    static String name(String id) {
        return id.replaceAll("[.-]", "_");
    }

    /** The theorems whose statements are part of this one's. */
    static List<FormulaClaim> carried(SuiteClaim claim) {
        return claim.variant().map(VariantClaim::carried).orElse(List.of());
    }

    /** Throws {@code BadInput} if the claim says something that has no form in Coq. */
    static String of(SuiteClaim claim) {
        String body = claim.variant()
                .map(CoqStatement::variant)
                .or(() -> claim.asFormulaClaim().map(CoqStatement::theorem))
                .orElseGet(() -> lemma(claim));
        return "Module " + name(claim.id()) + ".\n" + body + "End " + name(claim.id()) + ".\n";
    }

    /** What the page shows of a lemma is repeated, so that an edit to it changes the statement. */
    private static String lemma(SuiteClaim claim) {
        Block block = claim.blocks().stream()
                .findFirst()
                .filter(own -> LEMMAS.contains(own.text(Key.CODE)))
                .orElseThrow(() -> Coq.lacks("a claim about our code"));
        return comment(block.text(Key.TEX) + ". " + block.text(Key.REMARK))
                + definition(CLAIM, List.of("Definitions.Lemmas." + name(block.text(Key.CODE))));
    }

    private static String theorem(FormulaClaim theorem) {
        Statement statement = theorem.statement();
        Declarations declarations = statement.declarations();
        boolean bounded = theorem.needsBoundedSubgradients();
        List<String> standing = new ArrayList<>();
        String constants = ((declarations.hasGrowth() ? "theta c " : "") + (bounded ? "G" : "")).strip();
        standing.add("given (P : Problem)" + (constants.isEmpty() ? ";" : " (" + constants + " : R);"));
        if (declarations.hasGrowth() && !declarations.isStronglyConvex()) {
            standing.add("assume " + GROWTH + ";");
        }
        if (bounded) {
            standing.add("assume " + BOUNDED + ";");
        }
        CoqLines lines = new CoqLines(declarations, builtIn(statement.runs()));
        lines.assumeExponents();
        if (statement.runs()) {
            run(statement, theorem.policy(), isAboutMethod(theorem) ? "method" : "(subgradient_step P)", lines);
        } else {
            point(statement, lines);
        }
        if (!isAboutMethod(theorem)) {
            standing.addAll(lines.finish());
            return definition(CLAIM, standing);
        }
        standing.add("says P (subgradient_step P) theta c G");
        return definition("Definition says : AboutMethod := fun P method theta c G =>", lines.finish())
                + definition(CLAIM, standing);
    }

    /** Whether it can be said of any method, and so be carried over to a variant. */
    private static boolean isAboutMethod(FormulaClaim theorem) {
        Statement statement = theorem.statement();
        return statement.runs()
                && statement.declarations().hasGrowth()
                && theorem.needsBoundedSubgradients()
                && !namesSubgradient(statement);
    }

    private static boolean namesSubgradient(Statement statement) {
        return statement.uses(Quantity.SLOPE) || statement.uses(Quantity.INWARD);
    }

    private static Map<String, String> builtIn(boolean runs) {
        Map<String, String> terms = new HashMap<>(Map.of("theta", "theta", "c", "c", "G", "G", "hStar", "optimum P"));
        List.of("k", "l", "m", "i").forEach(index -> terms.put(index, "INR " + index));
        terms.put("e1", runs ? "error P (x 1%nat)" : "error P x");
        if (runs) {
            terms.put("step", "step k");
        }
        for (Quantity quantity : Quantity.values()) {
            inCoq(quantity, runs).ifPresent(text -> terms.put(quantity.word(), text));
        }
        return terms;
    }

    /** Empty where the quantity has no form in Coq. */
    private static Optional<String> inCoq(Quantity quantity, boolean runs) {
        String x = runs ? "(x k)" : "x";
        return Optional.ofNullable(
                switch (quantity) {
                    case ERROR -> "error P " + x;
                    case DISTANCE -> "distance P " + x;
                    case GAP -> "gap P " + x;
                    case VALUE -> "objective P " + x;
                    case SLOPE -> runs ? "norm (g k)" : "norm g";
                    case INWARD -> runs ? "inner (g k) (x k ⊖ y k)" : "inner g (x ⊖ y)";
                    case NEXT_ERROR -> runs ? "error P (x (S k))" : null;
                    case MOVED, CALLS -> null;
                });
    }

    private static void point(Statement statement, CoqLines lines) {
        lines.add("given x : P; assume feasible P x; starting x in P;");
        if (namesSubgradient(statement)) {
            lines.add("given g : P; assume subgradient (objective P) x g;");
        }
        if (statement.uses(Quantity.INWARD)) {
            lines.add("given y : P; assume projection (solution P) x y;");
        }
        assumptions(statement, lines);
        conclude(statement, lines.number(tree(statement.left())), lines);
    }

    private static void run(Statement statement, Policy policy, String method, CoqLines lines) {
        boolean along = namesSubgradient(statement);
        lines.add("given " + (along ? "x g" : "x") + " : nat -> P; starting x 1%nat in P;");
        if (statement.uses(Quantity.INWARD)) {
            lines.add("given y : nat -> P; assume forall k, (1 <= k)%nat -> projection (solution P) (x k) (y k);");
        }
        assumptions(statement, lines);
        String run = along ? "run_along P g " : "run P " + method + " ";
        if (statement.method() instanceof Method.Restarted) {
            throw Coq.lacks("a restart");
        }
        if (statement.method() instanceof Method.Stairs staged) {
            stages(statement, staged, run, lines);
            return;
        }
        lines.add(
                policy.anySteps()
                        ? "given step : nat -> R; assume forall k, (1 <= k)%nat -> 0 < step k;"
                        : "let step (k : nat) := "
                                + lines.number(tree(statement.step().orElseThrow()), "k") + " in");
        lines.assume(run + "step x");
        lines.add("given k : nat; assume (1 <= k)%nat;");
        from(statement, "k", lines);
        check(statement, lines);
    }

    /** A stage is a stair, a round, or a stair of a round. */
    private static void stages(Statement statement, Method.Stairs method, String run, CoqLines lines) {
        List<String> indices = new ArrayList<>();
        if (method.rounds() != null) {
            lines.add("let rounds := natural " + lines.argument(tree(method.rounds())) + " in");
            indices.add("l");
        }
        if (method.stairs() != null) {
            lines.add("let stairs := natural " + lines.argument(tree(method.stairs())) + " in");
            indices.add("m");
        }
        String stage = String.join(" ", indices);
        lines.add("let length (" + stage + " : nat) := " + lines.number(tree(method.length()), "m", "l") + " in");
        lines.add("let step (" + stage + " i : nat) := " + lines.number(tree(method.size()), "i", "m", "l") + " in");
        boolean nested = indices.size() == 2;
        String index = indices.get(0);
        String last = index.equals("l") ? "rounds" : "stairs";
        String lengths = nested ? "(in_rounds stairs length)" : "length";
        String count = nested ? "(rounds * stairs)" : last;
        lines.assume(run + "(staged " + lengths + (nested ? " (in_rounds stairs step) " : " step ") + count + ") x");
        if (statement.countsCalls()) {
            conclude(statement, "INR (calls " + lengths + " " + count + ")", lines);
            return;
        }
        lines.add("given " + index + " : nat; assume (1 <= " + index + " <= " + last + ")%nat;");
        from(statement, index, lines);
        lines.add("let k := stage_end " + lengths + (nested ? " (l * stairs)" : " " + index) + " in");
        check(statement, lines);
    }

    private static void assumptions(Statement statement, CoqLines lines) {
        statement.onProblem().forEach(lines::assume);
        statement
                .also()
                .forEach(side -> lines.add(
                        "(conclude " + lines.proposition(side.term().formula().tree()) + ") also"));
    }

    private static void from(Statement statement, String index, CoqLines lines) {
        if (statement.from() != null) {
            lines.assume(lines.number(tree(statement.from())) + " <= INR " + index);
        }
    }

    private static void check(Statement statement, CoqLines lines) {
        if (statement.at() == At.BEST || statement.weight().isPresent()) {
            throw Coq.lacks("the best iterate, or a weighted mean,");
        }
        statement.onIterate().forEach(lines::assume);
        conclude(
                statement,
                statement.at() == At.LAST
                        ? lines.number(tree(statement.left()))
                        : (statement.observes(Quantity.GAP) ? "gap" : "error") + " P (mean x k)",
                lines);
    }

    private static void conclude(Statement statement, String observed, CoqLines lines) {
        lines.add("conclude " + observed + " <= " + lines.number(tree(statement.bound())));
    }

    private static Expr tree(Term term) {
        return term.formula().tree();
    }

    /** Each step rule, with what it assumes, is stated by hand: here and in Definitions/Methods.v. */
    private static String variant(VariantClaim claim) {
        Declarations declarations = claim.declarations();
        String rule = declarations.block().text(Key.VARIANT);
        CoqLines lines =
                new CoqLines(declarations, Map.of("theta", "theta", "c", "c", "G", "G", "m", "m", "GHat", "GHat"));
        lines.add("given (P : Problem) (theta c : R);");
        lines.assume(GROWTH);
        lines.assumeExponents();
        Optional<Expr> toldG = constant(declarations, "G");
        if (rule.equals("proximal")) {
            lines.add("given (h f : P -> R) (G_h G_f : R); assume composite P h f G_h G_f;");
            lines.add("let G := G_h + G_f in");
        } else if (!rule.equals("incremental") || declarations.uses("G") || toldG.isEmpty()) {
            lines.add("given G : R; assume " + BOUNDED + ";");
        }
        if (rule.equals("incremental")) {
            lines.add("given terms : list (P -> R); assume sum_of P terms; assume terms <> nil;");
            lines.add("let m := INR (length terms) in");
            if (declarations.uses("GHat")) {
                lines.add("given GHat : R; assume terms_bounded_by P terms GHat;");
            }
        }
        declarations.assumptions().forEach(lines::assume);
        String arguments = switch (rule) {
            case "noisy" -> " " + lines.parameter("R");
            case "relaxed", "varying-relaxed" -> " " + lines.parameter("t");
            case "incremental" -> " terms";
            case "proximal" -> " h f";
            default -> "";
        };
        lines.add("says P (" + name(rule) + "_step P" + arguments + ") theta "
                + constant(declarations, "c").map(lines::argument).orElse("c") + " "
                + toldG.map(lines::argument).orElse("G"));
        List<FormulaClaim> carried = carried(claim);
        if (carried.isEmpty() || !carried.stream().allMatch(CoqStatement::isAboutMethod)) {
            throw Coq.lacks("what " + claim.id() + " carries");
        }
        return definition("Definition carrying (says : AboutMethod) : Claim :=", lines.finish())
                + definition(
                        CLAIM,
                        carried.stream()
                                .map(theorem -> (theorem.equals(carried.get(0)) ? "" : "also ") + "carrying "
                                        + name(theorem.id()) + ".says")
                                .toList());
    }

    private static Optional<Expr> constant(Declarations declarations, String name) {
        return declarations.block().all(Key.CONSTANTS).stream()
                .filter(entry -> entry.name().text().equals(name))
                .map(entry -> Formula.parse(entry.value()).tree())
                .findFirst();
    }

    private static String definition(String head, List<String> lines) {
        return "  " + head + "\n"
                + lines.stream().map(line -> wrapped("    ", line)).collect(Collectors.joining("\n")) + ".\n";
    }

    /** Coq reads brackets of comments, and quotation marks, inside a comment too. */
    static String comment(String text) {
        String safe = text.replace("(*", "( *").replace("*)", "* )").replace('"', '\'');
        return wrapped("", "(** " + safe.strip() + " *)") + "\n";
    }

    /** A list of conditions breaks between them where it can. */
    static String wrapped(String indent, String line) {
        StringBuilder text = new StringBuilder();
        String rest = indent + line;
        while (rest.length() >= WIDTH) {
            int between = rest.lastIndexOf("/\\ ", WIDTH - 3);
            int at = between > 0 ? between + 2 : rest.lastIndexOf(' ', WIDTH - 1);
            if (at <= indent.length() + 2) {
                break;
            }
            text.append(rest, 0, at).append('\n');
            rest = indent + "  " + rest.substring(at + 1);
        }
        return text.append(rest).toString();
    }
}

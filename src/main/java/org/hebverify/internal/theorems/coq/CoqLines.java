package org.hebverify.internal.theorems.coq;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.claim.Parameter;
import org.hebverify.internal.formula.Coq;
import org.hebverify.internal.formula.Expr;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Op;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.page.Ranges;
import org.hebverify.internal.theorems.statement.Condition;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.Quantity;

/**
 * The lines of one statement, in the language of Definitions/Claim.v. A name is defined just before its first use, and
 * each formula comes after the conditions under which it is defined.
 */
final class CoqLines implements Coq.Names {
    /** The printer's own words, which a block's name must not capture. Such a name gets a prime. */
    private static final Set<String> RESERVED = Set.of(("P R S O INR x g y l m i h f terms method says length stairs"
                    + " rounds nat nil natural error distance objective optimum feasible solution projection growth"
                    + " subgradient covers run staged calls mean composite Rmin Rmax Problem sqrt ln exp cos ceil sum"
                    + " norm inner GHat")
            .split(" "));

    private final Declarations declarations;
    private final Map<String, String> builtIn;
    private final Coq coq = new Coq(this);
    private final List<String> lines = new ArrayList<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> needed = new HashSet<>();
    private final Map<String, Set<String>> conditions = new HashMap<>();
    private int parametersAt;

    /** {@code builtIn} has the term of each name that the block neither defines nor declares. */
    CoqLines(Declarations declarations, Map<String, String> builtIn) {
        this.declarations = declarations;
        this.builtIn = builtIn;
    }

    /** A prime also keeps a name with an underscore apart from the words of Definitions/. */
    private static String word(String name) {
        return RESERVED.contains(name) || name.contains("_") ? name + "'" : name;
    }

    @Override
    public String term(String name) {
        boolean first = used.add(name);
        Formula definition = declarations.definition(name).orElse(null);
        if (definition == null && declarations.isBuiltIn(name)) {
            if (!builtIn.containsKey(name)) {
                throw Coq.lacks("'" + name + "', in this place,");
            }
            return builtIn.get(name);
        }
        if (definition == null) {
            return isCount(name) ? "INR " + word(name) : word(name);
        }
        if (declarations.isBuiltIn(name) && definition.tree() instanceof Expr.Name other) {
            return term(other.name());
        }
        String indices = indices(name);
        if (first) {
            boolean recurs = definition.tree().parts().anyMatch(part -> part.isName(name));
            String head = word(name) + (indices.isEmpty() ? "" : " (" + indices + " : nat)");
            String body = coq.number(definition.tree());
            lines.add("let " + (recurs ? "fix " : "") + head + " := " + body + " in");
        }
        return (word(name) + " " + indices).strip();
    }

    /** The indices that a defined name is a function of. */
    private String indices(String name) {
        Term term = declarations.lets().get(name);
        if (term == null || !term.varies()) {
            return "";
        }
        boolean ofIterate = term.remembers()
                || term.uses("step")
                || Stream.of(Quantity.values()).map(Quantity::word).anyMatch(term::uses);
        return Stream.of("k", "l", "m", "i")
                .filter(index ->
                        (term.uses(index) && declarations.isBuiltIn(index)) || (ofIterate && index.equals("k")))
                .collect(Collectors.joining(" "));
    }

    private boolean isCount(String name) {
        return declarations.parameters().stream()
                .anyMatch(p -> p.name().equals(name) && p.kind() == Parameter.Kind.COUNT);
    }

    @Override
    public Set<String> conditions(String name) {
        // A recurrence meets its own name again, under previous, where its conditions are asked for every k.
        if (conditions.putIfAbsent(name, Set.of()) == null) {
            declarations.definition(name).ifPresent(formula -> conditions.put(name, coq.conditions(formula.tree())));
        }
        return conditions.getOrDefault(name, Set.of());
    }

    void add(String line) {
        lines.add(line);
    }

    void assume(String proposition) {
        add("assume " + proposition + ";");
    }

    void assume(Condition condition) {
        Expr tree = condition.term().formula().tree();
        if (tree instanceof Expr.Apply apply
                && apply.is(Op.AT_MOST)
                && apply.left().isName("diameter2")
                && declarations.isBuiltIn("diameter2")) {
            assume("covers P " + argument(apply.right()));
        } else {
            assume(proposition(tree));
        }
    }

    String proposition(Expr tree) {
        return needing(tree, coq.proposition(tree));
    }

    /** A formula that must be defined at every value of these indices. */
    String number(Expr tree, String... indices) {
        return needing(tree, coq.number(tree), indices);
    }

    String argument(Expr tree) {
        return needing(tree, coq.argument(tree));
    }

    private String needing(Expr tree, String printed, String... indices) {
        String fresh = coq.conditions(tree).stream()
                .map(condition -> Coq.everywhere(List.of(indices), condition))
                .filter(needed::add)
                .collect(Collectors.joining(" /\\ "));
        if (!fresh.isEmpty()) {
            add("needs " + fresh + ";");
        }
        return printed;
    }

    /** The range of θ. The parameters that the statement turns out to use will follow it. */
    void assumeExponents() {
        if (declarations.isStronglyConvex()) {
            assume("theta = 1 / 2");
            assume("strongly_convex P (2 * c)");
        } else {
            declarations.block().get(Key.THETA).ifPresent(range -> assume(within("theta", range)));
        }
        parametersAt = lines.size();
    }

    /** The ends are printed from their text, since 1/3 is no double. */
    private String within(String name, Snippet range) {
        Ranges.Written ends = Ranges.split(range);
        String low = coq.number(Formula.parse(ends.low()).tree());
        if (ends.low().equals(ends.high())) {
            return name + " = " + low;
        }
        boolean positive = declarations.hasGrowth() && name.equals("theta") && low.equals("0");
        return low
                + (positive ? " < " : " <= ")
                + name
                + (ends.open() ? " < " : " <= ")
                + coq.number(Formula.parse(ends.high()).tree());
    }

    /** A parameter that a variant's step takes, though no formula need name it. */
    String parameter(String name) {
        if (declarations.parameters().stream()
                        .noneMatch(parameter -> parameter.name().equals(name))
                || isCount(name)) {
            throw Coq.lacks("a variant without the parameter " + name);
        }
        return term(name);
    }

    List<String> finish() {
        List<String> declared = new ArrayList<>();
        for (Parameter parameter : declarations.parameters()) {
            String name = word(parameter.name());
            if (used.contains(parameter.name())) {
                String range = declarations.block().all(Key.LET).stream()
                        .filter(entry -> entry.name().text().equals(parameter.name()))
                        .map(entry -> " assume " + within(name, entry.value()) + ";")
                        .findFirst()
                        .orElse(parameter.kind() == Parameter.Kind.POSITIVE ? " assume 0 < " + name + ";" : "");
                declared.add("given " + name + (isCount(parameter.name()) ? " : nat;" : " : R;") + range);
            }
        }
        lines.addAll(parametersAt, declared);
        return lines;
    }
}

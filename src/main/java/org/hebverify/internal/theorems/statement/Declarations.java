package org.hebverify.internal.theorems.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Parameter;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.formula.Evaluation;
import org.hebverify.internal.formula.Expr;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Parser;
import org.hebverify.internal.formula.Scope;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.page.Ranges;

/** What a block is about: the class of problems, the names that its formulas can use, and its assumptions. */
public final class Declarations {
    /** These need growth. */
    private static final Map<String, String> DERIVED =
            Map.of("kappa", "G/c", "gamma", "1/(2*theta)", "r", "theta/(1 - theta)");

    /** A block's own names hide any other built-in one, so that a new built-in name changes no old block. */
    private static final Set<String> TAKEN = Set.of("k", "G", "e1", "gap", "gnorm", "step", "steps", "from");

    private static final Set<String> TAKEN_BY_GROWTH = Set.of("c", "theta", "kappa");
    private static final Pattern PARAMETER = Pattern.compile("(\\w+)(?: *= *(.+))?");
    private static final int MOST_NAMES = 100;

    private enum FunctionClass {
        CONVEX,
        STRONGLY_CONVEX
    }

    private final Block block;
    private final Scope scope;
    private final List<Parameter> parameters = new ArrayList<>();
    private final Map<String, Double> defaults = new HashMap<>();

    private final Map<String, Range> ranges = new LinkedHashMap<>();
    private final Map<String, Formula> definitions = new LinkedHashMap<>();
    private final Map<String, Term> lets = new LinkedHashMap<>();
    private final List<String> own = new ArrayList<>();
    private final List<Condition> assumptions = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final boolean stronglyConvex;
    private final boolean growth;
    private final Exponents exponents;

    /** Beside the built-in names, Java code gives the values of {@code constants} and of {@code indices}. */
    public Declarations(Block block, List<String> constants, List<String> indices) {
        this.block = block;
        stronglyConvex = block.choice(Key.CLASS, FunctionClass.values()) == FunctionClass.STRONGLY_CONVEX;
        growth = block.has(Key.THETA) || stronglyConvex;
        exponents = readExponents();
        block.all(Key.PARAMETERS).forEach(this::declare);
        block.all(Key.LET).forEach(this::define);
        Map<String, Formula> written = new LinkedHashMap<>(definitions);
        scope = scope(constants, indices);
        written.forEach((name, formula) -> lets.put(name, scope.compile(formula)));
        block.all(Key.ASSUME).forEach(entry -> assumptions.add(condition(Key.ASSUME, entry.value())));
    }

    private Exponents readExponents() {
        Exponents given = block.get(Key.THETA).map(Ranges::exponents).orElse(Exponents.ALL);
        if (stronglyConvex && !given.contains(0.5)) {
            throw block.required(Key.THETA).mistake("a strongly convex function has theta = 1/2");
        }
        return stronglyConvex ? Exponents.only(0.5) : given;
    }

    private String reserve(Snippet name) {
        if (!Parser.NAME.matcher(name.text()).matches()) {
            throw name.mistake("a name is a letter and then letters or digits, but this is '" + name.text() + "'");
        }
        if (TAKEN.contains(name.text()) || (growth && TAKEN_BY_GROWTH.contains(name.text()))) {
            throw name.mistake("the name '" + name.text() + "' is taken; an assumption can restrict it");
        }
        if (own.contains(name.text()) || own.size() == MOST_NAMES) {
            throw name.mistake(
                    own.contains(name.text())
                            ? "'" + name.text() + "' is given twice"
                            : "a claim can have at most " + MOST_NAMES + " names");
        }
        own.add(name.text());
        return name.text();
    }

    /** A kind, as in {@code positive}, and perhaps a default, as in {@code count = 0}. */
    private void declare(Block.Entry entry) {
        String name = reserve(entry.name());
        Snippet value = entry.value();
        Matcher parts = PARAMETER.matcher(value.text());
        boolean optional = parts.matches() && parts.group(2) != null;
        Parameter.Kind[] kinds = {Parameter.Kind.NUMBER, Parameter.Kind.POSITIVE, Parameter.Kind.COUNT};
        Parameter.Kind kind = Block.choice("a parameter", optional ? value.part(0, parts.end(1)) : value, kinds);
        parameters.add(new Parameter(name, kind, !optional));
        if (optional) {
            defaults.put(name, Formula.constant(value.part(parts.start(2), parts.end(2))));
        }
    }

    private void define(Block.Entry entry) {
        String name = reserve(entry.name());
        if (entry.value().text().contains("..")) {
            ranges.put(name, Ranges.read(entry.value()));
            parameters.add(new Parameter(name, Parameter.Kind.NUMBER));
        } else {
            definitions.put(name, Formula.parse(entry.value()));
        }
    }

    private Scope scope(List<String> constants, List<String> indices) {
        List<String> given = new ArrayList<>(growth ? List.of("c", "G", "theta") : List.of("G"));
        Stream.concat(Stream.of("e1", "omega", "diameter2", "hStar"), constants.stream())
                .filter(this::isBuiltIn)
                .forEach(given::add);
        parameters.forEach(parameter -> given.add(parameter.name()));
        List<String> varying = new ArrayList<>(List.of("k", "step"));
        Arrays.stream(Quantity.values()).map(this::name).forEach(varying::add);
        indices.stream().filter(this::isBuiltIn).forEach(varying::add);
        Map<String, String> refusals = new HashMap<>();
        Map<String, String> builtIn = new TreeMap<>(Map.of("alpha", "step"));
        if (growth) {
            builtIn.putAll(DERIVED);
        } else {
            Stream.concat(TAKEN_BY_GROWTH.stream(), DERIVED.keySet().stream())
                    .forEach(name -> refusals.put(name, "'" + name + "' comes with growth, so give theta"));
        }
        builtIn.keySet().removeAll(own);
        builtIn.forEach((name, text) -> definitions.put(name, Formula.parse(Snippet.of(name, text))));
        return new Scope(given, varying, definitions, refusals);
    }

    /** Whether the name has its built-in meaning, if it has one, and is not the block's own. */
    public boolean isBuiltIn(String name) {
        return !own.contains(name);
    }

    /** A quantity whose name is hidden can still be observed, under one that nobody can type. */
    public String name(Quantity quantity) {
        return isBuiltIn(quantity.word()) ? quantity.word() : quantity.word() + "'";
    }

    /** Whether a term depends on any quantity of the iterate. */
    boolean usesQuantity(Term term) {
        return Arrays.stream(Quantity.values()).map(this::name).anyMatch(term::uses);
    }

    /** The place of a name in an {@link Evaluation}; −1 if it is no input. */
    public int input(String name) {
        return scope.input(name);
    }

    /** The same for a built-in name; −1 also if one of the block's own names hides it. */
    public int builtInInput(String name) {
        return isBuiltIn(name) ? input(name) : -1;
    }

    Evaluation newEvaluation() {
        return scope.newEvaluation();
    }

    /** The values of the parameters that a case may leave out. */
    public Map<String, Double> defaults() {
        return defaults;
    }

    /** Compiles a formula that is part of what the block says. */
    public Term compile(Formula formula) {
        Term term = scope.compile(formula);
        terms.add(term);
        return term;
    }

    Condition condition(Key key, Snippet text) {
        Formula formula = Formula.parse(text);
        if (formula.tree()
                .parts()
                .noneMatch(
                        part -> part instanceof Expr.Apply apply && apply.op().compares())) {
            throw text.mistake(key.word() + " needs a comparison, as in kappa>=2");
        }
        Condition condition = Condition.of(scope, formula);
        terms.add(condition.term());
        return condition;
    }

    /** Whether any formula of the block rests on the name. */
    public boolean uses(String name) {
        for (Term term : terms) {
            if (term.uses(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether any formula depends on earlier iterates. */
    public boolean remembers() {
        return terms.stream().anyMatch(Term::remembers);
    }

    /** Whether it needs the squared diameter of the set, by either name. */
    public boolean usesDiameter() {
        return Stream.of("omega", "diameter2").anyMatch(name -> isBuiltIn(name) && uses(name));
    }

    /** False for a claim about every convex function with bounded subgradients. */
    public boolean hasGrowth() {
        return growth;
    }

    public boolean isStronglyConvex() {
        return stronglyConvex;
    }

    public Exponents exponents() {
        return exponents;
    }

    /** The names under {@code parameters} and those with a range, which a case gives values to. */
    public List<Parameter> parameters() {
        return parameters;
    }

    public Map<String, Range> ranges() {
        return ranges;
    }

    /** The names that a formula defines. */
    public Map<String, Term> lets() {
        return lets;
    }

    /** The formula of such a name, or of a built-in one such as {@code kappa}. */
    public Optional<Formula> definition(String name) {
        return Optional.ofNullable(definitions.get(name));
    }

    public Block block() {
        return block;
    }

    public List<Condition> assumptions() {
        return assumptions;
    }
}

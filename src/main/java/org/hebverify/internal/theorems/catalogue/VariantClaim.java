package org.hebverify.internal.theorems.catalogue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Spelling;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.run.CheckSink;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;

/**
 * Theorems about the plain step, run on a {@link Variant} with the constants that the block gives. Where it carries
 * several, the parameter {@code claim} says which one a case is about.
 */
public final class VariantClaim extends SuiteClaim {

    private final Variant variant;
    private final Declarations declarations;
    private final List<FormulaClaim> carried;
    private final Map<String, Term> constants = new LinkedHashMap<>();

    VariantClaim(Origin origin) {
        super(origin);
        block.required(Key.CARRIES);
        block.required(Key.THETA);
        carried = origin.carried();
        variant = block.choice(Key.VARIANT, Variant.values());
        declarations = new Declarations(block, variant.names(), List.of());
        if (carried.stream().anyMatch(theorem -> theorem.statement().method() instanceof Method.Restarted)) {
            throw block.required(Key.CARRIES).mistake("a variant cannot carry a claim that restarts");
        }
        if (carried().isEmpty()) {
            throw block.required(Key.CARRIES).mistake("no claim that is carried has " + exponents());
        }
        for (Block.Entry entry : block.all(Key.CONSTANTS)) {
            if (!entry.name().text().matches("c|G")) {
                throw entry.name().mistake("a variant changes c and G");
            }
            constants.put(entry.name().text(), declarations.compile(Formula.parse(entry.value())));
        }
    }

    @Override
    public Optional<VariantClaim> variant() {
        return Optional.of(this);
    }

    public Declarations declarations() {
        return declarations;
    }

    Collection<Term> constants() {
        return constants.values();
    }

    /** The numbers that the variant draws, and that the block must declare. */
    List<String> drawnNames() {
        return variant.drawnNames();
    }

    /** Those that share a θ with the variant. The others are no part of the claim. */
    public List<FormulaClaim> carried() {
        return carried.stream()
                .filter(theorem -> !exponents().and(theorem.exponents()).isEmpty())
                .toList();
    }

    private FormulaClaim carried(Parameters given) {
        List<String> ids = carried.stream().map(FormulaClaim::id).toList();
        String part = carried.size() == 1 ? ids.get(0) : given.text(PART);
        if (!ids.contains(part)) {
            throw new BadInput("claim must be one of " + String.join(", ", ids) + ", but is '" + part + "'");
        }
        return carried.get(ids.indexOf(part));
    }

    @Override
    public Optional<FormulaClaim> checked(Case testCase) {
        return Optional.of(carried(testCase.parameters()));
    }

    @Override
    public String inequality() {
        return (carried.size() == 1
                        ? carried.get(0).inequality()
                        : "the bound of the claim named by the parameter 'claim'")
                + constants.entrySet().stream()
                        .map(entry -> ", with " + entry.getValue().formula().text() + " for " + entry.getKey())
                        .collect(Collectors.joining());
    }

    @Override
    public Presentation presentation() {
        Presentation.Typesetter set = new Presentation.Typesetter(declarations);
        List<Presentation.Line> hypotheses = set.hypotheses();
        hypotheses.add(0, Presentation.Line.of("the " + Spelling.word(variant) + " step"));
        constants.forEach((name, term) -> hypotheses.add(
                set.line("in place of " + name + ": ", "", "", term.formula().tree())));
        Presentation.Line several =
                Presentation.Line.of("each of these claims holds: " + String.join(", ", parts().keySet()));
        return Presentation.of(
                origin,
                hypotheses,
                carried.size() == 1 ? carried.get(0).presentation().conclusions() : List.of(several),
                set.definitions());
    }

    @Override
    public Exponents exponents() {
        return declarations.exponents();
    }

    @Override
    public boolean needsL1Term() {
        return variant.needsL1Term();
    }

    @Override
    public Map<String, Exponents> parts() {
        Map<String, Exponents> parts = new LinkedHashMap<>();
        carried()
                .forEach(theorem -> parts.put(
                        carried.size() == 1 ? "" : theorem.id(), exponents().and(theorem.exponents())));
        return parts;
    }

    @Override
    public List<Parameter> parameters(Parameters given) {
        List<Parameter> all = new ArrayList<>(declarations.parameters());
        all.addAll(variant.parameters);
        if (carried.size() > 1) {
            all.add(new Parameter(PART, Parameter.Kind.TEXT));
        }
        all.addAll(carried(given).parameters(given));
        return all;
    }

    private Bindings bindings(Case testCase) {
        Bindings bindings = new Bindings(declarations, testCase);
        for (Map.Entry<String, Double> offered : variant.values(testCase).entrySet()) {
            bindings = bindings.with(offered.getKey(), offered.getValue());
        }
        return bindings;
    }

    private double effective(String name, Bindings bindings, double otherwise) {
        Term term = constants.get(name);
        return term == null ? otherwise : bindings.values().value(term);
    }

    /** The case as the theorems see it. */
    private Case asTheoremsSee(Case testCase) {
        Bindings bindings = bindings(testCase);
        Constants constants = testCase.constants();
        return testCase.with(new Constants(
                effective("c", bindings, constants.c()), effective("G", bindings, constants.G()), constants.theta()));
    }

    @Override
    public List<Hypothesis> hypotheses(Case testCase) {
        FormulaClaim theorem = carried(testCase.parameters());
        List<Hypothesis> all = new ArrayList<>(variant.hypotheses(testCase));
        all.add(Hypothesis.that(
                theorem.exponents() + ", for " + theorem.id(),
                theorem.exponents().contains(testCase.constants().theta())));
        if (all.stream().allMatch(Hypothesis::met)) {
            Bindings bindings = bindings(testCase);
            all.addAll(bindings.hypotheses(declarations.assumptions(), bindings.values()));
        }
        if (all.stream().allMatch(Hypothesis::met)) {
            all.addAll(theorem.hypotheses(asTheoremsSee(testCase)));
        }
        return all;
    }

    @Override
    public double steps(Case testCase) {
        return variant.cost(testCase) * carried(testCase.parameters()).steps(asTheoremsSee(testCase));
    }

    @Override
    public void run(Case testCase, Runner runner, CheckSink out) {
        Runner onVariant = new Runner() {
            @Override
            public double[] run(Objective h, ConvexSet set, Schedule schedule, double[] start, Observer observer) {
                return runner.run(variant.rule(testCase), schedule, start, observer);
            }
        };
        carried(testCase.parameters())
                .run(
                        asTheoremsSee(testCase),
                        onVariant,
                        out,
                        policy().confirmsWholeRun() ? variant.exactRule(testCase) : null);
    }

    /** Chooses the theorem too, unless the blank case names it. */
    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        Case testCase = variant.draw(
                carried.size() == 1 || blank.parameters().has(PART) ? blank : aboutAny(blank, knobs), knobs);
        Case seen = asTheoremsSee(testCase);
        Case drawn = carried(testCase.parameters()).draw(seen, knobs, maxSteps / variant.cost(testCase));
        double lowered = drawn.constants().c();
        if (lowered == seen.constants().c()) {
            return drawn.with(testCase.constants());
        }
        // Each variant's c is an affine function of the problem's, which gives the c that the draw asks for.
        double atZero = effective("c", bindings(testCase).with("c", 0), 0);
        return drawn.with(testCase.constants()
                .withC(testCase.constants().c()
                        * (lowered - atZero)
                        / (seen.constants().c() - atZero)));
    }

    /** The case, about one of the carried theorems that has its θ, if any has. */
    private Case aboutAny(Case testCase, Knobs knobs) {
        List<FormulaClaim> fitting = carried.stream()
                .filter(theorem ->
                        theorem.exponents().contains(testCase.constants().theta()))
                .toList();
        return about((fitting.isEmpty() ? carried.get(0) : fitting.get(knobs.choice(fitting.size()))).id(), testCase);
    }
}

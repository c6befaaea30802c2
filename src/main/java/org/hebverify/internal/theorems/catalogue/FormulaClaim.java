package org.hebverify.internal.theorems.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Runner;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.parameters.ParameterSampler;
import org.hebverify.internal.theorems.run.CheckSink;
import org.hebverify.internal.theorems.run.ExactRun;
import org.hebverify.internal.theorems.run.Monitor;
import org.hebverify.internal.theorems.run.SolverMethod;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;
import org.hebverify.solver.Schedule;
import org.jspecify.annotations.Nullable;

/** A claim that its block states in formulas: one of the paper's, one on a user's page, or a conjecture. */
public final class FormulaClaim extends SuiteClaim {
    private static final Parameter STEPS = new Parameter("steps", Parameter.Kind.COUNT);
    private static final Parameter FROM = new Parameter("from", Parameter.Kind.COUNT).optional();

    private final Statement statement;
    private final @Nullable SolverMethod method;
    private final ParameterSampler sampler;

    /** What a conjecture's case file holds of its statement. */
    private final Parameters texts;

    FormulaClaim(Origin origin, Parameters texts) {
        super(origin);
        this.texts = texts;
        method = block.has(Key.SOLVER) ? block.choice(Key.SOLVER, SolverMethod.values()) : null;
        List<String> arguments = method == null ? List.of() : method.arguments;
        for (String name : arguments) {
            if (Stream.of(Key.LET, Key.PARAMETERS)
                    .flatMap(key -> block.all(key).stream())
                    .noneMatch(entry -> entry.name().text().equals(name))) {
                throw block.start().mistake("this method needs '" + name + "'; give it under 'let'");
            }
        }
        statement = new Statement(block);
        statement.declarations.lets().forEach((name, term) -> {
            if (arguments.contains(name) && term.varies()) {
                throw term.formula().source().mistake("this method takes one '" + name + "' for the whole run");
            }
        });
        sampler = ParameterSampler.of(statement, !origin.page().isEmpty());
    }

    /** Its hypotheses, its run and its inequality. */
    public Statement statement() {
        return statement;
    }

    /** A count is the same on every function, and none resists strong convexity or has a 50-digit form. */
    @Override
    public boolean canBeResisted() {
        return statement.runs()
                && !statement.isAdaptive()
                && !statement.uses(Quantity.CALLS)
                && !statement.declarations.isStronglyConvex()
                && !block.has(Key.WRONG);
    }

    @Override
    public Optional<FormulaClaim> asFormulaClaim() {
        return Optional.of(this);
    }

    /** Whether its block names a way to draw its cases. If not, they are drawn from its ranges, up to its horizon. */
    public boolean hasOwnDraw() {
        return sampler.way() != ParameterSampler.Way.RANGES;
    }

    /** The reference solver's schedule that its block names; empty if there is none. */
    public String solver() {
        return block.text(Key.SOLVER);
    }

    /** Whether it has a run whose length is ours to choose, up to its horizon. */
    public boolean hasHorizon() {
        return statement.runs() && !hasOwnDraw();
    }

    /** Whether its steps are a schedule of the reference solver, and not just a formula's. */
    public boolean runsOnSolver() {
        return method != null;
    }

    /** What the reference solver is asked to run, if the block names one of its schedules. */
    public Optional<Schedule> schedule(Case testCase, StepCursor cursor) {
        return Optional.ofNullable(method).map(named -> named.schedule(testCase, cursor));
    }

    @Override
    public String inequality() {
        return statement.observedInWords() + " <= " + statement.bound.formula().text();
    }

    @Override
    public Presentation presentation() {
        return Presentation.of(origin, statement);
    }

    @Override
    public Exponents exponents() {
        return statement.declarations.exponents();
    }

    @Override
    public boolean needsBoundedSubgradients() {
        return !statement.isLocal() || statement.declarations.uses("G");
    }

    @Override
    public boolean numbersIterates() {
        return statement.checkNoun().equals("iterate");
    }

    @Override
    public List<Parameter> parameters(Parameters given) {
        if (given.has("sizes") && ParameterSampler.listsSizes(block)) {
            return List.of(new Parameter("sizes", Parameter.Kind.SIZES));
        }
        List<Parameter> all = new ArrayList<>();
        texts.asMap()
                .forEach((name, value) -> all.add(
                        new Parameter(name, value instanceof String ? Parameter.Kind.TEXT : Parameter.Kind.NUMBER)));
        all.addAll(statement.declarations.parameters);
        if (statement.runs() && !statement.isStaged()) {
            all.addAll(hasOwnDraw() || texts.has("from") ? List.of(STEPS) : List.of(FROM, STEPS));
        }
        return all;
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return sampler.draw(texts.asMap().isEmpty() ? blank : blank.with(texts), knobs, maxSteps);
    }

    @Override
    public List<Hypothesis> hypotheses(Case testCase) {
        if (!statement.runs()) {
            return new Monitor(this, testCase, CheckSink.of(check -> {}), null).hypothesesAtStart();
        }
        if (statement.isStaged() || statement.from == null) {
            return new Bindings(statement.declarations, testCase).hypotheses(statement.onProblem);
        }
        StepCursor cursor = new StepCursor(statement, testCase);
        List<Hypothesis> all = new ArrayList<>(cursor.bindings().hypotheses(statement.onProblem));
        if (!Double.isNaN(cursor.first())) {
            all.add(Hypothesis.atLeast(
                    "the run reaches the first iterate that the bound covers", cursor.steps() + 1, cursor.first()));
        }
        return all;
    }

    @Override
    public double steps(Case testCase) {
        double steps = statement.runs() ? new StepCursor(statement, testCase).steps() : 1;
        // The run itself says which formula has no value.
        return Double.isNaN(steps) ? 0 : steps;
    }

    @Override
    public void run(Case testCase, Runner runner, CheckSink out) {
        run(testCase, runner, out, block.has(Key.WRONG) ? ExactRun.plain(testCase) : null);
    }

    void run(Case testCase, Runner runner, CheckSink out, ExactRun.@Nullable Step exactStep) {
        // The method.* claims make this comparison for the paper's own blocks.
        Optional<String> difference =
                method == null || origin.packed() ? Optional.empty() : method.differenceFrom(statement, testCase);
        if (difference.isPresent()) {
            out.undefined(difference.get() + "; without 'solver', the block's own formulas run");
        } else {
            new Monitor(this, testCase, out, exactStep).run(runner);
        }
    }
}

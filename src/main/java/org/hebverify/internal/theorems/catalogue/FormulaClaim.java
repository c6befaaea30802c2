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
import org.hebverify.internal.theorems.run.Checker;
import org.hebverify.internal.theorems.run.ExactRun;
import org.hebverify.internal.theorems.run.SolverMethod;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.internal.theorems.statement.Statement;
import org.hebverify.internal.theorems.statement.StatementReader;
import org.hebverify.solver.Schedule;
import org.jspecify.annotations.Nullable;

/** A claim that its block states in formulas: one of the paper's, one on a user's page, or a conjecture. */
public final class FormulaClaim extends SuiteClaim {
    private static final Parameter STEPS = new Parameter("steps", Parameter.Kind.COUNT);
    private static final Parameter FROM = new Parameter("from", Parameter.Kind.COUNT).optional();

    private final Statement statement;
    private final ParameterSampler sampler;
    private final @Nullable SolverMethod solver;

    FormulaClaim(Origin origin) {
        super(origin);
        solver = block.has(Key.SOLVER) ? block.choice(Key.SOLVER, SolverMethod.values()) : null;
        List<String> arguments = solver == null ? List.of() : solver.arguments();
        arguments.forEach(this::requireDeclared);
        statement = StatementReader.read(block);
        statement.declarations().lets().forEach((name, term) -> {
            if (arguments.contains(name) && term.varies()) {
                throw term.formula().source().mistake("this method takes one '" + name + "' for the whole run");
            }
        });
        sampler = ParameterSampler.of(statement, !origin.page().isEmpty());
    }

    private void requireDeclared(String name) {
        if (Stream.of(Key.LET, Key.PARAMETERS)
                .flatMap(key -> block.all(key).stream())
                .noneMatch(entry -> entry.name().text().equals(name))) {
            throw block.start().mistake("this method needs '" + name + "'; give it under 'let'");
        }
    }

    /** Its hypotheses, its run and its inequality. */
    public Statement statement() {
        return statement;
    }

    /**
     * Whether a resisting function can be built from its step sizes beforehand. That rules out a claim without a run, an
     * adaptive step, strong convexity and a 50-digit run; and a count of calls is the same on every function.
     */
    @Override
    public boolean canBeResisted() {
        return statement.runs()
                && !statement.isAdaptive()
                && !statement.countsCalls()
                && !statement.declarations().isStronglyConvex()
                && !policy().confirmsWholeRun();
    }

    @Override
    public Optional<FormulaClaim> asFormulaClaim() {
        return Optional.of(this);
    }

    /** The name of the reference solver's schedule that takes its steps; empty if its formulas give them. */
    public String solver() {
        return block.text(Key.SOLVER);
    }

    /** The comparison of that solver with this claim's method, on this claim's cases; empty if it names no solver. */
    public Optional<SuiteClaim> stepForStep() {
        return solver == null
                ? Optional.empty()
                : Optional.of(new StepForStep(new Origin(block, origin.page(), origin.packed(), List.of(this))));
    }

    /** That schedule, for a case and its plan. */
    public Optional<Schedule> schedule(Case testCase, RunPlan plan) {
        return Optional.ofNullable(solver).map(named -> named.schedule(testCase, plan));
    }

    @Override
    public String inequality() {
        return statement.observedInWords() + " <= "
                + statement.bound().formula().text();
    }

    @Override
    public Presentation presentation() {
        return Presentation.of(origin, statement, policy());
    }

    @Override
    public Exponents exponents() {
        return statement.declarations().exponents();
    }

    @Override
    public boolean needsBoundedSubgradients() {
        return !statement.isLocal() || statement.declarations().uses("G");
    }

    @Override
    public boolean numbersIterates() {
        return statement.checkNoun().equals("iterate");
    }

    @Override
    public List<Parameter> parameters(Parameters given) {
        if (given.has("sizes") && policy().anySteps()) {
            return List.of(new Parameter("sizes", Parameter.Kind.SIZES));
        }
        List<Parameter> all = new ArrayList<>(statement.declarations().parameters());
        if (statement.method() instanceof Method.Steps) {
            all.addAll(policy().hasHorizon() ? List.of(FROM, STEPS) : List.of(STEPS));
        }
        return all;
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return sampler.draw(blank, knobs, maxSteps);
    }

    @Override
    public List<Hypothesis> hypotheses(Case testCase) {
        if (!statement.runs()) {
            return Checker.hypothesesAtStart(statement, testCase);
        }
        Bindings bindings = new Bindings(statement.declarations(), testCase);
        List<Hypothesis> all = new ArrayList<>(bindings.hypotheses(statement.onProblem(), bindings.values()));
        if (!statement.isStaged() && statement.from() != null) {
            RunPlan plan = new RunPlan(statement, testCase);
            if (!Double.isNaN(plan.first())) {
                all.add(Hypothesis.atLeast(
                        "the run reaches the first iterate that the bound covers", plan.steps() + 1, plan.first()));
            }
        }
        return all;
    }

    @Override
    public double steps(Case testCase) {
        double steps = statement.runs() ? new RunPlan(statement, testCase).steps() : 1;
        // The run itself says which formula has no value.
        return Double.isNaN(steps) ? 0 : steps;
    }

    @Override
    public void run(Case testCase, Runner runner, CheckSink out) {
        run(testCase, runner, out, policy().confirmsWholeRun() ? ExactRun.plain(testCase) : null);
    }

    void run(Case testCase, Runner runner, CheckSink out, ExactRun.@Nullable Step exactStep) {
        // The method.* claims make this comparison for the paper's own blocks.
        Optional<String> difference =
                solver == null || origin.packed() ? Optional.empty() : solver.differenceFrom(statement, testCase);
        if (difference.isPresent()) {
            out.undefined(difference.get() + "; without 'solver', the block's own formulas run");
        } else {
            new Checker(statement, policy(), testCase, solver, exactStep).run(runner, out);
        }
    }
}

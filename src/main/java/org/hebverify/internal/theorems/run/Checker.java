package org.hebverify.internal.theorems.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Runner;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.Condition;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.internal.theorems.statement.Observed;
import org.hebverify.internal.theorems.statement.Policy;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.internal.theorems.statement.Statement;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Checks a statement on one case that meets its hypotheses. It does what all kinds of statement share, and hands over to
 * the checker of the kind.
 *
 * @param solver the reference solver's schedule that takes the steps; null if the statement's formulas give them
 * @param exactStep the step with 50 digits, if a violation's whole run is to be confirmed
 */
public record Checker(
        Statement statement,
        Policy policy,
        Case testCase,
        @Nullable SolverMethod solver,
        ExactRun.@Nullable Step exactStep) {
    /** The hypotheses of a statement about one point, whose assumptions may speak of that point. */
    public static List<Hypothesis> hypothesesAtStart(Statement statement, Case testCase) {
        RunPlan plan = new RunPlan(statement, testCase);
        StepCursor cursor = atStart(plan, plan.bindings(), new Meter(statement, testCase).measure(testCase.start()));
        return plan.bindings().hypotheses(statement.onProblem(), cursor.values());
    }

    private static StepCursor atStart(RunPlan plan, Bindings bindings, MeasuredIterate start) {
        StepCursor cursor = new StepCursor(plan, bindings);
        cursor.arrive(start, 0);
        return cursor;
    }

    public void run(Runner runner, CheckSink sink) {
        RunPlan plan = new RunPlan(statement, testCase);
        Meter meter = new Meter(statement, testCase);
        MeasuredIterate start = meter.measure(testCase.start());
        Premises premises = new Premises(
                statement.onProblem(), atStart(plan, plan.bindings(), start).values());
        StepCursor cursor = atStart(plan, plan.bindings().withRelativeError(premises.errorAtEdges()), start);
        CheckEmitter emitter = new CheckEmitter(this, cursor, premises.areInDoubt(), sink);
        Optional<Condition> valueless = premises.withoutValue();
        if (valueless.isPresent()) {
            emitter.undefinedOnAnyCase(
                    "the assumption " + valueless.get().term().formula().text() + " is NaN");
            return;
        }
        if (!statement.also().stream().allMatch(emitter::checkSideStatement)) {
            return;
        }
        if (Double.isNaN(plan.steps() + plan.first())) {
            emitter.undefined("the length of the run, or its first check, is NaN");
        } else if (statement.observed() instanceof Observed.AlongRun) {
            new RunChecker(this, cursor, meter, start, emitter).run(runner);
        } else if (statement.observed() instanceof Observed.OneStep) {
            new RecursionChecker(this, cursor, meter, start, emitter).run(runner);
        } else if (statement.observed() instanceof Observed.Calls) {
            new CallCounter(this, cursor, start, emitter).run(runner);
        } else {
            // A statement about one point has the one check, at the start.
            emitter.check(1, cursor.sides().left(), start);
        }
    }

    /** What the solver is asked to run: its own schedule, or the sizes that the cursor gives as it is moved along. */
    Schedule schedule(StepCursor cursor) {
        return solver != null
                ? solver.schedule(testCase, cursor.plan())
                : () -> Stream.of(new Stage((long) cursor.plan().steps(), i -> cursor.step()));
    }

    /** Runs the statement's method, and returns its last point. */
    double[] runMethod(Runner runner, StepCursor cursor, Observer observer) {
        if (statement.method() instanceof Method.Restarted restarted) {
            return runner.run(
                    new RestartRule(testCase, cursor.plan(), restarted.from()),
                    schedule(cursor),
                    testCase.start(),
                    observer);
        }
        return runner.run(testCase, schedule(cursor), observer);
    }
}

package org.hebverify.internal.theorems.run;

import org.hebverify.claim.Runner;
import org.hebverify.solver.Observer;
import org.jspecify.annotations.Nullable;

/**
 * Checks an inequality across each single step, such as the key recursion. Each check starts from the iterate as it
 * is, so the rounding of earlier steps does not matter.
 */
final class RecursionChecker implements Observer {
    private final Checker checker;
    private final StepCursor cursor;
    private final Meter meter;
    private final CheckEmitter emitter;
    private MeasuredIterate iterate;

    /** The step that the solver is taking; null once the run has stopped. */
    private @Nullable NextStep step;

    RecursionChecker(Checker checker, StepCursor cursor, Meter meter, MeasuredIterate start, CheckEmitter emitter) {
        this.checker = checker;
        this.cursor = cursor;
        this.meter = meter;
        this.emitter = emitter;
        iterate = start;
    }

    void run(Runner runner) {
        step = nextStep();
        if (step != null) {
            checker.runMethod(runner, cursor, this);
        }
    }

    @Override
    public boolean see(long k, double size, double[] x) {
        if (step == null || !check(k, meter.measureNext(iterate, step, x))) {
            step = null;
            return false;
        }
        cursor.advance();
        iterate = meter.measure(x);
        cursor.arrive(iterate, 0);
        step = nextStep();
        return step != null;
    }

    /** Checks the step that has led to the iterate k, and returns whether the run can go on. */
    private boolean check(long k, MeasuredIterate before) {
        cursor.arrive(before, 0);
        return switch (cursor.coverage()) {
            // A step that lands on a solution cancels e_k, the first term of a recursion's bound.
            case CHECKED -> emitter.check(k, cursor.sides().left(), before, before.squaredDistance());
            case SKIPPED -> true;
            case UNDEFINED -> {
                emitter.assumptionUndefined();
                yield false;
            }
        };
    }

    private @Nullable NextStep nextStep() {
        if (cursor.isLast()) {
            return null;
        }
        NextStep next = NextStep.from(iterate, cursor);
        if (next.outcome() == NextStep.Outcome.TOO_LONG) {
            emitter.stepTooLong();
        } else if (next.outcome() == NextStep.Outcome.UNDEFINED && mayBeChecked()) {
            emitter.undefined(next.inWords(cursor.k()));
        }
        return next.outcome() == NextStep.Outcome.TAKEN ? next : null;
    }

    private boolean mayBeChecked() {
        return !checker.statement().hasFixedChecks() || cursor.coverage() == StepCursor.Coverage.CHECKED;
    }
}

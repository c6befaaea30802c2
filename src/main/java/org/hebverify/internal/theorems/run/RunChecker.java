package org.hebverify.internal.theorems.run;

import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.theorems.statement.At;
import org.hebverify.internal.theorems.statement.Statement;
import org.hebverify.solver.Observer;

/** Checks a bound along a run: at x_k, at the best iterate so far, or at the mean. */
final class RunChecker implements Observer {
    private final Checker checker;
    private final Statement statement;
    private final StepCursor cursor;
    private final Meter meter;
    private final CheckEmitter emitter;
    private final RoundingModel roundingModel;
    private final ObservedSide observedSide;

    /** Whether even an iterate without a check must be measured, because later ones depend on it. */
    private final boolean measuresAll;

    private MeasuredIterate iterate;
    private boolean hasChecked;
    private boolean stopped;

    RunChecker(Checker checker, StepCursor cursor, Meter meter, MeasuredIterate start, CheckEmitter emitter) {
        this.checker = checker;
        this.cursor = cursor;
        this.meter = meter;
        this.emitter = emitter;
        iterate = start;
        statement = checker.statement();
        roundingModel = RoundingModel.of(checker.policy().drift(), statement, checker.testCase());
        observedSide = new ObservedSide(statement, checker.testCase(), cursor);
        measuresAll = statement.isAdaptive()
                || statement.at() == At.BEST
                || statement.weight().isPresent()
                || statement.declarations().remembers();
    }

    void run(Runner runner) {
        if (visit(checker.testCase().start())) {
            double[] last = checker.runMethod(runner, cursor, this);
            // A run that ends early has returned its answer for every later iterate.
            while (!stopped) {
                see(cursor.k() + 1, 0, last);
            }
        }
    }

    @Override
    public boolean see(long k, double size, double[] x) {
        if (!stopped) {
            cursor.advance();
            iterate = needsMeasuring() ? meter.measure(x) : iterate;
            stopped = !visit(x);
        }
        return !stopped;
    }

    private boolean needsMeasuring() {
        return measuresAll || cursor.isDue();
    }

    /** Returns whether the run goes on from x. */
    private boolean visit(double[] x) {
        return observe(x) && !cursor.isLast() && prepareStep(x);
    }

    /** Takes x into the observed side, and checks it if it is due. Returns whether the run can go on. */
    private boolean observe(double[] x) {
        double drift = 0;
        if (needsMeasuring()) {
            drift = roundingModel.driftAt(cursor.k(), x);
            cursor.arrive(iterate, drift);
        }
        if (!observedSide.add(x)) {
            emitter.undefined("the weight is " + Numbers.brief(cursor.weight()) + " at k = " + cursor.k());
            return false;
        }
        return switch (cursor.coverage()) {
            case CHECKED -> check(x, drift);
            case SKIPPED -> true;
            case UNDEFINED -> {
                emitter.assumptionUndefined();
                yield false;
            }
        };
    }

    private boolean check(double[] x, double drift) {
        if (!observedSide.exists()) {
            emitter.undefined("the weights sum to 0 at k = " + cursor.k() + ", so there is no mean");
            return false;
        }
        StepCursor.Sides sides = cursor.sides();
        double value = observedSide.value(sides);
        Estimate observed = roundingModel.tighten(
                new Estimate(value, observedSide.error(value, sides, iterate, drift)),
                sides.bound(),
                cursor.k(),
                x,
                other -> observedSide.error(value, cursor.sidesWith(iterate, other), iterate, other));
        hasChecked = true;
        return emitter.check(cursor.checkNumber(), observed, iterate);
    }

    /** Returns whether there is a step from x. */
    private boolean prepareStep(double[] x) {
        NextStep step = NextStep.from(iterate, cursor);
        switch (step.outcome()) {
            case TAKEN -> roundingModel.takeStep(x, step);
            case AT_SOLUTION -> stayUntilChecked(x);
            case TOO_LONG -> emitter.stepTooLong();
            case UNDEFINED -> {
                String fault = step.inWords(cursor.k());
                if (skipToLaterCheck()) {
                    emitter.undefined(fault);
                }
            }
        }
        return step.outcome() == NextStep.Outcome.TAKEN;
    }

    /** A run that reaches a solution before its checks begin takes the first of them there. */
    private void stayUntilChecked(double[] solution) {
        boolean goesOn = statement.at() != At.AVERAGE;
        while (goesOn && !hasChecked && !cursor.isLast()) {
            cursor.advance();
            goesOn = observe(solution);
        }
    }

    /** Returns whether a check may still follow. A step that no checked iterate uses need not have a size. */
    private boolean skipToLaterCheck() {
        if (!statement.hasFixedChecks()) {
            return true;
        }
        while (!cursor.isLast()) {
            cursor.advance();
            if (cursor.coverage() == StepCursor.Coverage.CHECKED) {
                return true;
            }
        }
        return false;
    }
}

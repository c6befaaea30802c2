package org.hebverify.internal.theorems.run;

import org.hebverify.claim.Case;
import org.hebverify.claim.Runner;

/** Checks a bound on the subgradient calls of a whole run. They are counted at the objective, not taken from the schedule. */
record CallCounter(Checker checker, StepCursor cursor, MeasuredIterate start, CheckEmitter emitter) {
    void run(Runner runner) {
        Case testCase = checker.testCase();
        CountedObjective h = new CountedObjective(testCase.objective());
        double steps = cursor.plan().steps();
        // A solver that never stops must not hang the suite.
        double mostSteps = 2 * Math.max(Math.min(cursor.bound().value(), 4 * steps), steps);
        runner.run(h, testCase.set(), checker.schedule(cursor), testCase.start(), (k, size, x) -> {
            if (checker.solver() == null) {
                cursor.advance();
            }
            return (double) k <= mostSteps;
        });
        emitter.check(1, new Estimate((double) h.calls(), 0), start);
    }
}

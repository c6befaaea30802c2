package org.hebverify.claim;

import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;

/** The solver that a claim judges. The defaults are the reference solver. */
public interface Runner {
    /** The reference solver. */
    Runner REFERENCE = new Runner() {};

    /** Runs the projected subgradient method and returns its last point. */
    default double[] run(Objective h, ConvexSet set, Schedule schedule, double[] start, Observer observer) {
        return run(StepRule.projected(h, set), schedule, start, observer);
    }

    /** Runs any step rule and returns its last point. */
    default double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
        return Solver.run(rule, schedule, start, observer);
    }

    /** Runs the projected subgradient method on a case. */
    default double[] run(Case testCase, Schedule schedule, Observer observer) {
        return run(testCase.objective(), testCase.set(), schedule, testCase.start(), observer);
    }
}

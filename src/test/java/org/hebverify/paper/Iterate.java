package org.hebverify.paper;

import java.util.ArrayList;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Rounding;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;

/** The iterate x_k of a run on a case, and the size of the step that led to it. */
record Iterate(Case testCase, long k, double[] x, double alpha) {
    /** Runs the projected subgradient method, and returns x_1, x_2, …. */
    static List<Iterate> run(Case testCase, Schedule schedule) {
        List<Iterate> iterates = new ArrayList<>(List.of(new Iterate(testCase, 1, testCase.start(), 0)));
        Solver.run(
                StepRule.projected(testCase.objective(), testCase.set()),
                schedule,
                testCase.start(),
                (k, alpha, x) -> iterates.add(new Iterate(testCase, k, x.clone(), alpha)));
        return iterates;
    }

    /** The same from x_first on. */
    static List<Iterate> run(Case testCase, Schedule schedule, double first) {
        return run(testCase, schedule).stream().filter(x -> x.k() >= first).toList();
    }

    /** The run's last iterate. Its k − 1 steps took one subgradient each. */
    static Iterate last(Case testCase, Schedule schedule) {
        List<Iterate> iterates = run(testCase, schedule);
        return iterates.get(iterates.size() - 1);
    }

    /** The error e_k = d(x_k, X)². */
    double error() {
        return testCase.error(x);
    }

    /** What rounding can add to an error of this size: that of k steps, and that of the powers in a bound. */
    double rounding(double size) {
        return new Rounding(testCase)
                        .error(k, x, size, alpha * testCase.constants().G())
                + 1e-12 * size;
    }

    @Override
    public String toString() {
        return "the error at k = " + k;
    }
}

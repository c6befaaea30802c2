package org.hebverify.solver;

import org.hebverify.internal.base.Require;

/**
 * The one loop behind every method of the paper: a {@link Schedule} gives the sizes α_k, and a {@link StepRule} turns
 * x_k into x_(k+1). It allocates nothing per step and keeps no history.
 */
public final class Solver {
    private Solver() {}

    /** Runs the whole schedule from x_1 = {@code start}, a point of the set, and returns the last iterate. */
    public static double[] run(StepRule rule, Schedule schedule, double[] start) {
        return run(rule, schedule, start, (k, alpha, x) -> true);
    }

    /** The same, until the schedule, the rule or the observer ends the run. {@code start} is not changed. */
    public static double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
        Require.vector("start", start, start.length);
        double[] x = start.clone();
        long k = 1;
        for (var stages = schedule.stages().iterator(); stages.hasNext(); ) {
            Stage stage = stages.next();
            Mean mean = stage.averaged() ? new Mean(stage.steps(), x) : null;
            for (long i = 1; i <= stage.steps(); i++) {
                if (mean != null) {
                    mean.add(x);
                }
                double alpha = stage.size().applyAsDouble(i);
                boolean goesOn = rule.step(x, alpha);
                if (mean != null && i == stage.steps()) {
                    x = mean.value();
                }
                if (!observer.see(++k, alpha, x) || !goesOn) {
                    return x;
                }
            }
        }
        return x;
    }
}

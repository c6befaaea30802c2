package org.hebverify.internal.theorems.run;

import java.util.Arrays;
import org.hebverify.claim.Case;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.problem.Objective;
import org.hebverify.solver.StepRule;

/** The projected subgradient step, except that the last step of each stair ends at the stair's mean or its best point. */
final class RestartRule implements StepRule {
    private final Objective h;
    private final StepRule projected;
    private final RunPlan plan;
    private final Method.Restart from;
    private final double[] restartPoint;
    private double leastValue;
    private RunPlan.Position position;

    RestartRule(Case testCase, RunPlan plan, Method.Restart from) {
        h = testCase.objective();
        projected = StepRule.projected(h, testCase.set());
        this.plan = plan;
        this.from = from;
        restartPoint = new double[h.dimension()];
        position = plan.start();
    }

    @Override
    public boolean step(double[] x, double alpha) {
        long taken = position.taken();
        if (from == Method.Restart.AVERAGE) {
            Arrays.setAll(
                    restartPoint, j -> taken == 0 ? x[j] : restartPoint[j] + (x[j] - restartPoint[j]) / (taken + 1.0));
        } else if (taken == 0 || h.value(x) < leastValue) {
            leastValue = h.value(x);
            System.arraycopy(x, 0, restartPoint, 0, x.length);
        }
        boolean goesOn = projected.step(x, alpha);
        if (plan.endsStair(position)) {
            System.arraycopy(restartPoint, 0, x, 0, x.length);
        }
        position = plan.after(position);
        return goesOn;
    }
}

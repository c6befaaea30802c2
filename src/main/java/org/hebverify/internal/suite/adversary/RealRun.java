package org.hebverify.internal.suite.adversary;

import java.util.ArrayList;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.StepRule;

/**
 * A real run on a certified function, seen at a target's iterate.
 *
 * @param ratio observed/bound there; −∞ if the case does not apply, or has no check there
 * @param points where the function was asked: the iterates, and their plain mean if a mean is observed
 */
record RealRun(Case testCase, double ratio, List<double[]> points) {
    static RealRun of(Judge judge, Target target, Case testCase) {
        List<double[]> points = new ArrayList<>(List.of(testCase.start()));
        Runner recording = new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                return judge.runner().run(rule, schedule, start, (k, alpha, x) -> {
                    points.add(x.clone());
                    return observer.see(k, alpha, x) && k < target.iterates();
                });
            }
        };
        long number = new RunPlan(target.statement(), testCase).checkNumberAt(target.iterates());
        double[] ratio = {Double.NEGATIVE_INFINITY};
        boolean ran = new Judge(judge.claim(), recording, judge.budget())
                .judge(
                        testCase,
                        check -> ratio[0] =
                                check.k() == number && Double.isFinite(check.allowance()) ? check.ratio() : ratio[0])
                .ran();
        if (target.points() > target.iterates()) {
            double[] mean = new double[testCase.start().length];
            points.forEach(x -> Vectors.add(mean, 1.0 / points.size(), x));
            points.add(mean);
        }
        return new RealRun(testCase, ran ? ratio[0] : Double.NEGATIVE_INFINITY, points);
    }
}

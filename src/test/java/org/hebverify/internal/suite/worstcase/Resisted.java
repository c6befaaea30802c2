package org.hebverify.internal.suite.worstcase;

import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.Solver;
import org.hebverify.solver.Stage;
import org.hebverify.solver.StepRule;

/** Resisting functions for listed step sizes. */
public final class Resisted {
    private Resisted() {}

    /** In the ball of that radius about the origin, with the minimiser and the start on the first axis. */
    static Case scalarCase(Constants constants, double radius, double center, double start) {
        Power h = new Power(constants.c(), constants.theta(), new double[] {center}, 0);
        return new Case(
                        Certifier.certify(h, Double.isFinite(radius) ? new L2Ball(radius) : new WholeSpace()),
                        new double[] {start})
                .with(constants);
    }

    /** The function that keeps the distance largest. */
    public static Case against(double[] sizes, Constants constants, double radius, double center, double start) {
        return against(sizes, scalarCase(constants, radius, center, start), Tactic.FLAT);
    }

    static Case against(double[] sizes, Case scalarCase, Tactic tactic) {
        ResistingOracle oracle = new ResistingOracle(scalarCase, tactic, sizes.length + 1);
        for (double alpha : sizes) {
            oracle.step(alpha);
        }
        return oracle.build();
    }

    static double[] last(Case testCase, double[] sizes) {
        return Solver.run(
                StepRule.projected(testCase.objective(), testCase.set()),
                () -> Stream.of(new Stage(sizes.length, k -> sizes[(int) k - 1])),
                testCase.start());
    }
}

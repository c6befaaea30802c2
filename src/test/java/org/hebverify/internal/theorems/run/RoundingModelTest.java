package org.hebverify.internal.theorems.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Problem;
import org.hebverify.internal.theorems.statement.Policy;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.junit.jupiter.api.Test;

/** Drifts in units of 4(n + 8) ulps. A step from x = 1 adds 1, the problem's length 10, and its own length. */
class RoundingModelTest {
    private static final double UNIT = 36 * Math.ulp(1.0);
    private static final double[] X = {1};

    private static RoundingModel model(Policy.Drift drift, ConvexSet set) {
        Certificate truth = new Certificate(0, new L2Ball(0), new Constants(1, 1, 1), false, 0, 10);
        Problem problem = new Problem("power", new Power(1, 1, new double[1], 0), set, truth);
        return RoundingModel.of(drift, OnAbs.claim("").statement(), new Case(problem, X));
    }

    private static double driftAfter(RoundingModel model, double... lengths) {
        for (double length : lengths) {
            model.takeStep(X, new NextStep(NextStep.Outcome.TAKEN, length, 0, length, 0));
        }
        return model.driftAt(lengths.length + 1, X) / UNIT;
    }

    @Test
    void aContractingRunCountsEachStepLikeItsLast() {
        assertThat(driftAfter(model(Policy.Drift.CONTRACTS, new L2Ball(4)))).isZero();
        assertThat(driftAfter(model(Policy.Drift.CONTRACTS, new L2Ball(4)), 5, 2))
                .isCloseTo(13 + 13, within(1e-9));
    }

    @Test
    void anyOtherRunKeepsTheRoundingOfEveryStep() {
        assertThat(driftAfter(model(Policy.Drift.ACCUMULATES, new L2Ball(4)), 5, 2))
                .isCloseTo(16 + 13, within(1e-9));
    }

    /** Both sets are [−4, 4]. The projection onto an L1 ball subtracts, so it keeps the rounding of a long step. */
    @Test
    void aBoxShrinksALongStepToItsDiameterAndAnL1BallDoesNot() {
        Box box = new Box(new double[] {-4}, new double[] {4});
        assertThat(driftAfter(model(Policy.Drift.ACCUMULATES, box), 100)).isCloseTo(11 + 8, within(1e-9));
        assertThat(driftAfter(model(Policy.Drift.ACCUMULATES, new L1Ball(4)), 100))
                .isCloseTo(11 + 100, within(1e-9));
    }

    @Test
    void aStepThatRoundsToZeroMayHaveBeenAsLongAsItsError() {
        RoundingModel model = model(Policy.Drift.ACCUMULATES, new L2Ball(4));
        model.takeStep(X, new NextStep(NextStep.Outcome.TAKEN, 0, 0.5, 0, 0.5));
        assertThat(model.driftAt(2, X)).isCloseTo(0.5 + 11 * UNIT, within(UNIT));
    }
}

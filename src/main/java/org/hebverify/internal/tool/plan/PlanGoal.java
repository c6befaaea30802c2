package org.hebverify.internal.tool.plan;

import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.base.Require;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.Power;

/**
 * What a plan must guarantee.
 *
 * @param constants the least c and the greatest G, which are valid for every problem in the ranges
 * @param omega a bound on the squared diameter of the set
 * @param epsilon the squared distance to reach
 */
public record PlanGoal(Constants constants, double omega, double epsilon) {
    /** As for a case file: within this range the squares and products in every bound fit in a double. */
    static final double RANGE = 1e100;

    public static PlanGoal of(double theta, Range c, Range bound, double omega, double epsilon) {
        Require.that(theta > 0 && theta <= 1, "--theta", "in (0, 1]", theta);
        requireSize("--c", c.low(), c.high());
        requireSize("--G", bound.low(), bound.high());
        requireSize("--omega", omega);
        requireSize("--epsilon", epsilon);
        if (theta == 1 && bound.high() < c.low()) {
            throw new BadInput("no problem has theta = 1 and G below c, but --G is " + Numbers.exact(bound.high())
                    + " and --c is " + Numbers.exact(c.low()));
        }
        return new PlanGoal(new Constants(c.low(), bound.high(), theta), omega, epsilon);
    }

    private static void requireSize(String flag, double... values) {
        for (double value : values) {
            Require.that(value >= 1 / RANGE && value <= RANGE, flag, "positive, from 1e-100 to 1e100", value);
        }
    }

    /** All that a theorem sees of the hardest problem: these constants, a start a whole diameter away, and no end. It is never run. */
    Case hardest() {
        double[] origin = {0};
        double[] start = {Math.sqrt(omega)};
        Power h = new Power(constants.c(), constants.theta(), origin, 0);
        Certificate certificate = new Certificate(0, new Box(origin, origin), constants);
        return new Case(new Problem("power", h, new Box(origin, start), certificate), start)
                .with("steps", Counting.ENDLESS)
                .with("omega", omega);
    }
}

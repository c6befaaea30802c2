package org.hebverify.internal.tool.plan;

import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.problem.Constants;
import org.hebverify.solver.OptimalSteps;

/**
 * The best schedule that the key recursion allows, {@link OptimalSteps}, for one goal.
 *
 * @param constants what the schedule must be told: c is lowered where the goal's does not meet its condition
 * @param steps the guaranteed count; infinite if a double cannot hold it, or if c would have to be too small
 * @param exact whether the count was found by following the recursion, and not from a formula that lies above it
 */
record OptimalPlan(Constants constants, double steps, boolean exact) {
    private static final long MOST_FOLLOWED = 10_000_000;

    /** Covers the rounding of the formula, whose exponent can reach 700. */
    private static final double UP = 1 + 1e-12;

    static FormulaClaim claim() {
        return Catalogue.paper().formulaClaim("optimal-steps");
    }

    static OptimalPlan of(PlanGoal goal) {
        Case told = new Tuner(claim(), goal).lowered(goal.hardest());
        Constants constants = told.constants();
        double count = Counting.applies(claim(), told)
                ? formula(constants, goal.omega(), goal.epsilon())
                : Double.POSITIVE_INFINITY;
        double most = goal.epsilon() >= goal.omega() ? 0 : Math.ceil(UP * count);
        if (most == 0 || !(most <= MOST_FOLLOWED)) {
            return new OptimalPlan(constants, most >= 0 ? most : Double.POSITIVE_INFINITY, most == 0);
        }
        // An equality, as in 4·(3/4)² <= 2.25, must not cost a step through rounding.
        double target = goal.epsilon() * (1 + 8 * Numbers.ULP);
        long steps = new OptimalSteps(constants, goal.omega(), (long) most)
                .errors()
                .takeWhile(error -> error > target)
                .count();
        return new OptimalPlan(constants, Math.min(most, (double) steps), true);
    }

    /** With q = 2γ − 1, a step adds at least q/κ² to E^−q, by convexity. For q = 0 it multiplies E by 1 − 1/κ². */
    private static double formula(Constants constants, double omega, double epsilon) {
        double q = 2 * constants.gamma() - 1;
        double depth = Math.log1p((omega - epsilon) / epsilon);
        double logKappa = Math.log(constants.G()) - Math.log(constants.c());
        return q == 0
                ? depth / -Math.log1p(-1 / (constants.kappa() * constants.kappa()))
                : Math.max(1, Math.exp(2 * logKappa - q * Math.log(epsilon)) * -Math.expm1(-q * depth) / q);
    }

    /** How many times as long a method with that count takes; NaN if there is nothing to compare with. */
    double times(double count) {
        return steps > 0 && Double.isFinite(steps) ? count / steps : Double.NaN;
    }
}

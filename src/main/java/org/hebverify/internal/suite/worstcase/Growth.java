package org.hebverify.internal.suite.worstcase;

import org.hebverify.problem.Constants;

/** What the growth constant means for the functions that we build. */
public final class Growth {
    /** The κ of a function that need not grow at all. */
    public static final double KAPPA_OF_NONE = 1e15;

    private Growth() {}

    /** The constants of a function with subgradients up to this bound that need not grow at all. */
    public static Constants none(double subgradientBound) {
        return new Constants(subgradientBound / KAPPA_OF_NONE, subgradientBound, 1);
    }

    /** Farther than this from the minimiser, c·‖x‖^(1/θ) is steeper than G. */
    public static double reach(Constants constants) {
        return constants.theta() == 1
                ? Double.POSITIVE_INFINITY
                : Math.pow(constants.theta() * constants.kappa(), constants.r());
    }
}

package org.hebverify.internal.suite.worstcase;

/**
 * The exact worst case of the last gap, in one backward pass. With τ_N = 0, t_k = max(τ_k, α_k) and τ_(k−1) = (t_k +
 * α_k)²/t_k, every convex function has
 *
 * <pre>h(x_(N+1)) − h* ≤ e_k/(2τ_(k−1)) + G²·(τ_(k−1)/2 − α_k − … − α_N),</pre>
 *
 * <p>and the {@link ResistingOracle} attains it when the same τ set its slopes. docs/theory/worst-cases.md derives both.
 */
final class LastGap {
    private LastGap() {}

    /** τ_0 … τ_n for the first n sizes. */
    static double[] horizons(double[] sizes, int n) {
        double[] tau = new double[n + 1];
        for (int k = n; k >= 1; k--) {
            tau[k - 1] = earlier(tau[k], sizes[k - 1]);
        }
        return tau;
    }

    private static double earlier(double tau, double alpha) {
        return tau <= alpha ? 4 * alpha : (tau + alpha) * (1 + alpha / tau);
    }

    /**
     * A bound on the gap after the first n steps: the least over all iterates at which the argument can begin.
     *
     * @param errors bounds on e_1 … e_(n+1)
     */
    static double upper(double[] sizes, double[] errors, int n, double bound) {
        double least = bound * Math.sqrt(errors[n]);
        double tau = 0;
        // τ/2 less the sum of the sizes, kept apart because the two nearly cancel.
        double excess = 0;
        for (int k = n; k >= 1; k--) {
            double alpha = sizes[k - 1];
            excess += tau <= alpha ? alpha - tau / 2 : alpha * (alpha / tau) / 2;
            tau = earlier(tau, alpha);
            double t = Math.max(tau, Math.sqrt(errors[k - 1]) / bound);
            least = Math.min(least, errors[k - 1] / (2 * t) + bound * (bound * (excess + (t - tau) / 2)));
        }
        return least;
    }
}

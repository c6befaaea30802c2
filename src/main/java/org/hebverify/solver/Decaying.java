package org.hebverify.solver;

import java.util.stream.Stream;
import org.hebverify.internal.base.Require;

/**
 * Decaying steps, α_k = alpha·k^−p.
 *
 * @param alpha the first step size, positive
 * @param p the exponent, finite
 * @param steps the number of steps
 */
public record Decaying(double alpha, double p, long steps) implements Schedule {
    /** Checks the ranges. */
    public Decaying {
        Require.positive("alpha", alpha);
        Require.that(Double.isFinite(p), "p", "finite", p);
    }

    @Override
    public Stream<Stage> stages() {
        return Stream.of(new Stage(steps, k -> alpha * Math.pow((double) k, -p)));
    }
}

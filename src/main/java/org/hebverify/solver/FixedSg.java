package org.hebverify.solver;

import java.util.stream.Stream;
import org.hebverify.internal.base.Require;

/**
 * Algorithm FixedSG: a constant step.
 *
 * @param alpha the step size, positive
 * @param steps the number of steps, K
 */
public record FixedSg(double alpha, long steps) implements Schedule {
    /** Checks the step size. */
    public FixedSg {
        Require.positive("alpha", alpha);
    }

    @Override
    public Stream<Stage> stages() {
        return Stream.of(new Stage(steps, k -> alpha));
    }
}

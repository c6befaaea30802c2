package org.hebverify.solver;

import java.util.stream.Stream;
import org.hebverify.internal.base.Require;

/**
 * The steps of Proposition 2, for θ = ½: α_k = (2k + 1)/(2c(k + 1)²).
 *
 * @param c the growth constant, positive
 * @param steps the number of steps
 */
public record TunedDecay(double c, long steps) implements Schedule {
    /** Checks c. */
    public TunedDecay {
        Require.positive("c", c);
    }

    @Override
    public Stream<Stage> stages() {
        return Stream.of(new Stage(steps, k -> (2.0 * k + 1) / (2 * c * (k + 1.0) * (k + 1.0))));
    }
}

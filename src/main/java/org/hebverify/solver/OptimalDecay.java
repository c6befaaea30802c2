package org.hebverify.solver;

import java.util.stream.Stream;
import org.hebverify.internal.base.Require;
import org.hebverify.problem.Constants;

/**
 * The decaying steps of Theorems 5 and 6: p = 1/(2(1 − θ)) and α_1 = (c/G²)·(rκ²)^p.
 *
 * @param constants with θ &lt; 1
 * @param steps the number of steps
 */
public record OptimalDecay(Constants constants, long steps) implements Schedule {
    /** Checks θ and G. */
    public OptimalDecay {
        Require.that(constants.theta() < 1, "theta", "below 1", constants.theta());
        Require.positive("G", constants.G());
    }

    @Override
    public Stream<Stage> stages() {
        double p = 1 / (2 * (1 - constants.theta()));
        double factor = constants.c() / (constants.G() * constants.G());
        double base = constants.r() * constants.kappa() * constants.kappa();
        return Stream.of(new Stage(steps, k -> factor * Math.pow(base / k, p)));
    }
}

package org.hebverify.internal.engine;

import java.util.Collections;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.hebverify.internal.generate.Draw;

/** The one arbitrary: a family, a dimension and a row of dials. It shrinks to the first family, one dimension and zeros. */
final class Dials {
    /** Positions on a dial. */
    private static final int NOTCHES = 4096;

    private Dials() {}

    static Arbitrary<Draw> draws(int families) {
        Arbitrary<Double> dial = uniform(NOTCHES).map(notch -> notch / (double) NOTCHES);
        Arbitrary<double[]> dials = Combinators.combine(Collections.nCopies(Draw.DIALS, dial))
                .as(values -> values.stream().mapToDouble(Double::doubleValue).toArray());
        return Combinators.combine(uniform(families - 1), uniform(999).map(Dials::dimension), uniform(1 << 20), dials)
                .as((family, dimension, seed, values) -> new Draw(family, dimension, seed, values))
                .withoutEdgeCases();
    }

    /** jqwik favours small values by default, which here would crowd every choice towards its simplest. */
    private static Arbitrary<Integer> uniform(int most) {
        return Arbitraries.integers().between(0, most).withDistribution(RandomDistribution.uniform());
    }

    /** Bounds are tightest in few dimensions, and a certificate in n takes 2n LPs; so 3 in 100 have 11 to 50. */
    private static int dimension(int perMille) {
        if (perMille < 720) {
            return perMille < 280 ? 1 : perMille < 560 ? 2 : 3;
        }
        return perMille < 970
                ? 4 + (perMille - 720) * 7 / 250
                : perMille < 994 ? perMille - 959 : 50 - (999 - perMille) / 3 * 10;
    }
}

package org.hebverify.internal.suite.jqwik;

import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Shrinking;

/**
 * Values built from a {@link Draw}. Each is built once for its first use, where jqwik's {@code map} and {@code filter}
 * would certify a problem twice. Any later use gets a fresh one, since a property may have changed its arrays.
 *
 * @param build empty for a draw that is discarded
 * @param wanted what is built, in words, for the error if every draw is discarded
 */
public record DrawArbitrary<T>(
        int families, int leastDimension, int mostDimension, Function<Draw, Optional<T>> build, String wanted)
        implements Arbitrary<T> {
    public static final int MOST_DIMENSIONS = 50;

    /** A uniform is a multiple of one over this. */
    private static final int NOTCHES = 4096;

    /** Draws in a row that may be discarded. One in n dimensions counts n times, as it costs more. */
    private static final int PATIENCE = 10_000;

    /** Once a value has been found, the filters are known to be possible, and bad luck must not fail a property. */
    private static final int PATIENCE_ONCE_FOUND = 100 * PATIENCE;

    /** The draws themselves, for an engine that builds its cases and searches near them. */
    public static Arbitrary<Draw> draws(int families) {
        return new DrawArbitrary<>(families, 1, MOST_DIMENSIONS, Optional::of, "draw");
    }

    @Override
    public RandomGenerator<T> generator(int genSize) {
        return new RandomGenerator<>() {
            private int patience = PATIENCE;

            @Override
            public Shrinkable<T> next(Random random) {
                int draws = 0;
                for (int spent = 0; spent < patience; draws++) {
                    Draw draw = draw(random);
                    Optional<Shrinkable<T>> built = built(new Shrinking(draw, leastDimension));
                    if (built.isPresent()) {
                        patience = PATIENCE_ONCE_FOUND;
                        return built.get();
                    }
                    spent += draw.dimension();
                }
                throw new BadInput("found no " + wanted + " in " + draws + " draws; widen the filters");
            }
        };
    }

    /** None are needed: the ends of every range come up by themselves. */
    @Override
    public EdgeCases<T> edgeCases(int maxEdgeCases) {
        return EdgeCases.none();
    }

    private Draw draw(Random random) {
        double[] uniforms = Vectors.of(Draw.UNIFORMS, i -> random.nextInt(NOTCHES + 1) / (double) NOTCHES);
        int dimension = dimension(random.nextInt(1000));
        if (dimension < leastDimension || dimension > mostDimension) {
            dimension = (int) (leastDimension * Math.pow((mostDimension + 0.99) / leastDimension, random.nextDouble()));
        }
        return new Draw(random.nextInt(families), dimension, random.nextInt(1 << 20), uniforms);
    }

    /** Bounds are tightest in few dimensions, and a certificate costs more in many; so 3 in 100 have 11 to 50. */
    private static int dimension(int perMille) {
        if (perMille < 720) {
            return perMille < 280 ? 1 : perMille < 560 ? 2 : 3;
        }
        if (perMille < 970) {
            return 4 + (perMille - 720) * 7 / 250;
        }
        return perMille < 994 ? perMille - 959 : MOST_DIMENSIONS - (999 - perMille) / 3 * 10;
    }

    private Optional<Shrinkable<T>> built(Shrinking from) {
        return build.apply(from.draw()).map(value -> new Shrinkable<T>() {
            private boolean used;

            @Override
            public T value() {
                T fresh = used ? build.apply(from.draw()).orElseThrow() : value;
                used = true;
                return fresh;
            }

            @Override
            public Stream<Shrinkable<T>> shrink() {
                return from.simpler().flatMap(simpler -> built(simpler).stream());
            }

            @Override
            public ShrinkingDistance distance() {
                return ShrinkingDistance.of(from.size());
            }
        });
    }
}

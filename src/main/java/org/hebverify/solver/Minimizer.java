package org.hebverify.solver;

import java.time.Duration;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.Minimum.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a convex function over a convex set, with no constants to supply.
 *
 * <pre>{@code
 * Minimum result = Minimizer.of(h, set).maxCalls(40_000).minimize(start);
 * }</pre>
 *
 * <p>This is DS2-SG for β = 4 and θ = 1, with normalised steps. A round is 40 stairs of K steps, of length R/(2^m·√K) on
 * stair m, and the next round has four times the K, as halving c would give. Unlike the paper's, each round starts at
 * the best point so far, and the radius R = √Ω is estimated on the way. So Theorem 4 is no guarantee for it.
 */
public final class Minimizer {
    private static final int STAIRS = 40;
    private static final long DEFAULT_CALLS = 100_000;

    /** The first radius from the origin. It is small because long steps can overflow h, and short ones soon grow. */
    private static final double SMALL_RADIUS = 1e-6;

    private final Objective h;
    private final ConvexSet set;
    private @Nullable Long maxCalls;
    private @Nullable Duration timeLimit;
    private @Nullable Double radius;
    private double target = Double.NEGATIVE_INFINITY;
    private Observer observer = (k, alpha, x) -> true;

    private Minimizer(Objective h, ConvexSet set) {
        this.h = h;
        this.set = set;
    }

    /** A minimiser of h over the set. Each setting changes it, and returns it. */
    public static Minimizer of(Objective h, ConvexSet set) {
        return new Minimizer(h, set);
    }

    /** The most subgradients to ask for; each comes with one value. The default is 100,000, or no limit if there is a time limit. */
    public Minimizer maxCalls(long maxCalls) {
        Require.nonNegative("maxCalls", (double) maxCalls);
        this.maxCalls = maxCalls;
        return this;
    }

    /** Stops after the first step that ends later than this. */
    public Minimizer timeLimit(Duration timeLimit) {
        Require.that(
                !timeLimit.isNegative(),
                "timeLimit",
                "at least 0 s",
                timeLimit.getSeconds() + timeLimit.getNano() / 1e9);
        this.timeLimit = timeLimit;
        return this;
    }

    /** Stops at a value of h that is at most this. */
    public Minimizer target(double target) {
        Require.that(!Double.isNaN(target), "target", "a number", target);
        this.target = target;
        return this;
    }

    /** A first guess of the distance from the start to a solution. The default is the start's norm, or 1e-6 at the origin. */
    public Minimizer radius(double radius) {
        this.radius = Require.positive("radius", radius);
        return this;
    }

    /** Sees each iterate, with the length of its step, and may end the run. The result is still the best point. */
    public Minimizer observer(Observer observer) {
        this.observer = observer;
        return this;
    }

    /**
     * Runs from the point of the set that is nearest to {@code start}, which is not changed.
     *
     * @throws IllegalArgumentException if a value or a subgradient is not finite; the message names the call
     */
    public Minimum minimize(double[] start) {
        Require.vector("start", start, h.dimension());
        double[] x1 = start.clone();
        set.project(x1);
        double squaredDiameter = set.squaredDiameter();
        Require.that(squaredDiameter >= 0, "squaredDiameter()", "at least 0", squaredDiameter);
        double guess = radius != null ? radius : Vectors.norm(x1) > 0 ? Vectors.norm(x1) : SMALL_RADIUS;
        return new Run(x1).rounds(Math.min(guess, Math.sqrt(squaredDiameter)));
    }

    private static Schedule stairs(double radius, long steps) {
        return () -> IntStream.range(0, STAIRS)
                .mapToDouble(m -> Math.scalb(radius, -m) / Math.sqrt((double) steps))
                .mapToObj(length -> new Stage(steps, i -> length));
    }

    /** The state of one call of {@link #minimize}. */
    private final class Run {
        private final long began = System.nanoTime();
        private final FiniteObjective counted = new FiniteObjective(h);
        private final StepRule normalized = StepRule.normalized(counted, set);
        private final double[] x1;
        private final double[] best;
        private double least;
        private @Nullable Stop stop;

        Run(double[] x1) {
            this.x1 = x1;
            best = x1.clone();
            least = counted.value(x1);
            stop = limitReached();
        }

        Minimum rounds(double firstRadius) {
            double guess = firstRadius;
            long steps = 2;
            while (stop == null) {
                double r = guess;
                // A round that outgrows its radius ends there, and is tried again with a larger one.
                Observer within = (k, length, x) -> see(length, x) && Vectors.distance(best, x1) <= r;
                Solver.run(this::step, stairs(r, steps), best, within);
                double moved = Vectors.distance(best, x1);
                steps *= moved > r ? 1 : 4;
                // The radius falls slowly, since a round may have stayed near x_1 only for want of steps.
                guess = Math.max(2 * moved, r / 16);
            }
            return new Minimum(best, least, counted.calls(), stop);
        }

        private boolean step(double[] x, double length) {
            stop = normalized.step(x, length) ? null : Stop.ZERO_SUBGRADIENT;
            return stop == null;
        }

        private boolean see(double length, double[] x) {
            double value = counted.value(x);
            // A tie counts, so that steps too short to change the rounded value still lead on.
            if (value <= least) {
                least = value;
                System.arraycopy(x, 0, best, 0, x.length);
            }
            boolean goesOn = observer.see(counted.calls() + 1, length, x);
            if (stop == null) {
                stop = goesOn ? limitReached() : Stop.OBSERVER;
            }
            return stop == null;
        }

        private @Nullable Stop limitReached() {
            if (least <= target) {
                return Stop.TARGET;
            }
            if (counted.calls() >= (maxCalls != null ? maxCalls : timeLimit != null ? Long.MAX_VALUE : DEFAULT_CALLS)) {
                return Stop.MAX_CALLS;
            }
            boolean late = timeLimit != null
                    && Duration.ofNanos(System.nanoTime() - began).compareTo(timeLimit) >= 0;
            return late ? Stop.TIME_LIMIT : null;
        }
    }
}

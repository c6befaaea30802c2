package org.hebverify.internal.tool.reproduce;

import static org.hebverify.internal.tool.reproduce.TunedMethod.FINE_EPSILON;

import java.util.List;
import java.util.function.DoubleFunction;

/** Figures 1 to 3: least absolute deviations on Gaussian data, with m = 100, n = 50 and τ = 1. */
final class RandomLad {
    private static final double BETA = 4;
    private static final double EPSILON = 1e-5;

    /** Tuned to the paper's ε, a method may stall just below it; fifteen more powers of ten show a linear rate. */
    private static final double DEEP_EPSILON = 1e-20;

    private static final double REPORTED_GAP = 1e-10;
    private static final double STALLED_GAP = 1e-6;
    private static final double WRONG_C = 100;
    private static final double SLOPE_TOLERANCE = 0.4;

    private final Instance problem;

    /** The largest guess of c at which DS-SG converges linearly; NaN if there is none. */
    private final double linearC;

    /** @param limit the most evaluations for each guess in the search for a linear rate */
    RandomLad(long seed, long limit) {
        problem = Instance.randomLad(seed);
        linearC = Trials.GUESSES.stream()
                .filter(c -> linear(problem, c, limit))
                .findFirst()
                .orElse(Double.NaN);
    }

    Figure decayingSteps(long budget) {
        Trials runs = new Trials(problem, budget);
        ErrorCurve fast = runs.distances(TunedMethod.decay(0.1, 0.99));
        ErrorCurve slow = runs.distances(TunedMethod.decay(0.01, 0.5));
        return new Figure(
                1,
                "Random LAD: two decaying steps",
                Figure.Kind.RATE,
                List.of(fast, slow),
                List.of(slope(fast, -1.98), slope(slow, -1)));
    }

    private static Finding slope(ErrorCurve run, double predicted) {
        double slope = run.slope(1000);
        return Finding.of(
                "With " + run.method().label() + ", d² has slope " + Finding.show(predicted) + " (± " + SLOPE_TOLERANCE
                        + ") from k = 1000",
                Math.abs(slope - predicted) <= SLOPE_TOLERANCE,
                "slope",
                slope);
    }

    Figure tunedC(long budget) {
        ErrorCurve stairs = tuned(c -> TunedMethod.dsSg(problem, c, BETA, DEEP_EPSILON), budget);
        ErrorCurve rsg = tuned(c -> TunedMethod.rsg(problem, c, DEEP_EPSILON), budget);
        ErrorCurve shor = tuned(c -> TunedMethod.shor(problem, c, DEEP_EPSILON), budget);
        long longest = (long) Math.max(stairs.length(), Math.max(rsg.length(), shor.length()));
        ErrorCurve fast = new Trials(problem, longest).distances(TunedMethod.decay(0.1, 0.99));
        ErrorCurve slow = new Trials(problem, longest).distances(TunedMethod.decay(0.01, 0.5));

        double printed = new Trials(problem, Long.MAX_VALUE)
                .distances(TunedMethod.dsSg(problem, 22, BETA, EPSILON))
                .last();
        double toShor = stairs.speed() / shor.speed();
        double toBoth = rsg.speed() / Math.min(stairs.speed(), shor.speed());
        List<Finding> findings = List.of(
                Finding.of("DS-SG with the paper's c = 22 and ε ends at d² ≤ 1e-5", printed <= EPSILON, "d²", printed),
                Finding.of(
                        "DS-SG with a tuned c converges linearly (d² ≤ Ω/4^m after each stair m, to 1e-20)",
                        !Double.isNaN(linearC),
                        "c",
                        linearC),
                Finding.of(
                        "DS-SG is much like Shor's method (speeds within a factor of 2)",
                        toShor >= 0.5 && toShor <= 2,
                        "ratio of speeds",
                        toShor),
                Finding.of("RSG is slower than both", toBoth < 1, "ratio of speeds", toBoth));
        return new Figure(
                2,
                "Random LAD: c tuned for each method",
                Figure.Kind.DISTANCE,
                List.of(stairs, rsg, shor, fast, slow),
                findings);
    }

    private ErrorCurve tuned(DoubleFunction<TunedMethod> method, long budget) {
        Trials runs = new Trials(problem, budget);
        return runs.largestC(c -> runs.distances(method.apply(c)), DEEP_EPSILON);
    }

    /** Whether each stair of DS-SG ends within the bound of Theorem 3, all the way down to d² = 1e-20, within the limit. */
    static boolean linear(Instance problem, double c, long limit) {
        TunedMethod method = TunedMethod.dsSg(problem, c, BETA, DEEP_EPSILON);
        // At θ = 1 all stairs have the same length.
        long length = method.schedule().stages().findFirst().orElseThrow().steps();
        if (length * method.schedule().stages().count() > limit) {
            return false;
        }
        boolean[] within = {true};
        method.run(new CachedResiduals(problem.f()), problem, (k, alpha, x) -> {
            if ((k - 1) % length == 0) {
                long stair = (k - 1) / length;
                within[0] = problem.squaredDistance(x) <= problem.omega() * StrictMath.pow(BETA, (double) -stair);
            }
            return within[0];
        });
        return within[0];
    }

    Figure unknownC(long budget) {
        Trials runs = new Trials(problem, budget);
        ErrorCurve stairs = runs.gaps(TunedMethod.dsSg(problem, WRONG_C, BETA, FINE_EPSILON));
        ErrorCurve rsg = runs.gaps(TunedMethod.rsg(problem, WRONG_C, FINE_EPSILON));
        ErrorCurve shor = runs.gaps(TunedMethod.shor(problem, WRONG_C, FINE_EPSILON));
        ErrorCurve doubling = runs.ds2Sg(BETA, FINE_EPSILON);
        ErrorCurve printed = runs.ds2Sg(BETA, EPSILON);
        ErrorCurve r2sg = runs.r2sg(0.8, FINE_EPSILON);
        ErrorCurve fast = runs.decay(0.1, 0.99);
        ErrorCurve slow = runs.decay(0.01, 0.5);

        boolean solved = doubling.last() <= REPORTED_GAP;
        List<Finding> findings = List.of(
                stalls(stairs),
                stalls(rsg),
                stalls(shor),
                Finding.of(
                        "DS2-SG reaches a gap of 1e-10 with the paper's ε = 1e-5",
                        printed.last() <= REPORTED_GAP,
                        "gap",
                        printed.last()),
                Finding.of(
                        "DS2-SG reaches a gap of 1e-10 with ε = 1e-24",
                        solved,
                        "evaluations",
                        doubling.reaches(REPORTED_GAP)),
                Finding.of(
                        "DS-SG is linear when tuned, stalls with c = 100, and is overtaken by DS2-SG down to 1e-10",
                        !Double.isNaN(linearC) && stairs.last() > STALLED_GAP && solved,
                        "gap of DS2-SG",
                        doubling.last()),
                Finding.beats("DS2-SG beats R²SG", doubling, r2sg),
                Finding.beats("DS2-SG beats both decaying steps", doubling, fast, slow),
                Finding.beats(
                        "DS2-SG beats both when they are retuned", doubling, runs.retuned(fast), runs.retuned(slow)));
        return new Figure(
                3,
                "Random LAD: a wrong c, and methods that need none",
                Figure.Kind.GAP,
                List.of(doubling, r2sg, stairs, rsg, shor, fast, slow),
                findings);
    }

    private static Finding stalls(ErrorCurve run) {
        return Finding.of(
                run.method().label() + ", stalls (ends at a gap above 1e-6)",
                run.last() > STALLED_GAP,
                "gap",
                run.last());
    }
}

package org.hebverify.internal.tool.reproduce;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Observer;

/**
 * Runs of the methods on one problem. The paper tunes its methods on its own instances. The searches here do so on ours,
 * by one rule for all rivals.
 *
 * @param budget the most evaluations that a run may take
 */
record Trials(Instance problem, long budget) {
    /** Guesses of c from 100 down to 1.56, four to an octave. A larger c makes a shorter run. */
    static final List<Double> GUESSES = IntStream.rangeClosed(0, 24)
            .mapToObj(i -> 100 * StrictMath.pow(2, -i / 4.0))
            .toList();

    /** Beyond 3⁴⁰ times the paper's step, or below as small a share of it, a double cannot tell steps apart. */
    private static final int SCALINGS = 40;

    /** Records d² at each iterate. */
    ErrorCurve distances(TunedMethod method) {
        return curve(method, new CachedResiduals(problem.f()), ErrorCurve.DISTANCE_FLOOR, problem::squaredDistance);
    }

    /** Records the least h − h* so far. */
    ErrorCurve gaps(TunedMethod method) {
        CachedResiduals h = new CachedResiduals(problem.f());
        double[] best = {Double.POSITIVE_INFINITY};
        return curve(method, h, ErrorCurve.GAP_FLOOR, x -> {
            best[0] = Math.min(best[0], h.value(x) - problem.optimum().value());
            return best[0];
        });
    }

    private ErrorCurve curve(TunedMethod method, CachedResiduals h, double floor, ToDoubleFunction<double[]> measure) {
        DoubleStream.Builder evaluations = DoubleStream.builder();
        DoubleStream.Builder errors = DoubleStream.builder();
        var recorder = new Observer() {
            long done;
            long kept = -1;
            double error;

            @Override
            public boolean see(long k, double alpha, double[] x) {
                done = k - 1;
                error = Math.max(floor, measure.applyAsDouble(x));
                keepAfter(kept + kept / 100);
                return done < budget && error > floor;
            }

            void keepAfter(long count) {
                if (done > count) {
                    evaluations.add((double) done);
                    errors.add(error);
                    kept = done;
                }
            }
        };
        recorder.see(1, 0, new double[h.dimension()]);
        method.run(h, problem, recorder);
        recorder.keepAfter(recorder.kept);
        return new ErrorCurve(
                method, evaluations.build().toArray(), errors.build().toArray());
    }

    ErrorCurve decay(double alpha, double p) {
        return gaps(TunedMethod.decay(alpha, p));
    }

    ErrorCurve ds2Sg(double beta, double epsilon) {
        return gaps(TunedMethod.ds2Sg(problem, beta, epsilon));
    }

    /**
     * The run with the largest guess of c that ends at an error of ε or less. If the runs outgrow the budget first, the
     * one that ends lowest.
     */
    ErrorCurve largestC(DoubleFunction<ErrorCurve> run, double epsilon) {
        ErrorCurve best = run.apply(GUESSES.get(0));
        ErrorCurve latest = best;
        for (int i = 1; i < GUESSES.size() && best.last() > epsilon && latest.length() < budget; i++) {
            latest = run.apply(GUESSES.get(i));
            best = latest.last() < best.last() ? latest : best;
        }
        return best;
    }

    /** From a run with a decaying step, scales the step up or down by factors of 3 for as long as the run gets better. */
    ErrorCurve retuned(ErrorCurve start) {
        Decaying steps = (Decaying) start.method().schedule();
        ErrorCurve best = start;
        for (double factor : new double[] {3, 1 / 3.0}) {
            double step = steps.alpha();
            for (int scaling = 0; scaling < SCALINGS; scaling++) {
                step *= factor;
                ErrorCurve next = decay(step, steps.p());
                if (ErrorCurve.BETTER.compare(next, best) >= 0) {
                    break;
                }
                best = next;
            }
            if (ErrorCurve.BETTER.compare(best, start) < 0) {
                break;
            }
        }
        return best;
    }

    /** The best of seven first stage lengths. */
    ErrorCurve r2sg(double theta, double epsilon) {
        return Stream.of(4, 16, 64, 256, 1024, 4096, 16384)
                .parallel()
                .map(length -> gaps(TunedMethod.r2sg(problem, length, theta, epsilon)))
                .min(ErrorCurve.BETTER)
                .orElseThrow();
    }
}

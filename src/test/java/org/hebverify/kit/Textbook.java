package org.hebverify.kit;

import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.hebverify.kit.Slip.ASKS_THREE_TIMES;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;

/** The paper's boxes with none of the product's arithmetic, and at most one fault. Abstract, so that jqwik skips it. */
abstract class Textbook implements SolverContract {
    private final Slip slip;

    Textbook(Slip slip) {
        this.slip = slip;
    }

    static Textbook with(Slip slip) {
        return new Textbook(slip) {};
    }

    private boolean has(Slip other) {
        return slip == other;
    }

    private int shift(Slip more, Slip fewer) {
        return has(more) ? 1 : has(fewer) ? -1 : 0;
    }

    private long upTo(Slip cap, long most, long count) {
        return has(cap) ? Math.min(most, count) : count;
    }

    private double[] run(Objective h, ConvexSet set, double[] start, long steps, LongToDoubleFunction size) {
        int n = start.length;
        double[] x = start.clone();
        double[] g = new double[n];
        double[] best = start;
        double[] previous = start;
        double[] mean = new double[n];
        long last = has(Slip.ONE_STEP_FOR_NONE)
                ? Math.max(1, steps)
                : steps + shift(Slip.ONE_STEP_MORE, Slip.ONE_STEP_FEWER);
        for (long k = 1; k <= upTo(Slip.STOPS_AFTER_1000_STEPS, 1000, last); k++) {
            for (int i = has(ASKS_THREE_TIMES) ? 3 : 1; i > 0; i--) {
                h.subgradient(x, g);
            }
            double alpha = has(Slip.FLOAT_STEP_SIZE) ? (float) size.applyAsDouble(k) : size.applyAsDouble(k);
            if (has(Slip.NORMALIZES)) {
                alpha /= Math.max(1, Math.sqrt(Arrays.stream(g).map(v -> v * v).sum()));
            }
            alpha = has(Slip.KEEPS_ITS_STEP_ABOVE_1E_12) ? Math.max(alpha, 1e-12) : alpha;
            previous = x.clone();
            for (int i = 0; i < upTo(Slip.ROOM_FOR_64_COORDINATES, 64, n); i++) {
                x[i] -= alpha * (has(Slip.CLIPS_SUBGRADIENTS_AT_1E12) ? Math.max(-1e12, Math.min(1e12, g[i])) : g[i]);
            }
            if (!has(Slip.NO_PROJECTION) && !(has(Slip.PROJECTS_ONLY_AT_THE_END) && k < steps)) {
                set.project(x);
            }
            for (int i = 0; i < n; i++) {
                x[i] = has(Slip.FLOAT_ITERATES) ? (float) x[i] : x[i];
                mean[i] += x[i] / steps;
            }
            best = has(Slip.RETURNS_THE_BEST) && h.value(x) <= h.value(best) ? x.clone() : best;
        }
        if (has(Slip.RETURNS_THE_BEST)) {
            return best;
        }
        return has(Slip.RETURNS_THE_MEAN) ? mean : has(Slip.RETURNS_THE_PREVIOUS) ? previous : x;
    }

    @Override
    public double[] fixed(Objective h, ConvexSet set, double[] start, FixedSg p) {
        return run(h, set, start, p.steps(), k -> p.alpha());
    }

    @Override
    public double[] decaying(Objective h, ConvexSet set, double[] start, Decaying p) {
        int shift = shift(Slip.K_FROM_TWO, Slip.K_LAGS);
        long period = upTo(Slip.RESTARTS_EVERY_200_STEPS, 200, Long.MAX_VALUE);
        return run(h, set, start, p.steps(), k -> p.alpha() / pow(Math.max(1, (k - 1) % period + 1 + shift), p.p()));
    }

    @Override
    public double[] dsSg(Objective h, ConvexSet set, double[] start, DsSg p) {
        return stairs(h, set, start, p, p.constants().c(), p.omega());
    }

    private double[] stairs(Objective h, ConvexSet set, double[] start, DsSg p, double c, double omega) {
        double beta = p.beta();
        double theta = p.constants().theta();
        double bound = p.constants().G();
        double logarithm = log(has(Slip.LOG_OF_BETA) ? beta : 2 * beta) / (has(Slip.LOG_BASE_TWO) ? log(2) : 1);
        double length = theta * pow(bound / c, 2) * pow(beta, 0.5 / theta) * logarithm;
        length *= has(Slip.OMEGA_LEFT_OUT_OF_LENGTH) ? 1 : pow(omega, 1 - 1 / theta);
        length = has(Slip.GROWS_THE_ROUNDED_LENGTH) ? Math.ceil(length) : length;
        double growth = has(Slip.EXPONENT_RIGHT_AT_HALF_AND_ONE) ? 2 * (1 - theta) : (1 - theta) / theta;
        double alpha = 2 * c / (bound * bound) * pow(omega / (2 * beta), 0.5 / theta);
        double[] x = start;
        for (int m = 0;
                m < upTo(Slip.STOPS_AFTER_20_STAIRS, 20, p.stairs()) + shift(Slip.ONE_STAIR_MORE, Slip.ONE_STAIR_FEWER);
                m++) {
            double whole = has(Slip.FLOOR)
                    ? Math.floor(length)
                    : has(Slip.ROUNDS_TO_NEAREST) ? Math.rint(length) : Math.ceil(length);
            double size = alpha;
            x = run(h, set, has(Slip.COLD_STAIRS) ? start : x, (long) whole, k -> size);
            alpha /= pow(beta, has(Slip.SQUARE_ROOT_FOR_GAMMA) ? 0.5 : 0.5 / theta);
            length *= has(Slip.STAIRS_DO_NOT_GROW) ? 1 : pow(beta, growth);
        }
        return x;
    }

    @Override
    public double[] ds2Sg(Objective h, ConvexSet set, double[] start, Ds2Sg p) {
        double[] x = start;
        double omega = p.first().omega();
        for (int l = 1;
                l <= upTo(Slip.STOPS_AFTER_5_ROUNDS, 5, p.rounds()) + shift(Slip.ONE_ROUND_MORE, Slip.ONE_ROUND_FEWER);
                l++) {
            double divisor = has(Slip.C_DIVIDED_BY_THE_ROUND) ? l : pow(2, has(Slip.C_HALVED_TOO_SOON) ? l : l - 1);
            double c = p.first().constants().c() / (has(Slip.C_NOT_HALVED) ? 1 : divisor);
            x = stairs(h, set, has(Slip.COLD_ROUNDS) ? start : x, p.first(), c, omega);
            omega /= has(Slip.OMEGA_CARRIED_OVER)
                    ? pow(p.first().beta(), p.first().stairs())
                    : 1;
        }
        return x;
    }

    /** The sort method, on entries less the largest so that the radius survives. */
    @Override
    public double[] l1Projection(double[] y, double radius) {
        double[] sizes = Arrays.stream(y).map(Math::abs).sorted().toArray();
        double norm = Arrays.stream(sizes).sum();
        if (norm <= radius && !has(Slip.NO_CASE_FOR_INSIDE)) {
            return y;
        }
        if (has(Slip.RESCALES)) {
            return Arrays.stream(y).map(v -> v * radius / norm).toArray();
        }
        double top = has(Slip.RADIUS_VANISHES) ? 0 : sizes[y.length - 1];
        double sum = -radius;
        double threshold = 0;
        for (int j = 1; j <= y.length; j++) {
            double size = sizes[y.length - j] - top;
            double tested = has(Slip.PREFIX_SUM_STOPS_EARLY) && j > 1 ? sum - top : sum + size;
            sum += size;
            if (size > tested / j) {
                threshold = has(Slip.THRESHOLD_NOT_DIVIDED) ? sum : sum / j;
            }
        }
        double cut = has(Slip.FLOAT_THRESHOLD) ? (float) threshold : threshold;
        return Arrays.stream(y)
                .map(v -> Math.max(0, abs(v) - top - cut) * (has(Slip.LOSES_SIGNS) ? 1 : Math.signum(v)))
                .toArray();
    }
}

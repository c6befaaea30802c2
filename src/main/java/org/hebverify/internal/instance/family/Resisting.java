package org.hebverify.internal.instance.family;

import static java.lang.Math.floor;

import java.util.Arrays;
import org.hebverify.internal.base.Require;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;

/**
 * A convex function that answers a given run as badly as it can: max(c‖y‖^(1/θ), max_k g_k·y), where y is x less
 * the minimiser, which lies on the first axis.
 *
 * <p>Cut k is g_k = ρ_k·w_k + √(G² − ρ_k²)·u_k. Here w_k points at or near the k-th iterate, ρ_k is a slope that
 * the growth allows there, and u_k is a new axis, so the rest of the step is wasted. Each w_(k+1) is w_k turned away from
 * u_k by an angle. Keeping those angles in place of the cuts makes h cost O(n), not O(n²).
 */
public final class Resisting implements Objective {
    private final Power floor;
    private final double steepness;
    private final double[] slopes;
    private final double[] turns;
    private final double[] sideways;
    private final double[] cos;
    private final double[] sin;

    /** Any slopes ρ_k in [0, steepness] and any angles give a convex function with that one minimiser. */
    public Resisting(double scale, double theta, double steepness, double center, double[] slopes, double[] turns) {
        Require.vector("slopes", slopes, slopes.length);
        Require.vector("turns", turns, slopes.length);
        double[] minimizer = new double[slopes.length + 1];
        minimizer[0] = center;
        floor = new Power(scale, theta, minimizer, 0);
        this.steepness = Require.positive("steepness", steepness);
        for (int k = 0; k < slopes.length; k++) {
            if (slopes[k] < 0 || slopes[k] > steepness) {
                Require.that(false, "slopes[" + k + "]", "between 0 and the steepness", slopes[k]);
            }
        }
        this.slopes = slopes;
        this.turns = turns;
        sideways = Arrays.stream(slopes).map(rho -> rest(steepness, rho)).toArray();
        cos = Arrays.stream(turns).map(Math::cos).toArray();
        sin = Arrays.stream(turns).map(Math::sin).toArray();
    }

    static double rest(double norm, double part) {
        return Math.sqrt((norm - part) * (norm + part));
    }

    public Power floor() {
        return floor;
    }

    public double scale() {
        return floor.scale();
    }

    public double theta() {
        return floor.theta();
    }

    public double center() {
        return floor.center()[0];
    }

    public double steepness() {
        return steepness;
    }

    public double[] slopes() {
        return slopes;
    }

    public double[] turns() {
        return turns;
    }

    @Override
    public int dimension() {
        return floor.dimension();
    }

    @Override
    public double value(double[] x) {
        return highest(x).value();
    }

    @Override
    public void subgradient(double[] x, double[] into) {
        int k = highest(x).cut();
        if (k < 0) {
            floor.subgradient(x, into);
            return;
        }
        Arrays.fill(into, 0);
        into[k + 1] = sideways[k];
        double rest = slopes[k];
        for (int j = k - 1; j >= 0; j--) {
            into[j + 1] = -sin[j] * rest;
            rest *= cos[j];
        }
        into[0] = rest;
    }

    /** The cut is −1 where the growth term is highest. */
    private record Highest(int cut, double value) {}

    private Highest highest(double[] x) {
        int cut = -1;
        double max = floor.value(x);
        double along = x[0] - center();
        for (int k = 0; k < slopes.length; k++) {
            double value = slopes[k] * along + sideways[k] * x[k + 1];
            if (value > max) {
                max = value;
                cut = k;
            }
            along = cos[k] * along - sin[k] * x[k + 1];
        }
        return new Highest(cut, max);
    }
}

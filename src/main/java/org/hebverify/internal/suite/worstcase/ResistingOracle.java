package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Resisting;
import org.hebverify.problem.Constants;

/**
 * Builds a {@link Resisting} function cut by cut, and predicts the run on it at a constant cost for each step, where
 * the run itself costs a pass over as many dimensions as there are steps. A step may depend on the gap.
 *
 * <p>Lengths are measured from the minimiser. Cut k is slope·w_k + sideways·u_k with a new axis u_k, and w_(k+1) lies
 * in the plane of these two. So the next cut sees only the iterate's two coordinates in that plane. It must be the
 * highest there, and not at any earlier iterate, which holds if its part along w_k is at most the last slope.
 */
final class ResistingOracle {
    /** Keeps rounding from deciding a tie between two cuts, or a cut and the growth term. */
    static final double LIFT = 1 + 1e-9;

    /** Below this error, squares leave the range of doubles. */
    private static final double VANISHED = 1e-270;

    /** At a small θ the growth underflows. A steeper cut is as good, and keeps its digits. */
    private static final double FLATTEST = 1e-290;

    private final Case scalarCase;
    private final Constants constants;
    private final Tactic tactic;
    private final double radius;
    private final double center;
    private final double scale;
    private final double[] slopes;
    private final double[] turns;

    private final Shadow axis = new Shadow();
    private final Shadow sum = new Shadow();

    /** The two earlier cuts that are likeliest to win later. While w_k points at x_k, no other one can. */
    private Shadow highest = new Shadow();

    private Shadow lowest = new Shadow();

    private long k = 1;
    private double side;
    private double error;
    private double along;

    /** The square of the iterate's part that no later cut can see. */
    private double unseen;

    /** How far the rounding of the steps may have moved the distance. */
    private double noise;

    private double slope;
    private double sumSquared;
    private double weights;

    /** A vector from earlier in the run, known by its products with x_k, w_k and u_k. */
    private static final class Shadow {
        double x;
        double w;
        double u;

        void set(double onX, double onW, double onU) {
            x = onX;
            w = onW;
            u = onU;
        }

        void turn(double cos, double sin) {
            set(x, cos * w - sin * u, 0);
        }
    }

    /**
     * Starts at x_1.
     *
     * @param scalarCase a problem in one dimension, on the whole line or a ball about the origin. It gives the constants, the
     *     set, the minimiser and the start
     * @param cuts how many cuts to keep for {@link #build}
     */
    ResistingOracle(Case scalarCase, Tactic tactic, int cuts) {
        this.scalarCase = scalarCase;
        this.tactic = tactic;
        constants = scalarCase.constants();
        radius = sqrt(scalarCase.set().squaredDiameter()) / 2;
        center = scalarCase.problem().certificate().nearest(scalarCase.start())[0];
        // A step tuned to c can land exactly on the minimiser, before any cut; slightly faster growth avoids that.
        double room =
                constants.G() / scalarCase.problem().certificate().constants().kappa();
        scale = tactic.firstCut() == 1 ? constants.c() : max(constants.c(), min(1.001 * constants.c(), room));
        slopes = new double[cuts];
        turns = new double[cuts];
        double start = scalarCase.start()[0] - center;
        axis.set(start, start < 0 ? -1 : 1, 0);
        along = abs(start);
        error = start * start;
        slope = k < tactic.firstCut() ? leastSlope(along) : radialSlope(along, max(tactic.level(), LIFT * growth()));
        keep(0);
    }

    /** The least slope towards the minimiser that the growth allows at this distance. */
    private double leastSlope(double d) {
        return scale
                * (constants.theta() == 1 ? 1 : constants.theta() == 0.5 ? d : Math.pow(d, 1 / constants.theta() - 1));
    }

    private double growth() {
        double d = sqrt(error);
        return d * leastSlope(d);
    }

    private double radialSlope(double seen, double wanted) {
        return seen == 0 ? 0 : min(constants.G(), max(FLATTEST, max(seen * tactic.gain(k), wanted / seen)));
    }

    double error() {
        return error;
    }

    double gap() {
        return slope * along;
    }

    PredictedIterate iterate() {
        double start = scalarCase.start()[0] - center;
        return new PredictedIterate(
                error, gap(), gradientNorm(), k == 1 ? 0 : sqrt(max(0, error + start * (start - 2 * axis.x))));
    }

    double gradientNorm() {
        return k < tactic.firstCut() ? slope / constants.theta() : constants.G();
    }

    /** Takes x_k into the mean. */
    void weigh(double weight) {
        sumSquared += weight * (2 * sum.x + weight * error);
        sum.set(sum.x + weight * error, sum.w + weight * along, 0);
        weights += weight;
    }

    double meanError() {
        return max(0, sumSquared) / (weights * weights);
    }

    /** A lower bound, from the growth term and the last cut. */
    double meanGap() {
        double d = sqrt(meanError());
        return max(d * leastSlope(d), k < tactic.firstCut() ? 0 : slope * sum.w / weights);
    }

    /** Takes a step, and returns whether the real run still follows the prediction. If not, cuts can be added even so. */
    boolean step(double alpha) {
        boolean cut = k >= tactic.firstCut();
        double sideways = cut ? sqrt((constants.G() - slope) * (constants.G() + slope)) : 0;
        double forward = alpha * (cut ? slope : gradientNorm());
        double across = alpha * sideways;
        double own = gap() - alpha * constants.G() * constants.G();
        // A short step lowers its own cut by little, and the margin for ties must stay well below that.
        double lift = across * sideways < 1e-7 * gap() ? 1 + 0.01 * across * sideways / gap() : LIFT;
        noise += 4 * Numbers.ULP * (along + forward);
        along -= forward;
        error = unseen + along * along + across * across;

        // Projecting on the ball shrinks the iterate, and pulls it along the first axis if the minimiser is off centre.
        double onAxis = axis.x - forward * axis.w;
        double fromMiddle = error + center * (2 * onAxis + center);
        double shrink = fromMiddle > radius * radius ? radius / sqrt(fromMiddle) : 1;
        double pull = (shrink - 1) * center;
        along = shrink * along + pull * axis.w;
        across *= shrink;
        error = max(0, shrink * shrink * error + pull * (2 * shrink * onAxis + pull));
        unseen = pull == 0 ? shrink * shrink * unseen : max(0, error - along * along - across * across);
        axis.x = shrink * onAxis + pull;
        sum.x = shrink * (sum.x - forward * sum.w) + pull * axis.w * sum.w;
        highest.x = shrink * (highest.x - forward * highest.w);
        lowest.x = shrink * (lowest.x - forward * lowest.w);
        if (cut) {
            rank(shrink * own, sideways);
        }
        k++;
        noise *= shrink;
        // That pull raises the earlier cuts unevenly, so the highest is no longer known.
        return answer(across, cut, lift) && error > max(VANISHED, 1e12 * noise * noise) && (pull == 0 || !cut);
    }

    /** Takes the cut that was just used among the earlier ones. */
    private void rank(double own, double sideways) {
        if (lowest.x > highest.x) {
            Shadow other = lowest;
            lowest = highest;
            highest = other;
        }
        if (own > highest.x) {
            highest.set(own, slope, sideways);
        } else if (own < lowest.x) {
            lowest.set(own, slope, sideways);
        }
    }

    /** Chooses the flattest cut that gives the wanted gap, and returns whether it is the highest at the iterate. */
    private boolean answer(double across, boolean afterCut, double lift) {
        double seen = sqrt(along * along + across * across);
        double growth = growth();
        double wanted = max(tactic.level(), max(LIFT * growth, lift * highest.x));
        double next = k < tactic.firstCut() ? leastSlope(seen) : radialSlope(seen, wanted);
        double cos = seen == 0 ? 1 : along / seen;
        double sin = seen == 0 ? 0 : across / seen;
        if (afterCut && next * abs(cos) > slope) {
            // Pointing at the iterate, it would win at the one before too. So it turns further, and is steeper.
            double kept = slope / lift;
            double most = sqrt((constants.G() - kept) * (constants.G() + kept));
            double added = across == 0 ? 0 : max(across * tactic.gain(k), (wanted - kept * abs(along)) / across);
            added = min(most, added);
            next = added == most ? constants.G() : min(constants.G(), hypot(kept, added));
            cos = Math.copySign(kept, along) / next;
            sin = added / next;
            double lost = along * sin - across * cos;
            unseen += lost * lost;
            seen = along * cos + across * sin;
        }
        along = seen;
        slope = next;
        noise *= abs(cos);
        axis.turn(cos, sin);
        sum.turn(cos, sin);
        highest.turn(cos, sin);
        lowest.turn(cos, sin);
        if (slopes.length > 0) {
            keep(Math.atan2(sin, cos));
        }
        return LIFT * gap() >= max(growth, highest.x);
    }

    /** {@link Math#hypot} is slow, so it is kept for numbers whose squares underflow. */
    private static double hypot(double a, double b) {
        double squared = a * a + b * b;
        return squared > 1e-290 ? sqrt(squared) : Math.hypot(a, b);
    }

    private void keep(double turn) {
        long cut = k - tactic.firstCut();
        if (cut == 0) {
            side = axis.w;
        }
        if (cut >= 0 && cut < slopes.length) {
            slopes[(int) cut] = slope;
            turns[(int) max(0, cut - 1)] = cut == 0 ? 0 : turn;
        }
    }

    /** The real case, with the cuts up to this iterate. The first cut faces up the axis, so the problem may be mirrored. */
    Case build() {
        int cuts = (int) min(slopes.length, k - tactic.firstCut() + 1);
        Resisting h = new Resisting(
                scale,
                constants.theta(),
                constants.G(),
                side * center + 0.0,
                Arrays.copyOf(slopes, cuts),
                Arrays.copyOf(turns, cuts));
        double[] start = Vectors.axis(h.dimension(), 0, side * scalarCase.start()[0] + 0.0);
        return new Case(Certifier.certify(h, scalarCase.set()), start, constants, scalarCase.parameters());
    }
}

package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Cuts;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.parameters.RunLength;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.StepRule;

/**
 * Functions that hold an adaptive step still and then throw it far. They know nothing of the step's formula: one answers
 * with steep cuts and then a flat one, which throws a step like Polyak's, and the other with flat cuts and then a steep
 * one, which throws a step like AdaGrad's. A last cut of slope G waits where the step lands.
 *
 * @param squaredDiameter that of the set; infinite if nothing limits it
 */
record Stalls(Judge judge, Case scalarCase, double squaredDiameter) {

    /** The slope of the valley's sides, over G; and that of its floor, over that of its sides. */
    private static final double FLAT = 1e-12;

    private static final double DRIFT = 1e-7;

    /** The slope of the wall along the valley, over G. */
    private static final double WALL = 0.1;

    /** Keeps rounding from taking a slope above G. */
    private static final double JUST_UNDER = 1 - 1e-13;

    /** A steep cut on a new axis for each call, until a flat one throws the run to its k-th iterate. */
    Case steepThenFlat(int k) {
        double inward = inward(1e-4);
        return onNewAxes(k, inward, sqrt(1 - inward * inward), inward / 2);
    }

    /** A flat cut on a new axis for each call, until a steep one throws the run. */
    Case flatThenSteep(int k) {
        double inward = inward(1e-9);
        return onNewAxes(k, inward, max(1e-3, inward), sqrt(1 - inward * inward));
    }

    /** The slope towards the minimiser, over G: this one, unless the growth asks for more. */
    private double inward(double least) {
        Constants constants = scalarCase.constants();
        return min(
                0.5,
                max(
                        least,
                        2.1 * constants.c() * pow(scalarCase.e1(), (1 / constants.theta() - 1) / 2) / constants.G()));
    }

    /** The cuts that stall have the first of these slopes along their own axes, and the one that throws the second. */
    private Case onNewAxes(int k, double inward, double stalling, double throwing) {
        double distance = sqrt(scalarCase.e1());
        double[][] slopes = Vectors.rows(k, j -> new double[k]);
        for (int j = 0; j < k - 2; j++) {
            slopes[j][0] = inward;
            slopes[j][j + 1] = stalling;
        }
        slopes[k - 2][0] = inward / 2;
        slopes[k - 2][k - 1] = throwing;
        slopes[k - 1][k - 1] = -1;
        double[] lower = Vectors.of(k, j -> j == 0 ? 0 : -2 * inward / stalling * distance);
        return problem(slopes, new double[k], Vectors.axis(k, 0, distance), lower);
    }

    /**
     * Flat cuts and then a steep one in three dimensions, for long runs: a valley in which the run drifts slowly towards a wall. A first run without the wall shows where to put it, so
     * that the run meets it at the call before the k-th iterate.
     *
     * @param distance that of the start from the minimiser
     */
    Case valley(int k, double distance) {
        double[][] slopes = {
            {FLAT, FLAT * DRIFT, 0}, {-FLAT, FLAT * DRIFT, 0}, {0, 0, -1}, {0, -WALL, sqrt(1 - WALL * WALL)}
        };
        double[] start = {distance, 0, 0};
        double[] lower = {-distance / 16, -(Double.isFinite(squaredDiameter) ? sqrt(squaredDiameter) / 100 : 0), 0};
        Case open = problem(Arrays.copyOf(slopes, 3), new double[3], start, lower.clone());
        double steepness = scalarCase.constants().G() * JUST_UNDER;
        List<Double> leads = new ArrayList<>(List.of(-open.objective().value(start)));
        Runner recording = new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] from, Observer observer) {
                return judge.runner().run(rule, schedule, from, (at, alpha, x) -> {
                    leads.add(-WALL * steepness * x[1] - open.objective().value(x));
                    return observer.see(at, alpha, x) && at < k - 1;
                });
            }
        };
        new Judge(judge.claim(), recording, judge.budget())
                .unconfirmed(RunLength.endingAt(open, k).orElse(open));
        double atWall = leads.remove(leads.size() - 1);
        double before = leads.stream().reduce(0.0, Math::max);
        return problem(slopes, new double[] {0, 0, 0, -max(0, (before + atWall) / 2)}, start, lower);
    }

    /** The slopes are in units of G. On a box, the last axis gets all of the diameter that the others leave. */
    private Case problem(double[][] slopes, double[] offsets, double[] start, double[] lower) {
        Constants constants = scalarCase.constants();
        ConvexSet set = constants.theta() == 1
                ? new WholeSpace()
                : new L2Ball(max(start[0], min(1e6 * start[0], JUST_UNDER * Growth.reach(constants))));
        if (Double.isFinite(squaredDiameter)) {
            lower[lower.length - 1] = 0;
            double left = JUST_UNDER * squaredDiameter - pow(Vectors.distance(lower, start), 2);
            if (!(left > 0)) {
                throw new Discard("the set has room for a long step");
            }
            lower[lower.length - 1] = -sqrt(left);
            set = new Box(lower, start.clone());
        }
        double[][] scaled = Vectors.rows(slopes.length, j -> Vectors.times(constants.G() * JUST_UNDER, slopes[j]));
        Cuts h = new Cuts(scaled, offsets, constants.c(), constants.theta(), false);
        return new Case(Certifier.certify(h, set), start, constants, scalarCase.parameters());
    }
}

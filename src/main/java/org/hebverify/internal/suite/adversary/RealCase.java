package org.hebverify.internal.suite.adversary;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hebverify.claim.Case;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Cuts;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.internal.instance.truth.HullSet;
import org.hebverify.internal.suite.worstcase.Growth;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.WholeSpace;

/** Turns a planned run into a certified case, in the problem's own units. */
final class RealCase {
    /** Keeps the rounding of a norm from taking a slope above G, or a diameter above its limit. */
    private static final double JUST_UNDER = 1 - 1e-13;

    /** How far the cone is kept above the power at the rim, so that the certificate can tell. */
    private static final double ABOVE_POWER = 1e-9;

    private final Target target;
    private final PlannedRun run;
    private final Unknowns unknowns;
    private final int dimension;
    private final double length;
    private final Constants constants;
    private final double[] start;

    private RealCase(Target target, CutProgram program) {
        this.target = target;
        run = program.run;
        unknowns = program.unknowns;
        dimension = unknowns.slopes[unknowns.slopes.length - 1].length + (target.isBounded() ? 1 : 0);
        length = run.tape.value(run.lengthUnit);
        double bound = run.constant("G");
        constants = target.statement().declarations().hasGrowth()
                ? new Constants(
                        run.constant(FreeConstants.GROWTH),
                        bound,
                        target.scalarCase().constants().theta())
                : Growth.none(bound);
        double distance = Math.sqrt(run.constant("e1"));
        start = Vectors.axis(dimension, 0, target.isBounded() ? min(distance, length) : distance);
    }

    /** Of the program's latest evaluation. Empty if its numbers give no problem. */
    static Optional<Case> of(Target target, CutProgram program) {
        try {
            return Optional.of(new RealCase(target, program).build());
        } catch (BadInput | Discard noProblem) {
            return Optional.empty();
        }
    }

    private Case build() {
        ConvexSet set = target.isBounded() ? hull() : ball();
        double steepest = constants.G() * JUST_UNDER;
        if (target.isStronglyConvex()) {
            steepest -= 2 * constants.c() * Geometry.farthest(set, new double[dimension]);
        }
        double[][] slopes = new double[unknowns.slopes.length][];
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] =
                    padded(min(constants.G(), max(0, steepest) / Vectors.norm(unknowns.slopes[j])), unknowns.slopes[j]);
        }
        double[] offsets = Vectors.of(slopes.length, j -> 0 - max(0, unknowns.drops[j]) * constants.G() * length);
        Cuts h = function(slopes, offsets, Geometry.farthest(set, new double[dimension]));
        Parameters parameters = target.scalarCase().parameters();
        for (String name : target.statement().declarations().ranges().keySet()) {
            parameters = parameters.with(name, run.constant(name));
        }
        return target.ending(new Case(Certifier.certify(h, set), start, constants, parameters));
    }

    /** With a cone only where the set reaches so far that the power is steeper than G. */
    private Cuts function(double[][] slopes, double[] offsets, double farthest) {
        if (target.isStronglyConvex() || !(farthest > JUST_UNDER * Growth.reach(constants))) {
            return new Cuts(slopes, offsets, constants.c(), constants.theta(), target.isStronglyConvex());
        }
        double slope = constants.G() * JUST_UNDER;
        double atRim = constants.c() * Math.pow(farthest, 1 / constants.theta())
                + ABOVE_POWER * slope * farthest / constants.theta();
        return new Cuts(
                slopes, offsets, constants.c(), constants.theta(), false, slope, min(0, atRim - slope * farthest));
    }

    /** It holds all the points, so that no step is projected. */
    private ConvexSet ball() {
        if (constants.theta() == 1) {
            return new WholeSpace();
        }
        double radius = target.isStronglyConvex()
                ? unknowns.rim[0] * constants.G() / (2 * constants.c())
                : length * min(unknowns.rim[0], Vectors.maxNorm(run.points));
        return new L2Ball(max(start[0], radius));
    }

    private double[] padded(double factor, double[] vector) {
        return Vectors.times(factor, Arrays.copyOf(vector, dimension));
    }

    /**
     * The hull of the iterates and the origin. An iterate that is too far from an earlier one is drawn towards the origin
     * and the start. Two points on an axis of their own then make the diameter exactly the planned one, which the
     * formulas may use.
     */
    private ConvexSet hull() {
        List<double[]> points = new ArrayList<>(List.of(start, new double[dimension]));
        for (int j = 1; j < target.iterates(); j++) {
            double[] point = padded(length, run.points[j]);
            for (double share = 1e-12; share < 1 && reachesBeyond(point, points); share *= 2) {
                point = Vectors.plus(point, share, Vectors.minus(Vectors.times(0.5, start), point));
            }
            points.add(point);
        }
        double farthest = Vectors.maxNorm(points.toArray(new double[0][]));
        double height = JUST_UNDER * min(length / 2, Math.sqrt(max(0, (length - farthest) * (length + farthest))));
        points.add(Vectors.axis(dimension, dimension - 1, height));
        points.add(Vectors.axis(dimension, dimension - 1, -height));
        return new HullSet(points.toArray(new double[0][]));
    }

    private boolean reachesBeyond(double[] point, List<double[]> others) {
        return others.stream().anyMatch(other -> Vectors.distance(point, other) > length * JUST_UNDER);
    }
}

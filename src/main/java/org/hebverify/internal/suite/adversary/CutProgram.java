package org.hebverify.internal.suite.adversary;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Op;
import org.hebverify.internal.formula.Tape;

/** The augmented Lagrangian of "maximise observed/bound, over the cuts that form a function on which the plan comes true". */
final class CutProgram implements Lbfgs.Function {
    final Unknowns unknowns;
    final PlannedRun run;
    final Penalty penalty;

    private final Target target;
    private final Unknowns gradient;
    private final Tape tape;
    private final double power;

    /** By how much each cut must win at its own point, so that the real run takes it too. */
    private double margin;

    /** Ratios well above this count by their logarithm. */
    private double ratioUnit = 1;

    private double ratio;

    /** @param shrink the expected size of each cut over that of the one before */
    CutProgram(Target target, double strength, double shrink) {
        double[] units = Vectors.of(target.points(), j -> Math.pow(shrink, j));
        this.target = target;
        FreeConstants constants = new FreeConstants(target);
        unknowns = new Unknowns(target, constants.count(), units);
        gradient = new Unknowns(target, constants.count(), units);
        run = new PlannedRun(target, constants, unknowns, gradient);
        tape = run.tape;
        power = 1 / target.scalarCase().constants().theta();
        int n = target.points() + 4;
        penalty = new Penalty(
                (target.isBounded() ? 3 : 1) * n * n
                        + 8 * n
                        + target.statement().declarations().assumptions().size(),
                strength);
    }

    /** Observed/bound, as the latest evaluation planned it. */
    double plannedRatio() {
        return ratio;
    }

    /** The size of the gaps near the target, in the units of the unknowns. */
    double gapSize() {
        int last = run.points.length - 1;
        double classical = Math.sqrt(tape.value(run.leaves[last].squaredNorm()) / run.points.length);
        return min(1, max(tape.value(run.heights[last]) / unknowns.units[last], classical / 10));
    }

    /** Begins a round of the optimisation, at the latest evaluation. The score there is the same in every round. */
    void beginRound(double newMargin) {
        margin = newMargin;
        double before = score(ratio);
        ratioUnit = ratio != 0 && Double.isFinite(ratio) ? abs(ratio) / 4 : ratioUnit;
        unknowns.level[0] += score(ratio) - before;
    }

    /** The present unknowns, as {@link #evaluate} takes them. */
    double[] flat() {
        double[] flat = new double[unknowns.size()];
        unknowns.scaleCuts(-1);
        unknowns.writeTo(flat);
        unknowns.scaleCuts(1);
        return flat;
    }

    /** Puts the level of the best iterate at the present score. */
    void resetLevel() {
        unknowns.level[0] = score(ratio);
    }

    /** The inverse hyperbolic sine: like a logarithm, so that powers and factors of a statement change little. */
    private double score(double value) {
        double scaled = abs(value) / ratioUnit;
        return Math.copySign(Math.log(scaled + Math.sqrt(scaled * scaled + 1)), value);
    }

    @Override
    public double evaluate(double[] flat, double[] flatGradient) {
        unknowns.readFrom(flat);
        unknowns.scaleCuts(1);
        gradient.clear();
        penalty.beginEvaluation();
        run.run(margin / 10 + Double.MIN_NORMAL);
        double objective = objective();
        int rim = tape.leaf(unknowns.rim[0]);
        constrainEachPoint(rim);
        constrainAssumptions();
        constrainCuts();
        if (target.isBounded()) {
            constrainProjections();
            constrainDiameter();
        }
        gradient.rim[0] = tape.adjoint(rim);
        run.differentiate();
        gradient.scaleCuts(1);
        gradient.writeTo(flatGradient);
        return tape.value(run.bound) > 0 ? penalty.value() - objective : Double.NaN;
    }

    private double objective() {
        ratio = Double.POSITIVE_INFINITY;
        for (int observed : run.observed) {
            int quotient = tape.over(observed, run.bound);
            double value = tape.value(quotient);
            int score = tape.function(quotient, score(value), 1 / Math.hypot(value, ratioUnit));
            ratio = min(ratio, value);
            if (run.observed.size() == 1) {
                tape.seed(score, -1);
                return tape.value(score);
            }
            // Scores are logarithms, so this constraint is scaled down to the size of the others.
            double weight = 1 / Math.sqrt(run.points.length);
            double pressure = weight * penalty.of(weight * (unknowns.level[0] - tape.value(score)));
            tape.seed(score, -pressure);
            gradient.level[0] += pressure;
        }
        gradient.level[0] -= 1;
        return unknowns.level[0];
    }

    /** Demands that the node, plus a margin, is at most 0. */
    private void atMostZero(int node, double plus) {
        tape.seed(node, penalty.of(tape.value(node) + plus));
    }

    /** A cut is at most 0 at the minimiser, above the growth at its own point, and no steeper than G. */
    private void constrainEachPoint(int rim) {
        int steepest = target.isStronglyConvex() ? tape.affine(-1, rim, 1) : tape.leaf(1);
        // Far out, the power may be steeper than G. A cone of slope G, through its value at the rim, then takes over.
        boolean needsCone = power > 1 && !target.isStronglyConvex();
        int atRim = tape.times(run.growth, tape.power(rim, power));
        if (needsCone) {
            atMostZero(tape.minus(atRim, rim), margin);
        }
        for (int j = 0; j < run.points.length; j++) {
            PlannedRun.Leaves at = run.leaves[j];
            double weight = 1 / unknowns.units[j];
            atMostZero(tape.affine(-weight, at.drop(), 0), 0);
            atMostZero(tape.minus(tape.power(at.squaredSlope(), 0.5), steepest), 0);
            int floor = target.isStronglyConvex()
                    ? tape.leaf(0)
                    : tape.times(run.growth, tape.power(at.squaredNorm(), power / 2));
            atMostZero(tape.affine(weight, tape.minus(floor, run.heights[j]), 0), margin);
            if (needsCone) {
                int cone = tape.plus(tape.minus(atRim, rim), tape.power(at.squaredNorm(), 0.5));
                atMostZero(tape.minus(cone, run.heights[j]), margin);
            }
            constrainDistance(at.squaredNorm(), rim);
        }
        if (target.isBounded()) {
            // The set has points at least half a diameter from the minimiser.
            constrainDistance(tape.leaf(0.25), rim);
        }
    }

    /** A point must lie within the rim. A sharp function needs none, and only a c of at most G. */
    private void constrainDistance(int squaredNorm, int rim) {
        if (target.isStronglyConvex()) {
            atMostZero(
                    tape.minus(tape.affine(2, tape.times(run.growth, tape.power(squaredNorm, 0.5)), 0), rim), margin);
        } else if (power > 1) {
            atMostZero(tape.minus(tape.power(squaredNorm, 0.5), rim), 0);
        } else {
            atMostZero(tape.affine(1, run.growth, -1), target.variesConstants() ? margin : 0);
        }
    }

    /** Each is taken relative to the size of its sides, and with a margin, so that the real run meets it too. */
    private void constrainAssumptions() {
        for (int[] sides : run.assumptions) {
            int size = tape.plus(tape.apply(Op.ABS, sides[0], sides[0]), tape.apply(Op.ABS, sides[1], sides[1]));
            boolean comparable = tape.value(size) > 0 && Double.isFinite(tape.value(size));
            int excess = comparable ? tape.over(tape.minus(sides[0], sides[1]), size) : tape.leaf(0);
            // One that holds with equality and cannot be moved, such as k >= 5 at k = 5, would only inflate the
            // penalty.
            atMostZero(excess, tape.value(excess) == 0 ? 0 : 4 * margin);
        }
    }

    /** At each point, its own cut is the highest. */
    private void constrainCuts() {
        // Two cuts are compared in the unit of the earlier, which is the larger.
        double[] weights = Vectors.of(unknowns.units.length, j -> 1 / unknowns.units[j]);
        for (int i = 0; i < run.points.length; i++) {
            double[] x = run.points[i];
            double height = tape.value(run.heights[i]);
            double total = 0;
            for (int j = 0; j < run.points.length; j++) {
                double weight = weights[min(i, j)];
                double pressure = j == i
                        ? 0
                        : weight
                                * penalty.of(weight * (Kernels.dot(unknowns.slopes[j], x) - unknowns.drops[j] - height)
                                        + margin);
                if (pressure != 0) {
                    Kernels.add(gradient.slopes[j], pressure, x);
                    Kernels.add(run.pointAdjoints[i], pressure, unknowns.slopes[j]);
                    gradient.drops[j] -= pressure;
                    total += pressure;
                }
            }
            tape.seed(run.heights[i], -total);
        }
    }

    /** The set is the hull of the points and the origin. Each normal must point out of it: ν_j·(y − x_j) ≤ 0 for all its y. */
    private void constrainProjections() {
        for (int j = 1; j < target.iterates(); j++) {
            double[] normal = unknowns.normals[j];
            double own = Kernels.dot(normal, run.points[j]);
            double total = penalty.of(-own);
            for (int i = 0; i < target.iterates(); i++) {
                double pressure = i == j ? 0 : penalty.of(Kernels.dot(normal, run.points[i]) - own);
                if (pressure != 0) {
                    Kernels.add(gradient.normals[j], pressure, run.points[i]);
                    Kernels.add(run.pointAdjoints[i], pressure, normal);
                    total += pressure;
                }
            }
            Kernels.add(gradient.normals[j], -total, run.points[j]);
            Kernels.add(run.pointAdjoints[j], -total, normal);
        }
    }

    private void constrainDiameter() {
        for (int i = 0; i < target.iterates(); i++) {
            int own = run.leaves[i].squaredNorm();
            atMostZero(tape.affine(0.5, own, -0.5), i == 0 ? 0 : margin);
            for (int j = 0; j < i; j++) {
                int other = run.leaves[j].squaredNorm();
                double product = Kernels.dot(run.points[i], run.points[j]);
                double pressure = penalty.of((tape.value(own) + tape.value(other) - 1) / 2 - product + margin);
                if (pressure != 0) {
                    tape.seed(own, pressure / 2);
                    tape.seed(other, pressure / 2);
                    Kernels.add(run.pointAdjoints[i], -pressure, run.points[j]);
                    Kernels.add(run.pointAdjoints[j], -pressure, run.points[i]);
                }
            }
        }
    }
}

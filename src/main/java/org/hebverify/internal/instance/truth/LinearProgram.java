package org.hebverify.internal.instance.truth;

import java.util.Arrays;
import java.util.Optional;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;

/**
 * Minimises a polyhedral function over the whole space, a box or an L1 ball with ojAlgo. Its status has been seen wrong
 * both ways, so an answer counts only if a feasible point and a dual bound, both evaluated here, bracket it.
 *
 * <p>The LP is the dual one, which has 2n constraints however many rows there are: choose weights u_i in [low_i, high_i] for
 * the rows and a convex combination w of the pieces. They give an affine minorant with slope s, and the LP maximises
 * that minorant's minimum over the set. The minimiser is read from the multipliers of ±s_j ≤ λ.
 */
public final class LinearProgram {
    /** The widest bracket that we accept, relative to the numbers summed in h. */
    private static final double TOLERANCE = 1e-10;

    /** A feasible point with its value, and a lower bound on every value. */
    public record Optimum(double[] x, double value, double lowerBound) {}

    /**
     * ojAlgo's tolerances are absolute, so columns are scaled to 1, and costs by the residuals or by the set's size.
     * Magnifying the costs, or the columns too, makes it see near ties that it would otherwise take for ties.
     */
    private enum Scaling {
        BY_DATA(1, 1),
        BY_SET(1, 1),
        FINE_COSTS(0x1p16, 1),
        FINE(0x1p16, 0x1p10),
        NONE(1, 1);

        private final double costs;
        private final double columns;

        Scaling(double costs, double columns) {
            this.costs = costs;
            this.columns = columns;
        }
    }

    private final Polyhedral f;
    private final ConvexSet set;
    private final int n;
    private final int weights;
    private final double[] middle;
    private boolean infeasible = true;

    private LinearProgram(Polyhedral f, ConvexSet set) {
        this.f = f;
        this.set = set;
        n = f.dimension();
        weights = f.rows().length + f.slopes().length;
        middle = Vectors.of(n, j -> set instanceof Box box ? (box.lower()[j] + box.upper()[j]) / 2 : 0);
    }

    /**
     * The set is the whole space, a box or an L1 ball.
     *
     * @throws Uncertifiable if both of ojAlgo's methods find that the function has no minimum
     * @throws Fault if no answer of ojAlgo passes the recheck
     */
    public static Optimum solve(Polyhedral f, ConvexSet set) {
        LinearProgram lp = new LinearProgram(f, set);
        // Each setting fails on some problems that another solves.
        for (int attempt = 0; attempt < 2 * Scaling.values().length; attempt++) {
            Optional<Optimum> optimum = lp.attempt(Scaling.values()[attempt / 2], attempt % 2 == 1);
            if (optimum.isPresent()) {
                return optimum.get();
            }
            if (attempt > 0 && lp.infeasible && f.slopes().length > 0 && Double.isInfinite(set.squaredDiameter())) {
                throw new Uncertifiable("h has a minimum on the set (the LP finds it unbounded below)");
            }
        }
        throw new Fault("no optimum from ojAlgo passed the recheck by a dual bound");
    }

    private Optional<Optimum> attempt(Scaling scaling, boolean sparse) {
        boolean rescale = scaling != Scaling.NONE;
        int m = f.rows().length;
        int size = weights + (set instanceof Box ? n : 1);
        double[] cost =
                Vectors.of(size, i -> i < m ? -f.residual(i, middle) : i < weights ? -f.piece(i - m, middle) : 0);
        double[] lower = Vectors.of(size, i -> end(i, -1));
        double[] upper = Vectors.of(size, i -> i < weights ? end(i, 1) : Double.POSITIVE_INFINITY);

        double[] columnUnit =
                Vectors.of(n, j -> rescale ? OjAlgoLp.unit(Vectors.maxAbs(column(j, size))) / scaling.columns : 1);
        double ballUnit = Vectors.maxAbs(columnUnit);
        if (set instanceof Box box) {
            for (int j = 0; j < n; j++) {
                cost[weights + j] = (box.upper()[j] - middle[j]) * columnUnit[j];
            }
        } else if (set instanceof L1Ball ball) {
            cost[weights] = ball.radius() * ballUnit;
        }
        double costUnit = rescale
                ? OjAlgoLp.unit(Vectors.maxAbs(Arrays.copyOf(cost, scaling == Scaling.BY_SET ? size : weights)))
                        / scaling.costs
                : 1;
        Vectors.scale(cost, 1 / costUnit);

        OjAlgoLp lp = new OjAlgoLp(cost, lower, upper);
        for (int row = 0; row < 2 * n; row++) {
            int j = row % n;
            double[] constraint = Vectors.times((row < n ? -1 : 1) / columnUnit[j], column(j, size));
            if (set instanceof Box) {
                constraint[weights + j] = -1;
            } else if (inBall(j)) {
                constraint[weights] = -ballUnit / columnUnit[j];
            }
            lp.atMost(constraint, 0);
        }
        if (weights > m) {
            double[] sum = new double[size];
            Arrays.fill(sum, m, weights, 1);
            lp.equal(sum, 1);
        }
        Optional<OjAlgoLp.Answer> answer = lp.minimize(sparse);
        infeasible &= lp.infeasible();
        if (answer.isEmpty() || answer.get().multipliers().length == 0) {
            return Optional.empty();
        }
        double[] y = answer.get().multipliers();
        double[] x = Vectors.of(n, j -> middle[j] + (y[j] - y[n + j]) * costUnit / columnUnit[j]);
        return recheck(x, answer.get().z());
    }

    /** How the slope s_j depends on the weights. */
    private double[] column(int j, int size) {
        int m = f.rows().length;
        return Vectors.of(size, i -> i < m ? -f.rows()[i][j] : i < weights ? f.slopes()[i - m][j] : 0);
    }

    private boolean inBall(int j) {
        return set instanceof L1Ball ball && j < n - ball.free();
    }

    /** Makes both answers feasible, then compares their values without asking ojAlgo. */
    Optional<Optimum> recheck(double[] x, double[] dual) {
        if (set instanceof Box || set instanceof L1Ball) {
            set.project(x);
        }
        int m = f.rows().length;
        double[] u = feasibleWeights(dual);
        double bound = 0;
        for (int i = 0; i < weights; i++) {
            bound += u[i] * (i < m ? f.targets()[i] : f.offsets()[i - m]);
        }
        double steepest = 0;
        double magnitude = f.magnitude(x);
        double cancelled = Vectors.maxAbs(f.targets()) + Vectors.maxAbs(f.offsets());
        for (int j = 0; j < n; j++) {
            double[] column = column(j, weights);
            double s = Vectors.dot(column, u);
            if (set instanceof Box box) {
                bound += Math.min(s * box.lower()[j], s * box.upper()[j]);
                cancelled += Vectors.norm1(column) * Math.max(-box.lower()[j], box.upper()[j]);
            } else if (inBall(j)) {
                steepest = Math.max(steepest, Math.abs(s));
                cancelled += Vectors.norm1(column) * ((L1Ball) set).radius();
            } else if (Math.abs(s) <= TOLERANCE * Vectors.norm1(column)) {
                // Without a constraint the slope must vanish, which it can only do to rounding.
                bound += s * x[j];
            } else {
                return Optional.empty();
            }
        }
        bound -= set instanceof L1Ball ball ? ball.radius() * steepest : 0;
        double value = f.value(x);
        double rounding = 16 * Numbers.ULP * (cancelled + f.steepness() * Vectors.norm(x));
        return Math.abs(value - bound) <= TOLERANCE * magnitude + rounding
                ? Optional.of(new Optimum(x, value, Math.min(value, bound)))
                : Optional.empty();
    }

    /** The lower or the upper end of a weight's range. */
    private double end(int i, int side) {
        return i < f.rows().length ? f.weight(i, side) : Math.max(0, side);
    }

    /** Clips the weights to their ranges, and makes those of the pieces a convex combination. */
    private double[] feasibleWeights(double[] dual) {
        int m = f.rows().length;
        double[] u = Vectors.of(weights, i -> Math.max(end(i, -1), Math.min(end(i, 1), dual[i])));
        double sum = Arrays.stream(u, m, weights).sum();
        return Vectors.of(weights, i -> i < m ? u[i] : u[i] / sum);
    }

    /** The recheck alone, for an answer from anywhere. */
    static Optional<Optimum> recheck(Polyhedral f, ConvexSet set, double[] x, double[] dual) {
        return new LinearProgram(f, set).recheck(x, dual);
    }
}

package org.hebverify.internal.theorems.parameters;

import static java.lang.Math.abs;
import static java.lang.Math.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hebverify.claim.Case;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.formula.TermValues;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.Condition;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.Statement;
import org.hebverify.problem.Constants;

/**
 * Moves a case inside the assumptions, since a random one would never meet {@code c==1}. The unknowns are c, G, e_1, Ω
 * and the names with a range. Each unmet assumption in turn gets a Newton step on the logarithm of its sides' ratio,
 * which is exact for a product of powers. Nothing here is trusted: the claim's hypotheses judge the result.
 */
public final class AssumptionSolver {
    private static final int C = 0;
    private static final int G = 1;
    private static final int E1 = 2;
    private static final int OMEGA = 3;
    private static final int LETS = 4;

    private static final int SWEEPS = 60;
    private static final double NUDGE = 1e-6;

    private final List<Condition> assumptions;
    private final Map<String, Range> lets;
    private final List<Range> ranges;
    private final Bindings bindings;
    private final double theta;
    private final List<ToDoubleFunction<double[]>> limits = new ArrayList<>();
    private double[] point;

    private AssumptionSolver(Declarations declarations, List<Condition> assumptions, Case testCase) {
        this.assumptions = assumptions;
        lets = declarations.ranges();
        ranges = List.copyOf(lets.values());
        bindings = new Bindings(declarations, testCase);
        theta = testCase.constants().theta();
        point = new double[LETS + ranges.size()];
        point[C] = testCase.constants().c();
        point[G] = testCase.constants().G();
        point[E1] = testCase.e1();
        point[OMEGA] = Rescaled.size(testCase);
        int cell = LETS;
        for (String name : lets.keySet()) {
            point[cell++] = testCase.number(name);
        }
        // What no change of units can get past: the problem's own condition number, and the start's place in the set.
        Constants least = testCase.problem().certificate().constants();
        double size = point[OMEGA];
        double share = point[E1] / size;
        limits.add(v -> log(least.kappa() / (v[G] / v[C])) + (1 / theta - 1) / 2 * log(v[OMEGA] / size));
        limits.add(v -> share == 0 ? 0 : log(v[E1] / v[OMEGA] / share));
    }

    /** The case itself if it meets the assumptions already, or if no such case is found. */
    public static Case meet(Statement statement, Case testCase, Knobs knobs) {
        List<Condition> assumptions = statement.onProblem().stream()
                .filter(assumption -> !assumption.term().varies())
                .toList();
        if (assumptions.isEmpty()
                || Double.isInfinite(testCase.constants().G())
                || (statement.declarations().usesDiameter()
                        && Double.isInfinite(testCase.set().squaredDiameter()))) {
            return testCase;
        }
        // Half of the cases stop on the edge of an inequality, where bounds tend to be tight; the others go further in.
        double depth = log(Math.max(1, knobs.logBetween(0.01, 100)));
        boolean keepsG = knobs.chance(0.5);
        AssumptionSolver solver = new AssumptionSolver(statement.declarations(), assumptions, testCase);
        if (solver.assumptions.stream().allMatch(solver::met) || !solver.solve(depth)) {
            return testCase;
        }
        double[] v = Arrays.stream(solver.point).map(AssumptionSolver::snap).toArray();
        Case moved = Rescaled.to(testCase, new Constants(v[C], v[G], solver.theta), v[E1], v[OMEGA], keepsG);
        int cell = LETS;
        for (Map.Entry<String, Range> let : solver.lets.entrySet()) {
            moved = moved.with(let.getKey(), let.getValue().clamp(v[cell++]));
        }
        return moved;
    }

    private static double snap(double value) {
        return abs(Numbers.tidy(value) - value) <= 16 * Numbers.ULP * abs(value) ? Numbers.tidy(value) : value;
    }

    /** First by a change of units, which keeps the problem's shape; then by every unknown. */
    private boolean solve(double depth) {
        List<double[]> units = axes(LETS);
        units.add(Arrays.copyOf(new double[] {1, 1, 0, 0}, point.length));
        units.add(Arrays.copyOf(new double[] {(1 - 1 / theta) / 2, (1 / theta - 1) / 2, 2, 2}, point.length));
        double[] before = point;
        sweep(units, depth, 1);
        for (int i = 0; i < 6; i++) {
            sweep(units, 0, 1);
        }
        point = inRange() ? point : before;
        List<double[]> all = axes(0);
        for (int i = 0; i < SWEEPS && inRange(); i++) {
            // Overshooting an inequality ends the slow zigzag between two of them.
            if (sweep(all, i == 0 ? depth : 0, i < 8 ? 1 : 1.5)) {
                return true;
            }
        }
        return false;
    }

    private boolean inRange() {
        return Arrays.stream(point, 0, LETS).allMatch(v -> v < 1e90 && v >= 0)
                && Math.min(point[C], Math.min(point[G], point[OMEGA])) > 1e-90;
    }

    private List<double[]> axes(int first) {
        List<double[]> axes = new ArrayList<>();
        for (int i = first; i < point.length; i++) {
            double[] axis = new double[point.length];
            axis[i] = 1;
            axes.add(axis);
        }
        return axes;
    }

    /** Returns whether nothing was left to do. */
    private boolean sweep(List<double[]> directions, double depth, double overshoot) {
        boolean done = true;
        for (Condition assumption : assumptions) {
            if (!met(assumption)) {
                done = false;
                approach(assumption, directions, depth, overshoot);
            }
        }
        for (ToDoubleFunction<double[]> limit : limits) {
            double excess = limit.applyAsDouble(point);
            if (excess > 4 * Numbers.ULP / theta) {
                done = false;
                newton(limit, -overshoot * excess, directions);
            }
        }
        return done;
    }

    private TermValues at(double[] v) {
        Bindings moved = bindings.withConstants(v[C], v[G], v[E1], v[OMEGA]);
        int cell = LETS;
        for (String name : lets.keySet()) {
            moved = moved.with(name, v[cell++]);
        }
        return moved.values();
    }

    private boolean met(Condition assumption) {
        return at(point).isTrue(assumption.term());
    }

    private void approach(Condition assumption, List<double[]> directions, double depth, double overshoot) {
        TermValues here = at(point);
        Condition.Sides top = assumption.sides(here).orElse(null);
        if (top == null) {
            return;
        }
        boolean positive = here.value(top.left()) > 0 && here.value(top.right()) > 0;
        ToDoubleFunction<double[]> residual = v -> {
            TermValues sides = at(v);
            double left = sides.value(top.left());
            return positive ? log(left / sides.value(top.right())) : left - sides.value(top.right());
        };
        double now = residual.applyAsDouble(point);
        double inside = positive ? depth : 0;
        newton(
                residual,
                switch (top.op()) {
                    case AT_MOST -> -overshoot * now - inside;
                    case LESS -> -overshoot * now - inside - NUDGE;
                    case AT_LEAST -> -overshoot * now + inside;
                    case EQUAL -> -now;
                    default -> -overshoot * now + inside + NUDGE;
                },
                directions);
    }

    /** The shortest move along the directions that changes f by that much, to first order. */
    private void newton(ToDoubleFunction<double[]> f, double change, List<double[]> directions) {
        double here = f.applyAsDouble(point);
        double nudge = Math.copySign(NUDGE, change);
        double[] slopes = new double[directions.size()];
        double squared = 0;
        for (int i = 0; i < slopes.length; i++) {
            // One-sided, so that a value at the end of its range is asked only for the way that it can go.
            double up = (f.applyAsDouble(moved(point, directions.get(i), nudge)) - here) / nudge;
            double down = (here - f.applyAsDouble(moved(point, directions.get(i), -nudge))) / nudge;
            slopes[i] = up > NUDGE ? up : down < -NUDGE ? down : 0;
            squared += slopes[i] * slopes[i];
        }
        for (int i = 0; i < slopes.length; i++) {
            double length = change * slopes[i] / squared;
            if (Double.isFinite(length)) {
                point = moved(point, directions.get(i), Math.max(-8, Math.min(8, length)));
            }
        }
    }

    /** Positive unknowns move by a factor, and the others by a share of their range. */
    private double[] moved(double[] from, double[] direction, double length) {
        double[] to = from.clone();
        for (int i = 0; i < to.length; i++) {
            double move = length * direction[i];
            if (i < LETS) {
                to[i] *= Math.exp(move);
            } else {
                Range range = ranges.get(i - LETS);
                to[i] = range.clamp(
                        range.low() >= 0 && to[i] > 0
                                ? to[i] * Math.exp(move)
                                : to[i] + move * (range.high() - range.low()));
            }
        }
        return to;
    }
}

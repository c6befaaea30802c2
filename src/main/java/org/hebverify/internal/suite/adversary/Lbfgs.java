package org.hebverify.internal.suite.adversary;

import java.util.ArrayList;
import java.util.List;
import org.hebverify.internal.base.Vectors;

/**
 * Minimises a smooth function by limited-memory BFGS. It is written here because the kit may bring in no further
 * library, and neither ojAlgo nor Apache Commons has the method.
 */
final class Lbfgs {
    private static final int MEMORY = 6;
    private static final int MOST_TRIALS = 25;

    /** The constants of the weak Wolfe conditions. */
    private static final double ENOUGH_DESCENT = 1e-4;

    private static final double ENOUGH_FLATTENING = 0.9;

    /** The length of a step that has no curvature to go by. The unknowns are of size 1. */
    private static final double FIRST_STEP = 0.03;

    private static final double FLAT = 1e-7;

    interface Function {
        /** Returns the value at x, and overwrites the gradient. NaN or infinite where x is not allowed. */
        double evaluate(double[] x, double[] gradient);
    }

    /** A step, the change of the gradient along it, and their product. */
    private record Secant(double[] step, double[] change, double curvature) {}

    private final Function function;
    private final List<Secant> history = new ArrayList<>();
    private final double[] x;
    private final double[] gradient;
    private final double[] direction;
    private final double[] trial;
    private final double[] trialGradient;
    private double value;
    private int evaluations = 1;

    private Lbfgs(Function function, double[] x) {
        this.function = function;
        this.x = x;
        gradient = new double[x.length];
        direction = new double[x.length];
        trial = new double[x.length];
        trialGradient = new double[x.length];
        value = function.evaluate(x, gradient);
    }

    /** Improves x in place with about that many evaluations at most, and returns how many it took. */
    static int minimise(Function function, double[] x, int mostEvaluations) {
        Lbfgs state = new Lbfgs(function, x);
        while (state.evaluations < mostEvaluations
                && Double.isFinite(state.value)
                && Vectors.norm(state.gradient) > FLAT) {
            state.chooseDirection();
            if (!state.searchLine()) {
                if (state.history.isEmpty()) {
                    break;
                }
                state.history.clear();
            }
        }
        return state.evaluations;
    }

    /** The two-loop recursion. */
    private void chooseDirection() {
        System.arraycopy(gradient, 0, direction, 0, x.length);
        double[] shares = new double[history.size()];
        for (int i = shares.length - 1; i >= 0; i--) {
            Secant secant = history.get(i);
            shares[i] = Kernels.dot(secant.step(), direction) / secant.curvature();
            Vectors.add(direction, -shares[i], secant.change());
        }
        if (history.isEmpty()) {
            Vectors.scale(direction, FIRST_STEP / Vectors.norm(gradient));
        } else {
            Secant last = history.get(history.size() - 1);
            Vectors.scale(direction, last.curvature() / Kernels.dot(last.change(), last.change()));
        }
        for (int i = 0; i < shares.length; i++) {
            Secant secant = history.get(i);
            Vectors.add(
                    direction, shares[i] - Kernels.dot(secant.change(), direction) / secant.curvature(), secant.step());
        }
        Vectors.scale(direction, -1);
    }

    /** Moves along the direction, and returns whether a lower point was found. */
    private boolean searchLine() {
        double slope = Kernels.dot(gradient, direction);
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double length = 1;
        for (int tries = 0; tries < MOST_TRIALS && slope < 0; tries++) {
            System.arraycopy(x, 0, trial, 0, x.length);
            Vectors.add(trial, length, direction);
            double reached = function.evaluate(trial, trialGradient);
            evaluations++;
            double slopeThere = Kernels.dot(trialGradient, direction);
            if (!(reached <= value + ENOUGH_DESCENT * length * slope && Double.isFinite(reached + slopeThere))) {
                tooLong = length;
                length = tooShort == 0 ? length / 4 : (tooShort + tooLong) / 2;
            } else if (slopeThere < ENOUGH_FLATTENING * slope && tries < 6) {
                tooShort = length;
                length = Double.isFinite(tooLong) ? (tooShort + tooLong) / 2 : 3 * length;
            } else {
                moveToTrial(reached);
                return true;
            }
        }
        return false;
    }

    private void moveToTrial(double reached) {
        Secant reused = history.size() == MEMORY
                ? history.remove(0)
                : new Secant(new double[x.length], new double[x.length], 0);
        for (int i = 0; i < x.length; i++) {
            reused.step()[i] = trial[i] - x[i];
            reused.change()[i] = trialGradient[i] - gradient[i];
        }
        double curvature = Kernels.dot(reused.step(), reused.change());
        if (curvature > 0) {
            history.add(new Secant(reused.step(), reused.change(), curvature));
        }
        System.arraycopy(trial, 0, x, 0, x.length);
        System.arraycopy(trialGradient, 0, gradient, 0, x.length);
        value = reached;
    }
}

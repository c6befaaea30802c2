package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.hebverify.internal.base.Numbers;
import org.hebverify.problem.Constants;

/**
 * What no problem with these constants exceeds, in any dimension, at a constant cost for each step. If it lies above a
 * bound nothing is refuted: a counterexample needs a function.
 *
 * <p>With f(e) = e − 2α_k·c·e^γ + α_k²G², let E_1 = e_1 and E_(k+1) be the maximum of f on [0, E_k], capped by the
 * squared diameter. Then e_k ≤ E_k. The bounds on gaps sum 2α_k·gap_k ≤ e_k − e_(k+1) + α_k²G².
 *
 * <p>Each E_k is rounded up, since the later steps can magnify an early rounding error without limit.
 */
public final class Envelope {
    private final Constants constants;
    private final double cap;
    private double error;
    private double leastError;

    /** e_1 + G²·Σα², and G·Σα. */
    private double spent;

    private double travelled;

    private double weight;
    private double weights;
    private double weightedDistances;

    /** The bound on Σ weight·gap over the iterates that were stepped from, and the last one's weight/α. */
    private double weightedGaps;

    private double share;

    public Envelope(Constants constants, double e1, double squaredDiameter) {
        this.constants = constants;
        // No point is so far away that c·d^(1/θ) exceeds G·d.
        double farthest = constants.theta() < 1
                ? pow(constants.kappa() * (1 + 4 * Numbers.ULP), 2 * constants.r())
                : Double.POSITIVE_INFINITY;
        cap = min(squaredDiameter, farthest);
        error = e1;
        leastError = e1;
        spent = e1;
    }

    /** Takes x_k into the mean. */
    void weigh(double w) {
        weight = w;
        weights += w;
        weightedDistances += w * sqrt(error);
    }

    /** Advances by a step of size α and returns the new E_k. */
    public double step(double alpha) {
        return step(alpha, 0);
    }

    /** The same for any size within {@code alphaError} of α. */
    double step(double alpha, double alphaError) {
        // A step of 0 says nothing about the gap, which is then bounded by G times the distance.
        weightedGaps += alpha == 0 ? weight * constants.G() * sqrt(error) : term(alpha);
        share = alpha == 0 ? share : weight / alpha;
        double length = alpha * constants.G();
        spent += length * length;
        travelled += length;
        double gamma = constants.gamma();
        double pull = 2 * alpha * constants.c();
        // For γ ≤ 1, f is convex and peaks at an end. Otherwise it is concave and peaks where its slope vanishes.
        double at = gamma > 1 ? min(error, pow(pull * gamma, 1 / (1 - gamma))) : error;
        double growth = gamma == 1 ? at : gamma == 0.5 ? sqrt(at) : pow(at, gamma);
        double gain = growth == 0 ? 0 : pull * growth;
        // The size's error counts by the slope of f in α, which vanishes at the best step.
        double stray = alphaError * constants.G();
        double inside = at
                - gain
                + length * length
                + stray * (2 * abs(length - constants.c() / constants.G() * growth) + stray);
        double atSolution = (length + stray) * (length + stray);
        double rounding = 2 * Numbers.ULP * (at + min(at, gain) + atSolution) + Double.MIN_NORMAL;
        error = min(cap, (inside > atSolution ? inside : atSolution) + rounding);
        leastError = min(leastError, error);
        return error;
    }

    /** What x_k adds to Σ weight·gap, if a step of this size follows it. */
    private double term(double alpha) {
        return weight == 0
                ? 0
                : (max(0, weight / alpha - share) * error + weight * alpha * constants.G() * constants.G()) / 2;
    }

    /** E_k. */
    public double error() {
        return error;
    }

    double bestError() {
        return leastError;
    }

    double meanError() {
        return pow(weightedDistances / weights, 2);
    }

    /** The classical (e_1 + G²·Σα²)/(2·Σα). The step from x_k is never taken, so it gets the size that suits best. */
    double bestGap() {
        double classical = spent / (sqrt(travelled * travelled + spent) + travelled);
        return min(
                constants.G() * min(classical, sqrt(leastError)), weights > 0 ? meanGap() : Double.POSITIVE_INFINITY);
    }

    /** It bounds the mean of the gaps, and so the gap at the mean. Here too the last step's size is free. */
    double meanGap() {
        double last = error == 0 ? 0 : term(min(weight / share, sqrt(error) / constants.G()));
        return min(weightedGaps + last, constants.G() * weightedDistances) / weights;
    }
}

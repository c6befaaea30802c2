package org.hebverify.claim;

import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.FiniteSum;

/**
 * Every rounding allowance, derived from the magnitudes in a check. A fixed tolerance would hide all violations once
 * the error is below it, and one relative to the bound raises false alarms where terms cancel.
 *
 * <p>The model is backward error: a computed step is an exact step from a point that is off by a few ulps of the
 * numbers involved, on a problem whose solutions are off by the certificate's error. All results are absolute.
 */
public final class Rounding {
    /** Squares lose their relative accuracy below this. */
    private static final double UNDERFLOW = 1e-300;

    /** No start may be longer than 1e100. */
    private static final double FARTHEST = 1e110;

    private final Case testCase;
    private final Certificate certificate;
    private final double unit;

    /** The allowances for one case. */
    public Rounding(Case testCase) {
        this.testCase = testCase;
        certificate = testCase.problem().certificate();
        int terms = testCase.objective() instanceof FiniteSum sum ? sum.terms() : 0;
        unit = 4.0 * (testCase.start().length + terms + 8) * Numbers.ULP;
    }

    /** The error of a number of this size that was summed over all coordinates and terms. */
    public double of(double size) {
        return unit * Math.abs(size);
    }

    /** The error in d(x, X), after a step of at most the given length from x. */
    public double distance(double[] x, double stepLength) {
        return certificate.error() + of(size(x) + certificate.length() + stepLength);
    }

    /** How far outside the set x may lie, if it was projected there after a step of at most the given length. */
    public double outside(double[] x, double stepLength) {
        return of(size(x) + stepLength) + Double.MIN_NORMAL;
    }

    /**
     * How far the mean of so many points, each of at most the given norm, may lie from their exact mean. It covers a
     * plain sum and a running mean. Add it to {@link #outside} or {@link #distance} for such a point.
     */
    public double mean(long count, double norm) {
        return (count + 4.0) * (Numbers.ULP * norm + Double.MIN_NORMAL);
    }

    /** The size of the numbers that add up to a subgradient whose own norm is given; they may cancel. */
    public double slope(double gradientNorm) {
        double bound = certificate.constants().G();
        return testCase.objective().subgradientMayCancel() && Double.isFinite(bound) ? bound : gradientNorm;
    }

    /** The error in the gap h(x) − h*, where the subgradient has the given norm. */
    public double gap(double[] x, double gap, double gradientNorm) {
        return of(2 * Math.abs(certificate.optimum()) + Math.abs(gap))
                + slope(gradientNorm) * distance(x, 0)
                + lostGrowth();
    }

    /** The error in the norm of a subgradient. */
    public double subgradient(double gradientNorm) {
        return of(slope(gradientNorm)) + lostGrowth();
    }

    /** A high power of a small distance underflows before it is multiplied by c. */
    private double lostGrowth() {
        return UNDERFLOW * Math.max(1, certificate.constants().c());
    }

    /** For a bound on the next error, by a step of at most the given length from x, whose error is e. */
    public double recursion(double[] x, double e, double stepLength) {
        double shift = distance(x, stepLength);
        // The error before, the error after, and the growth term, which is 1/θ times as sensitive.
        return (2 * (2 + 1 / testCase.constants().theta()) * (Math.sqrt(e) + stepLength) + shift) * shift + UNDERFLOW;
    }

    /** For a bound on the error of the k-th iterate x: each step may add its rounding, as long as the last one's. */
    public double error(long k, double[] x, double bound, double stepLength) {
        double radius = Math.sqrt(Math.abs(bound));
        double shift = certificate.error() + k * of(size(x) + certificate.length() + stepLength + radius);
        return (2 * radius + shift) * shift + UNDERFLOW;
    }

    /** A solver that runs off to infinity must not earn an allowance that covers it. */
    private static double size(double[] x) {
        double norm = Vectors.norm(x);
        return norm <= FARTHEST ? norm : FARTHEST;
    }
}

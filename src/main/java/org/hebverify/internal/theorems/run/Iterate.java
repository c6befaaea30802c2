package org.hebverify.internal.theorems.run;

import static java.lang.Math.sqrt;

import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;

/** Measures a real run's iterate for the formulas: each {@link Quantity} that they use, with its rounding error. */
final class Iterate {
    /** Steps that are short enough to be taken never lead this far. */
    private static final double FARTHEST = 1e110;

    /** Squares lose their relative accuracy below this. */
    private static final double UNDERFLOW = 1e-300;

    private final Case testCase;
    private final Certificate certificate;
    private final StepCursor cursor;
    private final Rounding rounding;
    private final boolean needsDistance;
    private final boolean needsGap;
    private final boolean needsSlope;
    private final boolean ownSlope;
    private final double[] gradient;

    private double size;
    private double shift;
    private double distance;
    private double gap;
    private double gapError;
    private double slope;
    private boolean wild;

    Iterate(Statement statement, Case testCase, StepCursor cursor) {
        this.testCase = testCase;
        this.cursor = cursor;
        certificate = testCase.problem().certificate();
        rounding = new Rounding(testCase);
        ownSlope =
                statement.isAdaptive() || Double.isInfinite(testCase.constants().G());
        needsGap = statement.isAdaptive() || statement.uses(Quantity.GAP) || statement.uses(Quantity.VALUE);
        needsSlope = ownSlope
                || statement.uses(Quantity.SLOPE)
                || statement.uses(Quantity.INWARD)
                || (needsGap && statement.isLocal());
        needsDistance = statement.uses(Quantity.ERROR)
                || statement.uses(Quantity.DISTANCE)
                || statement.uses(Quantity.INWARD)
                || statement.uses(Quantity.NEXT_ERROR);
        gradient = new double[needsSlope ? testCase.start().length : 0];
        slope = testCase.constants().G();
    }

    /** The error of d², where d is off by at most {@code shift}. */
    static double errorOfSquare(double d, double shift) {
        return (2 * d + shift) * shift + UNDERFLOW;
    }

    /** Takes x as it is, whatever rounding has brought the run there. */
    void measure(double[] x) {
        size = Vectors.norm(x);
        wild |= !(size <= FARTHEST);
        shift = certificate.error() + rounding.of(size + certificate.length());
        double[] offset = needsDistance ? Vectors.minus(x, certificate.nearest(x)) : x;
        distance = needsDistance ? Vectors.norm(offset) : 0;
        if (needsSlope) {
            testCase.objective().subgradient(x, gradient);
            slope = Vectors.norm(gradient);
            cursor.see(Quantity.SLOPE, slope, rounding.subgradient(slope));
            cursor.see(
                    Quantity.INWARD,
                    Vectors.dot(gradient, offset),
                    rounding.subgradient(slope) * distance + 2 * slope * shift);
        }
        if (needsGap) {
            double value = testCase.objective().value(x);
            gap = Math.max(0, value - certificate.optimum());
            gapError = rounding.gap(x, gap, slope);
            cursor.see(Quantity.VALUE, value, gapError);
        }
        allow(0);
    }

    /** Widens the errors, for a point that the run's rounding may have moved that far. */
    void allow(double drift) {
        cursor.see(Quantity.DISTANCE, distance, shift + drift);
        cursor.see(Quantity.ERROR, error(), errorOfSquare(distance, shift + drift));
        cursor.see(
                Quantity.GAP,
                gap,
                drift == 0 ? gapError : gapError + testCase.constants().G() * drift);
    }

    /** The point that a step of at most that length has led to, where the formula for its size has that error. */
    void measureNext(double[] next, double stepLength, double sizeError) {
        wild |= !(Vectors.norm(next) <= FARTHEST);
        double d = certificate.distance(next);
        cursor.see(
                Quantity.NEXT_ERROR,
                d * d,
                errorOfSquare(
                        Math.min(d, distance + stepLength), shift + rounding.of(stepLength) + sizeError * steepest()));
    }

    /** How far the rounding of one step of that length may move x. */
    double rounding(double[] x, double stepLength) {
        return rounding.of(Vectors.norm(x) + certificate.length() + stepLength);
    }

    /** The error of its distance to the solutions. */
    double shift() {
        return shift;
    }

    double error() {
        return distance * distance;
    }

    /** A bound on the length of the next step, over its size. */
    double steepest() {
        return ownSlope ? slope : testCase.constants().G();
    }

    /** Whether a broken solver has left the numbers that any right one stays within. */
    boolean isWild() {
        return wild;
    }

    /** Whether everything that was measured fits in a double. */
    boolean isFinite() {
        return Double.isFinite(error() + gap + slope * slope);
    }

    /** Whether it is a solution, to rounding. */
    boolean isOptimal() {
        return gap <= 4 * gapError + 1e-280 || slope <= 4 * rounding.subgradient(slope) + sqrt(1e-280);
    }
}

package org.hebverify.internal.theorems.run;

/** A computed number, and a bound on its absolute error. */
public record Estimate(double value, double error) {
    /** An exact 0, for a quantity that no formula can use at this iterate. It must never stand in for one that a formula reads. */
    public static final Estimate NOT_MEASURED = new Estimate(0, 0);

    /** Squares lose their relative accuracy below this. */
    private static final double UNDERFLOW = 1e-300;

    /** The error of d², where d is off by at most {@code error}. */
    static double errorOfSquare(double d, double error) {
        return (2 * d + error) * error + UNDERFLOW;
    }
}

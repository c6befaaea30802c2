package org.hebverify.internal.theorems.run;

/** A computed number, and a bound on its absolute error. */
public record Estimate(double value, double error) {
    /** For a quantity that is not known at this iterate. No formula may use it there. */
    public static final Estimate UNKNOWN = new Estimate(0, 0);

    /** Squares lose their relative accuracy below this. */
    private static final double UNDERFLOW = 1e-300;

    /** The error of d², where d is off by at most {@code error}. */
    static double errorOfSquare(double d, double error) {
        return (2 * d + error) * error + UNDERFLOW;
    }
}

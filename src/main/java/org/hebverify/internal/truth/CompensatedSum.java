package org.hebverify.internal.truth;

import org.hebverify.internal.base.Numbers;

/** A sum of products in twice the precision of a double, with a rigorous bound on its error (Ogita, Rump and Oishi's Dot2). */
public final class CompensatedSum {
    private double high;
    private double low;
    /** Bounds the distance from high + low to the exact sum. */
    private double lost;

    public static CompensatedSum dot(double[] a, double[] b) {
        CompensatedSum sum = new CompensatedSum();
        for (int j = 0; j < a.length; j++) {
            sum.add(a[j], b[j]);
        }
        return sum;
    }

    /** Adds a·b. */
    public CompensatedSum add(double a, double b) {
        if (a != 0 && b != 0) {
            double product = a * b;
            double sum = high + product;
            double taken = sum - high;
            double rest = ((high - (sum - taken)) + (product - taken)) + Math.fma(a, b, -product);
            high = sum;
            low += rest;
            lost += Numbers.ULP * (Math.abs(rest) + Math.abs(low)) + Double.MIN_NORMAL;
        }
        return this;
    }

    /** Adds other·factor. */
    CompensatedSum add(CompensatedSum other, double factor) {
        lost += other.lost * Math.abs(factor);
        return add(other.high, factor).add(other.low, factor);
    }

    public double value() {
        return high + low;
    }

    /** At least the distance from {@link #value} to the exact sum. */
    double error() {
        return lost + Numbers.ULP * Math.abs(value());
    }

    /** At least the exact sum's absolute value. */
    double bound() {
        return Math.abs(value()) + error();
    }
}

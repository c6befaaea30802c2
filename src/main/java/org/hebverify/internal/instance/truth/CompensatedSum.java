package org.hebverify.internal.instance.truth;

import org.hebverify.internal.base.Numbers;

/** A sum of products in twice the precision of a double, with a rigorous bound on its error (Ogita, Rump and Oishi's Dot2). */
public final class CompensatedSum {
    private double high;
    private double low;
    /** Bounds the distance from high + low to the exact sum. */
    private double lost;

    private boolean rounded;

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
            double ofSum = (high - (sum - taken)) + (product - taken);
            double rest = ofSum + Math.fma(a, b, -product);
            rounded |= ofSum != 0 || rest != 0 || Math.abs(product) < 0x1p-960;
            high = sum;
            low += rest;
            lost += Numbers.ULP * (Math.abs(rest) + Math.abs(low)) + Double.MIN_NORMAL;
        }
        return this;
    }

    /** Adds other·factor. */
    CompensatedSum add(CompensatedSum other, double factor) {
        rounded |= other.rounded;
        lost += other.lost * Math.abs(factor);
        return add(other.high, factor).add(other.low, factor);
    }

    /** Adds factor·row to many such sums at once, each held as high + low. */
    public static void addToEach(double[] high, double[] low, double factor, double[] row) {
        for (int j = 0; j < row.length; j++) {
            double before = high[j];
            double product = factor * row[j];
            double sum = before + product;
            double taken = sum - before;
            high[j] = sum;
            low[j] += ((before - (sum - taken)) + (product - taken)) + Math.fma(factor, row[j], -product);
        }
    }

    /** Whether no operation has rounded, so that {@link #value} is the exact sum. */
    public boolean isExact() {
        return !rounded;
    }

    public double value() {
        return high + low;
    }

    /** At least the distance from {@link #value} to the exact sum. */
    public double error() {
        return lost + Numbers.ULP * Math.abs(value());
    }

    /** At least the exact sum's absolute value. */
    public double bound() {
        return Math.abs(value()) + error();
    }
}

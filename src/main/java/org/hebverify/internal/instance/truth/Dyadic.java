package org.hebverify.internal.instance.truth;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Doubles as whole numbers times a power of two, which is how the exact arithmetic holds them. */
public final class Dyadic {
    private static final int FRACTION_BITS = 52;

    /** Enough that cutting the rest off changes a double's rounding only in a near tie. */
    private static final int KEPT_BITS = 96;

    /** A double tells apart all decimals of this many digits. */
    private static final int DECIMAL_DIGITS = 15;

    private Dyadic() {}

    /**
     * How far a cell may be from the number that was meant: one ulp, or 0 for a whole number that a double holds exactly.
     * Above 2⁵³ every double is whole, so there only a short one, such as 1e20, is taken as exact.
     */
    public static double rounding(double cell) {
        boolean exact = Math.abs(cell) <= 0x1p53
                ? cell == Math.rint(cell)
                : new BigDecimal(cell).stripTrailingZeros().precision() <= DECIMAL_DIGITS;
        return exact ? 0 : Math.ulp(cell);
    }

    /** The least shift ≥ 0 for which every entry times 2^shift is whole. */
    public static int shift(double... entries) {
        int shift = 0;
        for (double v : entries) {
            if (v != 0) {
                shift = Math.max(shift, FRACTION_BITS - Math.getExponent(v) - Long.numberOfTrailingZeros(digits(v)));
            }
        }
        return shift;
    }

    private static long digits(double v) {
        return (long) Math.scalb(v, FRACTION_BITS - Math.getExponent(v));
    }

    /** v·2^shift, which must be whole. */
    public static BigInteger whole(double v, int shift) {
        return BigInteger.valueOf(digits(v)).shiftLeft(shift + Math.getExponent(v) - FRACTION_BITS);
    }

    static BigInteger[] whole(double[] v, int shift) {
        BigInteger[] whole = new BigInteger[v.length];
        for (int j = 0; j < v.length; j++) {
            whole[j] = whole(v[j], shift);
        }
        return whole;
    }

    /** v/2^shift, to an ulp. */
    static double rounded(BigInteger v, int shift) {
        int cut = Math.max(0, v.bitLength() - KEPT_BITS);
        return Math.scalb(v.shiftRight(cut).doubleValue(), cut - shift);
    }

    /** a/b, to an ulp. */
    public static double quotient(BigInteger a, BigInteger b) {
        int shift = KEPT_BITS + b.bitLength() - a.bitLength();
        return rounded(a.shiftLeft(shift).divide(b), shift);
    }

    /** The largest double that is at most √(a/b)/2^shift. */
    static double rootBelow(BigInteger a, BigInteger b, int shift) {
        int half = FRACTION_BITS + 3 + (b.bitLength() - a.bitLength()) / 2;
        BigInteger root = a.shiftLeft(2 * half).divide(b).sqrt();
        int cut = root.bitLength() - FRACTION_BITS - 1;
        return Math.scalb(root.shiftRight(cut).doubleValue(), cut - half - shift);
    }

    /** Over the length of a. */
    public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j < a.length; j++) {
            sum = sum.add(a[j].multiply(b[j]));
        }
        return sum;
    }
}

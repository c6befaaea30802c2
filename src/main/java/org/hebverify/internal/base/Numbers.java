package org.hebverify.internal.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers for people to read: always with a dot, whatever the locale. */
public final class Numbers {
    /** The spacing of doubles at 1. */
    public static final double ULP = 0x1p-52;

    private Numbers() {}

    /** Enough digits to read the same double back. */
    public static String exact(double value) {
        return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** Six significant digits. */
    public static String brief(double value) {
        return digits(value, 6);
    }

    public static String brief(double[] vector) {
        String head = Arrays.stream(vector).limit(8).mapToObj(Numbers::brief).collect(Collectors.joining(", "));
        return "(" + head + (vector.length > 8 ? ", ... " + vector.length + " in all)" : ")");
    }

    public static String digits(double value, int digits) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : Double.toString(value);
    }

    private static String plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        if (exponent >= -5 && exponent < 12) {
            return stripped.toPlainString();
        }
        return stripped.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + String.format(Locale.ROOT, "e%d", exponent);
    }
}

package org.hebverify.internal.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers for people to read: always with a dot, whatever the locale. */
public final class Numbers {
    /** The spacing of doubles at 1. */
    public static final double ULP = 0x1p-52;

    private Numbers() {}

    /**
     * The shortest decimal that reads back as this finite double, which is the one that our JSON shows. Use it in place of
     * {@code BigDecimal.valueOf}, whose digits changed in JDK 19.
     */
    public static BigDecimal decimal(double value) {
        BigDecimal exact = new BigDecimal(value);
        // Rounding to 15 digits finds any shorter decimal too, unless the double is subnormal.
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 2 : 15; ; digits++) {
            // A power of two has more room above than below, so the nearest decimal may miss where the next one fits.
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal rounded = exact.round(new MathContext(digits, mode));
                if (rounded.doubleValue() == value) {
                    return rounded.stripTrailingZeros();
                }
            }
        }
    }

    /** Enough digits to read the same double back. */
    public static String exact(double value) {
        return Double.isFinite(value) ? plain(decimal(value)) : Double.toString(value);
    }

    /** Six significant digits. */
    public static String brief(double value) {
        return digits(value, 6);
    }

    public static String brief(double[] vector) {
        return PointPair.text(vector, 0, 6);
    }

    /** How many digits show that two numbers differ: six, or all of them if six would not. */
    public static int digitsApart(double a, double b) {
        return brief(a).equals(brief(b)) ? 17 : 6;
    }

    public static String digits(double value, int digits) {
        return Double.isFinite(value) ? plain(decimal(value).round(new MathContext(digits))) : Double.toString(value);
    }

    /** A count and its noun, which takes an s unless there is one. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** Fills each {} of the template with the next number, briefly. */
    public static String fill(String template, double... values) {
        StringBuilder text = new StringBuilder(template);
        for (double value : values) {
            int at = text.indexOf("{}");
            text.replace(at, at + 2, value < 0 ? "(" + brief(value) + ")" : brief(value));
        }
        return text.toString();
    }

    /** The nearest number with four significant digits, so that generated cases are easy to read. */
    public static double tidy(double value) {
        if (value == 0 || !(Math.abs(value) > 1e-18 && Math.abs(value) < 1e18)) {
            return value;
        }
        int shift = 3 - (int) Math.floor(Math.log10(Math.abs(value)));
        double power = Math.pow(10, Math.abs(shift));
        return shift >= 0 ? Math.rint(value * power) / power : Math.rint(value / power) * power;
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

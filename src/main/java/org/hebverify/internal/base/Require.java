package org.hebverify.internal.base;

/** Argument checks. Each message starts with the argument's name, so a file reader can put its path in front. */
public final class Require {
    private Require() {}

    public static void that(boolean met, String name, String range, double value) {
        if (!met) {
            throw new BadInput(name + " must be " + range + ", but is " + Numbers.exact(value));
        }
    }

    public static double positive(String name, double value) {
        that(value > 0 && Double.isFinite(value), name, "positive and finite", value);
        return value;
    }

    public static double nonNegative(String name, double value) {
        that(value >= 0 && Double.isFinite(value), name, "finite and at least 0", value);
        return value;
    }

    public static void exponent(double theta) {
        that(theta > 0 && theta <= 1, "theta", "in (0, 1]", theta);
    }

    public static void vector(String name, double[] vector, int length) {
        if (vector.length == 0) {
            throw new BadInput(name + " is empty");
        }
        if (vector.length != length) {
            throw new BadInput(name + " has length " + vector.length + ", but needs " + length);
        }
        for (int i = 0; i < length; i++) {
            if (!Double.isFinite(vector[i])) {
                that(false, name + "[" + i + "]", "finite", vector[i]);
            }
        }
    }

    /** At least one row; all rows finite and as long as the first. */
    public static void matrix(String name, double[][] rows) {
        if (rows.length == 0) {
            throw new BadInput(name + " is empty");
        }
        matrix(name, rows, rows[0].length);
    }

    public static void matrix(String name, double[][] rows, int columns) {
        for (int i = 0; i < rows.length; i++) {
            vector(name + "[" + i + "]", rows[i], columns);
        }
    }
}

package org.hebverify.internal.base;

import java.util.regex.Pattern;

/** An interval with its ends, as an option gives it: one number, or LOW..HIGH. */
public record Range(double low, double high) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    public static Range parse(String flag, String text) {
        String[] ends = text.split("\\.\\.", -1);
        String low = ends[0].strip();
        String high = ends[ends.length - 1].strip();
        // Three dots could be read in two ways.
        if (ends.length > 2
                || text.contains("...")
                || !NUMBER.matcher(low).matches()
                || !NUMBER.matcher(high).matches()) {
            throw new BadInput(flag + " must be a number or LOW..HIGH, but is '" + text + "'");
        }
        Range range = new Range(Double.parseDouble(low), Double.parseDouble(high));
        if (!Double.isFinite(range.high - range.low)) {
            throw new BadInput(flag + " is too large to be a finite number: '" + text + "'");
        }
        if (range.low > range.high) {
            throw new BadInput(flag + " must have its lower end first, but is '" + text + "'");
        }
        return range;
    }

    /** The point of the range nearest to the value. */
    public double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }

    @Override
    public String toString() {
        return Numbers.exact(low) + (low == high ? "" : ".." + Numbers.exact(high));
    }
}

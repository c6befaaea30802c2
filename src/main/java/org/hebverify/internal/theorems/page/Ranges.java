package org.hebverify.internal.theorems.page;

import org.hebverify.claim.Exponents;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Snippet;

/** Reads one number or LOW..HIGH, where each may be a formula such as 1/2. In LOW..&lt;HIGH the upper end is left out. */
public final class Ranges {
    private Ranges() {}

    /** The ends as they were typed. A single number is both. */
    public record Written(Snippet low, Snippet high, boolean open) {}

    public static Written split(Snippet given) {
        String text = given.text();
        int dots = text.indexOf("..");
        // Three dots could be read in two ways.
        if (text.lastIndexOf("..") != dots) {
            throw given.mistake(dots, "this must be a number or LOW..HIGH");
        }
        boolean open = text.startsWith("..<", dots);
        return dots < 0
                ? new Written(given, given, false)
                : new Written(given.part(0, dots), given.part(dots + (open ? 3 : 2), text.length()), open);
    }

    public static Range read(Snippet given) {
        Written ends = split(given);
        double low = Formula.constant(ends.low());
        double high = Formula.constant(ends.high());
        Range range = new Range(low, ends.open() ? Math.nextDown(high) : high);
        if (range.low() > range.high()) {
            throw given.mistake("a range must have its lower end first");
        }
        if (!Double.isFinite(high - low)) {
            throw given.mistake("this range is too wide to be a finite number");
        }
        return range;
    }

    /** θ is positive, so a range from 0 leaves that end out. */
    public static Exponents exponents(Snippet given) {
        Range range = read(given);
        if (range.low() < 0 || range.high() <= 0 || range.high() > 1) {
            throw given.mistake("theta must be in (0, 1]");
        }
        return Exponents.ALL.atLeast(range.low()).atMost(range.high());
    }
}

package org.hebverify.claim;

import java.util.function.Supplier;
import org.hebverify.internal.base.Numbers;

/**
 * One condition of a claim, for one case.
 *
 * @param met whether the case meets it
 * @param words the condition with the numbers put in; asked for only when it is shown
 */
public record Hypothesis(boolean met, Supplier<String> words) {
    /** A condition without numbers. */
    public static Hypothesis that(String words, boolean met) {
        return new Hypothesis(met, () -> words);
    }

    /** The condition left ≤ right. It is met up to 8 ulps of the right side, so equality survives rounding; NaN is not. */
    public static Hypothesis atMost(String words, double left, double right) {
        boolean met = left <= right + 8 * Numbers.ULP * Math.abs(right);
        return new Hypothesis(met, () -> show(words, left, met ? " <= " : " > ", right, met));
    }

    /** The condition left &lt; right, exactly. */
    public static Hypothesis below(String words, double left, double right) {
        boolean met = left < right;
        return new Hypothesis(met, () -> show(words, left, met ? " < " : " >= ", right, met));
    }

    /** The condition left ≥ right, to rounding as in {@link #atMost}. */
    public static Hypothesis atLeast(String words, double left, double right) {
        boolean met = atMost(words, /* left= */ right, /* right= */ left).met();
        return new Hypothesis(met, () -> show(words, left, met ? " >= " : " < ", right, met));
    }

    /** The condition left &gt; right, exactly. */
    public static Hypothesis above(String words, double left, double right) {
        boolean met = left > right;
        return new Hypothesis(met, () -> show(words, left, met ? " > " : " <= ", right, met));
    }

    private static String show(String words, double left, String sign, double right, boolean met) {
        int digits = met ? 6 : Numbers.digitsApart(left, right);
        return words + ": " + Numbers.digits(left, digits) + sign + Numbers.digits(right, digits);
    }
}

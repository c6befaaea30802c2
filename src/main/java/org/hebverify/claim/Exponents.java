package org.hebverify.claim;

import org.hebverify.internal.base.Numbers;

/**
 * An interval of growth exponents θ, ends included. An open end is the double next to it.
 *
 * @param low the least θ
 * @param high the greatest θ
 */
public record Exponents(double low, double high) {
    /** Every θ in (0, 1]. */
    public static final Exponents ALL = new Exponents(Double.MIN_VALUE, 1);

    /** One θ alone. */
    public static Exponents only(double theta) {
        return new Exponents(theta, theta);
    }

    /** Those of these that are at least θ. */
    public Exponents atLeast(double theta) {
        return new Exponents(Math.max(low, theta), high);
    }

    /** Those of these that are at most θ. */
    public Exponents atMost(double theta) {
        return new Exponents(low, Math.min(high, theta));
    }

    /** Those of these that are below θ. */
    public Exponents below(double theta) {
        return atMost(Math.nextDown(theta));
    }

    /** Those that are in both. */
    public Exponents and(Exponents other) {
        return atLeast(other.low).atMost(other.high);
    }

    /** Whether no θ is left. */
    public boolean isEmpty() {
        return low > high;
    }

    /** Whether θ is one of these. */
    public boolean contains(double theta) {
        return low <= theta && theta <= high;
    }

    @Override
    public String toString() {
        String top = Numbers.brief(high);
        if (low == high) {
            return "theta = " + top;
        }
        String from = low > Double.MIN_VALUE ? Numbers.brief(low) + " <= " : "";
        return from + "theta" + (Double.parseDouble(top) == Math.nextUp(high) ? " < " : " <= ") + top;
    }
}

package org.hebverify.internal.instance.family;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Require;

/** Knobs that read each choice from the next of a row of dials, which jqwik draws and shrinks and the search turns. */
public final class DialKnobs implements Knobs {
    /** The significant digits of a drawn number, until a failing case is shrunk. */
    public static final int DIGITS = 4;

    private static final double EDGE = 1.0 / 12;

    private final double[] dials;
    private final RandomGenerator random;
    private final int digits;
    private int used;

    /** Dials are in [0, 1]. Once they run out, further choices come from the seed and do not shrink. */
    public DialKnobs(double[] dials, long seed) {
        this(dials, seed, DIGITS);
    }

    /** Knobs whose numbers have only so many significant digits, from 1 to {@link #DIGITS}. */
    public DialKnobs(double[] dials, long seed, int digits) {
        Require.that(digits >= 1 && digits <= DIGITS, "digits", "from 1 to " + DIGITS, digits);
        this.digits = digits;
        this.dials = dials.clone();
        random = new SplittableRandom(seed);
    }

    @Override
    public int choice(int count) {
        return Math.min(count - 1, (int) (next() * count));
    }

    @Override
    public boolean chance(double probability) {
        return next() > 1 - probability;
    }

    @Override
    public double between(double simplest, double other) {
        double share = share();
        return tidy(simplest + share * (other - simplest), share, simplest, other);
    }

    @Override
    public double logBetween(double simplest, double other) {
        double share = share();
        return tidy(simplest * Math.pow(other / simplest, share), share, simplest, other);
    }

    @Override
    public double round(double value) {
        double tidy = Numbers.tidy(value);
        return digits == DIGITS || !Double.isFinite(tidy)
                ? tidy
                : Numbers.decimal(tidy)
                        .round(new MathContext(digits, RoundingMode.DOWN))
                        .doubleValue();
    }

    /** Whether shrinking has cut the digits that {@link #round} keeps. */
    boolean isShrunk() {
        return digits < DIGITS;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    /** How many dials have been read. */
    public int used() {
        return Math.min(used, dials.length);
    }

    private double next() {
        return used++ < dials.length ? dials[used - 1] : random.nextDouble();
    }

    private double share() {
        return (next() - EDGE) / (1 - 2 * EDGE);
    }

    private double tidy(double value, double share, double simplest, double other) {
        if (share <= 0) {
            return simplest;
        }
        if (share >= 1) {
            return other;
        }
        return Math.max(Math.min(simplest, other), Math.min(Math.max(simplest, other), round(value)));
    }
}

package org.hebverify.internal.base;

import java.util.SplittableRandom;

/** Seeds as users give them, and independent seeds derived from one. */
public final class Seeds {
    public static final long DEFAULT = 1;
    public static final String RANDOM = "random";

    private Seeds() {}

    public static long parse(String flag, String text) {
        if (text.equals(RANDOM)) {
            return new SplittableRandom().nextInt(1, Integer.MAX_VALUE);
        }
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new BadInput(flag + " must be a whole number or 'random', but is '" + text + "'", e);
        }
    }

    /** A seed for one purpose, so that what a claim draws does not depend on which other claims run. */
    public static long derive(long seed, long purpose) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + purpose).nextLong();
    }
}

package org.hebverify.claim;

import java.util.random.RandomGenerator;

/**
 * The choices behind a generated case, which the library draws, shrinks and searches over. Shrinking moves towards the
 * first argument, so put the simplest choice first. Each end of a range comes up in about one draw of twelve, because
 * bounds tend to be tight at the edge of their hypotheses.
 */
public interface Knobs {
    /** One of 0 … count − 1. */
    int choice(int count);

    /** True with the given probability. */
    boolean chance(double probability);

    /** A number between the two, in either order, {@linkplain #round rounded} unless it is an end. */
    double between(double simplest, double other);

    /** The same on a logarithmic scale, so that every decade occurs. Both ends are positive. */
    double logBetween(double simplest, double other);

    /**
     * The nearest number with four significant digits. Shrinking cuts it to fewer, towards zero, so that a point inside
     * a ball stays inside.
     */
    double round(double value);

    /** For bulk numbers, such as a matrix's entries, that need not shrink one by one. */
    RandomGenerator random();
}

package org.hebverify.claim;

/** A kind of problem that can be generated together with its ground truth. */
public interface Family {
    /** The name in reports. */
    String name();

    /** The growth exponents that its problems can have. */
    Exponents exponents();

    /**
     * Builds one problem. The same arguments must give the same problem, so take all randomness from the knobs.
     *
     * @param dimension from 1 to 50
     * @param theta one of {@link #exponents}
     */
    Problem draw(int dimension, double theta, Knobs knobs);
}

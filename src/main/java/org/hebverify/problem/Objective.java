package org.hebverify.problem;

/** A convex function h on Rⁿ. No method keeps or changes {@code x}. */
public interface Objective {
    /** The number of variables, n. */
    int dimension();

    /** Returns h(x). */
    double value(double[] x);

    /** Overwrites {@code into} with one subgradient of h at x. */
    void subgradient(double[] x, double[] into);
}

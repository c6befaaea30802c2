package org.hebverify.solver;

/** Sees each iterate after the first. */
@FunctionalInterface
public interface Observer {
    /**
     * Called after each step.
     *
     * @param k the number of the new iterate: 2 after the first step
     * @param alpha the size of the step that led to it
     * @param x the iterate; the next step overwrites it, so copy it to keep it
     * @return whether to go on
     */
    boolean see(long k, double alpha, double[] x);
}

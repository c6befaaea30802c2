package org.hebverify.problem;

import org.hebverify.internal.base.Require;

/**
 * All that the theorems know of a problem: on the set C, h(x) − h* ≥ c·d(x, X)^(1/θ) and ‖g‖ ≤ G.
 *
 * @param c the growth constant, positive and finite
 * @param G the bound on subgradients, positive; infinite if there is none
 * @param theta the growth exponent, in (0, 1]
 */
public record Constants(double c, double G, double theta) {
    /** Refuses values outside these ranges, and NaN. */
    public Constants {
        Require.positive("c", c);
        Require.that(G > 0, "G", "positive", G);
        Require.exponent(theta);
    }

    /** The condition number κ = G/c. */
    public double kappa() {
        return G / c;
    }

    /** The exponent γ = 1/(2θ) of the key recursion. */
    public double gamma() {
        return 1 / (2 * theta);
    }

    /** The best rate r = θ/(1 − θ); infinite at θ = 1. */
    public double r() {
        return theta / (1 - theta);
    }

    /** The same with another growth constant. */
    public Constants withC(double other) {
        return new Constants(other, G, theta);
    }
}

package org.hebverify.internal.truth;

import org.hebverify.problem.ConvexSet;

/**
 * How a polyhedral function grows: h(x) − optimum ≥ c·d(x, solutions) − slack on the set, and h ≤ optimum + slack on
 * the solutions. The slack is measured rounding. {@code point} is one of the solutions.
 */
record Sharpness(double optimum, ConvexSet solutions, double[] point, double c, double slack) {}

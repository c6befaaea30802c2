package org.hebverify.internal.instance.truth;

import org.hebverify.problem.ConvexSet;

/**
 * How a polyhedral function grows: h(x) − h(point) ≥ c·d(x, solutions) − slack on the set, where {@code point} is one of
 * the solutions. The slack is what h changes by when the data is moved to make its ties exact.
 */
record Sharpness(ConvexSet solutions, double[] point, double c, double slack) {}

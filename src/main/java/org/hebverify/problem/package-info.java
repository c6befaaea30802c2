/** Convex objectives and sets: value, subgradient, projection. */
@NullMarked
package org.hebverify.problem;

import org.jspecify.annotations.NullMarked;

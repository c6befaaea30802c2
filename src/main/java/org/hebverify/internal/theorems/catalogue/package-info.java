/** The claims: those in formulas, the variants of the step, and the few that are stated in Java. */
@NullMarked
package org.hebverify.internal.theorems.catalogue;

import org.jspecify.annotations.NullMarked;

/** A user's own step rule and bound, typed as formulas, and the attack on them. */
@NullMarked
package org.hebverify.internal.conjecture;

import org.jspecify.annotations.NullMarked;

/** Ground truth: a problem's optimum, solution set and constants, derived and rechecked. */
@NullMarked
package org.hebverify.internal.truth;

import org.jspecify.annotations.NullMarked;

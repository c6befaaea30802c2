/** Ground truth: a problem's optimum, solution set and constants, derived and rechecked. */
@NullMarked
package org.hebverify.internal.instance.truth;

import org.jspecify.annotations.NullMarked;

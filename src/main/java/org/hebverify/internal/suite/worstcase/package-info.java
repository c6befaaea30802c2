/** Worst cases: bounds that no problem exceeds, functions that come near them, and the attack that uses both. */
@NullMarked
package org.hebverify.internal.suite.worstcase;

import org.jspecify.annotations.NullMarked;

/** Recomputes a counterexample with 50 digits before we call it one. */
@NullMarked
package org.hebverify.internal.exact;

import org.jspecify.annotations.NullMarked;

/** Prints the claims as statements of Coq, and says which of them have a checked proof. */
@NullMarked
package org.hebverify.internal.theorems.coq;

import org.jspecify.annotations.NullMarked;

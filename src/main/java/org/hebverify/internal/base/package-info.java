/** Vectors, number formatting and the two kinds of error, for every other package. */
@NullMarked
package org.hebverify.internal.base;

import org.jspecify.annotations.NullMarked;

/** Judges cases, counts them, searches for worse ones, and reaches a verdict. */
@NullMarked
package org.hebverify.internal.verify;

import org.jspecify.annotations.NullMarked;

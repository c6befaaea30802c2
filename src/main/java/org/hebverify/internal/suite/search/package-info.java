/** Judges cases, counts them, searches for worse ones, and reaches a verdict. */
@NullMarked
package org.hebverify.internal.suite.search;

import org.jspecify.annotations.NullMarked;

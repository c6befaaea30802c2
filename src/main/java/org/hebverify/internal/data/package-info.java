/** Reads LIBSVM files and delimited text into a problem. */
@NullMarked
package org.hebverify.internal.data;

import org.jspecify.annotations.NullMarked;

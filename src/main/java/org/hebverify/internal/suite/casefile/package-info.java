/** Reads and writes case files. */
@NullMarked
package org.hebverify.internal.suite.casefile;

import org.jspecify.annotations.NullMarked;

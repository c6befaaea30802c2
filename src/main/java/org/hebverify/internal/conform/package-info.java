/** Judges other people's solvers, in this JVM or behind a pipe, by their questions and their results. */
@NullMarked
package org.hebverify.internal.conform;

import org.jspecify.annotations.NullMarked;

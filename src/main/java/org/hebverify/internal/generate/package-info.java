/** Turns a few drawn numbers into a certified problem, a start and parameters. */
@NullMarked
package org.hebverify.internal.generate;

import org.jspecify.annotations.NullMarked;

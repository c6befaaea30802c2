/** Turns a few drawn numbers into a certified problem, a start and parameters. */
@NullMarked
package org.hebverify.internal.instance.random;

import org.jspecify.annotations.NullMarked;

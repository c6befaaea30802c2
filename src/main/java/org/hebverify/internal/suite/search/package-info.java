/** Runs an experiment on many drawn cases: counts them, climbs from the worst, and shrinks a violation. */
@NullMarked
package org.hebverify.internal.suite.search;

import org.jspecify.annotations.NullMarked;

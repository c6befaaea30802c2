/** Runs one case and compares it with the statement. {@link org.hebverify.internal.theorems.run.Checker} is the way in. */
@NullMarked
package org.hebverify.internal.theorems.run;

import org.jspecify.annotations.NullMarked;

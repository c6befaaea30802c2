/** What a block says, compiled and immutable, and the values and the run that a case gives it. */
@NullMarked
package org.hebverify.internal.theorems.statement;

import org.jspecify.annotations.NullMarked;

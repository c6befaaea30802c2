/** Puts the draws, the search and the worst-case functions together for one claim, and reaches the claim's verdict. */
@NullMarked
package org.hebverify.internal.suite.job;

import org.jspecify.annotations.NullMarked;

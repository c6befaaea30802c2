/** From the checks of one case to its verdict. */
@NullMarked
package org.hebverify.internal.suite.judge;

import org.jspecify.annotations.NullMarked;

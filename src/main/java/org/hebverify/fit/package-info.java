/** Least-absolute-deviations regression and sparse SVMs, fitted with a proof of how near the optimum they are. */
@NullMarked
package org.hebverify.fit;

import org.jspecify.annotations.NullMarked;

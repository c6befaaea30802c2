/** One class for each statement of the paper. A claim judges one case and does nothing else. */
@NullMarked
package org.hebverify.internal.claims;

import org.jspecify.annotations.NullMarked;

/** The machinery of a certified fit. {@link org.hebverify.internal.fit.Fitter} tells how the parts work together. */
@NullMarked
package org.hebverify.internal.fit;

import org.jspecify.annotations.NullMarked;

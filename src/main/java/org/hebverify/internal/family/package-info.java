/** The objectives that only the suite uses. */
@NullMarked
package org.hebverify.internal.family;

import org.jspecify.annotations.NullMarked;

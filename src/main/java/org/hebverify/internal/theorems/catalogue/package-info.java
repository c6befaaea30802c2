/** What the suite asks of a claim, beyond the public interface. */
@NullMarked
package org.hebverify.internal.theorems.catalogue;

import org.jspecify.annotations.NullMarked;

/** Upper bounds that no problem exceeds, and functions that come near them. Each says which methods it is valid for. */
@NullMarked
package org.hebverify.internal.suite.worstcase;

import org.jspecify.annotations.NullMarked;

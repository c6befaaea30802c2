/** The laws of an objective and of a set, which need no certificate. */
@NullMarked
package org.hebverify.internal.tool.laws;

import org.jspecify.annotations.NullMarked;

/** The jqwik property behind both commands. No other package sees jqwik, which is not thread-safe. */
@NullMarked
package org.hebverify.internal.suite.jqwik;

import org.jspecify.annotations.NullMarked;

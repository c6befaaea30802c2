/** The commands of {@code heb}. */
@NullMarked
package org.hebverify.internal.cli;

import org.jspecify.annotations.NullMarked;

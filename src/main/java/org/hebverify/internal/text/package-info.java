/** Turns the bytes of pages and data files into text. */
@NullMarked
package org.hebverify.internal.text;

import org.jspecify.annotations.NullMarked;

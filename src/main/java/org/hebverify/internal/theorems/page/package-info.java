/** Reads Markdown pages and their YAML into {@link org.hebverify.internal.theorems.page.Block}s: keys and texts, with their places. */
@NullMarked
package org.hebverify.internal.theorems.page;

import org.jspecify.annotations.NullMarked;

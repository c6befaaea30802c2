/** Tables, pages and files that show the outcome of a run. */
@NullMarked
package org.hebverify.internal.report;

import org.jspecify.annotations.NullMarked;

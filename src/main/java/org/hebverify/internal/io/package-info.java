/** Case files, JSON and safe writing. */
@NullMarked
package org.hebverify.internal.io;

import org.jspecify.annotations.NullMarked;

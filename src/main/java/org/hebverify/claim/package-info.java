/** What a claim and a problem family are. Implement these to check a statement or a problem of your own. */
@NullMarked
package org.hebverify.claim;

import org.jspecify.annotations.NullMarked;

/**
 * Computes the worst function for a statement as it is written. The unknowns are one cut for each call of the method. The
 * method is run as if each cut answered its own call, and observed/bound is maximised, subject to each cut really being
 * the highest there. Nothing here is trusted: only a real run on the finished, certified function counts.
 * {@link org.hebverify.internal.suite.adversary.Adversary} is the way in.
 */
@NullMarked
package org.hebverify.internal.suite.adversary;

import org.jspecify.annotations.NullMarked;

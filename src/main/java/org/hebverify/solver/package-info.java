/** The reference solver: one loop, the paper's step schedules, and its step rules. */
@NullMarked
package org.hebverify.solver;

import org.jspecify.annotations.NullMarked;

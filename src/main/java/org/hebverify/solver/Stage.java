package org.hebverify.solver;

import java.util.function.LongToDoubleFunction;
import org.hebverify.internal.base.Require;

/**
 * Some steps in a row, such as one stair.
 *
 * @param steps how many, at least 0
 * @param size the size of the stage's i-th step, from i = 1
 * @param averaged whether the stage ends at the mean of the points that it stepped from, as in restarted methods
 */
public record Stage(long steps, LongToDoubleFunction size, boolean averaged) {
    /** Checks the count. */
    public Stage {
        Require.nonNegative("steps", (double) steps);
    }

    /** A stage that ends at its last iterate, as all of the paper's do. */
    public Stage(long steps, LongToDoubleFunction size) {
        this(steps, size, false);
    }
}

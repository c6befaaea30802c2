package org.hebverify.internal.tool.conform;

import org.jspecify.annotations.Nullable;

/** The solver under test. */
@FunctionalInterface
public interface SolverUnderTest {
    /** The result. Whatever is thrown counts against the solver. */
    double @Nullable [] solve(Task task);

    /**
     * Called from another thread after a task that ended without a result, so that the next starts afresh.
     *
     * @return what else is known of that task, as sentences that each start with a space
     */
    default String abandon() {
        return "";
    }

    /** Makes the next task go to a solver that has seen no other, and returns whether that is possible. */
    default boolean restart() {
        return false;
    }
}

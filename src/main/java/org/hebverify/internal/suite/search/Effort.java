package org.hebverify.internal.suite.search;

import org.hebverify.internal.instance.random.Work;

/**
 * How far to take an experiment.
 *
 * @param cases the least number of cases that decide something
 * @param searchWork what to spend on climbing from the best of them afterwards, as {@link Work} counts it
 */
public record Effort(long seed, int cases, Goal goal, double searchWork) {
    public enum Goal {
        /** Stops at a violation, or with enough cases of every family and part. */
        VERIFY,
        /** Goes on until there is a violation, however few cases are asked for. */
        REFUTE,
        /** Finds the highest score by a path that no violation changes. There are no quotas, and ten cases suffice. */
        MEASURE
    }
}

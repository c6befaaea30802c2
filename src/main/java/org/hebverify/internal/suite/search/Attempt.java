package org.hebverify.internal.suite.search;

import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.jspecify.annotations.Nullable;

/** What came of one draw of an {@link Experiment}. */
public interface Attempt {
    CaseVerdict verdict();

    /** Why it decides nothing, for the reason of an untested run. */
    default String why() {
        return "";
    }

    /** Whether it holds for a reason that tests little, so that it is counted apart. */
    default boolean trivial() {
        return false;
    }

    /** What the search climbs; −∞ if there is nothing. Scores are compared only by their quotients. */
    default double score() {
        return Double.NEGATIVE_INFINITY;
    }

    /** Where in its run the score arose. The search keeps a best case for each of the first few places. */
    default long place() {
        return 0;
    }

    /** What it cost, as {@link Work} counts it. */
    default double work() {
        return Work.LEAST_TO_BUILD;
    }

    /** What it would have cost, if it is over budget. */
    default double need() {
        return 0;
    }

    default boolean violated() {
        return verdict() == CaseVerdict.VIOLATED;
    }

    /** A violation is worse than any other, and then the higher score is. */
    default boolean worseThan(@Nullable Attempt other) {
        if (other == null || violated() != other.violated()) {
            return violated() || (other == null && score() > Double.NEGATIVE_INFINITY);
        }
        return score() > other.score();
    }
}

package org.hebverify.internal.suite.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hebverify.internal.instance.random.Stratum;

/**
 * Anything that the engine can put to generated draws: a claim, a user's solver, a search for constants.
 *
 * @param <C> one case
 */
public interface Experiment<C, A extends Attempt> {
    /** With the run's seed it fixes the draws, so that they do not depend on what else runs. */
    String id();

    /** A draw's family is an index into these. Each family and each part that they name has a quota. */
    List<Stratum<C>> strata();

    A attempt(C c);

    /** The same, for the search, which may give a case less time. */
    default A attemptBriefly(C c) {
        return attempt(c);
    }

    /** Hears of each attempt that jqwik drew, but not of those of the search or of shrinking. */
    default void drawn(A attempt, Counts counts) {}

    /** The attempt of a simpler case, if it may stand in for a known violation. The case is built only if asked for. */
    default Optional<A> failsLike(A known, Supplier<C> simpler) {
        return Optional.of(attempt(simpler.get())).filter(Attempt::violated);
    }

    /** A violation after any costly second look, which only those get that may be reported. It may then be none. */
    default A confirmed(A violation) {
        return violation;
    }

    /** The same violation, with its run ending there. */
    default A shortened(A violation) {
        return violation;
    }
}

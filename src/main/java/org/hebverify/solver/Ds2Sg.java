package org.hebverify.solver;

import java.util.stream.Stream;
import org.hebverify.internal.base.Require;

/**
 * Algorithm DS2-SG, for an unknown c: DS-SG again and again, with the guess of c halved each round. The paper leaves
 * the stopping criterion open; an {@link Observer} can end the run before the last round.
 *
 * @param first the first round: its c is the guess c_1, and its Ω covers the set
 * @param rounds the number of rounds
 */
public record Ds2Sg(DsSg first, int rounds) implements Schedule {
    /** Checks the count. */
    public Ds2Sg {
        Require.nonNegative("rounds", rounds);
    }

    @Override
    public Stream<Stage> stages() {
        return Stream.iterate(first.constants(), guess -> guess.withC(guess.c() / 2))
                .limit(rounds)
                .flatMap(guess -> new DsSg(first.beta(), first.stairs(), first.omega(), guess).stages());
    }
}

package org.hebverify.internal.tool.conform;

import java.util.ArrayList;
import java.util.List;

/**
 * The shape of a case that goes far beyond the usual ones in one respect. A method ignores what it does not have.
 *
 * @param steps the length of a run without stairs; with stairs, a length that it must reach
 * @param lengths multiplies every length
 * @param slopes multiplies every subgradient
 * @param bestFirst whether the start must be better than every later iterate
 */
record Extreme(
        Theta theta,
        boolean wide,
        int steps,
        int stairs,
        double beta,
        int rounds,
        double lengths,
        double slopes,
        boolean bestFirst) {
    Extreme(Theta theta, boolean wide, int steps, int stairs, double beta, int rounds, double lengths, double slopes) {
        this(theta, wide, steps, stairs, beta, rounds, lengths, slopes, false);
    }

    /** Which of the solver's exponents the case should have. */
    enum Theta {
        /** On a sharp problem the iterates never come to rest. */
        HIGHEST,
        /** At θ = ½ the stairs grow, and the first can be shortest. */
        LOWEST,
        ANY
    }

    static final int LONG = 20_000;
    static final int WIDE = 300;

    /** About 7e19. A power of two changes no digit, and the squares in the paper's formulas stay far from overflow. */
    static final double SCALE = 0x1p66;

    private static final int SHORT = 12;

    /** A solver that returns its best point must remember the start to the end of this run. */
    static final Extreme BEST_FIRST = new Extreme(Theta.ANY, false, LONG, 2, 2, 2, 1, 1, true);

    /** For any method, the cheapest first. */
    static List<Extreme> all(boolean hasStairs, boolean hasRounds) {
        List<Extreme> all = new ArrayList<>();
        for (Theta theta : List.of(Theta.HIGHEST, Theta.ANY)) {
            all.add(new Extreme(theta, false, 0, 1, 2, 1, 1, 1));
            for (double lengths : new double[] {1 / SCALE, SCALE}) {
                all.add(new Extreme(theta, false, SHORT, 2, 2, 2, lengths, SCALE));
                all.add(new Extreme(theta, false, SHORT, 2, 2, 2, lengths, 1 / SCALE));
            }
        }
        for (Theta theta : Theta.values()) {
            all.add(new Extreme(theta == Theta.LOWEST ? Theta.ANY : theta, true, SHORT, 2, 1.1, 2, 1, 1));
        }
        if (hasStairs) {
            all.add(new Extreme(Theta.LOWEST, false, SHORT, 40, 1.1, 1, 1, 1));
            all.add(new Extreme(Theta.HIGHEST, false, SHORT, 40, 9, 1, 1, 1));
        }
        // Each round is four times as long as the last, so eight make a long run by themselves.
        all.add(
                hasRounds
                        ? new Extreme(Theta.LOWEST, false, LONG, 1, 1.1, 8, 1, 1)
                        : new Extreme(Theta.HIGHEST, false, LONG, 2, 2, 1, 1, 1));
        return all;
    }

    boolean isScaled() {
        return lengths != 1 || slopes != 1;
    }

    /** The longest run that is worth its time. */
    double mostSteps() {
        return steps == LONG ? 1.5 * LONG : wide ? 200 : 4000;
    }
}

package org.hebverify.internal.instance.random;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Seeds;

/**
 * All that jqwik draws and shrinks, and that the search perturbs. A case is a pure function of it.
 *
 * @param seed for bulk numbers, such as a matrix's entries
 * @param dials numbers in [0, 1]: one lane each for the problem, the start and the parameters, so that a choice in one
 *     does not change the meaning of the dials in another
 * @param digits of the drawn numbers; fewer than usual only in a shrunk draw
 */
public record Draw(int family, int dimension, long seed, double[] dials, int digits) {
    public static final int LANE = 12;
    public static final int DIALS = 3 * LANE;

    public Draw(int family, int dimension, long seed, double[] dials) {
        this(family, dimension, seed, dials, Knobs.DIGITS);
    }

    /** A random draw with a third of its dials at zero, where choices are simplest and hypotheses often tight. */
    public static Draw simple(int family, int dimension, RandomGenerator random) {
        double[] dials = random.doubles(DIALS)
                .map(dial -> random.nextInt(3) == 0 ? 0 : dial)
                .toArray();
        return new Draw(family, dimension, random.nextInt(1 << 20), dials);
    }

    /** Fresh knobs to build a case with. */
    public Lanes lanes() {
        return new Lanes(lane(0), lane(1), lane(2));
    }

    private Knobs lane(int lane) {
        return new Knobs(Arrays.copyOfRange(dials, lane * LANE, (lane + 1) * LANE), Seeds.derive(seed, lane), digits);
    }

    public record Lanes(Knobs problem, Knobs start, Knobs parameters) {
        /** The dials that have been read, so the only ones worth turning. */
        public int[] used() {
            int[] used = {problem.used(), start.used(), parameters.used()};
            return IntStream.range(0, DIALS)
                    .filter(i -> i % LANE < used[i / LANE])
                    .toArray();
        }
    }

    @Override
    public String toString() {
        return "family " + family + ", dimension " + dimension + ", seed " + seed;
    }
}

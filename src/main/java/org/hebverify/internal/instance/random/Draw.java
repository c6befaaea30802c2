package org.hebverify.internal.instance.random;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.instance.family.DialKnobs;

/**
 * All that jqwik draws and shrinks, and that the search perturbs. A case is a pure function of it.
 *
 * @param seed for bulk numbers, such as a matrix's entries
 * @param uniforms numbers in [0, 1], one behind each random choice. There is one group each for the problem, the start, the
 *     parameters and what makes the problem hard, so that a choice in one does not change the meaning of those in another
 * @param digits of the drawn numbers; fewer than usual only in a shrunk draw
 */
public record Draw(int family, int dimension, long seed, double[] uniforms, int digits) {
    public static final int PER_GROUP = 12;
    public static final int UNIFORMS = 4 * PER_GROUP;

    /** Where the last group starts. With zeros there, the problem is as easy as it can be. */
    private static final int HARDSHIP = 3 * PER_GROUP;

    public Draw(int family, int dimension, long seed, double[] uniforms) {
        this(family, dimension, seed, uniforms, DialKnobs.DIGITS);
    }

    /** An easy random draw with a third of its uniforms at zero, where choices are simplest and hypotheses often tight. */
    public static Draw simple(int family, int dimension, RandomGenerator random) {
        double[] uniforms = random.doubles(HARDSHIP)
                .map(uniform -> random.nextInt(3) == 0 ? 0 : uniform)
                .toArray();
        return new Draw(family, dimension, random.nextInt(1 << 20), Arrays.copyOf(uniforms, UNIFORMS));
    }

    /** The same draw with nothing to make it hard. */
    public Draw eased() {
        return new Draw(family, dimension, seed, Arrays.copyOf(Arrays.copyOf(uniforms, HARDSHIP), UNIFORMS), digits);
    }

    /** Other random choices, in so many dimensions, that are hard in the same way. */
    Draw afresh(int newDimension, long newSeed) {
        double[] fresh = uniforms.clone();
        System.arraycopy(new SplittableRandom(newSeed).doubles(HARDSHIP).toArray(), 0, fresh, 0, HARDSHIP);
        return new Draw(family, newDimension, newSeed, fresh);
    }

    /** Fresh knobs to build a case with. */
    public Choices choices() {
        return new Choices(group(0), group(1), group(2), group(3));
    }

    private DialKnobs group(int group) {
        return new DialKnobs(
                Arrays.copyOfRange(uniforms, group * PER_GROUP, (group + 1) * PER_GROUP),
                Seeds.derive(seed, group),
                digits);
    }

    /** The random choices of one case, in their four groups. */
    public record Choices(DialKnobs problem, DialKnobs start, DialKnobs parameters, DialKnobs hardship) {
        /** The indices of the uniforms that have been read, which are the only ones worth varying; the last group aside. */
        public int[] used() {
            int[] used = {problem.used(), start.used(), parameters.used()};
            return IntStream.range(0, HARDSHIP)
                    .filter(i -> i % PER_GROUP < used[i / PER_GROUP])
                    .toArray();
        }
    }

    @Override
    public String toString() {
        return "family " + family + ", dimension " + dimension + ", seed " + seed;
    }
}

package org.hebverify.internal.instance.random;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.instance.family.DialKnobs;

/**
 * All that jqwik draws and shrinks, and that the search perturbs. A case is a pure function of it.
 *
 * @param seed for bulk numbers, such as a matrix's entries
 * @param uniforms numbers in [0, 1], one behind each random choice. There is one group each for the problem, the start and the parameters, so that a choice in one
 *     does not change the meaning of those in another
 * @param digits of the drawn numbers; fewer than usual only in a shrunk draw
 */
public record Draw(int family, int dimension, long seed, double[] uniforms, int digits) {
    public static final int PER_GROUP = 12;
    public static final int UNIFORMS = 3 * PER_GROUP;

    public Draw(int family, int dimension, long seed, double[] uniforms) {
        this(family, dimension, seed, uniforms, DialKnobs.DIGITS);
    }

    /** A random draw with a third of its uniforms at zero, where choices are simplest and hypotheses often tight. */
    public static Draw simple(int family, int dimension, RandomGenerator random) {
        double[] uniforms = random.doubles(UNIFORMS)
                .map(uniform -> random.nextInt(3) == 0 ? 0 : uniform)
                .toArray();
        return new Draw(family, dimension, random.nextInt(1 << 20), uniforms);
    }

    /** Fresh knobs to build a case with. */
    public Choices choices() {
        return new Choices(group(0), group(1), group(2));
    }

    private DialKnobs group(int group) {
        return new DialKnobs(
                Arrays.copyOfRange(uniforms, group * PER_GROUP, (group + 1) * PER_GROUP),
                Seeds.derive(seed, group),
                digits);
    }

    /** The random choices of one case, in their three groups. */
    public record Choices(DialKnobs problem, DialKnobs start, DialKnobs parameters) {
        /** The indices of the uniforms that have been read, which are the only ones worth varying. */
        public int[] used() {
            int[] used = {problem.used(), start.used(), parameters.used()};
            return IntStream.range(0, UNIFORMS)
                    .filter(i -> i % PER_GROUP < used[i / PER_GROUP])
                    .toArray();
        }
    }

    @Override
    public String toString() {
        return "family " + family + ", dimension " + dimension + ", seed " + seed;
    }
}

package org.hebverify.internal.suite.worstcase;

/**
 * What an {@link ResistingOracle} aims at. Each cut is as flat as this allows, since flat cuts keep the distance largest.
 *
 * @param level a gap that no iterate should fall below, for the best and the averaged gap
 * @param horizons the τ of {@link LastGap}, for the last gap; or none
 * @param firstCut the first iterate to resist; before it the growth term answers, and costs no dimension
 */
public record Tactic(double level, double[] horizons, long firstCut) {
    /** The least slopes that the growth allows, which attain the key recursion. */
    public static final Tactic FLAT = new Tactic(0, new double[0], 1);

    static Tactic level(double gap) {
        return new Tactic(gap, FLAT.horizons, 1);
    }

    Tactic from(long iterate) {
        return new Tactic(level, horizons, iterate);
    }

    /** The slope of cut k, for each unit of the distance that it can see. */
    double gain(long k) {
        return k <= horizons.length ? 1 / horizons[(int) k - 1] : 0;
    }
}

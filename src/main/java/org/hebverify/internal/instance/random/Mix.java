package org.hebverify.internal.instance.random;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.instance.family.Hardship;
import org.hebverify.internal.instance.random.Difficulty.Trait;
import org.jspecify.annotations.Nullable;

/**
 * Which problems are wanted, from easy to hard.
 *
 * @param hardShare the chance that a draw is made hard, in a family that has hard problems. At 0 or 1 the other kind is not admitted
 * @param condition the condition numbers that are admitted; null admits any problem, also one without a matrix
 */
public record Mix(double hardShare, @Nullable Range condition) {
    /** Powers are never hard, and more hard problems than easy ones lack a certificate. That leaves one in five. */
    public static final Mix USUAL = new Mix(0.23, null);

    public static final Mix EASY = new Mix(0, null);
    public static final Mix HARD = new Mix(1, null);

    public static final double MOST_CONDITION = 1e6;
    private static final double MOST_ROWS = 2000;
    private static final double MOST_HEIGHT = 1e7;

    /** Beyond 10 dimensions there are fewer rows, since the LP would take seconds. */
    private static final double MOST_ENTRIES = 20_000;

    /** Easy problems often have a condition number up to this. A larger one has to be built. */
    private static final double NATURAL = 2;

    /** A matrix misses the condition number that it aims at by less than this factor, as a rule. */
    private static final double MISS = 1.02;

    /** The chance of each trait beside the main one. */
    private static final double ALSO = 0.08;

    /** Main traits, simplest first, each as often as it is to occur. Tall problems are few because they cost the most. */
    private static final List<Trait> MAIN = Stream.of(
                    Collections.nCopies(3, Trait.FAR),
                    Collections.nCopies(8, Trait.ILL_CONDITIONED),
                    Collections.nCopies(3, Trait.SPARSE),
                    Collections.nCopies(1, Trait.TALL))
            .flatMap(List::stream)
            .toList();

    /** What to make hard in the next problem; empty for an ordinary one. */
    Optional<Hardship> draw(int n, Knobs knobs) {
        boolean hard = knobs.chance(hardShare) || hardShare == 1;
        Range wanted = condition == null ? new Range(1, MOST_CONDITION) : condition;
        boolean built = wanted.low() > NATURAL;
        if (!hard && !built) {
            return Optional.empty();
        }
        double most = min(wanted.high(), hardShare == 0 ? Difficulty.ILL_CONDITIONED : MOST_CONDITION);
        boolean canBeIll = n > 1 && most > Difficulty.ILL_CONDITIONED;
        List<Trait> possible = MAIN.stream()
                .filter(trait -> canBeIll || trait != Trait.ILL_CONDITIONED)
                .toList();
        Trait main = possible.get(knobs.choice(possible.size()));
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        for (Trait trait : Trait.values()) {
            boolean also = knobs.chance(trait == Trait.TALL ? ALSO / 4 : ALSO);
            if (hard && (trait == main || also) && possible.contains(trait)) {
                traits.add(trait);
            }
        }
        double least = built ? wanted.low() : Difficulty.ILL_CONDITIONED;
        double margin = min(MISS, sqrt(most / least));
        double aim = knobs.logBetween(least * margin, most / margin);
        boolean dependent = knobs.chance(0.5);
        double rows = knobs.logBetween(Difficulty.TALL, min(MOST_ROWS, MOST_ENTRIES / n));
        double height = knobs.logBetween(2 * Difficulty.FAR, MOST_HEIGHT);
        boolean squeezed = built || traits.contains(Trait.ILL_CONDITIONED);
        return Optional.of(new Hardship(
                squeezed ? aim : 1,
                squeezed && dependent,
                traits.contains(Trait.SPARSE),
                // A family may add a row to lift h.
                traits.contains(Trait.TALL) ? (int) min(rows, MOST_ROWS - (traits.contains(Trait.FAR) ? 1 : 0)) : 0,
                traits.contains(Trait.FAR) ? height : 0));
    }

    /** Whether the problem is of the wanted kind, whatever it was drawn as. */
    boolean admits(Problem problem) {
        boolean mixed = hardShare > 0 && hardShare < 1;
        if (mixed && condition == null) {
            return true;
        }
        Difficulty difficulty = Difficulty.of(problem);
        return (mixed || difficulty.isHard() == (hardShare == 1))
                && (condition == null
                        || (condition.low() <= difficulty.condition() && difficulty.condition() <= condition.high()));
    }
}

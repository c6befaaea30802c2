package org.hebverify.generator;

import static java.util.stream.Collectors.joining;
import static org.hebverify.internal.suite.jqwik.DrawArbitrary.MOST_DIMENSIONS;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.arbitraries.ArbitraryDecorator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.base.Spelling;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Difficulty;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Mix;
import org.hebverify.internal.instance.random.Population;
import org.hebverify.internal.instance.random.Selection;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.casefile.ProblemJson;
import org.hebverify.internal.suite.jqwik.DrawArbitrary;

/**
 * Certified problems, which shrink to few dimensions and round numbers. A drawn problem that cannot be certified is
 * replaced by another. Immutable: each filter returns a narrower arbitrary, with the ends of its range included.
 *
 * <p>Filters that nothing can meet throw {@link IllegalArgumentException}: at once where that is plain, and otherwise
 * after some thousands of draws.
 */
public final class ProblemArbitrary extends ArbitraryDecorator<Problem> {
    /** The least ratio of the ends of a range of condition numbers. */
    private static final double NARROWEST = 1.01;

    private final Population population;
    private final int least;
    private final int most;
    private final boolean bounded;
    private final double kappa;

    /** The kinds of set that are kept. If empty, all are, and a user's own too. */
    private final List<String> sets;

    ProblemArbitrary(List<Family> families) {
        this(new Population(families, Exponents.ALL), 1, MOST_DIMENSIONS, false, Double.POSITIVE_INFINITY, List.of());
        if (population.families().isEmpty()) {
            throw new BadInput("families is empty");
        }
    }

    private ProblemArbitrary(
            Population population, int least, int most, boolean bounded, double kappa, List<String> sets) {
        this.population = population;
        this.least = least;
        this.most = most;
        this.bounded = bounded;
        this.kappa = kappa;
        this.sets = sets;
        if (bounded && sets.equals(List.of("all"))) {
            throw new BadInput("set(all) and bounded() leave no problem");
        }
        requirePossible(population.mix());
        if (kappa < 1 && population.families().stream().allMatch(f -> thetas(f).low() == 1)) {
            throw new BadInput("kappaAtMost(" + Numbers.exact(kappa) + ") leaves no problem: c <= G where theta = 1");
        }
    }

    private void requirePossible(Mix mix) {
        Range condition = mix.condition();
        if ((mix.hardShare() == 1 || condition != null)
                && population.families().stream().allMatch(Families::hasNoMatrix)) {
            throw new BadInput(
                    (condition == null ? "hard()" : "conditionNumber") + " leaves no problem: power has no matrix");
        }
        if (condition != null && condition.low() > 1 && most == 1) {
            throw new BadInput("conditionNumber leaves no problem: in one dimension it is 1");
        }
        if (condition != null && condition.low() >= Difficulty.ILL_CONDITIONED && mix.hardShare() == 0) {
            throw new BadInput("easy() and conditionNumber leave no problem: an easy one is below 100");
        }
    }

    /** Problems with so many variables, from 1 to 50. The fewer come up more often. */
    public ProblemArbitrary dimension(int min, int max) {
        Require.that(min >= 1 && min <= most, "dimension: min", "from 1 to " + most, min);
        int from = Math.max(min, least);
        Require.that(
                max >= from && max <= MOST_DIMENSIONS,
                "dimension: max",
                "from " + from + " to " + MOST_DIMENSIONS,
                max);
        return new ProblemArbitrary(population, from, Math.min(max, most), bounded, kappa, sets);
    }

    /** Problems with low ≤ θ ≤ high. None has θ below 0.1, where powers leave the range of doubles. */
    public ProblemArbitrary theta(double low, double high) {
        Require.that(high >= Population.LEAST_THETA && high <= 1, "theta: high", "from 0.1 to 1", high);
        Require.that(low >= 0 && low <= high, "theta: low", "from 0 to " + Numbers.exact(high), low);
        Population narrower = new Population(
                population.families(), population.exponents().atLeast(low).atMost(high), population.mix());
        if (narrower.families().isEmpty()) {
            throw new BadInput("theta(" + Numbers.exact(low) + ", " + Numbers.exact(high) + ") leaves no problem: "
                    + population.families().stream()
                            .map(family -> family.name() + " has " + thetas(family))
                            .collect(joining(", ")));
        }
        return new ProblemArbitrary(narrower, least, most, bounded, kappa, sets);
    }

    /** Problems of these families, named as in a case file, such as "lad" and "svm", or by {@link Family#name}. */
    public ProblemArbitrary family(String... names) {
        List<String> kept = among(
                "family",
                names,
                population.families().stream().map(Family::name).toList());
        List<Family> families = population.families().stream()
                .filter(family -> kept.contains(family.name()))
                .toList();
        return new ProblemArbitrary(
                new Population(families, population.exponents(), population.mix()), least, most, bounded, kappa, sets);
    }

    /** Problems on these kinds of set, named as in a case file: "all", "box", "l1-ball" or "l2-ball". */
    public ProblemArbitrary set(String... kinds) {
        List<String> kept = among("set", kinds, sets.isEmpty() ? ProblemJson.SET_KINDS : sets);
        return new ProblemArbitrary(population, least, most, bounded, kappa, kept);
    }

    /** A name that selects nothing is refused, so that a misspelt one cannot leave its problems untested. */
    private static List<String> among(String filter, String[] names, List<String> left) {
        String choices = String.join(", ", left);
        if (names.length == 0) {
            throw new BadInput(filter + " needs at least one of " + choices);
        }
        for (String name : names) {
            if (!left.contains(name)) {
                throw new BadInput(filter + " '" + name + "' is not among " + choices + Spelling.hint(name, left));
            }
        }
        return left.stream().filter(List.of(names)::contains).toList();
    }

    /**
     * Only hard problems, which otherwise are about one in five. Each has at least one of these: a condition number of 100
     * or more, a matrix with nine entries in ten zero, 200 rows or more, or an |h*| of 10,000 times G times the set's
     * diameter or more.
     */
    public ProblemArbitrary hard() {
        return only(Mix.HARD);
    }

    /** Only problems that are not {@linkplain #hard hard}. */
    public ProblemArbitrary easy() {
        return only(Mix.EASY);
    }

    private ProblemArbitrary only(Mix kind) {
        if (population.mix().hardShare() == 1 - kind.hardShare()) {
            throw new BadInput("hard() and easy() leave no problem");
        }
        return with(new Mix(kind.hardShare(), population.mix().condition()));
    }

    /**
     * Problems whose matrix has a condition number in this range: its largest singular value over its least. None is
     * built above 1e6, nor to within less than 1%. Powers have no matrix, and are left out.
     */
    public ProblemArbitrary conditionNumber(double low, double high) {
        Range old = Objects.requireNonNullElse(population.mix().condition(), new Range(1, Double.POSITIVE_INFINITY));
        double top = Math.min(old.high(), Mix.MOST_CONDITION) / NARROWEST;
        Require.that(low >= 0 && low <= top, "conditionNumber: low", "from 0 to " + Numbers.brief(top), low);
        double from = Math.max(low, old.low());
        double bottom = from == 1 ? 1 : from * NARROWEST;
        Require.that(high >= bottom, "conditionNumber: high", "at least " + Numbers.brief(bottom), high);
        return with(new Mix(population.mix().hardShare(), new Range(from, Math.min(high, old.high()))));
    }

    private ProblemArbitrary with(Mix mix) {
        return new ProblemArbitrary(
                new Population(population.families(), population.exponents(), mix), least, most, bounded, kappa, sets);
    }

    /** Problems on a set with a finite diameter. */
    public ProblemArbitrary bounded() {
        return new ProblemArbitrary(population, least, most, true, kappa, sets);
    }

    /** Problems with κ = G/c at most this, which keeps runs short. It also bounds the κ that a case is told. */
    public ProblemArbitrary kappaAtMost(double max) {
        Require.that(max > 0, "kappaAtMost", "positive", max);
        return new ProblemArbitrary(population, least, most, bounded, Math.min(kappa, max), sets);
    }

    /**
     * These problems, each with a start in its set and no parameters. One case in five is told a smaller c and a larger
     * G than the certified ones, since a user knows only bounds on them.
     */
    public Arbitrary<Case> cases() {
        return drawn(testCase -> testCase);
    }

    /** The same cases without end, for use outside a property. A seed gives the same ones each time. */
    public Stream<Case> sample(long seed) {
        return cases().generator(1).stream(new Random(Seeds.derive(seed, 0))).map(Shrinkable::value);
    }

    /** The filters, for the kit alone. The result is internal, and may change in any release. */
    public Selection selection() {
        return new Selection(population, least, most, this::admits, toString());
    }

    @Override
    protected Arbitrary<Problem> arbitrary() {
        return drawn(Case::problem);
    }

    private <T> Arbitrary<T> drawn(Function<Case, T> part) {
        return new DrawArbitrary<>(
                population.families().size(), least, most, draw -> build(draw).map(part), toString());
    }

    private Optional<Case> build(Draw draw) {
        try {
            return Optional.of(population.blank(draw.family(), draw.dimension(), draw.choices()))
                    .filter(this::admits);
        } catch (Discard e) {
            return Optional.empty();
        }
    }

    private boolean admits(Case testCase) {
        return testCase.constants().kappa() <= kappa
                && (sets.isEmpty()
                        || ProblemJson.kind(testCase.set())
                                .filter(sets::contains)
                                .isPresent())
                && (!bounded || Double.isFinite(testCase.set().squaredDiameter()));
    }

    private Exponents thetas(Family family) {
        return family.exponents().and(population.exponents());
    }

    @Override
    public String toString() {
        return "problem of " + population.families().stream().map(Family::name).collect(joining(", "))
                + " with dimension " + least + " to " + most + ", " + population.exponents()
                + (bounded ? ", a bounded set" : "") + (sets.isEmpty() ? "" : ", the set " + String.join(" or ", sets))
                + (population.mix().hardShare() == 1
                        ? ", hard"
                        : population.mix().hardShare() == 0 ? ", easy" : "")
                + (population.mix().condition() == null
                        ? ""
                        : ", condition number " + population.mix().condition())
                + (Double.isFinite(kappa) ? ", kappa <= " + Numbers.exact(kappa) : "");
    }
}

package org.hebverify.generator;

import static java.util.stream.Collectors.joining;
import static org.hebverify.internal.suite.jqwik.DrawArbitrary.MOST_DIMENSIONS;

import java.util.List;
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
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.base.Spelling;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Population;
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
        if (kappa < 1 && population.families().stream().allMatch(f -> thetas(f).low() == 1)) {
            throw new BadInput("kappaAtMost(" + Numbers.exact(kappa) + ") leaves no problem: c <= G where theta = 1");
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
                population.families(), population.exponents().atLeast(low).atMost(high));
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
                new Population(families, population.exponents()), least, most, bounded, kappa, sets);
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
                + (Double.isFinite(kappa) ? ", kappa <= " + Numbers.exact(kappa) : "");
    }
}

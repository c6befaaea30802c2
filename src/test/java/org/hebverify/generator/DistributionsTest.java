package org.hebverify.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import org.hebverify.Explores;
import org.hebverify.claim.Case;
import org.hebverify.claim.Family;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Difficulty;
import org.hebverify.internal.suite.jqwik.DrawArbitrary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The guard against a narrowed generator, which no theorem would notice. It measures fresh draws, and compares them with
 * the histograms of a large sample. Only shares are compared, so the order of the draws does not matter.
 */
@Tag("quick")
class DistributionsTest {
    private static final Path FILE = Path.of("src/test/resources/distributions.tsv");
    private static final String AGAIN =
            "if the change is meant, measure again: mvn test -Dtest=DistributionsTest -Dheb.pin";

    private static final int PINNED_DRAWS = 30_000;
    private static final int BATCH = 200;

    /** A bin passes once it has this much of its pinned share. */
    private static final double ENOUGH = 0.6;

    /** A bin with a smaller share than this need only occur. */
    private static final double RARE = 0.01;

    /** It fails once so few draws in it have a chance below e to the minus this. Until either happens, drawing goes on. */
    private static final double SURPRISE = 21;

    /** @param rarest bins with a smaller share take too many draws to judge */
    private record Source<T>(
            String name, Arbitrary<T> values, Function<T, Map<String, Object>> measures, double rarest) {
        Stream<Map<String, Object>> measured(long seed) {
            Random random = new Random(Seeds.derive(seed, name.hashCode()));
            var generator = values.generator(1);
            return Stream.generate(() -> measures.apply(generator.next(random).value()));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Source<?>> sources() {
        List<Source<?>> sources = new ArrayList<>();
        // Large problems are slow to certify, so their sizes are counted on the draws.
        sources.add(
                new Source<>("draws", DrawArbitrary.draws(1), draw -> Map.of("dimension", "n=" + draw.dimension()), 0));
        sources.add(new Source<>(
                "all",
                Problems.all().dimension(1, 4),
                problem -> Map.of(
                        "family", problem.family() + "/" + problem.objective().dimension(),
                        "difficulty", problem.family() + (Difficulty.of(problem).isHard() ? "/hard" : "/easy"),
                        "hard", String.valueOf(Difficulty.of(problem).isHard())),
                0.005));
        for (Family family : Families.generated(false)) {
            ProblemArbitrary own = Problems.of(family);
            sources.add(new Source<>(
                    family.name() + " kinds", own.easy().dimension(1, 2).cases(), Measures::kind, 4e-4));
            sources.add(new Source<>(
                    family.name() + " easy", own.easy().dimension(2, 3).cases(), Measures::of, 0.005));
            if (!Families.hasNoMatrix(family)) {
                sources.add(new Source<>(
                        family.name() + " hard", own.hard().dimension(2, 3).cases(), Measures::of, 0.01));
            }
        }
        for (Family family : Families.generated(true)) {
            sources.add(new Source<>(
                    family.name() + " with an L1 term",
                    Problems.of(family).easy().dimension(2, 2).cases(),
                    Measures::kind,
                    0.002));
        }
        return sources;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sources")
    @DisabledIfSystemProperty(named = "heb.pin", matches = ".*")
    void noDistributionHasNarrowed(Source<?> source) throws IOException {
        Map<String, Histogram> pinned = pinned(source);
        assertThat(pinned).as(source + " has never been measured; " + AGAIN).isNotEmpty();
        List<String> narrowed =
                narrowed(pinned, source.measured(Explores.seed(1)).iterator(), source.rarest());
        assertThat(narrowed)
                .withFailMessage(() -> "the generator '" + source + "' has been narrowed; " + AGAIN + "\n"
                        + String.join("\n", narrowed))
                .isEmpty();
    }

    @Test
    @DisabledIfSystemProperty(named = "heb.pin", matches = ".*")
    void aCutRangeIsNamed() throws IOException {
        Source<Case> cut = new Source<>(
                "ld hard",
                Problems.ldRegression()
                        .hard()
                        .dimension(2, 3)
                        .conditionNumber(1, 1e4)
                        .cases(),
                Measures::of,
                0.01);
        assertThat(narrowed(pinned(cut), cut.measured(1).iterator(), cut.rarest()))
                .anyMatch(line -> line.startsWith("  condition in (") && line.contains(": 0 of "));
    }

    private static Map<String, Histogram> pinned(Source<?> source) throws IOException {
        Map<String, Histogram> pinned = new TreeMap<>();
        for (String line : Files.readAllLines(FILE)) {
            String[] cells = line.split("\t", -1);
            if (cells[0].equals(source.name())) {
                pinned.put(cells[1], Histogram.parse(cells[2]));
            }
        }
        return pinned;
    }

    private record Bin(String measure, String name) {}

    /** Draws until every bin has passed or some have failed, and describes those. */
    private static List<String> narrowed(
            Map<String, Histogram> pinned, Iterator<Map<String, Object>> draws, double rarest) {
        Map<Bin, Double> open = new LinkedHashMap<>();
        pinned.forEach((measure, histogram) ->
                histogram.shares().forEach((bin, share) -> open.put(new Bin(measure, bin), share)));
        open.values().removeIf(share -> share <= rarest);
        Map<Bin, Integer> counts = new HashMap<>();
        List<String> failed = new ArrayList<>();
        for (int drawn = BATCH; !open.isEmpty() && failed.isEmpty(); drawn += BATCH) {
            for (int i = 0; i < BATCH; i++) {
                draws.next().forEach((measure, value) -> {
                    if (pinned.containsKey(measure)) {
                        counts.merge(new Bin(measure, pinned.get(measure).bin(value)), 1, Integer::sum);
                    }
                });
            }
            for (Bin bin : List.copyOf(open.keySet())) {
                double expected = open.get(bin) * drawn;
                int count = counts.getOrDefault(bin, 0);
                if (count >= (open.get(bin) < RARE ? 1 : ENOUGH * expected)) {
                    open.remove(bin);
                } else if (surprise(count, expected) > SURPRISE) {
                    failed.add("  " + bin.measure() + " "
                            + pinned.get(bin.measure()).describe(bin.name()) + ": " + count + " of " + drawn
                            + " draws, where " + Math.round(expected) + " were expected");
                }
            }
        }
        return failed;
    }

    /** Chernoff's bound: a count this low has a chance of at most e to the minus this. */
    private static double surprise(int count, double expected) {
        return expected - count + (count == 0 ? 0 : count * Math.log(count / expected));
    }

    @Test
    @EnabledIfSystemProperty(named = "heb.pin", matches = ".*")
    void measureAgain() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Source<?> source : sources()) {
            int draws = source.rarest() < 0.005 ? PINNED_DRAWS : PINNED_DRAWS / 5;
            Map<String, List<Object>> values = new TreeMap<>();
            source.measured(0)
                    .limit(draws)
                    .forEach(measures -> measures.forEach(
                            (measure, value) -> values.computeIfAbsent(measure, key -> new ArrayList<>())
                                    .add(value)));
            values.forEach((measure, all) -> lines.add(source + "\t" + measure + "\t" + Histogram.of(all, draws)));
        }
        Files.write(FILE, lines);
        assertThat(lines).isNotEmpty();
    }
}

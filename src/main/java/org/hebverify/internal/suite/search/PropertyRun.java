package org.hebverify.internal.suite.search;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Shrinking;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Watchdog;
import org.hebverify.internal.suite.search.Effort.Goal;
import org.jspecify.annotations.Nullable;

/** One run of an experiment: it counts what jqwik draws, then searches for worse cases and shrinks a violation. */
public final class PropertyRun<C, A extends Attempt> {
    /** Shrinking is bounded by work, not by time as in jqwik, so that the shrunk case is the same on every machine. */
    private static final int MOST_SHRINKS = 800;

    private static final double MOST_SHRINKING_WORK = 2e9;

    /** Fresh simple draws, for a violation that does not shrink to the first family. */
    private static final int RESTARTS = 100;

    /** Once it has its cases, the hunt for a counterexample ends with this much work. */
    private static final double MOST_REFUTING_WORK = 1e10;

    /** In measuring, a family is dropped after this many draws in a row decide nothing. */
    private static final int PATIENCE = 60;

    private static final int FEWEST_MEASURED = 10;

    private final Experiment<C, A> experiment;
    private final Effort effort;
    private final List<Stratum<C>> strata;
    private final Counts counts = new Counts();
    private final Search<C, A> search;
    private final int[] fruitless;
    private final Map<CaseVerdict, String> examples = new EnumMap<>(CaseVerdict.class);
    private double leastOverBudget = Double.POSITIVE_INFINITY;
    private double work;
    private int shrinks;
    private @Nullable A smallest;
    private @Nullable A worst;

    public PropertyRun(Experiment<C, A> experiment, Effort effort) {
        this.experiment = experiment;
        this.effort = effort;
        strata = experiment.strata();
        fruitless = new int[strata.size()];
        strata.forEach(stratum -> counts.expect(stratum.family(), stratum.part()));
        search = new Search<>(experiment, strata, seed(), effort.goal() != Goal.MEASURE);
    }

    /** The experiment and the seed, for the message of a fault. */
    public String name() {
        return experiment.id() + " (seed " + effort.seed() + ")";
    }

    public long seed() {
        return Seeds.derive(effort.seed(), experiment.id().hashCode());
    }

    public int families() {
        return strata.size();
    }

    /** The most draws to make. */
    public int tries() {
        return 4000 + 20 * effort.cases() + 50 * strata.size();
    }

    /** Whether to draw no more. */
    public boolean hasEnough() {
        return counts.cases() >= effort.cases()
                && switch (effort.goal()) {
                    case VERIFY -> strata.stream().noneMatch(this::isScarce);
                    case REFUTE -> work > MOST_REFUTING_WORK;
                    case MEASURE -> true;
                };
    }

    /** A family must supply a quarter of an equal share, and a part half of one. */
    private int familyQuota() {
        return max(1, effort.cases() / (4 * counts.byFamily().size()));
    }

    private int partQuota() {
        return (int) Math.ceil(effort.cases() / (2.0 * counts.byPart().size()));
    }

    private boolean isScarce(Stratum<C> stratum) {
        return counts.byFamily().getOrDefault(stratum.family(), 0) < familyQuota()
                || counts.byPart().getOrDefault(stratum.part(), Integer.MAX_VALUE) < partQuota();
    }

    /** Judges one draw, and returns whether to go on. With enough cases in all, only what is scarce is built. */
    public boolean judgeAndContinue(Draw draw) {
        int family = draw.family();
        Stratum<C> stratum = strata.get(family);
        if (effort.goal() == Goal.VERIFY
                ? counts.cases() >= effort.cases() && !isScarce(stratum)
                : effort.goal() == Goal.MEASURE && fruitless[family]++ > PATIENCE) {
            return true;
        }
        Watchdog.progress();
        Draw.Choices choices = draw.choices();
        try {
            A made = experiment.attempt(stratum.build(draw.dimension(), choices));
            A attempt = search.offer(draw, choices.used(), made);
            CaseVerdict verdict = attempt.verdict();
            counts.add(stratum.family(), stratum.part(), verdict, attempt.trivial());
            experiment.drawn(attempt, counts);
            work += attempt.work();
            if (verdict.decided()) {
                fruitless[family] = 0;
            } else if (verdict != CaseVerdict.OVER_BUDGET || attempt.need() <= leastOverBudget) {
                examples.put(verdict, attempt.why());
                leastOverBudget = verdict == CaseVerdict.OVER_BUDGET ? attempt.need() : leastOverBudget;
            }
            return !attempt.violated() || effort.goal() == Goal.MEASURE;
        } catch (Discard e) {
            counts.add(stratum.family(), "", CaseVerdict.NOT_APPLICABLE, false);
            examples.put(CaseVerdict.NOT_APPLICABLE, "unmet: " + e.getMessage());
            return true;
        }
    }

    /** After the draws: climbs from the best of them, and shrinks the first violation, whoever found it. */
    public void finish() {
        search.climb(effort.searchWork());
        worst = search.best();
        search.firstViolation().ifPresent(first -> {
            smallest = first.attempt();
            work = 0;
            Draw simplest = Shrinking.smallest(first.draw(), this::failsToo);
            SplittableRandom random = new SplittableRandom(seed());
            IntStream.range(0, simplest.family() == 0 ? 0 : RESTARTS)
                    .mapToObj(i -> Draw.simple(
                            i % 2 * random.nextInt(simplest.family()),
                            min(simplest.dimension(), 1 + i % 3 / 2),
                            random))
                    .filter(this::failsToo)
                    .findFirst()
                    .ifPresent(simpler -> Shrinking.smallest(simpler, this::failsToo));
            A shrunk = experiment.confirmed(experiment.shortened(Objects.requireNonNull(smallest)));
            smallest = shrunk.violated() ? shrunk : experiment.shortened(first.attempt());
            worst = Stream.of(first.attempt(), smallest, experiment.confirmed(Objects.requireNonNull(search.best())))
                    .reduce((known, next) -> next.worseThan(known) ? next : known)
                    .orElseThrow();
        });
    }

    /** Keeps each violation as it comes, since a user's solver need not fail twice alike. */
    private boolean failsToo(Draw draw) {
        if (shrinks++ > MOST_SHRINKS || work > MOST_SHRINKING_WORK) {
            return false;
        }
        Watchdog.progress();
        A known = Objects.requireNonNull(smallest);
        try {
            Optional<A> failed = experiment.failsLike(
                    known, () -> strata.get(draw.family()).build(draw.dimension(), draw.choices()));
            smallest = failed.orElse(known);
            work += smallest.work();
            return failed.isPresent();
        } catch (Discard e) {
            return false;
        }
    }

    /** Why the cases are too few to say that the experiment holds; empty if they are enough, or if one is a violation. */
    public String whyUntested() {
        if (smallest != null) {
            return "";
        }
        if (counts.cases() >= needed()) {
            return scarce();
        }
        CaseVerdict obstacle = counts.commonestUndecided();
        return (obstacle == CaseVerdict.OVER_BUDGET ? "over budget: " : "") + counts.cases()
                + " applicable cases of the " + needed() + " needed"
                + (counts.trivial() > 0 ? "; " + counts.trivial() + " more start within their target" : "")
                + (examples.containsKey(obstacle) ? "; " + examples.get(obstacle) : "");
    }

    private int needed() {
        return effort.goal() == Goal.MEASURE ? min(FEWEST_MEASURED, effort.cases()) : effort.cases();
    }

    private String scarce() {
        return effort.goal() == Goal.MEASURE
                ? ""
                : Stream.of(
                                under(familyQuota(), counts.byFamily(), "from "),
                                under(partQuota(), counts.byPart(), "of "))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("; "));
    }

    private static String under(int quota, Map<String, Integer> counts, String preposition) {
        List<String> names = counts.entrySet().stream()
                .filter(entry -> entry.getValue() < quota)
                .map(Map.Entry::getKey)
                .toList();
        return names.isEmpty()
                ? ""
                : "fewer than " + quota + " applicable cases " + preposition + String.join(", ", names);
    }

    public Counts counts() {
        return counts;
    }

    /** The cases that the search judged, which are not among the counts. */
    public int searched() {
        return search.tried();
    }

    /** The attempt with the highest score, a violation before any other. */
    public @Nullable A worst() {
        return worst;
    }

    /** The shrunk violation. */
    public @Nullable A smallest() {
        return smallest;
    }
}

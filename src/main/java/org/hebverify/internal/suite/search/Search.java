package org.hebverify.internal.suite.search;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.judge.Watchdog;
import org.jspecify.annotations.Nullable;

/**
 * Climbs a score, such as observed/bound, from the best generated cases. Random problems stay far below most bounds, so alone they would
 * pass one that is wrong by half. It perturbs the random choices behind a case, so each neighbour is again a certified problem with
 * parameters drawn inside the hypotheses.
 *
 * <p>One climber would settle on the first plateau. So the best case is kept for each niche, a family and the place of
 * the worst check, and a niche is worked on for as long as it keeps improving. When none does, a family that came
 * near the top starts afresh, until the budget is spent.
 */
final class Search<C, A extends Attempt> {
    /** How many tries without progress the best niche gets. Others get fewer, if they are many and far behind. */
    private static final int PATIENCE = 160;

    private static final double PROGRESS = 1.005;

    /** Scores this near are equal, so that the rounding of a constant factor in them does not change the path. */
    private static final double SAME_SCORE = 1e-9;

    /** Checks from this k on share a niche. */
    private static final int LATE = 4;

    /** A family that gets this near the top is worth a fresh start. */
    private static final double CONTENDER = 0.8;

    /** From this near a bound the search gets only a last push, to see whether it gives way. */
    private static final double AT_BOUND = 0.995;

    /** The work of the last push, as {@link Work} counts it. */
    private static final double LAST_PUSH = 4e7;

    /** A draw, the indices of its uniforms that were read, and what came of it. */
    record Drawn<A>(Draw draw, int[] uniformsUsed, A attempt) {}

    private final Experiment<C, A> experiment;
    private final List<Stratum<C>> strata;
    private final boolean stopsAtBound;
    private final RandomGenerator random;
    private final Map<Long, Niche> niches = new TreeMap<>();
    private final double[] bestOfFamily;
    private @Nullable A best;
    private @Nullable Drawn<A> firstViolation;
    private double top = Double.NEGATIVE_INFINITY;
    private int tried;
    private double spent;

    private final class Niche {
        private Drawn<A> best;
        private double lastProgress;
        private int sinceProgress;
        private int nextUniform;

        Niche(Drawn<A> first) {
            best = first;
        }

        /** The tries since the last progress, as a share of those that it gets. */
        double patienceUsed() {
            double share =
                    max(min(1, 2.0 / niches.size()), top > 0 ? best.attempt().score() / top : 0);
            return (sinceProgress + 1) / Math.rint(PATIENCE * share / SAME_SCORE) / SAME_SCORE;
        }
    }

    /** Unless it {@code stopsAtBound}, neither a violation nor a score of 1 means anything to the climb. */
    Search(Experiment<C, A> experiment, List<Stratum<C>> strata, long seed, boolean stopsAtBound) {
        this.strata = strata;
        this.experiment = experiment;
        this.stopsAtBound = stopsAtBound;
        random = new SplittableRandom(seed);
        bestOfFamily = new double[strata.size()];
    }

    /** Takes note of an attempt, and returns it, confirmed if it is to be the first violation. */
    A offer(Draw draw, int[] uniformsUsed, A made) {
        A attempt = made.violated() && firstViolation == null ? experiment.confirmed(made) : made;
        Drawn<A> next = new Drawn<>(draw, uniformsUsed, attempt);
        firstViolation = firstViolation == null && attempt.violated() ? next : firstViolation;
        best = attempt.worseThan(best) ? attempt : best;
        double score = attempt.score();
        if (!Double.isFinite(score)) {
            return attempt;
        }
        top = max(top, score);
        bestOfFamily[draw.family()] = max(bestOfFamily[draw.family()], score);
        Niche niche = niches.computeIfAbsent(
                draw.family() * (LATE + 1L) + min(LATE, attempt.place()), key -> new Niche(next));
        // Equal steps are taken too, to cross the level stretches that discrete choices make.
        if (score >= niche.best.attempt().score() * (1 - SAME_SCORE)) {
            niche.best = next;
        }
        if (score > niche.lastProgress * PROGRESS) {
            niche.lastProgress = score;
            niche.sinceProgress = 0;
        }
        return attempt;
    }

    /** The attempt with the highest score, a violation before any other; null if none had a score. */
    @Nullable
    A best() {
        return best;
    }

    Optional<Drawn<A>> firstViolation() {
        return Optional.ofNullable(firstViolation);
    }

    /** How many draws it has attempted itself. */
    int tried() {
        return tried;
    }

    /** Climbs from the draws so far until it has spent this much work in all. */
    void climb(double budget) {
        double limit = budget;
        while (spent < limit && top > Double.NEGATIVE_INFINITY && !(stopsAtBound && firstViolation != null)) {
            if (stopsAtBound && top >= AT_BOUND) {
                limit = min(limit, spent + LAST_PUSH);
            }
            Optional<Niche> niche = niches.values().stream()
                    .min(Comparator.comparingDouble(Niche::patienceUsed))
                    .filter(n -> n.patienceUsed() < 1);
            if (niche.isPresent()) {
                niche.get().sinceProgress++;
                attempt(neighbour(niche.get()));
            } else {
                startAfresh();
            }
        }
    }

    private void startAfresh() {
        niches.clear();
        int[] contenders = IntStream.range(0, bestOfFamily.length)
                .filter(f -> bestOfFamily[f] >= CONTENDER * max(0, top))
                .toArray();
        int family = contenders[random.nextInt(contenders.length)];
        for (int i = 0; i < PATIENCE / 4; i++) {
            attempt(Draw.simple(family, 1, random));
        }
    }

    /** Attempts one draw, which may become a start of the climb. */
    private void attempt(Draw draw) {
        tried++;
        Watchdog.progress();
        Draw.Choices choices = draw.choices();
        try {
            A attempt = experiment.attemptBriefly(strata.get(draw.family()).build(draw.dimension(), choices));
            spent += max(Work.LEAST_TO_BUILD, attempt.work());
            offer(draw, choices.used(), attempt);
        } catch (Discard e) {
            spent += Work.LEAST_TO_BUILD;
        }
    }

    /** Perturbs each uniform in turn, and sometimes others with it, to follow a ridge. */
    private Draw neighbour(Niche niche) {
        Draw draw = niche.best.draw();
        // Bounds are tightest on easy problems, which also cost the least.
        double[] uniforms = draw.eased().uniforms();
        int[] used = niche.best.uniformsUsed();
        if (used.length > 0) {
            perturb(uniforms, used[niche.nextUniform++ % used.length]);
            for (int more = 0; more < used.length && random.nextInt(3) == 0; more++) {
                perturb(uniforms, used[random.nextInt(used.length)]);
            }
        }
        // Only resisting functions gain from more dimensions, and they choose their own.
        int dimension = random.nextInt(draw.dimension() == 2 ? 2 : 10) == 0 ? 2 : 1;
        return new Draw(
                draw.family(), dimension, random.nextInt(16) == 0 ? random.nextInt(1 << 20) : draw.seed(), uniforms);
    }

    /** To an end, where hypotheses are tight; or anywhere; or a little. */
    private void perturb(double[] uniforms, int uniform) {
        double nudged = uniforms[uniform] + random.nextGaussian() * pow(10, random.nextDouble(-2, -0.7));
        uniforms[uniform] = switch (random.nextInt(6)) {
            case 0 -> 0;
            case 1 -> 1;
            case 2 -> random.nextDouble();
            default -> max(0, min(1, nudged));
        };
    }
}

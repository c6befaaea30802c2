package org.hebverify.internal.verify;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hebverify.internal.generate.Draw;
import org.hebverify.internal.generate.Work;
import org.hebverify.internal.truth.Uncertifiable;

/**
 * Climbs observed/bound from the best generated cases. Random problems stay far below most bounds, so alone they would
 * pass one that is wrong by half. It turns the dials behind a case, so each neighbour is again a certified problem with
 * parameters drawn inside the hypotheses. Climbers compete in rounds, and the better half goes on for longer.
 */
final class Search {
    private static final int FIRST_ROUND = 24;
    private static final int LAST_ROUND = 400;

    /** As near to a bound as is worth climbing. */
    private static final double ENOUGH = 0.995;

    /** The work of all climbing, as {@link Work} counts it, and what building a case is taken to cost. */
    private static final double BUDGET = 2.5e8;

    private static final double BUILDING = 2e4;

    private final Job job;
    private final RandomGenerator random;
    private double spent;
    private int tried;

    Search(Job job) {
        this.job = job;
        random = new SplittableRandom(job.ownSeed());
    }

    /** How many cases it has judged. */
    int tried() {
        return tried;
    }

    /** The best case found from these starts; a violation ends the search. */
    Tried climb(List<Tried> starts) {
        List<Tried> climbers = new ArrayList<>(starts);
        for (int steps = FIRST_ROUND; ; steps *= 2) {
            climbers.sort(Comparator.comparingDouble(Tried::ratio).reversed());
            int length = climbers.size() == 1 ? LAST_ROUND : steps;
            for (int i = 0; i < climbers.size(); i++) {
                climbers.set(i, climb(climbers.get(i), length));
                if (finished(climbers.get(i))) {
                    return climbers.get(i);
                }
            }
            climbers.sort(Comparator.comparingDouble(Tried::ratio).reversed());
            if (climbers.size() == 1) {
                return climbers.get(0);
            }
            climbers = new ArrayList<>(climbers.subList(0, (climbers.size() + 1) / 2));
        }
    }

    private static boolean finished(Tried best) {
        return best.violated() || best.ratio() >= ENOUGH;
    }

    private Tried climb(Tried start, int steps) {
        Tried best = start;
        for (int i = 0; i < steps && !finished(best) && spent < BUDGET; i++) {
            Draw draw = neighbour(best);
            tried++;
            spent += BUILDING * draw.dimension() * draw.dimension();
            try {
                Tried next = Tried.of(job, draw);
                spent += next.judgement().applies() ? next.judgement().work() : 0;
                // Equal steps are taken too, to cross the level stretches that discrete choices make.
                best = next.violated() || next.ratio() >= best.ratio() ? next : best;
            } catch (Uncertifiable e) {
                continue;
            }
        }
        return best;
    }

    private Draw neighbour(Tried from) {
        Draw draw = from.draw();
        double[] dials = draw.dials().clone();
        int[] used = from.dialsUsed();
        for (int turns = 1 + random.nextInt(3); turns > 0 && used.length > 0; turns--) {
            int dial = used[random.nextInt(used.length)];
            double nudged = dials[dial] + random.nextGaussian() * pow(10, random.nextDouble(-2.5, -0.5));
            dials[dial] = random.nextInt(3) == 0 ? random.nextDouble() : max(0, min(1, nudged));
        }
        int dimension = random.nextInt(6) == 0 ? 1 + random.nextInt(min(3, draw.dimension() + 1)) : draw.dimension();
        return new Draw(
                draw.family(), dimension, random.nextInt(12) == 0 ? random.nextInt(1 << 20) : draw.seed(), dials);
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.DoublingDecay;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.OptimalDecay;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Stage;
import org.hebverify.solver.TunedDecay;

/**
 * The paper's algorithm boxes, transcribed a second time. Bounds take their step counts and sizes from here and never
 * from the solver: a slip in the solver would otherwise cancel out. Only a schedule's arguments are read.
 */
public final class Boxes {
    /** No budget allows more stairs than this, so they are not even listed. */
    private static final double MOST_STAIRS = 1e6;

    private Boxes() {}

    /** A number of steps, and the size of the i-th of them from 1. The count is a double because it may be absurd. */
    public record Block(double count, LongToDoubleFunction size) {}

    /** Step sizes listed one by one. */
    public record Listed(double[] sizes) implements Schedule {
        @Override
        public Stream<Stage> stages() {
            return Stream.of(new Stage(sizes.length, k -> sizes[(int) k - 1]));
        }
    }

    /** One block for each stair or round. */
    public static List<Block> blocks(Schedule schedule) {
        if (schedule instanceof FixedSg s) {
            return List.of(new Block((double) s.steps(), k -> s.alpha()));
        }
        if (schedule instanceof Decaying s) {
            return List.of(new Block((double) s.steps(), k -> s.alpha() / pow((double) k, s.p())));
        }
        if (schedule instanceof TunedDecay s) {
            return List.of(new Block((double) s.steps(), k -> (k + 0.5) / pow(k + 1.0, 2) / s.c()));
        }
        if (schedule instanceof OptimalDecay s) {
            return List.of(optimalDecay(s.constants(), (double) s.steps()));
        }
        if (schedule instanceof DsSg s) {
            return stairs(s, 1);
        }
        if (schedule instanceof Ds2Sg s) {
            return stairs(s.first(), s.rounds());
        }
        if (schedule instanceof DoublingDecay s) {
            List<Block> blocks = new ArrayList<>();
            for (int l = 0; l < s.rounds(); l++) {
                Constants guess = s.first().withC(Math.scalb(s.first().c(), -l));
                blocks.add(optimalDecay(guess, max(0, ceil(DecayOptimalComplexity.enough(guess, s.epsilon())) - 1)));
            }
            return blocks;
        }
        double[] sizes = ((Listed) schedule).sizes();
        return List.of(new Block(sizes.length, k -> sizes[(int) k - 1]));
    }

    private static Block optimalDecay(Constants constants, double count) {
        double theta = constants.theta();
        double p = 0.5 / (1 - theta);
        double first = constants.c() / pow(constants.G(), 2) * pow(theta * pow(constants.kappa(), 2) / (1 - theta), p);
        return new Block(count, k -> first * pow((double) k, -p));
    }

    /** Algorithm DS-SG, line by line, inside the loop of Algorithm DS2-SG. */
    private static List<Block> stairs(DsSg s, int rounds) {
        if ((double) s.stairs() * rounds > MOST_STAIRS) {
            return List.of(new Block(Double.POSITIVE_INFINITY, k -> 0));
        }
        double beta = s.beta();
        double theta = s.constants().theta();
        double bound = s.constants().G();
        double c = s.constants().c();
        List<Block> blocks = new ArrayList<>();
        for (int l = 1; l <= rounds; l++) {
            double kappa = bound / c;
            double k1 =
                    theta * pow(kappa, 2) * pow(beta, 1 / (2 * theta)) * log(2 * beta) * pow(s.omega(), 1 - 1 / theta);
            double count = ceil(k1);
            double alpha = 2 * c / pow(bound, 2) * pow(s.omega() / (2 * beta), 1 / (2 * theta));
            for (int m = 1; m <= s.stairs(); m++) {
                double size = alpha;
                blocks.add(new Block(count, k -> size));
                alpha = pow(beta, -1 / (2 * theta)) * alpha;
                count = ceil(pow(beta, m * (1 - theta) / theta) * k1);
            }
            c = c / 2;
        }
        return blocks;
    }

    /** The number of steps in all. */
    public static double count(Schedule schedule) {
        return blocks(schedule).stream().mapToDouble(Block::count).sum();
    }

    /** The sizes α_1, α_2, …, one at a time. */
    public static PrimitiveIterator.OfDouble sizes(Schedule schedule) {
        Iterator<Block> blocks =
                blocks(schedule).stream().filter(block -> block.count() > 0).iterator();
        return new PrimitiveIterator.OfDouble() {
            private Block block = new Block(0, k -> 0);
            private long taken;

            @Override
            public boolean hasNext() {
                return (double) taken < block.count() || blocks.hasNext();
            }

            @Override
            public double nextDouble() {
                if ((double) taken == block.count()) {
                    block = blocks.next();
                    taken = 0;
                }
                return block.size().applyAsDouble(++taken);
            }
        };
    }

    /** For each block, the number of the iterate that ends it. */
    static long[] ends(Schedule schedule) {
        long[] ends = blocks(schedule).stream()
                .mapToLong(block -> (long) block.count())
                .toArray();
        ends[0]++;
        Arrays.parallelPrefix(ends, Long::sum);
        return ends;
    }

    /** The projection, by textbook formulas for the sets that we know, as a new array. */
    public static double[] project(ConvexSet set, double[] y) {
        double[] x = y.clone();
        if (set instanceof Box box) {
            Arrays.setAll(x, j -> y[j] < box.lower()[j] ? box.lower()[j] : min(y[j], box.upper()[j]));
        } else if (set instanceof L2Ball ball) {
            double norm = Vectors.norm(y);
            Arrays.setAll(x, j -> norm <= ball.radius() ? y[j] : y[j] / norm * ball.radius());
        } else if (set instanceof L1Ball ball) {
            double[] sorted = new double[y.length - ball.free()];
            Arrays.setAll(sorted, j -> -abs(y[j]));
            Arrays.sort(sorted);
            double threshold = 0;
            double sum = 0;
            for (int j = 0; j < sorted.length; j++) {
                sum -= sorted[j];
                threshold = max(threshold, (sum - ball.radius()) / (j + 1));
            }
            for (int j = 0; j < sorted.length; j++) {
                x[j] = Math.signum(y[j]) * max(0, abs(y[j]) - threshold);
            }
        } else if (!(set instanceof WholeSpace)) {
            set.project(x);
        }
        return x;
    }
}

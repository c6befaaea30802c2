package org.hebverify.internal.instance.truth;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.ConvexSet;

/**
 * Proposes the minimiser of a problem with many rows or pieces from a few small LPs, since ojAlgo's time grows with the
 * square of their number. Each LP keeps the rows nearest to their kinks and the highest pieces, and adds up the other
 * rows. Its function lies below the whole one, so where the two agree at its minimiser, that minimises both.
 */
final class RowGeneration {
    /** The small LPs may agree with the whole function to this share of the numbers summed. */
    private static final double AGREES = 1e-14;

    private static final int MOST_ROUNDS = 16;
    private static final int HALVINGS = 12;

    private final Polyhedral f;
    private final boolean[] keptRows;
    private final boolean[] keptPieces;

    private RowGeneration(Polyhedral f) {
        this.f = f;
        keptRows = new boolean[f.rows().length];
        keptPieces = new boolean[f.slopes().length];
    }

    /** Throws as {@link LinearProgram#solve} does, which gets the whole problem if it is small or nothing else helps. */
    static double[] minimizer(Polyhedral f, ConvexSet set) {
        int batch = 3 * f.dimension() + 12;
        int count = f.rows().length + f.slopes().length;
        RowGeneration generation = new RowGeneration(f);
        double[] x = new double[f.dimension()];
        set.project(x);
        for (int round = 1; round <= MOST_ROUNDS && (round + 1) * batch < count / 2; round++) {
            generation.keepMore(x, batch);
            try {
                Polyhedral below = generation.below(x);
                double[] y = LinearProgram.solve(below, set).x();
                if (f.value(y) - below.value(y) <= AGREES * f.magnitude(y)) {
                    return y;
                }
                x = f.rows().length == 0 ? y : generation.lowestBetween(x, y);
            } catch (Fault | Uncertifiable e) {
                // The highest pieces may all fall in one direction, without end. Any others are likely to rise there.
                keepLeast(generation.keptPieces, j -> j, batch);
            }
        }
        return LinearProgram.solve(f, set).x();
    }

    private void keepMore(double[] x, int more) {
        keepLeast(keptRows, i -> abs(f.residual(i, x)) / Vectors.norm(f.rows()[i]), more);
        keepLeast(keptPieces, j -> -f.piece(j, x), more);
    }

    private static void keepLeast(boolean[] kept, IntToDoubleFunction key, int more) {
        double[] keys = Vectors.of(kept.length, i -> kept[i] ? Double.NaN : key.applyAsDouble(i));
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        for (int i = 0, left = more; i < kept.length && left > 0; i++) {
            if (!kept[i] && !(keys[i] > sorted[min(more, kept.length) - 1])) {
                kept[i] = true;
                left--;
            }
        }
    }

    /** What is kept, with one row for the other hinges and one for the other absolute values, each signed as at x. */
    private Polyhedral below(double[] x) {
        List<double[]> rows = new ArrayList<>();
        List<Double> targets = new ArrayList<>();
        addRows(0, f.hinges(), x, rows, targets);
        int hinges = rows.size();
        addRows(f.hinges(), keptRows.length, x, rows, targets);
        int[] pieces =
                IntStream.range(0, keptPieces.length).filter(j -> keptPieces[j]).toArray();
        return new Polyhedral(
                f.dimension(),
                rows.toArray(double[][]::new),
                Vectors.of(targets.size(), targets::get),
                hinges,
                Vectors.rows(pieces.length, j -> f.slopes()[pieces[j]]),
                Vectors.of(pieces.length, j -> f.offsets()[pieces[j]]));
    }

    private void addRows(int from, int to, double[] x, List<double[]> rows, List<Double> targets) {
        double[] sum = new double[x.length];
        double target = 0;
        for (int i = from; i < to; i++) {
            if (keptRows[i]) {
                rows.add(f.rows()[i]);
                targets.add(f.targets()[i]);
            } else {
                int weight = f.weight(i, f.residual(i, x));
                Vectors.add(sum, weight, f.rows()[i]);
                target += weight * f.targets()[i];
            }
        }
        if (target != 0 || Vectors.maxAbs(sum) > 0) {
            rows.add(sum);
            targets.add(target);
        }
    }

    /** A small LP overshoots, since it sees few of the kinks on its way. So its step is halved while that lowers h. */
    private double[] lowestBetween(double[] x, double[] y) {
        double[] best = y;
        double least = f.value(y);
        for (int i = 0; i < HALVINGS; i++) {
            double[] nearer = Vectors.plus(x, 0.5, Vectors.minus(best, x));
            double value = f.value(nearer);
            if (value >= least) {
                break;
            }
            best = nearer;
            least = value;
        }
        return best;
    }
}

package org.hebverify.internal.tool.fit;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.CompensatedSum;
import org.hebverify.problem.WholeSpace;
import org.jspecify.annotations.Nullable;

/**
 * Turns what the search found into a {@link Bracket}. Its weights usually prove its point in enclosed arithmetic. Otherwise
 * {@link ExactSimplex} goes on from that point to the optimum.
 */
final class Proof {
    /** How many neighbours of the rounded optimum to try, on each side. */
    private static final int NEIGHBOURS = 64;

    /** Up to this many cells, one more pass for the tighter enclosure takes no time to speak of. */
    private static final long SMALL = 100_000;

    private final RowLoss rows;
    private final double tolerance;
    private Bracket best;
    private boolean solvedExactly;

    /** Tries the cheaper proofs first. {@code combined} is the weights' {@link RowLoss#combine}, if that is known. */
    Proof(RowLoss rows, double[] x, double[] weights, double @Nullable [] combined, double tolerance, Budget budget) {
        this.rows = rows;
        this.tolerance = tolerance;
        boolean hasWeights = Vectors.maxAbs(weights) > 0;
        // An excess costs that share of the loss, so a loose enclosure with a large one is not worth a pass over the
        // rows.
        Optional<DualPoint> loose = hasWeights && combined != null && (long) rows.m * rows.n > SMALL
                ? DualPoint.near(rows, weights, combined, budget).filter(dual -> dual.excess() <= tolerance)
                : Optional.empty();
        Optional<DualPoint> first = hasWeights && loose.isEmpty() ? DualPoint.near(rows, weights, null, budget) : loose;
        best = Bracket.at(rows, confined(x), first.orElseGet(() -> DualPoint.zero(rows)));
        widenMargins();
        if (!isCertified() && loose.isPresent()) {
            DualPoint.near(rows, weights, null, budget).ifPresent(this::offer);
        }
        if (!isCertified() && hasWeights && rows.norm(x) < rows.tau / 2 && rows.n <= rows.m) {
            // A large radius magnifies the slope's rounding, which the proof for the whole space removes.
            DualPoint.near(new RowLoss(rows.f, new WholeSpace()), weights, null, budget)
                    .ifPresent(dual -> offer(dual.onBall(rows)));
        }
        if (!isCertified() && !budget.isSpent() && rows.n <= ExactSimplex.MOST_COLUMNS) {
            solveExactly(budget);
        }
    }

    private boolean isCertified() {
        return best.isCertified(tolerance);
    }

    private void solveExactly(Budget budget) {
        Elimination columns = new Elimination(rows, IntStream.range(0, rows.m).toArray(), i -> true, budget);
        boolean[] held = columns.dependent();
        // A point that is no better than 0 is a poor start, and its long digits would slow each pivot.
        double[] start = columns.withoutDependent(best.objective() < rows.targetSize ? best.x() : new double[rows.n]);
        for (int j = 0; j < rows.bound; j++) {
            start[j] *= 1 - 4 * Numbers.ULP;
            held[j] = rows.tau == 0;
        }
        int[] low = IntStream.range(0, rows.m).map(i -> rows.f.weight(i, -1)).toArray();
        int[] high = IntStream.range(0, rows.m).map(i -> rows.f.weight(i, 1)).toArray();
        ExactSimplex simplex = new ExactSimplex(
                new ExactSimplex.Problem(rows.a, rows.y, low, high, rows.bound, rows.tau, held), start);
        solvedExactly = simplex.solve(budget);
        rows.count(simplex.rowsVisited());
        double[] vertex = simplex.point();
        Bracket searched = best;
        if (!solvedExactly) {
            offer(vertex);
            return;
        }
        best = Bracket.at(rows, searched.x(), simplex.dual());
        offer(vertex);
        widenMargins();
        tryNeighbours(vertex, budget);
    }

    private void offer(DualPoint dual) {
        Bracket other = Bracket.at(rows, best.x(), dual);
        best = other.gap() < best.gap() ? other : best;
    }

    /** Keeps the point with the smaller gap, and of two certified ones the later, which is a vertex. */
    private void offer(double[] x) {
        if (Double.isFinite(Vectors.norm1(x))) {
            Bracket other = Bracket.at(rows, confined(x), best.dual());
            best = other.gap() <= best.gap() || other.isCertified(tolerance) ? other : best;
        }
    }

    /** If every margin is positive, a longer x has no loss at all, provided that the ball has room for it. */
    private void widenMargins() {
        if (rows.f.hinges() > 0 && best.objective() > 0 && best.objective() < 0.5) {
            double[] x = best.x();
            for (double factor : new double[] {1 + 4 * best.objective() + 1e-15, 2}) {
                if (best.objective() > 0 && rows.norm(x) * factor <= rows.tau) {
                    Bracket longer = Bracket.at(rows, confined(Vectors.times(factor, x)), best.dual());
                    best = longer.objective() == 0 ? longer : best;
                }
            }
        }
    }

    /** Where large terms cancel, a point some ulps along the optimum's ray may round better than the optimum does. */
    private void tryNeighbours(double[] vertex, Budget budget) {
        for (int k = 1; k <= 2 * NEIGHBOURS && !isCertified() && !budget.isSpent(); k++) {
            offer(Vectors.times(1 + (k % 2 == 0 ? k : -k) * Numbers.ULP, vertex));
        }
    }

    /** A copy that is in the ball in exact arithmetic too, and has no negative zeros. */
    private double[] confined(double[] point) {
        double[] x = Vectors.of(rows.n, j -> point[j] + 0.0);
        rows.confine(x);
        for (double margin = Numbers.ULP; margin <= 1 && !isInBall(x); margin *= 2) {
            for (int j = 0; j < rows.bound; j++) {
                x[j] = x[j] * (1 - margin) + 0.0;
            }
        }
        return x;
    }

    private boolean isInBall(double[] x) {
        CompensatedSum room = new CompensatedSum().add(rows.tau, 1);
        for (int j = 0; j < rows.bound; j++) {
            room.add(Math.abs(x[j]), -1);
        }
        return room.value() >= (room.isExact() ? 0 : room.error());
    }

    Bracket bracket() {
        return best;
    }

    /** The column whose terms are too large for doubles to hold the optimum; −1 if the optimum was not reached. */
    int hardColumn() {
        int hardest = -1;
        double largest = -1;
        for (int j = 0; j < rows.n && solvedExactly && !isCertified(); j++) {
            // An intercept is as large as the columns that it cancels, and they are the cause.
            boolean constant = rows.size[j] == rows.m * Math.abs(rows.a[0][j]) && rows.size[j] == rows.m;
            double terms = rows.size[j] * Math.abs(best.x()[j]) / (constant ? 2.0 * rows.n : 1);
            if (terms > largest) {
                largest = terms;
                hardest = j;
            }
        }
        return hardest;
    }

    FitResult result(Budget budget) {
        return new FitResult(best.x(), best.objective(), best.lower(), isCertified(), rows.passes(), hardColumn());
    }
}

package org.hebverify.internal.tool.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.tool.data.SparseRows;
import org.hebverify.problem.L1Ball;

/**
 * Fits wide, sparse rows under a ball, where few columns matter. It fits a working set of columns densely, prices all
 * columns with that fit's weights, and takes in the steepest of those above the ball's price, until there are none.
 *
 * <p>The bound of {@link Bracket} is u·y − τ·max|s_j|. Taking that maximum over all columns makes it a bound for the
 * whole problem, so the result is certified on all of them.
 */
public final class WorkingSet {
    /** The fewest columns to take in at once, where so many are too steep. */
    private static final int INTAKE = 100;

    private final SparseRows data;
    private final SparseLoss loss;
    private final L1Ball ball;
    private final double tolerance;
    private final Budget budget;
    private final double[] best;
    private double value = Double.POSITIVE_INFINITY;
    private double lower;
    private long passes = 1;
    private int hardColumn = -1;

    /** The ball's free coordinates are intercepts, after the data's columns. */
    public WorkingSet(SparseRows data, L1Ball ball, double tolerance, Budget budget) {
        this.data = data;
        loss = new SparseLoss(data);
        this.ball = ball;
        this.tolerance = tolerance;
        this.budget = budget;
        RowLoss.requireSummable(Vectors.norm1(loss.sizes()));
        best = new double[data.columns() + ball.free()];
    }

    public FitResult fit() {
        // Any one column serves for a start: its fit finds the intercept, and the weights that price the others.
        int[] chosen = {0};
        int[] merged = new int[data.targets().length];
        boolean certified = false;
        // Columns leave only when the objective has fallen, so no working set comes twice. A handful of rounds is
        // usual.
        for (long round = 0; round <= 2L * data.columns(); round++) {
            RowLoss rows = loss.on(chosen, ball, merged);
            Proof proof = Fitter.fit(rows, Math.min(tolerance, Fitter.TOLERANCE), budget);
            Bracket found = proof.bracket();
            passes += 2 + rows.passes() * rows.m / merged.length;
            boolean fell = found.objective() < value * (1 - Fitter.TOLERANCE);

            double price = found.dual().price();
            double[] slopes = loss.steepness(found.dual(), merged);
            double[] keys = Vectors.of(slopes.length, j -> price - slopes[j]);
            for (int j : chosen) {
                keys[j] = 0;
            }
            double excess = Math.max(0, -Arrays.stream(keys).min().orElseThrow());
            Bracket whole = found.withGap((found.gap() + ball.radius() * excess) * (1 + 4 * Numbers.ULP));
            lower = Math.max(lower, whole.lower());
            certified = whole.isCertified(tolerance);
            if (certified || found.objective() <= value) {
                keep(chosen, found);
                hardColumn = proof.hardColumn() < 0 ? -1 : column(chosen, proof.hardColumn());
            }
            if (certified || excess == 0 || budget.isSpent()) {
                break;
            }
            if (budget.isReportDue()) {
                budget.report(chosen.length + " columns, objective " + Numbers.digits(value, 10));
            }
            int[] kept =
                    Arrays.stream(chosen).filter(j -> !fell || best[j] != 0).toArray();
            Arrays.setAll(keys, j -> keys[j] < 0 ? keys[j] : Double.POSITIVE_INFINITY);
            int[] steepest = Crossover.least(keys, Math.max(INTAKE, kept.length / 2));
            chosen = IntStream.concat(Arrays.stream(kept), Arrays.stream(steepest))
                    .toArray();
        }
        return new FitResult(best, value, Math.min(lower, value), certified, passes, hardColumn);
    }

    private void keep(int[] chosen, Bracket found) {
        value = found.objective();
        Arrays.fill(best, 0);
        for (int k = 0; k < found.x().length; k++) {
            best[column(chosen, k)] = found.x()[k];
        }
    }

    /** The place among all columns of the working set's k-th. */
    private int column(int[] chosen, int k) {
        return k < chosen.length ? chosen[k] : data.columns() + k - chosen.length;
    }
}

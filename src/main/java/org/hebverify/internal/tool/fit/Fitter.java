package org.hebverify.internal.tool.fit;

import java.util.concurrent.CompletableFuture;
import org.hebverify.internal.base.Require;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;

/**
 * The certified fit: {@link GramMetric} gives a start and the geometry, {@link AdaptiveStairs} descend until few rows are
 * undecided, {@link Crossover} finds the vertex with small LPs, and {@link Proof} alone judges the result.
 */
public final class Fitter {
    public static final double TOLERANCE = 1e-9;

    /** A jitter can hide structure finer than itself. Each further descent then looks at a finer scale. */
    private static final int DESCENTS = 8;

    private static final double FINER = 256;

    private Fitter() {}

    /** Starts a tiny fit on another thread, so that a cold JVM loads the LP solver while the data are being read.
     * Join it before the real fit: two threads that initialise the same classes can deadlock. */
    public static CompletableFuture<Void> rehearse() {
        return CompletableFuture.runAsync(() -> {
            Lad loss = new Lad(new double[][] {{1, 1}, {2, 1}, {3, 1}, {5, 1}}, new double[] {1, 3, 2, 7});
            fit(loss, new L1Ball(1, 1), TOLERANCE, Budget.of(Double.POSITIVE_INFINITY));
        });
    }

    public static FitResult fit(Objective loss, ConvexSet set, double tolerance, Budget budget) {
        Require.that(tolerance >= 0 && tolerance < 1, "tolerance", "in [0, 1)", tolerance);
        return fit(RowLoss.of(loss, set), tolerance, budget).result(budget);
    }

    static Proof fit(RowLoss rows, double tolerance, Budget budget) {
        Tamed tamed = new Tamed(rows);
        Incumbent found = search(tamed.rows, tolerance, budget);
        rows.count(tamed.rows.equals(rows) ? 0 : tamed.rows.passes() * rows.m);
        return new Proof(
                rows,
                tamed.original(found.best()),
                found.weights(),
                tamed.rows.equals(rows) ? found.combined() : null,
                tolerance,
                budget);
    }

    private static Incumbent search(RowLoss rows, double tolerance, Budget budget) {
        Incumbent incumbent = new Incumbent(rows, tolerance);
        GramMetric metric = new GramMetric(rows, RowSample.of(rows), new double[rows.n], budget);
        double[] x = metric.leastSquares();
        double[] residuals = new double[rows.m];
        if (!Double.isFinite(incumbent.offer(x, residuals))) {
            x = new double[rows.n];
            incumbent.offer(x, residuals);
        }
        if (!incumbent.isTight() && !budget.isSpent()) {
            double first = 0;
            for (int descent = 0; descent < DESCENTS; descent++) {
                AdaptiveStairs stairs = new AdaptiveStairs(rows, metric, budget, x, residuals, first);
                stairs.descend();
                new Crossover(rows, incumbent, budget, stairs).run();
                // At the default tolerance or below, users expect the vertex itself.
                boolean done = tolerance > TOLERANCE ? incumbent.looksOptimal() : incumbent.isTight();
                if (done || stairs.jitter() == 0 || budget.isSpent()) {
                    break;
                }
                first = stairs.jitter() / FINER;
                x = incumbent.best();
                incumbent.offer(x, residuals);
                rows.measureReach(rows.scale);
                metric = new GramMetric(rows, RowSample.of(rows), x, budget);
            }
        }
        return incumbent;
    }
}

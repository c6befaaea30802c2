package org.hebverify.internal.fit;

import org.hebverify.internal.base.Require;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;

/**
 * The certified fit: {@link Metric} gives a start and the geometry, {@link Stairs} descend until few rows are undecided,
 * {@link Finish} finds the vertex with small LPs, and {@link Certificate} alone judges the result.
 */
public final class Fitter {
    public static final double TOLERANCE = 1e-9;

    /** A jitter can hide structure finer than itself. Each further descent then looks at a finer scale. */
    private static final int DESCENTS = 8;

    private Fitter() {}

    public static Outcome fit(Objective loss, ConvexSet set, double tolerance, Budget budget) {
        Require.that(tolerance >= 0 && tolerance < 1, "tolerance", "in [0, 1)", tolerance);
        Rows rows = new Rows(loss, set);
        Certificate certificate = new Certificate(rows, tolerance);
        Metric metric = new Metric(rows, budget);
        double[] x = metric.leastSquares();
        double[] residuals = new double[rows.m];
        if (!Double.isFinite(certificate.offer(x, residuals))) {
            x = new double[rows.n];
            certificate.offer(x, residuals);
        }
        if (!certificate.isTight() && !budget.isSpent()) {
            Stairs stairs = new Stairs(rows, metric, budget, x, residuals);
            int descents = 0;
            do {
                stairs.descend();
                new Finish(rows, certificate, budget, stairs).run();
            } while (stairs.targets() != rows.y
                    && !certificate.isCertified()
                    && !budget.isSpent()
                    && ++descents < DESCENTS);
        }
        return certificate.outcome(budget);
    }
}

package org.hebverify.internal.fit;

import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;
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
        Metric metric = new Metric(rows, Sample.of(rows), new double[rows.n], budget);
        double[] x = metric.leastSquares();
        double[] residuals = new double[rows.m];
        if (!Double.isFinite(certificate.offer(x, residuals))) {
            x = new double[rows.n];
            certificate.offer(x, residuals);
        }
        if (!certificate.isTight() && !budget.isSpent()) {
            double longest = Double.POSITIVE_INFINITY;
            for (int descent = 0; descent < DESCENTS; descent++) {
                Stairs stairs = new Stairs(rows, metric, budget, x, residuals, longest);
                stairs.descend();
                new Finish(rows, certificate, budget, stairs).run();
                if (stairs.jitter() == 0 || certificate.isCertified() || budget.isSpent()) {
                    break;
                }
                longest = stairs.jitter() / 4;
                x = certificate.best();
                certificate.offer(x, residuals);
                rows.measureReach(rows.scale);
                metric = new Metric(rows, Sample.of(rows), x, budget);
            }
        }
        if (rows.hinge && certificate.value() > 0 && certificate.value() < 0.25) {
            // Every margin is positive, so a slightly longer x has no loss at all, if the ball has room for it.
            certificate.offer(Vectors.times(1 + 2 * certificate.value() + 1e-15, certificate.best()), residuals);
        }
        return certificate.outcome(budget);
    }
}

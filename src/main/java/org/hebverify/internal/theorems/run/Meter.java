package org.hebverify.internal.theorems.run;

import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;

/** Measures the iterates of one real run. It spends time only on what the statement needs. */
final class Meter {
    /** Steps that are short enough to be taken never lead this far. */
    private static final double FARTHEST = 1e110;

    private final Case testCase;
    private final Certificate certificate;
    private final Rounding rounding;
    private final boolean needsDistance;
    private final boolean needsGap;
    private final boolean needsSlope;
    private final boolean needsMoved;

    /** Whether G says too little about the length of a step, so that ‖g_k‖ is used. */
    private final boolean boundsStepBySlope;

    private final double[] gradient;
    private boolean diverged;

    Meter(Statement statement, Case testCase) {
        this.testCase = testCase;
        certificate = testCase.problem().certificate();
        rounding = new Rounding(testCase);
        boundsStepBySlope =
                statement.isAdaptive() || Double.isInfinite(testCase.constants().G());
        needsGap = statement.isAdaptive() || statement.uses(Quantity.GAP) || statement.uses(Quantity.VALUE);
        needsSlope = boundsStepBySlope
                || statement.uses(Quantity.SLOPE)
                || statement.uses(Quantity.INWARD)
                || (needsGap && statement.isLocal());
        needsDistance = statement.uses(Quantity.ERROR)
                || statement.uses(Quantity.DISTANCE)
                || statement.uses(Quantity.INWARD)
                || statement.uses(Quantity.NEXT_ERROR);
        needsMoved = statement.uses(Quantity.MOVED);
        gradient = new double[needsSlope ? testCase.start().length : 0];
    }

    /** Takes x as it is, whatever rounding has brought the run there. */
    MeasuredIterate measure(double[] x) {
        double size = Vectors.norm(x);
        diverged |= !(size <= FARTHEST);
        double[] offset = needsDistance ? Vectors.minus(x, certificate.nearest(x)) : x;
        Estimate distance = new Estimate(
                needsDistance ? Vectors.norm(offset) : 0,
                certificate.error() + rounding.of(size + certificate.length()));
        double subgradientBound = testCase.constants().G();
        Estimate slope = new Estimate(subgradientBound, 0);
        Estimate inward = Estimate.NOT_MEASURED;
        if (needsSlope) {
            testCase.objective().subgradient(x, gradient);
            double norm = Vectors.norm(gradient);
            slope = new Estimate(norm, rounding.subgradient(norm));
            inward = new Estimate(
                    Vectors.dot(gradient, offset), slope.error() * distance.value() + 2 * norm * distance.error());
        }
        Estimate gap = Estimate.NOT_MEASURED;
        Estimate value = Estimate.NOT_MEASURED;
        if (needsGap) {
            double h = testCase.objective().value(x);
            double above = Math.max(0, h - certificate.optimum());
            gap = new Estimate(above, rounding.gap(x, above, slope.value()));
            value = new Estimate(h, gap.error());
        }
        double lengthPerSize = boundsStepBySlope ? slope.value() : subgradientBound;
        return new MeasuredIterate(
                distance,
                gap,
                value,
                slope,
                inward,
                moved(x),
                Estimate.NOT_MEASURED,
                subgradientBound,
                lengthPerSize,
                diverged);
    }

    private Estimate moved(double[] x) {
        if (!needsMoved) {
            return Estimate.NOT_MEASURED;
        }
        double moved = Vectors.distance(x, testCase.start());
        return new Estimate(moved, rounding.of(moved));
    }

    /** Adds to an iterate the error e_(k+1) of the point that its step has led to. */
    MeasuredIterate measureNext(MeasuredIterate from, NextStep step, double[] next) {
        diverged |= !(Vectors.norm(next) <= FARTHEST);
        double d = certificate.distance(next);
        double shift = from.distance().error()
                + rounding.of(step.length())
                + Geometry.projectionError(testCase.set()) * step.length()
                + step.lengthError();
        double error = Estimate.errorOfSquare(Math.min(d, from.distance().value() + step.length()), shift);
        return from.withNext(new Estimate(d * d, error), diverged);
    }
}

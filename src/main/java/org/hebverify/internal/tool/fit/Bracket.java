package org.hebverify.internal.tool.fit;

import java.math.BigDecimal;
import java.util.Arrays;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.truth.CompensatedSum;
import org.hebverify.internal.truth.Polyhedral;

/**
 * A point, its loss, and a proved bound on how far that is above the least loss. This alone decides what is certified. Every
 * rounding error is enclosed, on all of the original rows, so nothing that the search gets wrong can make a false certificate.
 *
 * <p>With the residuals r at x and the slope s of a {@link DualPoint} u, the gap is Σ(loss_i − u_i·r_i) + τ‖s‖∞ − s·x. No
 * term of it is negative, and a row far from its kink adds exactly 0. So the gap stays accurate beside a huge target.
 *
 * @param error at least the distance from {@code objective} to the exact loss
 * @param ordinaryLoss the loss with its outliers capped, against which the gap is measured
 * @param rounding the gap that rounding x to doubles can leave
 * @param spread how far the targets are from their median in all, with outliers capped
 */
record Bracket(double[] x, double objective, double error, double gap, double ordinaryLoss, double rounding, double spread, DualPoint dual) {
    /** An outlier counts for at most this many typical rows. */
    static final double OUTLIER = 1000;

    /** The relative error to which each residual is computed. */
    private static final double ACCURACY = 1e-11;

    /** Medians are taken of about this many rows. */
    private static final int SAMPLE = 500;

    /** The point must be in the set. */
    static Bracket at(RowLoss rows, double[] x, DualPoint dual) {
        double[] losses = new double[rows.m];
        CompensatedSum total = new CompensatedSum();
        double[] residual = new double[2];
        double error = 0;
        double gap = 0;
        for (int i = 0; i < rows.m; i++) {
            enclose(rows.a[i], rows.y[i], x, residual);
            int weight = rows.f.weight(i, residual[0]);
            boolean signKnown = Math.abs(residual[0]) >= residual[1];
            losses[i] = weight * residual[0];
            total.add(losses[i], 1);
            error += signKnown && weight == 0 ? 0 : residual[1];
            double mismatch = (signKnown ? Math.abs(weight - dual.weights()[i]) : 2) + dual.weightErrors()[i];
            gap += mismatch * (Math.abs(residual[0]) + residual[1]);
        }
        rows.count(rows.m);
        double objective = Double.isFinite(total.value()) ? total.value() : Double.POSITIVE_INFINITY;
        // The factor covers the rounding of these sums of terms that are not negative.
        double up = 1 + (rows.m + 8) * Numbers.ULP;
        error = up * (error + (objective == 0 ? 0 : total.error()));
        gap = up * (gap + ballTerm(rows, x, dual) + dual.excess() * (objective + error));
        double typical = typicalDeviation(rows.y);
        double cap = OUTLIER * Math.max(typical, median(sample(losses)));
        double ordinary = 0;
        for (double loss : losses) {
            ordinary += Math.min(loss, cap);
        }
        double rounding = 8 * Numbers.ULP * Polyhedral.magnitude(rows.size, ordinary, x);
        return new Bracket(x, objective, error, gap < objective + error ? gap : objective + error, ordinary, rounding, typical * rows.m, dual);
    }

    /** At least τ‖s‖∞ − s·x. */
    private static double ballTerm(RowLoss rows, double[] x, DualPoint dual) {
        CompensatedSum sum = new CompensatedSum().add(rows.tau, dual.price());
        for (int j = 0; j < rows.bound; j++) {
            sum.add(-dual.slopes()[j], x[j]).add(dual.slopeErrors()[j], Math.abs(x[j]));
        }
        return sum.bound();
    }

    /** Writes target − row·x and a bound on its error, in the cheapest arithmetic that is accurate enough. */
    private static void enclose(double[] row, double target, double[] x, double[] into) {
        double product = 0;
        double size = Double.MIN_NORMAL;
        for (int j = 0; j < row.length; j++) {
            double term = row[j] * x[j];
            product += term;
            size += Math.abs(term);
        }
        into[0] = target - product;
        into[1] = Numbers.ULP / 2 * ((row.length + 2) * size + 2 * Math.abs(into[0]));
        if (into[1] > ACCURACY * Math.abs(into[0]) && Double.isFinite(size)) {
            CompensatedSum sum = CompensatedSum.dot(row, x).add(target, -1);
            into[0] = -sum.value();
            into[1] = sum.isExact() ? 0 : sum.error();
            if (into[1] > ACCURACY * Math.abs(into[0])) {
                BigDecimal exact = new BigDecimal(target);
                for (int j = 0; j < row.length; j++) {
                    exact = exact.subtract(new BigDecimal(row[j]).multiply(new BigDecimal(x[j])));
                }
                into[0] = exact.doubleValue();
                into[1] = exact.signum() == 0 ? 0 : Math.ulp(into[0]);
            }
        }
    }

    /** The median distance of the other targets from their median, or the median target's size if that is less. */
    static double typicalDeviation(double[] targets) {
        double[] sample = sample(targets);
        double middle = median(sample);
        double deviation = medianDistance(sample, middle);
        double size = medianDistance(sample, 0);
        return deviation > 0 ? Math.min(deviation, size) : size;
    }

    /** Of the values that differ from the centre; 0 if none does. */
    static double medianDistance(double[] values, double centre) {
        double[] distances = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (value != centre) {
                distances[count++] = Math.abs(value - centre);
            }
        }
        return count == 0 ? 0 : median(Arrays.copyOf(distances, count));
    }

    static double[] sample(double[] values) {
        int count = Math.min(values.length, SAMPLE);
        return Vectors.of(count, k -> values[(int) ((long) k * values.length / count)]);
    }

    /** The lower median. It sorts the values. */
    static double median(double[] values) {
        Arrays.sort(values);
        return values[(values.length - 1) / 2];
    }

    double lower() {
        double lower = Math.nextDown(objective - Math.nextUp(gap + error));
        return lower > 0 ? lower : 0;
    }

    /** The same point, with another proved gap. */
    Bracket withGap(double other) {
        return new Bracket(x, objective, error, Math.min(other, objective + error), ordinaryLoss, rounding, spread, dual);
    }

    /** The same point, against a lower bound that was proved elsewhere. */
    Bracket above(double lower) {
        return withGap(Math.nextUp(Math.nextUp(objective - lower) + error));
    }

    /** A perfect fit leaves only rounding, but the rounding of huge coefficients excuses no gap that the targets would show. */
    boolean isCertified(double tolerance) {
        return Double.isFinite(objective)
                && (gap <= tolerance * ordinaryLoss || gap <= Math.min(rounding, Math.max(tolerance, Fitter.TOLERANCE) * spread));
    }
}

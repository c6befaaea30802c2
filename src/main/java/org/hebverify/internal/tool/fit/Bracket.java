package org.hebverify.internal.tool.fit;

import java.math.BigDecimal;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.truth.CompensatedSum;
import org.hebverify.internal.instance.truth.Polyhedral;

/**
 * A point, its loss, and a proved bound on how far that is above the least loss. This alone decides what is certified. Every
 * rounding error is enclosed, on all of the original rows, so nothing that the search gets wrong can make a false certificate.
 *
 * <p>With the residuals r at x and the slope s of a {@link DualPoint} u, the gap is Σ(loss_i − u_i·r_i) + τ‖s‖∞ − s·x. No
 * term of it is negative, and a row far from its kink adds exactly 0. So the gap stays accurate beside a huge target.
 *
 * @param error at least the distance from {@code objective} to the exact loss
 * @param scale what the gap is measured against
 */
record Bracket(double[] x, double objective, double error, double gap, Scale scale, DualPoint dual) {
    /** An outlier counts for at most this many typical rows. */
    private static final double OUTLIER = 1000;

    /** The gap of a nearly perfect fit is measured against this share of the targets' spread. */
    private static final double PERFECT = 1e-3;

    /** What rounding x to doubles, and summing, can change a term by. */
    private static final double ROUNDING = 8 * Numbers.ULP;

    /** The relative error to which each residual is computed. */
    private static final double ACCURACY = 1e-11;

    /**
     * Sizes that no single huge cell can inflate for the other rows.
     *
     * @param loss the loss, with its outliers capped
     * @param spread the number of rows times the targets' typical deviation
     * @param rounding the rounding error of all the fitted values
     * @param ownRounding the part of the gap that each row's own rounding explains
     * @param followed the sum of the targets' deviations, over the rows that the fit follows
     */
    record Scale(double loss, double spread, double rounding, double ownRounding, double followed) {}

    /** The point must be in the set. */
    static Bracket at(RowLoss rows, double[] x, DualPoint dual) {
        Spread targets = Spread.of(rows.y);
        double[] losses = new double[rows.m];
        CompensatedSum total = new CompensatedSum();
        double error = 0;
        double gap = 0;
        double ownRounding = 0;
        double followed = 0;
        for (int i = 0; i < rows.m; i++) {
            Residual r = Residual.of(rows.a[i], rows.y[i], x);
            int weight = rows.f.weight(i, r.value());
            boolean signKnown = Math.abs(r.value()) >= r.error();
            losses[i] = weight * r.value();
            total.add(losses[i], 1);
            error += signKnown && weight == 0 ? 0 : r.error();
            double mismatch = (signKnown ? Math.abs(weight - dual.weights()[i]) : 2) + dual.weightErrors()[i];
            if (mismatch != 0) {
                double term = mismatch * (Math.abs(r.value()) + r.error());
                gap += term;
                ownRounding += Math.min(term, ROUNDING * r.terms());
            }
            double deviation = Math.abs(rows.y[i] - targets.median());
            followed += losses[i] < deviation / 2 ? deviation : 0;
        }
        rows.count(rows.m);
        double objective = Double.isFinite(total.value()) ? total.value() : Double.POSITIVE_INFINITY;
        // The factor covers the rounding of these sums of terms that are not negative.
        double up = 1 + (rows.m + 8) * Numbers.ULP;
        error = up * (error + (objective == 0 ? 0 : total.error()));
        gap = up * (gap + ballTerm(rows, x, dual) + dual.excess() * (objective + error));

        double typical = typicalDeviation(targets);
        double cap = OUTLIER * Math.max(typical, Spread.of(losses).median());
        double capped = 0;
        for (double loss : losses) {
            capped += loss < cap ? loss : cap;
        }
        double rounding = ROUNDING * Polyhedral.magnitude(rows.size, capped, x);
        Scale scale = new Scale(capped, typical * rows.m, rounding, ownRounding, followed);
        return new Bracket(x, objective, error, gap < objective + error ? gap : objective + error, scale, dual);
    }

    /** Where the targets are all equal, or equal but for fill values, their own size stands in for their deviation. */
    private static double typicalDeviation(Spread targets) {
        double size = Math.abs(targets.median());
        boolean isFill = size > 0 && Numbers.ULP * targets.deviation() > Fitter.TOLERANCE * size;
        return targets.deviation() == 0 || isFill ? size : targets.deviation();
    }

    /** At least τ‖s‖∞ − s·x. */
    private static double ballTerm(RowLoss rows, double[] x, DualPoint dual) {
        CompensatedSum sum = new CompensatedSum().add(rows.tau, dual.price());
        for (int j = 0; j < rows.bound; j++) {
            sum.add(-dual.slopes()[j], x[j]).add(dual.slopeErrors()[j], Math.abs(x[j]));
        }
        return sum.bound();
    }

    /** A residual, a bound on its error, and the size of the terms of its fitted value. */
    private record Residual(double value, double error, double terms) {
        /** It takes the cheapest arithmetic that is accurate enough. */
        static Residual of(double[] row, double target, double[] x) {
            double fitted = 0;
            double terms = Double.MIN_NORMAL;
            int j = 0;
            for (; j + 3 < row.length; j += 4) {
                double p0 = row[j] * x[j];
                double p1 = row[j + 1] * x[j + 1];
                double p2 = row[j + 2] * x[j + 2];
                double p3 = row[j + 3] * x[j + 3];
                fitted += (p0 + p1) + (p2 + p3);
                terms += (Math.abs(p0) + Math.abs(p1)) + (Math.abs(p2) + Math.abs(p3));
            }
            for (; j < row.length; j++) {
                fitted += row[j] * x[j];
                terms += Math.abs(row[j] * x[j]);
            }
            double value = target - fitted;
            // A term is rounded three times in its group of four, once for each group, and up to three times more.
            double error = Numbers.ULP / 2 * ((row.length / 4.0 + 7) * terms + 2 * Math.abs(value));
            if (error <= ACCURACY * Math.abs(value) || !Double.isFinite(terms)) {
                return new Residual(value, error, terms);
            }
            if (value == 0 && terms < 0x1p53 && areWhole(row) && areWhole(x)) {
                return new Residual(0, 0, terms);
            }
            return closely(row, target, x, terms);
        }

        /** Dummy columns tie many rows, and sums of small whole numbers are exact as they are. */
        private static boolean areWhole(double[] values) {
            for (double value : values) {
                if ((long) value != value) {
                    return false;
                }
            }
            return true;
        }

        private static Residual closely(double[] row, double target, double[] x, double terms) {
            CompensatedSum sum = CompensatedSum.dot(row, x).add(target, -1);
            if (sum.isExact() || sum.error() <= ACCURACY * Math.abs(sum.value())) {
                return new Residual(-sum.value(), sum.isExact() ? 0 : sum.error(), terms);
            }
            BigDecimal exact = new BigDecimal(target);
            for (int j = 0; j < row.length; j++) {
                exact = exact.subtract(new BigDecimal(row[j]).multiply(new BigDecimal(x[j])));
            }
            return new Residual(exact.doubleValue(), exact.signum() == 0 ? 0 : Math.ulp(exact.doubleValue()), terms);
        }
    }

    double lower() {
        double lower = Math.nextDown(objective - Math.nextUp(gap + error));
        return lower > 0 ? lower : 0;
    }

    /** The same point, with another proved gap. */
    Bracket withGap(double other) {
        return new Bracket(x, objective, error, Math.min(other, objective + error), scale, dual);
    }

    /** The same point, against a lower bound that was proved elsewhere. */
    Bracket above(double lower) {
        return withGap(Math.nextUp(Math.nextUp(objective - lower) + error));
    }

    /** A perfect fit leaves only rounding, but the rounding of huge coefficients excuses no gap that the targets would show. */
    boolean isCertified(double tolerance) {
        double share = PERFECT * Math.max(tolerance, Fitter.TOLERANCE);
        double rounding = Math.max(
                Math.min(scale.rounding(), share * scale.spread()),
                Math.min(scale.ownRounding(), share * scale.followed()));
        return Double.isFinite(objective) && gap <= Math.max(tolerance * scale.loss(), rounding);
    }
}

package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.theorems.statement.At;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;

/**
 * What no problem with given constants exceeds at each iterate, by the {@link Envelope} or by {@link LastGap}, and how
 * that compares with the statement's own bound. If it lies above that bound, nothing is refuted.
 */
public final class UpperBound {
    /** The last gap's bound takes a pass of its own, so at first only iterates this far apart get one. */
    static final double GRID = 1.25;

    /** Differences this small may be all underflow. */
    static final double UNDERFLOW = 1e-280;

    /**
     * How the two bounds compare.
     *
     * @param coveredTo the iterate up to which the comparison is complete
     * @param exceedsAt the first iterate found where the upper bound is above the statement's; 0 if there is none
     */
    public record Comparison(long coveredTo, long exceedsAt, Peak peak) {}

    /** The iterate at which the upper bound over the statement's is largest, and that ratio. The iterate is 0 if none is checked. */
    public record Peak(long k, double ratio) {
        public static final Peak NONE = new Peak(0, 0);

        /** A ratio that only rounding lifts above 1 is 1. */
        Peak or(long other, double upper, double bound, boolean exceeds) {
            double quotient = bound > 0 ? upper / bound : Double.POSITIVE_INFINITY;
            double next = exceeds ? quotient : min(1, upper == 0 ? 0 : quotient);
            return next > ratio && !Double.isNaN(bound) ? new Peak(other, next) : this;
        }
    }

    private final boolean isLastGap;
    private final double subgradientBound;
    private final double[] sizes;
    private final double[] bounds;

    /** E_k for the last gap, and otherwise the bound on the observed side itself. */
    private final double[] envelope;

    private final long lastChecked;
    private final long comparableTo;
    private final long exceedsAt;
    private final Peak peak;

    private UpperBound(Builder built, double[] sizes, double[] bounds, long lastChecked, long comparableTo) {
        isLastGap = built.isLastGap;
        subgradientBound = built.subgradientBound;
        envelope = built.values;
        this.sizes = sizes;
        this.bounds = bounds;
        this.lastChecked = lastChecked;
        this.comparableTo = comparableTo;
        long first = built.exceedsAt;
        Peak highest = built.peak;
        for (int k = (int) min(lastChecked, StepTable.KEPT); isLastGap && k > 0; k = (int) (k / GRID)) {
            double upper = at(k);
            boolean exceeds = exceeds(k, upper, bounds[k - 1]);
            first = exceeds ? k : first;
            highest = highest.or(k, upper, bounds[k - 1], exceeds);
        }
        exceedsAt = first;
        peak = highest;
    }

    /** Both bounds are proved for the projected subgradient step alone, with sizes that are known beforehand. */
    public static boolean isValidFor(Statement statement) {
        boolean plainSteps = statement.method() instanceof Method.Steps || statement.method() instanceof Method.Stairs;
        return plainSteps && StepTable.boundsErrorOrGap(statement) && StepTable.isFixed(statement);
    }

    /** Whether it is valid and the key recursion alone gives it, as for the error of the last or the best iterate. */
    public static boolean isKeyRecursionFor(Statement statement) {
        return isValidFor(statement) && statement.observes(Quantity.ERROR) && statement.at() != At.AVERAGE;
    }

    private static boolean exceeds(long k, double upper, double bound) {
        return upper > bound + 64 * Numbers.ULP * k * abs(bound) + UNDERFLOW;
    }

    /** What no problem exceeds at the iterate k. For the last gap this takes a pass over the steps before it. */
    public double at(int k) {
        return isLastGap ? LastGap.upper(sizes, envelope, k - 1, subgradientBound) : envelope[k - 1];
    }

    /** Whether no problem with these constants breaks the statement's bound, at any iterate. */
    public boolean covers() {
        Comparison whole = compare(Double.POSITIVE_INFINITY);
        return whole.coveredTo() == lastChecked && whole.exceedsAt() == 0;
    }

    /** Compares at every iterate, as far as that many more operations allow. */
    public Comparison compare(double budget) {
        long first = exceedsAt;
        Peak highest = peak;
        double spent = 0;
        for (int k = 1; isLastGap && k <= comparableTo; k++) {
            if (k > StepTable.KEPT || spent > budget) {
                return new Comparison(k - 1L, first, highest);
            }
            if (!Double.isNaN(bounds[k - 1])) {
                double upper = at(k);
                boolean exceeds = exceeds(k, upper, bounds[k - 1]);
                first = exceeds && first == 0 ? k : first;
                highest = highest.or(k, upper, bounds[k - 1], exceeds);
                spent += k;
            }
        }
        return new Comparison(comparableTo, first, highest);
    }

    /** Follows the envelope along the steps. */
    static final class Builder {
        private final Envelope envelope;
        private final At at;
        private final boolean isGap;
        private final boolean isLastGap;
        private final double subgradientBound;
        private final double[] values;

        /** The largest relative error of a step size so far. */
        private double stepError;

        private Peak peak = Peak.NONE;

        private long exceedsAt;

        Builder(Statement statement, Case scalarCase, int rows) {
            envelope = new Envelope(
                    scalarCase.constants(), scalarCase.e1(), scalarCase.set().squaredDiameter());
            at = statement.at();
            isGap = statement.observes(Quantity.GAP);
            isLastGap = isGap && at == At.LAST;
            subgradientBound = scalarCase.constants().G();
            values = new double[rows];
        }

        /** Returns a bound on the observed side at this iterate; for the last gap a crude one. */
        double takeIterate(long k, double weight, double statementsBound) {
            envelope.weigh(weight);
            double value = switch (at) {
                case LAST -> envelope.error();
                case BEST -> isGap ? envelope.bestGap() : envelope.bestError();
                case AVERAGE -> isGap ? envelope.meanGap() : envelope.meanError();
            };
            if (k <= values.length) {
                values[(int) k - 1] = value;
            }
            // The envelope allows for the rounding of the steps, and that alone must not put it above a tight bound.
            if (!isLastGap) {
                boolean exceeds = exceeds(k, value * (1 - 4 * stepError), statementsBound);
                exceedsAt = exceeds && exceedsAt == 0 ? k : exceedsAt;
                peak = peak.or(k, value, statementsBound, exceeds);
            }

            return isLastGap ? subgradientBound * sqrt(value) : value;
        }

        void takeStep(double size, double sizeError) {
            stepError = size == 0 ? stepError : max(stepError, min(StepTableBuilder.KNOWN, sizeError / size));
            envelope.step(size, sizeError);
        }

        /** E_k. */
        double error() {
            return envelope.error();
        }

        UpperBound build(double[] sizes, double[] bounds, long lastChecked, long comparableTo) {
            return new UpperBound(this, sizes, bounds, lastChecked, comparableTo);
        }
    }
}

package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.statement.Condition;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;
import org.hebverify.internal.theorems.statement.Statement.At;
import org.jspecify.annotations.Nullable;

/**
 * A statement's steps and bounds for one set of constants, worked out once, and how they compare with what no problem
 * exceeds. The arrays hold the iterate k at k − 1.
 */
public final class StepTable {
    /** Reading the formulas at an iterate costs as much as this many predicted steps. */
    public static final double READ = 4;

    /** Later iterates are not kept, and their formulas are read again. */
    public static final int KEPT = 1_000_001;

    /** The last gap's bound takes a pass of its own, so at first only iterates this far apart get one. */
    private static final double GRID = 1.25;

    /** A formula counts as known if its rounding error is under this share of its value. */
    private static final double KNOWN = 1e-6;

    /** Differences this small may be all underflow. */
    private static final double UNDERFLOW = 1e-280;

    final Statement statement;
    public final Case scalarCase;

    /** Whether the formulas are the same on every function. If not, the arrays hold a guess. */
    final boolean isFixed;

    final double[] sizes;

    /** NaN at an iterate that is not checked. */
    final double[] bounds;

    private final double[] weights;

    /** E_k for the last gap, and otherwise the bound on the observed side itself. */
    private final double[] uppers;

    private final boolean lastGap;

    /** The last iterate that the formulas lead to. */
    public long last;

    /** The formula that has no usable value at the last iterate, in words; empty if all have one. */
    public String fault = "";

    /** The first iterate where a formula's own rounding leaves the comparison open, and that formula; 0 if none does. */
    public long hiddenAt;

    public String hidden = "";

    /** Whether the weights of the mean have a positive sum at the last iterate. */
    boolean hasMean;

    /** The first iterate found where the upper bound is above the statement's; 0 if there is none. */
    public long exceedsAt;

    /** The last iterate that is checked; 0 if none is. */
    public long lastChecked;

    /** The statement must have a run. The case gives only its constants, e_1 and diameter. */
    public StepTable(Statement statement, Case scalarCase) {
        this.statement = statement;
        this.scalarCase = scalarCase;
        isFixed = isFixed(statement);
        lastGap = statement.observes(Quantity.GAP) && statement.at() == At.LAST;
        StepCursor cursor = new StepCursor(statement, scalarCase);
        sizes = new double[(int) min(KEPT, cursor.steps() + 1)];
        bounds = new double[sizes.length];
        weights = new double[sizes.length];
        uppers = new double[sizes.length];
        follow(new Reader(cursor));
        for (int k = (int) min(lastChecked, KEPT); lastGap && k > 0; k = (int) (k / GRID)) {
            compare(k, upper(k), bounds[k - 1]);
        }
    }

    /** Whether it bounds the distance or the gap along a run. */
    public static boolean canFollow(Statement statement) {
        return statement.runs() && (statement.observes(Quantity.ERROR) || statement.observes(Quantity.GAP));
    }

    /** Whether the upper bounds speak to it. */
    public static boolean hasUpper(Statement statement) {
        return canFollow(statement) && isFixed(statement);
    }

    private static boolean isFixed(Statement statement) {
        return Stream.concat(
                        Stream.of(Key.STEP, Key.BOUND, Key.WEIGHT).flatMap(key -> statement.get(key).stream()),
                        statement.onIterate().stream().map(Condition::term))
                .noneMatch(term -> seesProblem(statement, term));
    }

    /** Problems with the same constants differ in their iterates, and can have any h*. */
    private static boolean seesProblem(Statement statement, Term term) {
        return statement.seesIterate(term) || (statement.declarations().isBuiltIn("hStar") && term.uses("hStar"));
    }

    /** Whether the weights are those of every problem with these constants, even if the steps are not. */
    boolean knowsWeights() {
        return isFixed || statement.get(Key.WEIGHT).stream().noneMatch(term -> seesProblem(statement, term));
    }

    private void follow(Reader next) {
        double e1 = scalarCase.e1();
        double steepness = scalarCase.constants().G();
        boolean guessesBound =
                statement.get(Key.BOUND).filter(statement::seesIterate).isPresent();
        Envelope envelope =
                new Envelope(scalarCase.constants(), e1, scalarCase.set().squaredDiameter());
        // The envelope allows for the rounding of the steps, and that alone must not put it above a tight bound.
        double stepDoubt = 0;
        for (last = 1; ; last++) {
            next.read(e1, isFixed ? 0 : steepness * sqrt(e1 / (double) last), steepness);
            envelope.weigh(next.weight);
            double upper = upper(envelope);
            if (last <= KEPT) {
                bounds[(int) last - 1] = next.bound;
                weights[(int) last - 1] = next.weight;
                uppers[(int) last - 1] = upper;
            }
            lastChecked = Double.isNaN(next.bound) ? lastChecked : last;
            if (!lastGap) {
                compare(last, upper * (1 - 4 * stepDoubt), next.bound);
            }
            // The reader has added the error to the bound once already.
            boolean clear = next.bound - 2 * next.boundError >= (lastGap ? steepness * sqrt(upper) : upper);
            hideIf(!guessesBound && !clear && !isKnown(next.bound, next.boundError), "bound");
            hideIf(isFixed && next.weightError > KNOWN * envelope.weights(), "weight");
            if (!next.hasStep()) {
                fault = next.fault;
                hasMean = envelope.weights() > 0;
                return;
            }
            // The error of a step that is too short to move the iterate does not matter.
            double harmless = KNOWN * (next.size + KNOWN * sqrt(envelope.error()) / steepness) + UNDERFLOW;
            hideIf(isFixed && next.sizeError > harmless, "step");
            stepDoubt = Math.max(stepDoubt, min(KNOWN, next.sizeError / next.size));
            envelope.step(next.size, isFixed ? next.sizeError : 0);
        }
    }

    /** A bound with an infinite error is NaN here. */
    private static boolean isKnown(double bound, double error) {
        return error == 0 || error <= KNOWN * abs(bound) + UNDERFLOW;
    }

    private void hideIf(boolean unknown, String formula) {
        if (unknown && hiddenAt == 0) {
            hiddenAt = last;
            hidden = "rounding in the formula of the " + formula + " leaves its value open";
        }
    }

    private double upper(Envelope envelope) {
        boolean gap = statement.observes(Quantity.GAP);
        return switch (statement.at()) {
            case LAST -> envelope.error();
            case BEST -> gap ? envelope.bestGap() : envelope.bestError();
            case AVERAGE -> gap ? envelope.meanGap() : envelope.meanError();
        };
    }

    private void compare(long k, double upper, double bound) {
        if (isFixed && upper > bound + 64 * Numbers.ULP * k * abs(bound) + UNDERFLOW) {
            exceedsAt = exceedsAt == 0 ? k : min(exceedsAt, k);
        }
    }

    /** What no problem exceeds at the iterate k, if the script {@link #isFixed}. */
    double upper(int k) {
        return lastGap
                ? LastGap.upper(sizes, uppers, k - 1, scalarCase.constants().G())
                : uppers[k - 1];
    }

    /** Whether no problem with these constants breaks the bound, at any iterate. */
    public boolean isCovered() {
        return isFixed && coveredTo(Double.POSITIVE_INFINITY) == lastChecked && exceedsAt == 0;
    }

    /** The iterate up to which the comparison is complete, once that many more operations are spent on it. */
    public long coveredTo(double budget) {
        double spent = 0;
        long end = hiddenAt == 0 ? lastChecked : min(lastChecked, hiddenAt - 1);
        for (int k = 1; lastGap && exceedsAt == 0 && k <= end; k++) {
            if (k > KEPT || spent > budget) {
                return k - 1L;
            }
            if (!Double.isNaN(bounds[k - 1])) {
                compare(k, upper(k), bounds[k - 1]);
                spent += k;
            }
        }
        return end;
    }

    /** The checked iterate in (after, until] at which the gap can come nearest to its bound; 0 if there is none. */
    int weakest(long after, long until) {
        if (!isFixed) {
            return argmax(after, until, i -> 1 / sqrt(i + 1.0));
        }
        if (!lastGap) {
            return argmax(after, until, i -> uppers[i]);
        }
        // In each cell of the grid, the iterate that follows the longest step is the likeliest, beside the last.
        int weakest = 0;
        double most = 0;
        for (int end = (int) min(min(until, last), KEPT); end > after; end = (int) (end / GRID)) {
            long start = Math.max(after, (long) (end / GRID));
            int latest = argmax(start, end, i -> (i + 1) * abs(bounds[i]));
            for (int k : new int[] {latest, argmax(start, end, i -> sizes[Math.max(0, i - 1)])}) {
                double ratio = k == 0 ? 0 : upper(k) / Math.max(Double.MIN_NORMAL, bounds[k - 1]);
                weakest = ratio > most ? k : weakest;
                most = Math.max(most, ratio);
            }
        }
        return weakest;
    }

    /** The checked iterate in (after, until] with the largest value for each unit of its bound; 0 if there is none. */
    int argmax(long after, long until, IntToDoubleFunction value) {
        int best = 0;
        double most = -1;
        for (int i = (int) min(after, KEPT); i < min(min(until, last), KEPT); i++) {
            double ratio = value.applyAsDouble(i) / Math.max(Double.MIN_NORMAL, bounds[i]);
            if (ratio > most * (i < Predictor.CHEAP ? 1 : Prediction.SAME)) {
                best = i + 1;
                most = ratio;
            }
        }
        return best;
    }

    /** For each step before the iterate k, the share of the weights that come after it. */
    IntToDoubleFunction sharesAfter(int k) {
        double[] later = new double[k + 1];
        for (int i = k - 1; i >= 0; i--) {
            later[i] = later[i + 1] + weights[i];
        }
        return i -> later[i + 1] / later[0];
    }

    /** A pass from the first iterate, up to that one at most. */
    Reader reader(long until) {
        return new Reader(isFixed && until <= KEPT ? null : new StepCursor(statement, scalarCase));
    }

    /** Gives the formulas' values iterate by iterate, from the arrays or else from a course. */
    final class Reader {
        private final @Nullable StepCursor cursor;
        private long k;
        private String fault = "";

        /** A power of two near the first positive weight. In this unit, products of weights stay within the doubles. */
        private double unit;

        private double sizeError;
        private double weightError;
        private double boundError;
        double size;
        double weight;
        double bound;

        private Reader(@Nullable StepCursor cursor) {
            this.cursor = cursor;
        }

        /** Moves to the next iterate, which has this error, gap and length of subgradient. */
        void read(double error, double gap, double slope) {
            int i = (int) k++;
            if (cursor == null) {
                size = sizes[i];
                weight = weights[i];
                bound = bounds[i];
                return;
            }
            if (i > 0) {
                cursor.advance();
            }
            if (!isFixed) {
                cursor.see(Quantity.ERROR, error, 0);
                cursor.see(Quantity.DISTANCE, sqrt(error), 0);
                cursor.see(Quantity.GAP, gap, 0);
                cursor.see(Quantity.VALUE, gap, 0);
                cursor.see(Quantity.INWARD, gap, 0);
                cursor.see(Quantity.SLOPE, slope, 0);
            }
            size = cursor.step();
            sizeError = cursor.stepError();
            double given = cursor.weight();
            unit = unit == 0 && given > 0 ? Math.scalb(1.0, Math.getExponent(given)) : unit;
            weight = unit == 0 ? given : given / unit;
            weightError = unit == 0 ? cursor.weightError() : cursor.weightError() / unit;
            boolean checked = cursor.isChecked();
            boundError = checked ? cursor.boundError() : 0;
            bound = checked ? cursor.bound() + boundError : Double.NaN;
            if (checked && !Double.isFinite(cursor.bound())) {
                fault = "the bound is " + cursor.bound();
            } else if (!(given >= 0 && given < Double.MAX_VALUE)) {
                fault = "the weight is " + Numbers.brief(given);
            } else if (!(cursor.isLast() || (size > 0 && size < Double.MAX_VALUE))) {
                fault = "the step is " + Numbers.brief(size);
            } else {
                fault = "";
            }
            bound = Double.isFinite(bound) ? bound : Double.NaN;
            if (i < sizes.length) {
                sizes[i] = size;
            }
        }

        boolean hasStep() {
            return cursor == null ? k < last : fault.isEmpty() && !cursor.isLast();
        }
    }
}

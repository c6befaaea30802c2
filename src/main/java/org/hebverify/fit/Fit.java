package org.hebverify.fit;

import java.time.Duration;
import java.util.OptionalInt;
import org.hebverify.internal.tool.fit.Budget;
import org.hebverify.internal.tool.fit.FitResult;
import org.hebverify.internal.tool.fit.Fitter;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Svm;
import org.hebverify.problem.WholeSpace;

/**
 * A minimiser of a {@link Lad} or {@link Svm} loss, with a lower bound on every value of it.
 *
 * <pre>{@code
 * Fit fit = Fit.of(new Lad(rows, targets), new L1Ball(5));
 * }</pre>
 *
 * <p>For an intercept, end each row with a 1 and leave it outside the ball: {@code new L1Ball(5, 1)}. A fit runs on the
 * calling thread, neither copies nor changes the data, and gives the same result each time it is certified.
 */
public final class Fit {
    /** Why a fit ended. */
    public enum Stop {
        /** The gap is proved to be within the tolerance, or for a perfect fit within the rounding of its terms. */
        CERTIFIED,
        /** The time limit passed first. */
        OUT_OF_TIME,
        /** The thread was interrupted first. Its interrupt status stays set. */
        INTERRUPTED,
        /** Doubles cannot hold the optimum, for which see {@link #hardColumn}, or proving it exactly is too much work. */
        STALLED
    }

    private final FitResult outcome;
    private final Stop stop;

    private Fit(Objective loss, ConvexSet set, double tolerance, Budget budget) {
        outcome = Fitter.fit(loss, set, tolerance, budget);
        if (outcome.certified()) {
            stop = Stop.CERTIFIED;
        } else if (Thread.currentThread().isInterrupted()) {
            stop = Stop.INTERRUPTED;
        } else {
            stop = budget.isSpent() ? Stop.OUT_OF_TIME : Stop.STALLED;
        }
    }

    /**
     * Fits to a relative gap of 1e-9, with no time limit.
     *
     * @param loss a {@link Lad} or an {@link Svm}
     * @param set the {@link WholeSpace} or an {@link L1Ball}
     * @throws IllegalArgumentException for any other loss or set, or numbers so large that their sum overflows
     */
    public static Fit of(Objective loss, ConvexSet set) {
        return new Fit(loss, set, Fitter.TOLERANCE, Budget.of(Double.POSITIVE_INFINITY));
    }

    /**
     * Fits until objective − lowerBound ≤ tolerance·objective, or the time is up.
     *
     * @param loss a {@link Lad} or an {@link Svm}
     * @param set the {@link WholeSpace} or an {@link L1Ball}
     * @param tolerance in [0, 1); 0 asks for a gap at rounding level
     * @param limit not negative; the LP under way and a few passes over the data may follow it
     * @throws IllegalArgumentException for any other arguments, or numbers so large that their sum overflows
     */
    public static Fit of(Objective loss, ConvexSet set, double tolerance, Duration limit) {
        return new Fit(loss, set, tolerance, Budget.of(limit.getSeconds() + limit.getNano() / 1e9));
    }

    /** A copy of the best point found, which is in the set. Where the minimiser is not unique, it is one of them. */
    public double[] x() {
        return outcome.x().clone();
    }

    /** The loss at {@link #x}, summed over all rows. */
    public double objective() {
        return outcome.objective();
    }

    /**
     * A bound below the least loss, proved on all rows with every rounding error enclosed; 0 if none was found in time.
     * Columns that depend on each other to an ulp of each cell, as a total does on its parts, count as dependent.
     */
    public double lowerBound() {
        return outcome.lowerBound();
    }

    /** Why the fit ended. Only {@link Stop#CERTIFIED} says that {@link #x} is near the optimum. */
    public Stop stop() {
        return stop;
    }

    /**
     * If the fit stalled because doubles cannot hold the optimum, the index of the column whose large terms cancel. Centre
     * it, or drop it if it nearly copies others. If it is the intercept's, centre the targets.
     */
    public OptionalInt hardColumn() {
        return outcome.hardColumn() < 0 ? OptionalInt.empty() : OptionalInt.of(outcome.hardColumn());
    }

    @Override
    public String toString() {
        return "Fit[objective=" + objective() + ", lowerBound=" + lowerBound() + ", stop=" + stop()
                + (outcome.hardColumn() < 0 ? "" : ", hardColumn=" + outcome.hardColumn()) + "]";
    }
}

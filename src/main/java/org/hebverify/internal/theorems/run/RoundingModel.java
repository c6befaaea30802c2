package org.hebverify.internal.theorems.run;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.function.DoubleUnaryOperator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.internal.theorems.statement.Policy;
import org.hebverify.internal.theorems.statement.Statement;
import org.hebverify.problem.Box;
import org.hebverify.problem.L2Ball;
import org.jspecify.annotations.Nullable;

/** The drift of a run: how far the rounding of its steps may have moved an iterate from that of exact arithmetic. */
abstract sealed class RoundingModel {
    final Rounding rounding;
    private final double problemLength;
    private final double projectionError;

    /** Projecting on a ball or a box shrinks the rounding of a longer step along with the step. */
    private final double longestEffectiveStep;

    /** The length of the last step, as far as it counts for rounding. */
    double lastStep;

    private RoundingModel(Case testCase) {
        rounding = new Rounding(testCase);
        problemLength = testCase.problem().certificate().length();
        projectionError = Geometry.projectionError(testCase.set());
        boolean shrinks = testCase.set() instanceof L2Ball || testCase.set() instanceof Box;
        longestEffectiveStep = shrinks ? sqrt(testCase.set().squaredDiameter()) : Double.POSITIVE_INFINITY;
    }

    static RoundingModel of(Policy.Drift drift, Statement statement, Case testCase) {
        return switch (drift) {
            case CONTRACTS -> new Contracting(testCase);
            case ACCUMULATES -> new Accumulating(statement, testCase);
        };
    }

    /** Takes note of the step from x. */
    void takeStep(double[] x, NextStep step) {
        lastStep = min(step.length(), longestEffectiveStep);
    }

    /** The drift of the k-th iterate, x. */
    abstract double driftAt(long k, double[] x);

    /**
     * The observed side at the k-th iterate, x, with a smaller error if one can be shown.
     *
     * @param observed with the error that {@link #driftAt} gives it
     * @param errorWithDrift that error for another drift
     */
    Estimate tighten(Estimate observed, Estimate bound, long k, double[] x, DoubleUnaryOperator errorWithDrift) {
        return observed;
    }

    /** How far the rounding of a step like the last one may move x. */
    final double ofOneStep(double[] x) {
        return rounding.of(Vectors.norm(x) + problemLength + lastStep) + projectionError * lastStep;
    }

    /** The paper's methods contract, so no earlier step has left more than the last one did. */
    private static final class Contracting extends RoundingModel {
        Contracting(Case testCase) {
            super(testCase);
        }

        @Override
        double driftAt(long k, double[] x) {
            return (k - 1) * ofOneStep(x);
        }
    }

    /** The errors of all steps add up, those of the solver and those of the step's formula. */
    private static final class Accumulating extends RoundingModel {
        /** An error under this share of the observed side hides nothing. */
        private static final double NEGLIGIBLE = 1e-8;

        private final @Nullable VanishingRun vanishing;
        private double drift;

        Accumulating(Statement statement, Case testCase) {
            super(testCase);
            vanishing = VanishingRun.of(statement, testCase);
        }

        @Override
        void takeStep(double[] x, NextStep step) {
            super.takeStep(x, step);
            double relativeError = step.size() == 0 ? 0 : step.sizeError() / step.size();
            drift += ofOneStep(x) + (step.size() == 0 ? step.lengthError() : relativeError * lastStep);
            if (vanishing != null) {
                vanishing.step(relativeError);
            }
        }

        @Override
        double driftAt(long k, double[] x) {
            return drift;
        }

        /** A {@link VanishingRun} may show that the run has lost its early errors again. */
        @Override
        Estimate tighten(Estimate observed, Estimate bound, long k, double[] x, DoubleUnaryOperator errorWithDrift) {
            double value = observed.value();
            double whole = observed.error();
            double highestBound = bound.value() + bound.error() + rounding.of(bound.value());
            if (vanishing == null
                    || vanishing.failed()
                    || whole <= NEGLIGIBLE * value
                    || value > highestBound + whole) {
                return observed;
            }
            double recentDrift = min(drift, (double) k * (ofOneStep(x) + vanishing.stepError() * lastStep));
            double recent = errorWithDrift.applyAsDouble(recentDrift);
            // Only a violation needs the second run.
            return new Estimate(
                    value, value <= highestBound + recent ? recent : min(whole, recent + vanishing.error(k, value)));
        }
    }
}

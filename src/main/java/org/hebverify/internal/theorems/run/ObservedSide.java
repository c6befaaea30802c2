package org.hebverify.internal.theorems.run;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.hebverify.claim.Case;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.theorems.statement.At;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;

/** The left side of a bound along a run: at x_k, at the best iterate so far, or at the weighted mean. */
final class ObservedSide {
    private final Case testCase;
    private final StepCursor cursor;
    private final Rounding rounding;
    private final At at;
    private final boolean isError;
    private final double[] weightedSum;
    private double weights;
    private double best = Double.POSITIVE_INFINITY;

    ObservedSide(Statement statement, Case testCase, StepCursor cursor) {
        this.testCase = testCase;
        this.cursor = cursor;
        rounding = new Rounding(testCase);
        at = statement.at();
        isError = statement.observes(Quantity.ERROR);
        weightedSum = new double[at == At.AVERAGE ? testCase.start().length : 0];
    }

    /** Takes in the cursor's iterate x, unless its weight is not a number that a mean can use. */
    boolean add(double[] x) {
        if (at == At.BEST) {
            best = Math.min(best, cursor.sides().left().value());
        } else if (at == At.AVERAGE) {
            double weight = cursor.weight();
            if (!(weight >= 0 && weight < Double.MAX_VALUE)) {
                return false;
            }
            Vectors.add(weightedSum, weight, x);
            weights += weight;
        }
        return true;
    }

    /** False for a mean whose weights are all 0 so far. */
    boolean exists() {
        return at != At.AVERAGE || weights > 0;
    }

    double value(StepCursor.Sides sides) {
        return switch (at) {
            case LAST -> sides.left().value();
            case BEST -> best;
            case AVERAGE -> isError ? testCase.error(mean()) : testCase.gap(mean());
        };
    }

    /** What rounding may have added to that value, for sides that were read with this drift of the iterate. */
    double error(double value, StepCursor.Sides sides, MeasuredIterate iterate, double drift) {
        double shift = iterate.distance().error() + drift;
        if (at == At.AVERAGE) {
            double relativeError = cursor.k() * rounding.of(1) + cursor.k() * (cursor.weightError() / weights);
            shift += relativeError * (Vectors.norm(mean()) + sqrt(testCase.e1()));
        }
        if (isError) {
            // Only an error near the bound can cross it by rounding.
            return Estimate.errorOfSquare(
                    sqrt(min(value, abs(sides.bound().value()) + sides.bound().error())), shift);
        }
        if (at == At.LAST) {
            return sides.left().error();
        }
        return rounding.of(2 * abs(testCase.problem().certificate().optimum()) + abs(value))
                + testCase.constants().G() * shift;
    }

    private double[] mean() {
        return Vectors.times(1 / weights, weightedSum);
    }
}

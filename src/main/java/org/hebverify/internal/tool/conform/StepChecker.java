package org.hebverify.internal.tool.conform;

import static org.hebverify.internal.base.Numbers.brief;

import java.util.Arrays;
import java.util.Optional;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.PointPair;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.theorems.catalogue.StepForStep;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.run.TextbookProjection;
import org.jspecify.annotations.Nullable;

/**
 * Follows a solver along the paper's method. Its iterates are the points where it asks for a subgradient, and then its
 * result. Only the iterates matter here: it may ask twice at one, and may stop at one that no later step would move.
 */
final class StepChecker {
    private final Case testCase;
    private final StepCursor cursor;
    private final Rounding rounding;

    private final long steps;
    private boolean asked;
    private @Nullable FailedCheck departure;

    /** The solver's own x_k, and the size α_k of the step that is due. */
    private long k = 1;

    private double[] x;
    private double alpha;

    /** The stair of that step, or of the last one, for a message. */
    private String place;

    StepChecker(Case testCase, StepCursor cursor) {
        this.testCase = testCase;
        this.cursor = cursor;
        rounding = new Rounding(testCase);
        steps = (long) cursor.plan().steps();
        x = testCase.start();
        alpha = cursor.step();
        place = place(cursor);
    }

    /** Where the solver left the method, if it did. */
    Optional<FailedCheck> departure() {
        return Optional.ofNullable(departure);
    }

    void question(double[] y) {
        if (departure != null) {
            return;
        }
        if (!asked) {
            asked = true;
            if (moved(y)) {
                PointPair points = PointPair.of(x, y);
                depart("Step 1 needs the subgradient at the start " + points.first() + ", but the solver asked at "
                        + points.second() + ", which is " + brief(Vectors.distance(x, y)) + " away.");
            }
            x = y;
        } else if (k > steps) {
            requireEnd(y, "went on to");
        } else {
            Check step = step(y);
            if (step.holds()) {
                advance(y);
            } else if (!Arrays.equals(x, y)) {
                depart(left(step, y) + ".");
            }
        }
    }

    void result(double[] y) {
        if (departure == null && k > steps) {
            requireEnd(y, "returned");
        }
        long taken = asked ? k : 0;
        while (departure == null && k <= steps) {
            Check step = step(y);
            if (step.holds()) {
                advance(y);
            } else if (taken < steps) {
                depart("The solver returned " + brief(y) + " after " + taken + " steps, but the paper's method takes "
                        + steps + ". " + left(step, y) + ".");
            } else {
                depart("The result is not the paper's last iterate. " + left(step, y) + ".");
            }
        }
    }

    private boolean moved(double[] y) {
        return Vectors.distance(x, y) > rounding.of(Vectors.norm(x)) + Double.MIN_NORMAL;
    }

    private void requireEnd(double[] y, String did) {
        if (moved(y)) {
            PointPair points = PointPair.of(x, y);
            depart("The paper's method ends after step " + steps + place + " at " + points.first()
                    + ", but the solver asked for a subgradient there and " + did + " " + points.second() + ".");
        }
    }

    private Check step(double[] y) {
        return StepForStep.compare(testCase.set(), rounding, k + 1, x, alpha, SuiteClaim.subgradient(testCase, x), y);
    }

    private void advance(double[] y) {
        x = y;
        k++;
        cursor.advance();
        alpha = cursor.step();
        place = k > steps ? place : place(cursor);
    }

    private void depart(String message) {
        departure = new FailedCheck(FailedCheck.STEPS, message, k + 1);
    }

    private String left(Check step, double[] y) {
        return "At step " + k + " of " + steps + place + " the solver left the paper's method: "
                + step.working().get() + ". That is " + brief(step.observed()) + " away, where rounding allows "
                + brief(step.bound()) + diagnosis(y);
    }

    /** A sentence on the stair that a solver had reached when its task ended without a result; empty if none is known. */
    String whereItWas() {
        return !asked || departure != null || place.isEmpty()
                ? ""
                : " It had come to step " + Math.min(k, steps) + " of " + steps + place + ".";
    }

    private static String place(StepCursor cursor) {
        return cursor.place().isEmpty() ? "" : " (" + cursor.place() + ")";
    }

    /** Names the usual slips, where the point shows one. */
    private String diagnosis(double[] y) {
        if (!moved(y)) {
            return "; it stayed where it was";
        }
        if (Arrays.equals(y, testCase.start())) {
            return "; it is back at the start";
        }
        if (Vectors.distance(y, TextbookProjection.onto(testCase.set(), y)) > 1e-6 * Vectors.norm(y)) {
            return "; its point is outside the set";
        }
        double[] g = SuiteClaim.subgradient(testCase, x);
        double size = Vectors.dot(Vectors.minus(x, y), g) / Vectors.dot(g, g);
        boolean along = size > 0
                && StepForStep.compare(testCase.set(), rounding, k + 1, x, size, g, y)
                        .holds();
        return along ? "; a step of size " + sizeBeside(size) + " leads there" : "";
    }

    private String sizeBeside(double size) {
        return brief(size).equals(brief(alpha))
                ? Numbers.exact(size) + ", not " + Numbers.exact(alpha) + ","
                : brief(size);
    }
}

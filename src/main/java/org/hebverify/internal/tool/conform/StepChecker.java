package org.hebverify.internal.tool.conform;

import static java.lang.Math.min;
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
import org.hebverify.problem.WholeSpace;
import org.jspecify.annotations.Nullable;

/**
 * Follows a solver along the paper's method. Its iterates are the points where it asks for a subgradient, and then its
 * result. Only the iterates matter here: it may ask twice at one, and may stop at one that no later step would move.
 */
final class StepChecker {
    private final Case testCase;
    private final StepCursor cursor;
    private final Rounding rounding;
    private final Profile profile;
    private final Reach reach;
    private final Iterates iterates;

    private final long steps;
    private boolean asked;
    private @Nullable FailedCheck departure;

    /** The solver's own x_k, and the size α_k of the step that is due. */
    private long k = 1;

    private double[] x;
    private double alpha;

    /** The subgradient at x, once it has been needed. */
    private double @Nullable [] g;

    private String lastPlace = "";

    /** The steps that it checks go into {@code reach}. */
    StepChecker(Case testCase, StepCursor cursor, Profile profile, Reach reach) {
        this.profile = profile;
        this.reach = reach;
        this.testCase = testCase;
        this.cursor = cursor;
        rounding = new Rounding(testCase);
        steps = (long) cursor.plan().steps();
        x = testCase.start();
        alpha = cursor.step();
        iterates = new Iterates(testCase);
        iterates.add(1, x, 0);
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
            arrive(y);
        } else if (k > steps) {
            if (moved(y)) {
                depart(overran(y, "went on to"));
            }
        } else {
            Check step = step(y);
            if (step.holds()) {
                advance(y, step);
                iterates.add(k, y, 0);
            } else if (!Arrays.equals(x, y)) {
                depart(left(step, y) + "." + unconstrained(y));
            }
        }
    }

    /** Checks the result, and returns whether the run came to its end, or to a point that no later step would move. */
    boolean result(double[] y) {
        if (departure != null) {
            return false;
        }
        long taken = asked ? min(k, steps) : 0;
        boolean stepIsDue = asked && k <= steps;
        boolean isLatest = !moved(y) || (stepIsDue && step(y).holds());
        // A run that may end early may end before the step whose subgradient it has just asked for.
        boolean wasBest = profile.returnsBest() && profile.stopsEarly() && iterates.isBest(y);
        double[] last = y;
        if (stepIsDue) {
            // A solver that returns another point never shows where this step led.
            double[] next = TextbookProjection.onto(testCase.set(), Vectors.plus(x, -alpha, subgradient()));
            Check stay = step(x);
            iterates.add(k + 1, next, stay.bound());
            last = profile.returnsBest() && !stay.holds() ? next : profile.returnsBest() ? x : y;
        } else if (profile.returnsBest()) {
            last = x;
        }
        String unfinished = finish(last, y, taken);
        boolean whole = unfinished.isEmpty();
        reach.cover(whole ? steps : k - 1, steps);
        if (profile.returnsBest()) {
            reach.bestKept(taken - iterates.lastBest() + 1);
        }
        if (profile.returnsBest() && !wasBest && !iterates.isBest(y)) {
            depart(iterates.whyNotBest(y));
        } else if (!whole && !(profile.stopsEarly() && (profile.returnsBest() || isLatest))) {
            depart(unfinished + settings(isLatest, iterates.isBest(y), taken));
        }
        return whole && departure == null;
    }

    /** Takes every step that is left to {@code last}. Returns why one does not lead there; empty if all do. */
    private String finish(double[] last, double[] result, long taken) {
        if (k > steps) {
            return moved(last) ? overran(last, "returned") : "";
        }
        while (k <= steps) {
            Check step = step(last);
            if (!step.holds()) {
                return (taken < steps
                                ? "The solver returned " + brief(result) + " after " + taken
                                        + " steps, but the paper's method takes " + steps + ". "
                                : "The result is not the paper's last iterate. ")
                        + left(step, last) + "." + unconstrained(last);
            }
            advance(last, step);
        }
        return "";
    }

    /** Names the settings under which this result would be right. */
    private String settings(boolean isLatest, boolean isBest, long taken) {
        if (!asked || steps == 0) {
            return "";
        }
        String early = " If it stops on a tolerance by design, say so with " + Profile.EARLY + ".";
        String best = " Its result is its best iterate; if that is by design, say so with " + Profile.BEST + ".";
        boolean needsBest = isBest && !profile.returnsBest() && (taken == steps || !isLatest);
        boolean needsEarly = !profile.stopsEarly() && (isLatest || (isBest && taken < steps));
        return (needsBest ? best : "") + (needsEarly ? early : "");
    }

    /** A hint for a step that is right but for its projection. */
    private String unconstrained(double[] y) {
        boolean plain = StepForStep.compare(new WholeSpace(), rounding, k + 1, x, alpha, subgradient(), y)
                .holds();
        return plain ? Profile.SOME : "";
    }

    private boolean moved(double[] y) {
        return Vectors.distance(x, y) > rounding.of(Vectors.norm(x)) + Double.MIN_NORMAL;
    }

    private String overran(double[] y, String did) {
        PointPair points = PointPair.of(x, y);
        return steps == 0
                ? "No step was asked for, so the result is the start " + points.first() + ", but the solver " + did
                        + " " + points.second() + "."
                : "The paper's method ends after step " + steps + place() + " at " + points.first()
                        + ", but the solver asked for a subgradient there and " + did + " " + points.second() + ".";
    }

    private double[] subgradient() {
        if (g == null) {
            g = SuiteClaim.subgradient(testCase, x);
        }
        return g;
    }

    private void advance(double[] y, Check step) {
        double move = Vectors.distance(x, y);
        if (move > 2 * step.bound()) {
            reach.step(k, alpha, Vectors.norm(subgradient()), move);
        }
        lastPlace = k == steps ? place() : "";
        arrive(y);
        k++;
        cursor.advance();
        alpha = cursor.step();
    }

    private void arrive(double[] y) {
        g = Arrays.equals(x, y) ? g : null;
        x = y;
    }

    private Check step(double[] y) {
        return StepForStep.compare(testCase.set(), rounding, k + 1, x, alpha, subgradient(), y);
    }

    private void depart(String message) {
        departure = new FailedCheck(FailedCheck.STEPS, message, k + 1);
    }

    private String left(Check step, double[] y) {
        return "At step " + k + " of " + steps + place() + " the solver left the paper's method: "
                + step.working().get() + ". That is " + brief(step.observed()) + " away, where rounding allows "
                + brief(step.bound()) + diagnosis(y);
    }

    /** A sentence on the stair that a solver had reached when its task ended without a result; empty if none is known. */
    String whereItWas() {
        return !asked || departure != null || place().isEmpty()
                ? ""
                : " It had come to step " + Math.min(k, steps) + " of " + steps + place() + ".";
    }

    /** The stair of the step that is due, or of the last one, for a message. */
    private String place() {
        return k > steps ? lastPlace : cursor.place().isEmpty() ? "" : " (" + cursor.place() + ")";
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
        double[] g = subgradient();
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

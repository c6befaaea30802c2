package org.hebverify.internal.tool.conform;

import java.util.function.DoubleUnaryOperator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.problem.Constants;

/** What the kit needs of a case of DS-SG or DS2-SG, beyond the theorems' hypotheses. */
final class StairsCases {
    /** Errors below this share of Ω are mostly rounding. */
    private static final double DEEPEST = 1e-20;

    private static final int MOST_STAIRS = 16;

    /** Any sound way to compute a stair's length is far more accurate than this. */
    private static final double LENGTH_ERROR = 1e-9;

    private StairsCases() {}

    /**
     * Gives the case several stairs where they fit, since most slips show only from the second or third. A solver is
     * told M and not ε, so ε is Ω·β^−M, the least that M stairs promise.
     */
    static Case deepen(FormulaClaim theorem, Case testCase, Knobs knobs, double maxSteps) {
        int most = 1;
        while (most < MOST_STAIRS
                && Math.pow(testCase.number("beta"), -most - 1.0) > DEEPEST
                && theorem.steps(withStairs(testCase, most + 1)) <= maxSteps) {
            most++;
        }
        return withStairs(testCase, Math.min(most, (int) Math.rint(knobs.logBetween(1, MOST_STAIRS))));
    }

    /**
     * A case of the given shape, with as many of its rounds as fit. A solver may be told any G above the true one, so G
     * is raised until the hypotheses on κ are met and the run is long enough.
     */
    static Case shaped(FormulaClaim theorem, Case blank, Extreme shape, boolean hasRounds) {
        double diameter = blank.set().squaredDiameter();
        double omega = Numbers.tidy(1.25 * (Double.isFinite(diameter) ? diameter : blank.e1()));
        if (!(omega > 0) || (hasRounds && Double.isInfinite(diameter))) {
            throw new Discard("omega is positive and finite");
        }
        Case stairs = withStairs(blank.with("beta", shape.beta()).with("omega", omega), shape.stairs());
        for (int rounds = hasRounds ? shape.rounds() : 1; rounds >= 1; rounds--) {
            Case testCase = hasRounds
                    ? stairs.with("c1", Math.scalb(0.75 * blank.constants().c(), rounds - 1))
                    : stairs;
            for (double steps = theorem.steps(testCase);
                    steps > 0 && steps <= shape.mostSteps();
                    steps = theorem.steps(testCase)) {
                if (steps >= shape.steps()
                        && theorem.hypotheses(testCase).stream().allMatch(Hypothesis::met)) {
                    return testCase;
                }
                testCase = withG(testCase, 1.06);
            }
        }
        throw new Discard("the run is short enough for a slow solver");
    }

    private static Case withG(Case testCase, double factor) {
        Constants told = testCase.constants();
        return testCase.with(new Constants(told.c(), told.G() * factor, told.theta()));
    }

    static Case withStairs(Case testCase, int stairs) {
        return testCase.with("epsilon", testCase.number("omega") * Math.pow(testCase.number("beta"), -stairs));
    }

    /** A length within rounding of a whole number may be rounded up either way, so such a case can convict nobody. */
    static Hypothesis unambiguous(FormulaClaim theorem, Case testCase) {
        // Every length is proportional to G².
        DoubleUnaryOperator steps = factor -> theorem.steps(withG(testCase, factor));
        return Hypothesis.that(
                "no stair's length is within rounding of a whole number",
                steps.applyAsDouble(1 - LENGTH_ERROR) == steps.applyAsDouble(1 + LENGTH_ERROR));
    }
}

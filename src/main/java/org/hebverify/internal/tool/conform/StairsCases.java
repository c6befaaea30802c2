package org.hebverify.internal.tool.conform;

import java.util.function.DoubleUnaryOperator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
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

    private static Case withStairs(Case testCase, int stairs) {
        return testCase.with("epsilon", testCase.number("omega") * Math.pow(testCase.number("beta"), -stairs));
    }

    /** A length within rounding of a whole number may be rounded up either way, so such a case can convict nobody. */
    static Hypothesis unambiguous(FormulaClaim theorem, Case testCase) {
        // Every length is proportional to G².
        DoubleUnaryOperator steps = factor -> theorem.steps(testCase.with(new Constants(
                testCase.constants().c(),
                testCase.constants().G() * factor,
                testCase.constants().theta())));
        return Hypothesis.that(
                "no stair's length is within rounding of a whole number",
                steps.applyAsDouble(1 - LENGTH_ERROR) == steps.applyAsDouble(1 + LENGTH_ERROR));
    }
}

package org.hebverify.internal.tool.plan;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.hebverify.claim.Case;
import org.hebverify.claim.Parameter;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.parameters.EdgeSearch;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.statement.Statement;

/** Chooses one claim's free parameters, with six digits each. The claim alone says what is allowed and what it costs. */
final class Tuner {
    /** Below this β a stair gains too little to pay for itself, whatever θ. */
    private static final double LEAST_BETA = 1.3;

    /** The logarithms of doubles. */
    private static final Range LOGS = new Range(-700, 700);

    private static final int GRID = 24;
    private static final int ZOOMS = 6;

    private final FormulaClaim claim;
    private final PlanGoal goal;
    private final Case endless;

    Tuner(FormulaClaim claim, PlanGoal goal) {
        this.claim = claim;
        this.goal = goal;
        endless = goal.hardest();
    }

    /** What there is to choose follows from the claim's parameters. */
    Method tune() {
        Statement statement = claim.statement();
        List<String> free = statement.declarations().parameters().stream()
                .map(Parameter::name)
                .toList();
        if (statement.isStaged()) {
            return free.contains("beta") ? stairs() : whole(endless);
        }
        if (free.contains("epsilon")) {
            return threshold(new StepCursor(statement, endless.with("epsilon", 1))
                    .bound()
                    .value());
        }
        if (free.contains("p")) {
            double least = new EdgeSearch(statement, endless, "p").least(0.5);
            return minimise(
                    p -> alpha(endless.with("p", round(p, RoundingMode.UP))), min(max(least, 0.01), 0.9999), 0.9999);
        }
        return free.contains("alpha") ? alpha(endless) : rate(lowered(endless));
    }

    /** A claim with an {@code epsilon} that promises that many times it. */
    private Method threshold(double times) {
        Case testCase = endless.with("epsilon", min(goal.epsilon(), goal.omega()) / times);
        return method(lowered(testCase), met -> Counting.toThreshold(claim, met));
    }

    /**
     * DS-SG and DS2-SG. For each number of stairs, the least β that gives it is best. Where that β is not allowed, either β
     * must rise or c must fall, so those in between are tried too.
     */
    private Method stairs() {
        double depth = log(goal.omega()) - log(goal.epsilon());
        DoubleFunction<Method> withBeta = beta -> whole(endless.with("beta", round(beta, RoundingMode.UP)));
        Method best = withBeta.apply(depth > 0 ? exp(depth) : 2);
        for (int stairs = 2; stairs <= 1 + depth / log(LEAST_BETA); stairs++) {
            best = best.or(withBeta.apply(exp(depth / stairs)));
        }
        double least = goal.constants().theta() < 1
                ? new EdgeSearch(
                                claim.statement(),
                                endless.with("c1", goal.constants().c()),
                                "beta")
                        .least(2)
                : 0;
        if (least > LEAST_BETA && least < PlanGoal.RANGE) {
            best = withBeta.apply(least)
                    .or(best)
                    .or(minimise(t -> withBeta.apply(exp(t)), log(LEAST_BETA), log(least)));
        }
        return best;
    }

    /** A claim whose schedule ends by itself at the accuracy. */
    private Method whole(Case testCase) {
        return method(lowered(testCase.with("epsilon", goal.epsilon())), claim::steps);
    }

    /** The best α for α·k^−p, where p is fixed. */
    private Method alpha(Case testCase) {
        DoubleFunction<Method> withAlpha = t -> rate(testCase.with("alpha", round(exp(t), RoundingMode.DOWN)));
        double most = largest(
                PlanGoal.RANGE * PlanGoal.RANGE, alpha -> Counting.applies(claim, testCase.with("alpha", alpha)));
        if (most < PlanGoal.RANGE * PlanGoal.RANGE) {
            return rate(testCase.with("alpha", round(most, RoundingMode.DOWN)))
                    .or(minimise(withAlpha, log(most) - 12, log(most)));
        }
        // No hypothesis limits α, so look around the steps whose error floors are ε and Ω.
        double floor = log(goal.constants().c()) - 2 * log(goal.constants().G());
        double fine = floor + goal.constants().gamma() * log(goal.epsilon());
        double coarse = floor + goal.constants().gamma() * log(goal.omega());
        return minimise(withAlpha, LOGS.clamp(min(fine, coarse) - 12), LOGS.clamp(max(fine, coarse) + 24));
    }

    private Method rate(Case testCase) {
        return method(testCase, met -> Counting.toAccuracy(claim, met, goal.epsilon()));
    }

    private Method method(Case testCase, ToDoubleFunction<Case> count) {
        double steps = Counting.applies(claim, testCase) ? count.applyAsDouble(testCase) : Double.NaN;
        // A formula gives the largest double for anything beyond it.
        return new Method(claim, testCase, steps >= 0 && steps < Double.MAX_VALUE ? steps : Double.POSITIVE_INFINITY);
    }

    /**
     * The case with the largest c, up to the given one, that meets the hypotheses; the growth condition holds for any
     * smaller c too. The guess c_1 is that c, since a larger one only adds rounds to the worst case.
     */
    Case lowered(Case testCase) {
        DoubleFunction<Case> told =
                value -> testCase.with(testCase.constants().withC(value)).with("c1", value);
        double given = testCase.constants().c();
        double most =
                largest(given, value -> value >= 1 / PlanGoal.RANGE && Counting.applies(claim, told.apply(value)));
        return told.apply(most == given || most == Double.MIN_NORMAL ? given : round(most, RoundingMode.DOWN));
    }

    /** The upper end of the allowed values up to {@code limit}; the least normal double if none is. */
    private static double largest(double limit, DoublePredicate allowed) {
        double high = limit;
        double low = limit;
        for (double factor = 2; !allowed.test(low); factor *= 1.25) {
            high = low;
            low /= factor;
            if (low < Double.MIN_NORMAL) {
                return Double.MIN_NORMAL;
            }
        }
        for (int i = 0; i < 64 && low < high; i++) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (allowed.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A grid, narrowed again and again around its best point. Counts are step functions, often infinite in places. */
    private static Method minimise(DoubleFunction<Method> method, double from, double to) {
        Method best = method.apply(to);
        double at = to;
        double low = from;
        double high = to;
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            int cells = zoom == 0 ? GRID : GRID / 3;
            double width = (high - low) / cells;
            for (int i = 0; i <= cells; i++) {
                Method next = method.apply(low + i * width);
                if (next.steps() < best.steps()) {
                    best = next;
                    at = low + i * width;
                }
            }
            low = max(from, at - width);
            high = min(to, at + width);
        }
        return best;
    }

    /** Six digits, rounded that way unless the value is within rounding of them. */
    private static double round(double value, RoundingMode mode) {
        return new BigDecimal(value, new MathContext(15))
                .round(new MathContext(6, mode))
                .doubleValue();
    }
}

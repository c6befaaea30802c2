package org.hebverify.internal.claims;

import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.hebverify.claim.Hypothesis.atMost;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import java.util.function.Consumer;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.problem.Constants;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Schedule;

/** Theorem 1, part 2: for θ ≤ ½ a small constant step converges linearly, e_k ≤ e* + q_1^(k−1)·(e_1 − e*). */
final class FixedLinearSmallTheta extends ErrorBound {
    FixedLinearSmallTheta() {
        super("fixed.linear-small-theta", "e_k <= e* + q_1^(k-1)*(e_1 - e*)", Exponents.ALL.atMost(0.5), ALPHA, STEPS);
    }

    private static double largestStep(Constants s) {
        double theta = s.theta();
        return pow(2, (1 - 2 * theta) / (2 * (1 - theta)))
                * pow(theta, 1 / (2 * (1 - theta)))
                * pow(s.G(), (2 * theta - 1) / (1 - theta))
                * pow(s.c(), theta / (theta - 1));
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(atMost("alpha is small enough for q_1 >= 0", c.number("alpha"), largestStep(c.constants())));
    }

    @Override
    public Schedule schedule(Case c) {
        return new FixedSg(c.number("alpha"), stepsOf(c));
    }

    @Override
    void sideStatements(Case c, Consumer<Check> out) {
        Fixed f = new Fixed(c);
        Fixed.requireRate(c, f.contraction(f.floor()), out);
    }

    @Override
    public Promise promise(Case c) {
        Fixed f = new Fixed(c);
        double floor = f.floor();
        double contraction = min(1, f.contraction(floor));
        double logRate = max(-Double.MAX_VALUE, Math.log1p(-contraction));
        // As q^(k−1)·e_1 + (1 − q^(k−1))·e*, so that nothing cancels when the start is below the floor.
        return Promise.from(
                1,
                c,
                k -> exp((k - 1) * logRate) * f.e1() - Math.expm1((k - 1) * logRate) * floor,
                k -> fill("{} + {}^{}*({} - {})", floor, 1 - contraction, k - 1.0, f.e1(), floor));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return Draws.steps(blank.with("alpha", Draws.upTo(largestStep(blank.constants()), knobs)), knobs, 1, maxSteps);
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.hebverify.claim.Hypothesis.atMost;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import java.util.function.Consumer;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.problem.Constants;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Schedule;

/** Theorem 1, part 3, with the D of part 1: for θ ≥ ½, e_k ≤ e* + max(q_2^(k−1)·(e_1 − e*), α²G²). */
final class FixedLinearLargeTheta extends ErrorBound {
    FixedLinearLargeTheta() {
        super(
                "fixed.linear-large-theta",
                "e_k <= e* + max(q_2^(k-1)*(e_1 - e*), (alpha*G)^2)",
                FROM_HALF,
                ALPHA,
                STEPS);
    }

    private static double largestStep(Constants s, double ceiling) {
        return s.theta() * pow(ceiling, 1 - s.gamma()) / s.c();
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        Fixed f = new Fixed(c);
        return List.of(atMost("alpha is at most theta*D^(1 - gamma)/c", f.alpha(), largestStep(f.s(), f.ceiling())));
    }

    @Override
    public Schedule schedule(Case c) {
        return new FixedSg(c.number("alpha"), stepsOf(c));
    }

    @Override
    void sideStatements(Case c, Consumer<Check> out) {
        Fixed f = new Fixed(c);
        Fixed.requireRate(c, f.contraction(f.ceiling()), out);
    }

    @Override
    public Promise promise(Case c) {
        Fixed f = new Fixed(c);
        double floor = f.floor();
        double q = max(0, 1 - f.contraction(f.ceiling()));
        return Promise.from(
                1,
                c,
                k -> floor + max(pow(q, k - 1.0) * (f.e1() - floor), f.overshoot()),
                k -> fill("{} + max({}^{}*({} - {}), {})", floor, q, k - 1.0, f.e1(), floor, f.overshoot()));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        double most = largestStep(blank.constants(), pow(Draws.length(blank), 2));
        return Draws.steps(blank.with("alpha", Draws.upTo(most, knobs)), knobs, 1, maxSteps);
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.hebverify.claim.Hypothesis.atMost;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.problem.Constants;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Schedule;

/** Theorem 9: for θ = ½ and α_k = α/k with α ≤ 1/c, e_k ≤ max(2αG²/c, e_1)·k^−cα. */
final class QuadraticHarmonic extends ErrorBound {
    QuadraticHarmonic() {
        super("quadratic.harmonic", "e_k <= max(2*alpha*G^2/c, e_1)*k^(-c*alpha)", QUADRATIC, ALPHA, STEPS);
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(atMost(
                "alpha is at most 1/c", c.number("alpha"), 1 / c.constants().c()));
    }

    @Override
    public Schedule schedule(Case c) {
        return new Decaying(c.number("alpha"), 1, stepsOf(c));
    }

    @Override
    public Promise promise(Case c) {
        Constants s = c.constants();
        double alpha = c.number("alpha");
        double floor = 2 * alpha * s.G() * s.G() / s.c();
        double e1 = c.e1();
        return Promise.from(
                1,
                c,
                k -> max(floor, e1) * pow((double) k, -s.c() * alpha),
                k -> fill("max({}, {})*{}^-{}", floor, e1, (double) k, s.c() * alpha));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return Draws.steps(blank.with("alpha", Draws.upTo(1 / blank.constants().c(), knobs)), knobs, 1, maxSteps);
    }
}

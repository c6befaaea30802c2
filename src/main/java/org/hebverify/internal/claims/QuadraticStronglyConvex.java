package org.hebverify.internal.claims;

import static java.lang.Math.max;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Schedule;

/** The remark after Theorem 9: for μ-strongly convex h and α_k = 2/(μk), e_k ≤ max(e_1, 32G²/μ²)/k. Here μ = 2c. */
final class QuadraticStronglyConvex extends ErrorBound {
    QuadraticStronglyConvex() {
        super("quadratic.strongly-convex", "e_k <= max(e_1, 32*G^2/mu^2)/k", QUADRATIC, STEPS);
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(Hypothesis.that(
                "h is strongly convex, with mu = 2c", c.problem().certificate().stronglyConvex()));
    }

    @Override
    public Schedule schedule(Case c) {
        return new Decaying(1 / c.constants().c(), 1, stepsOf(c));
    }

    @Override
    public Promise promise(Case c) {
        double mu = 2 * c.constants().c();
        double bound = c.constants().G();
        double e1 = c.e1();
        return Promise.from(
                1,
                c,
                k -> max(e1, 32 * bound * bound / (mu * mu)) / k,
                k -> fill("max({}, 32*{}^2/{}^2)/{}", e1, bound, mu, (double) k));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return Draws.steps(blank, knobs, 1, maxSteps);
    }
}

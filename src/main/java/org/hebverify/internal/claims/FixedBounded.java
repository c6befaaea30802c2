package org.hebverify.internal.claims;

import static org.hebverify.internal.base.Numbers.fill;

import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Knobs;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Schedule;

/** Theorem 1, part 1: with a constant step, e_k ≤ max(e_1, e* + α²G²). */
final class FixedBounded extends ErrorBound {
    FixedBounded() {
        super("fixed.bounded", "e_k <= max(e_1, e* + (alpha*G)^2)", Exponents.ALL, ALPHA, STEPS);
    }

    @Override
    public Schedule schedule(Case c) {
        return new FixedSg(c.number("alpha"), stepsOf(c));
    }

    @Override
    public Promise promise(Case c) {
        Fixed f = new Fixed(c);
        double ceiling = f.ceiling();
        return Promise.from(1, c, k -> ceiling, k -> fill("max({}, {} + {})", f.e1(), f.floor(), f.overshoot()));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return Draws.steps(blank.with("alpha", Draws.alpha(blank, knobs)), knobs, 1, maxSteps);
    }
}

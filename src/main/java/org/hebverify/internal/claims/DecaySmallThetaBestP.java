package org.hebverify.internal.claims;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.hebverify.claim.Hypothesis.atMost;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Schedule;

/** Corollary 1: Theorem 7 at p = 1/(2(1 − θ)), where C_2 = (r/α)^(2θ/(1 − 2θ)). If C_1 ≤ C_2, then e_k ≤ C_2·k^−r. */
final class DecaySmallThetaBestP extends ErrorBound {
    private final Form form;

    DecaySmallThetaBestP(Form form) {
        super(
                "decay.small-theta-best-p" + form.suffix(),
                "e_k <= (r/" + form.choose("alpha", "(c*alpha)") + ")^(2*theta/(1 - 2*theta))*k^-r",
                Exponents.ALL.below(0.5),
                ALPHA,
                STEPS);
        this.form = form;
    }

    private static Polynomial of(Case c) {
        return new Polynomial(c.constants(), c.number("alpha"), Polynomial.bestP(c.constants()));
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        Polynomial f = of(c);
        return List.of(f.startIsNear(form, c.e1()), atMost("ln C_1 is at most ln C_2", f.logC1(), f.logC2(form)));
    }

    @Override
    public Schedule schedule(Case c) {
        return new Decaying(c.number("alpha"), of(c).p(), stepsOf(c));
    }

    @Override
    public Promise promise(Case c) {
        Polynomial f = of(c);
        double logC2 = f.logC2(form);
        double r = f.s().r();
        return Promise.from(
                1,
                c,
                k -> exp(logC2 - r * log((double) k)),
                k -> fill("({}/{})^{}*{}^-{}", r, f.effective(form), f.steepness(), (double) k, r));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return Polynomial.draw(this, blank, knobs, maxSteps);
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.hebverify.claim.Hypothesis.atLeast;
import static org.hebverify.claim.Hypothesis.atMost;
import static org.hebverify.claim.Hypothesis.below;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Schedule;

/** Theorem 7, with its undefined k_0 = 1: for θ &lt; ½, e_k ≤ max(C_1, C_2)·max(k^−2pθ, k^(−2θ(1 − p)/(1 − 2θ))). */
final class DecaySmallTheta extends ErrorBound {
    private final Form form;

    DecaySmallTheta(Form form) {
        super(
                "decay.small-theta" + form.suffix(),
                "e_k <= max(C_1, C_2)*max(k^(-2p*theta), k^(-2*theta*(1 - p)/(1 - 2*theta)))"
                        + form.choose("", ", with c*alpha in C_2"),
                Exponents.ALL.below(0.5),
                ALPHA,
                P,
                STEPS);
        this.form = form;
    }

    private static Polynomial of(Case c) {
        return new Polynomial(c.constants(), c.number("alpha"), c.number("p"));
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        Polynomial f = of(c);
        double excess = f.steepness() * (2 * f.p() * (1 - f.s().theta()) - 1);
        return List.of(
                atLeast("p is at least 1/(2*(1 - theta))", f.p(), Polynomial.bestP(f.s())),
                below("p is below 1, where C_2 divides by zero", f.p(), 1),
                atMost(
                        "ln C_1 is at most ln C_2 + ln 2*2*theta*(2p*(1 - theta) - 1)/(1 - 2*theta)",
                        f.logC1(),
                        f.logC2(form) + excess * log(2)),
                f.startIsNear(form, c.e1()));
    }

    @Override
    public Schedule schedule(Case c) {
        return new Decaying(c.number("alpha"), c.number("p"), stepsOf(c));
    }

    @Override
    public Promise promise(Case c) {
        Polynomial f = of(c);
        double logFactor = max(f.logC1(), f.logC2(form));
        double rate = min(2 * f.p() * f.s().theta(), f.steepness() * (1 - f.p()));
        return Promise.from(
                1,
                c,
                k -> exp(logFactor - rate * log((double) k)),
                k -> fill("max({}, {})*{}^-{}", exp(f.logC1()), exp(f.logC2(form)), (double) k, rate));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return Polynomial.draw(
                this, blank.with("p", knobs.between(Polynomial.bestP(blank.constants()), 0.999)), knobs, maxSteps);
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.pow;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;

/**
 * The third stopping test after Theorem 4, a remark: c·d ≤ ‖g‖^θ·Ω^θ. False as printed. From c·d^(1/θ) ≤ ‖g‖·d and
 * d ≤ √Ω follows c^θ·d ≤ ‖g‖^θ·Ω^(θ/2).
 */
final class StopDiameter extends AtStart {
    private final Form form;

    StopDiameter(Form form) {
        super(
                "stop.diameter" + form.suffix(),
                form.choose("c*d <= |g|^theta*omega^theta", "c^theta*d <= |g|^theta*omega^(theta/2)"),
                Exponents.ALL,
                OMEGA);
        this.form = form;
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(covers(c));
    }

    @Override
    Check check(Case c, Point x) {
        double theta = c.constants().theta();
        double factor = pow(c.constants().c(), form.choose(1.0, theta));
        double omega = c.number("omega");
        double power = form.choose(theta, theta / 2);
        double bound = pow(x.norm(), theta) * pow(omega, power);
        double widest = pow(x.norm() + x.normError(), theta) * pow(omega, power);
        return new Check(
                1,
                factor * x.d(),
                bound,
                widest - bound + factor * x.dError(),
                () -> fill("{}^{}*{}^{}", x.norm(), theta, omega, power));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return Draws.cover(blank, knobs);
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.problem.Constants;

/**
 * The note that ends Theorem 4: c_1 = G·Ω^(½ − γ) is never below c. False as printed: the proof has c ≤ G·d^(1 − 1/θ),
 * and puts the diameter for d, though no point need be that far from the solutions.
 */
final class DoublingFirstGuess extends AtStart {
    private final Form form;

    DoublingFirstGuess(Form form) {
        super(
                "doubling.first-guess" + form.suffix(),
                form.choose("c <= G*omega^(1/2 - gamma)", "c <= G*d^(1 - 1/theta)"),
                FROM_HALF,
                OMEGA);
        this.form = form;
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(covers(c), outsideSolutions(c));
    }

    @Override
    Check check(Case c, Point x) {
        Constants s = c.constants();
        double distance = form.choose(sqrt(c.number("omega")), x.d());
        double bound = s.G() * pow(distance, 1 - 1 / s.theta());
        return new Check(
                1, s.c(), bound, x.error(bound, s), () -> fill("{}*{}^{}", s.G(), distance, 1 - 1 / s.theta()));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return Draws.cover(blank, knobs);
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.claim.Hypothesis.atLeast;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;

/** Theorem 6: for θ &lt; ½, e_k ≤ (rκ²/k)^r from k = 2. */
final class DecayOptimalSmallTheta extends OptimalRate {
    DecayOptimalSmallTheta() {
        super("decay.optimal-small-theta", "e_k <= (r*kappa^2/k)^r for k >= 2", Exponents.ALL.below(0.5), OMEGA, STEPS);
    }

    private static double leastKappaSquared(Case c) {
        double r = c.constants().r();
        return 2 / r * pow(c.number("omega"), 1 / r);
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(
                covers(c),
                atLeast(
                        "kappa^2 is at least 2/r*omega^(1/r), with r = theta/(1 - theta)",
                        pow(c.constants().kappa(), 2),
                        leastKappaSquared(c)),
                representable(c.constants()),
                Fixed.reaches(c, 2));
    }

    @Override
    public Promise promise(Case c) {
        return rate(2, c);
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        Case c = Draws.cover(blank, knobs);
        return drawSteps(Draws.raiseKappa(c, sqrt(leastKappaSquared(c))), knobs, 2, maxSteps);
    }
}

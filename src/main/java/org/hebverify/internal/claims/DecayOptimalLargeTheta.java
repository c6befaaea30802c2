package org.hebverify.internal.claims;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;

/** Theorem 5: for ½ ≤ θ &lt; 1, e_k ≤ (rκ²/k)^r from k = ⌈2r⌉. */
final class DecayOptimalLargeTheta extends OptimalRate {
    DecayOptimalLargeTheta() {
        super("decay.optimal-large-theta", "e_k <= (r*kappa^2/k)^r for k >= 2r", FROM_HALF.below(1), OMEGA, STEPS);
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return all(ofTheorem5(c), List.of(Fixed.reaches(c, 2 * c.constants().r())));
    }

    @Override
    public Promise promise(Case c) {
        return rate(2 * c.constants().r(), c);
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        Case c = Draws.cover(blank, knobs);
        return drawSteps(
                Draws.raiseKappa(c, leastKappa(c)), knobs, 2 * c.constants().r(), maxSteps);
    }
}

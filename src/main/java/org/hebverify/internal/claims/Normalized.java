package org.hebverify.internal.claims;

import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.problem.Constants;
import org.hebverify.solver.StepRule;

/** Lemma 1, Goffin's: steps along g/‖g‖ have G = 1, and for c his μ or a lower bound on it. We take c/G. */
final class Normalized implements Variant {
    @Override
    public String changes() {
        return "c/G for c and 1 for G";
    }

    @Override
    public Exponents exponents() {
        return PaperClaim.SHARP;
    }

    @Override
    public Constants constants(Case c) {
        return new Constants(c.constants().c() / c.constants().G(), 1, 1);
    }

    @Override
    public StepRule rule(Case c) {
        return StepRule.normalized(c.objective(), c.set());
    }

    @Override
    public double drawnC(Case c, double told) {
        return told * c.constants().G();
    }
}

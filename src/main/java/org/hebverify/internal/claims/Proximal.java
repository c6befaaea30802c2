package org.hebverify.internal.claims;

import org.hebverify.claim.Case;
import org.hebverify.internal.family.Composite;
import org.hebverify.problem.Constants;
import org.hebverify.solver.StepRule;

/**
 * The proximal step for h + λ‖x‖₁, for which the paper gives no constants. The recursion holds with the c of the sum
 * and with G_h + λ√n, and those are what the certificate of such an objective holds.
 */
final class Proximal implements Variant {
    @Override
    public String changes() {
        return "the c of h + f, and G_h + G_f for G";
    }

    @Override
    public Constants constants(Case c) {
        return c.constants();
    }

    @Override
    public StepRule rule(Case c) {
        Composite h = Composite.split(c.objective());
        return StepRule.proximal(h.base(), h.l1(), c.set());
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.pow;
import static org.hebverify.internal.base.Numbers.fill;

import org.hebverify.claim.Case;

/** Theorem 3, part 2: the calls of DS-SG for ½ ≤ θ &lt; 1, with the constant of {@link Stairs#holderCalls}. */
final class StairsCountHolder extends StairsCount {
    StairsCountHolder() {
        super(
                "stairs.count-holder",
                "theta*beta^(3*gamma - 1)*ln(2*beta)/(beta^(1/r) - 1)*epsilon^(-1/r)*kappa^2 + ln(omega/epsilon)/ln(beta) + 1",
                FROM_HALF.below(1));
    }

    @Override
    public double bound(Case c) {
        Stairs s = Stairs.known(c);
        return s.holderCalls() * pow(s.s().kappa(), 2) + s.depth() + 1;
    }

    @Override
    String working(Case c) {
        Stairs s = Stairs.known(c);
        return fill("{}*{}^2 + {} + 1", s.holderCalls(), s.s().kappa(), s.depth());
    }
}

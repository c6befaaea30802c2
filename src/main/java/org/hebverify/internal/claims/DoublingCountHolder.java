package org.hebverify.internal.claims;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.hebverify.internal.base.Numbers.fill;

import org.hebverify.claim.Case;

/** Theorem 4, part 2: the calls of DS2-SG in L rounds, for ½ ≤ θ &lt; 1. False as printed, in its first term. */
final class DoublingCountHolder extends DoublingCount {
    DoublingCountHolder(Form form) {
        super(
                "doubling.count-holder",
                form,
                "theta*beta^(3*gamma - 1)*ln(2*beta)/(beta^(1/r) - 1)*epsilon^(-1/r)*kappaBar^2"
                        + " + (4/3*(kappaBar/kappa_1)^2 + log2(kappaBar/kappa_1) + 2)*(ln(omega/epsilon)/ln(beta) + 1)",
                FROM_HALF.below(1));
    }

    @Override
    public double bound(Case c) {
        Stairs s = Stairs.guessed(c);
        double excess = excess(c);
        return thirds() / 3 * s.holderCalls() * pow(kappaBar(c), 2)
                + (4 * excess * excess / 3 + log(excess) / log(2) + 2) * (s.depth() + 1);
    }

    @Override
    String working(Case c) {
        Stairs s = Stairs.guessed(c);
        return fill(
                "{}/3*{}*{}^2 + (4/3*{}^2 + log2({}) + 2)*({} + 1)",
                thirds(),
                s.holderCalls(),
                kappaBar(c),
                excess(c),
                excess(c),
                s.depth());
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Numbers.fill;

import org.hebverify.claim.Case;

/** Theorem 3, part 1: the calls of DS-SG for θ = 1. */
final class StairsCountSharp extends StairsCount {
    StairsCountSharp() {
        super("stairs.count-sharp", "(sqrt(beta)*kappa^2*ln(2*beta) + 1)*(ln(omega/epsilon)/ln(beta) + 1)", SHARP);
    }

    @Override
    public double bound(Case c) {
        Stairs s = Stairs.known(c);
        return (sqrt(s.beta()) * pow(s.s().kappa(), 2) * log(2 * s.beta()) + 1) * (s.depth() + 1);
    }

    @Override
    String working(Case c) {
        Stairs s = Stairs.known(c);
        return fill("(sqrt({})*{}^2*ln(2*{}) + 1)*({} + 1)", s.beta(), s.s().kappa(), s.beta(), s.depth());
    }
}

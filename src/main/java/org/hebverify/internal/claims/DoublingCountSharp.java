package org.hebverify.internal.claims;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Numbers.fill;

import org.hebverify.claim.Case;

/** Theorem 4, part 1: the calls of DS2-SG in L rounds, for θ = 1. False as printed. */
final class DoublingCountSharp extends DoublingCount {
    DoublingCountSharp(Form form) {
        super(
                "doubling.count-sharp",
                form,
                "(sqrt(beta)*kappaBar^2*ln(2*beta) + (kappaBar/kappa_1)^2 + log2(kappaBar/kappa_1) + 1)*(ln(omega/epsilon)/ln(beta) + 1)",
                SHARP);
    }

    @Override
    public double bound(Case c) {
        Stairs s = Stairs.guessed(c);
        double excess = excess(c);
        double stair = sqrt(s.beta()) * pow(kappaBar(c), 2) * log(2 * s.beta());
        return thirds() / 3 * (stair + excess * excess + log(excess) / log(2) + 1) * (s.depth() + 1);
    }

    @Override
    String working(Case c) {
        Stairs s = Stairs.guessed(c);
        return fill(
                "{}/3*(sqrt({})*{}^2*ln(2*{}) + {}^2 + log2({}) + 1)*({} + 1)",
                thirds(),
                s.beta(),
                kappaBar(c),
                s.beta(),
                excess(c),
                excess(c),
                s.depth());
    }
}

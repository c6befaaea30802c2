package org.hebverify.internal.claims;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.solver.Schedule;

/** Theorem 3, part 1: the calls of DS-SG for θ = 1. */
final class StairsCountSharp extends CallCount {
    StairsCountSharp() {
        super(
                "stairs.count-sharp",
                "(sqrt(beta)*kappa^2*ln(2*beta) + 1)*(ln(omega/epsilon)/ln(beta) + 1)",
                SHARP,
                BETA,
                OMEGA,
                EPSILON);
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return Stairs.ofDsSg(c);
    }

    @Override
    public Schedule schedule(Case c) {
        return Stairs.known(c).schedule();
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

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return StairsDraws.dsSg(blank, knobs, maxSteps);
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.function.IntFunction;
import org.hebverify.claim.Case;
import org.hebverify.claim.Knobs;
import org.hebverify.problem.Constants;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.Schedule;

/** Draws the parameters of DS-SG and DS2-SG so that the run fits its budget where κ allows. */
final class StairsDraws {
    /** Errors below this share of Ω are mostly rounding. */
    private static final double DEEPEST = 1e-24;

    private static final int MOST_STAIRS = 40;

    private StairsDraws() {}

    static Case dsSg(Case blank, Knobs knobs, double maxSteps) {
        Constants s = blank.constants();
        double beta = knobs.logBetween(16, 1.1);
        double wanted = Draws.atLeast(pow(Draws.length(blank), 2), knobs);
        // For θ < 1 a larger Ω shortens the first stair.
        double limit = s.theta() < 1 ? max(wanted, 4 * blank.set().squaredDiameter()) : wanted;
        double omega = max(wanted, Draws.raise(wanted, limit, o -> Boxes.count(new DsSg(beta, 1, o, s)) <= maxSteps));
        Case c = Draws.raiseKappa(blank.with("beta", beta).with("omega", omega), leastKappa(s, beta, omega));
        return epsilon(c, knobs, maxSteps, stairs -> new DsSg(beta, stairs, omega, c.constants()));
    }

    static Case ds2Sg(Case blank, Knobs knobs, double maxSteps) {
        double beta = knobs.logBetween(16, 1.1);
        Case wide = Draws.cover(blank.with("beta", beta), knobs);
        double omega = wide.number("omega");
        double overestimate = Draws.overestimate(1 + knobs.choice(4), knobs);
        Case c = Draws.guess(wide, overestimate, leastKappa(blank.constants(), beta, omega));
        Constants first = c.constants().withC(c.number("c1"));
        return epsilon(c, knobs, maxSteps, stairs -> new Ds2Sg(new DsSg(beta, stairs, omega, first), Stairs.rounds(c)));
    }

    /** The κ at which β is the least allowed, and a hair more, since that bound is a high power of κ. */
    private static double leastKappa(Constants s, double beta, double omega) {
        if (s.theta() == 1) {
            return 2;
        }
        double first = 4 * pow(omega / (2 * beta), 1 / s.r());
        double second = pow(pow(omega, 2 * (1 - s.theta())) / beta, s.gamma()) / s.theta();
        return sqrt(max(first, second)) * (1 + 1e-9);
    }

    private static Case epsilon(Case c, Knobs knobs, double maxSteps, IntFunction<Schedule> schedule) {
        double beta = c.number("beta");
        int most = 1;
        while (most < MOST_STAIRS && pow(beta, -most) > DEEPEST && Boxes.count(schedule.apply(most + 1)) <= maxSteps) {
            most++;
        }
        double stairs = Math.rint(knobs.logBetween(1, most));
        return c.with("epsilon", c.number("omega") * pow(beta, knobs.between(0, 0.999) - stairs));
    }
}

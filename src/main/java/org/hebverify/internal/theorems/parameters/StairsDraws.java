package org.hebverify.internal.theorems.parameters;

import static java.lang.Math.max;
import static java.lang.Math.pow;

import org.hebverify.claim.Case;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.theorems.run.Course;

/** Draws the parameters of DS-SG and DS2-SG so that the run fits its budget where κ allows. */
record StairsDraws(Draws draws) {
    /** Errors below this share of Ω are mostly rounding. */
    private static final double DEEPEST = 1e-24;

    private static final int MOST_STAIRS = 40;

    Case dsSg(Case blank, Knobs knobs, double maxSteps) {
        Case c = Draws.coverStart(blank.with("beta", knobs.logBetween(16, 1.1)), knobs);
        double wanted = c.number("omega");
        // For θ < 1 a larger Ω shortens the first stair.
        double limit = c.constants().theta() < 1 ? max(wanted, 4 * c.set().squaredDiameter()) : wanted;
        double omega = max(
                wanted,
                Draws.raise(wanted, limit, o -> course(c.with("omega", o), 1).steps() <= maxSteps));
        return epsilon(draws.lowerC(c.with("omega", omega)), knobs, maxSteps);
    }

    Case ds2Sg(Case blank, Knobs knobs, double maxSteps) {
        boolean extra = draws.statement().setting.defaults.containsKey("extraRounds") && knobs.chance(0.25);
        Case c = draws.guess(Draws.cover(blank.with("beta", knobs.logBetween(16, 1.1)), knobs), knobs);
        return epsilon(extra ? c.with("extraRounds", 1) : c, knobs, maxSteps);
    }

    private Course course(Case c, int stairs) {
        return new Course(draws.statement(), withEpsilon(c, stairs - 0.5));
    }

    private static Case withEpsilon(Case c, double depth) {
        return c.with("epsilon", c.number("omega") * pow(c.number("beta"), -depth));
    }

    /** A stair's length does not depend on how many follow, so the deepest run tells how many fit. */
    private Case epsilon(Case c, Knobs knobs, double maxSteps) {
        double[] lengths =
                new double[(int) Math.min(MOST_STAIRS, Math.ceil(-Math.log(DEEPEST) / Math.log(c.number("beta"))))];
        course(c, lengths.length)
                .stairs()
                .forEach(stair -> lengths[Math.min(lengths.length, stair.number()) - 1] += stair.length());
        int most = 1;
        for (double steps = lengths[0]; most < lengths.length && steps + lengths[most] <= maxSteps; most++) {
            steps += lengths[most];
        }
        return withEpsilon(c, Math.rint(knobs.logBetween(1, most)) - knobs.between(0, 0.999));
    }
}

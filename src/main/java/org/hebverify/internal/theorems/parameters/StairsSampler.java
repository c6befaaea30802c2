package org.hebverify.internal.theorems.parameters;

import static java.lang.Math.max;
import static java.lang.Math.pow;

import org.hebverify.claim.Case;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.theorems.statement.RunPlan;

/** Draws the parameters of DS-SG and DS2-SG so that the run fits its budget where κ allows. */
record StairsSampler(ParameterSampler sampler) {
    /** Errors below this share of Ω are mostly rounding. */
    private static final double DEEPEST = 1e-24;

    private static final int MOST_STAIRS = 40;

    Case dsSg(Case blank, Knobs knobs, double maxSteps) {
        Case testCase = ParameterSampler.coverStart(blank.with("beta", knobs.logBetween(16, 1.1)), knobs);
        double wanted = testCase.number("omega");
        // For θ < 1 a larger Ω shortens the first stair.
        double limit = testCase.constants().theta() < 1
                ? max(wanted, 4 * testCase.set().squaredDiameter())
                : wanted;
        double omega = max(
                wanted,
                ParameterSampler.raise(
                        wanted, limit, o -> plan(testCase.with("omega", o), 1).steps() <= maxSteps));
        return epsilon(sampler.lowerC(testCase.with("omega", omega)), knobs, maxSteps);
    }

    Case ds2Sg(Case blank, Knobs knobs, double maxSteps) {
        boolean extra = sampler.statement().declarations().defaults().containsKey("extraRounds") && knobs.chance(0.25);
        Case testCase =
                sampler.guess(ParameterSampler.cover(blank.with("beta", knobs.logBetween(16, 1.1)), knobs), knobs);
        return epsilon(extra ? testCase.with("extraRounds", 1) : testCase, knobs, maxSteps);
    }

    private RunPlan plan(Case testCase, int stairs) {
        return new RunPlan(sampler.statement(), withEpsilon(testCase, stairs - 0.5));
    }

    private static Case withEpsilon(Case testCase, double depth) {
        return testCase.with("epsilon", testCase.number("omega") * pow(testCase.number("beta"), -depth));
    }

    /** A stair's length does not depend on how many follow, so the deepest run tells how many fit. */
    private Case epsilon(Case testCase, Knobs knobs, double maxSteps) {
        double[] lengths = new double
                [(int) Math.min(MOST_STAIRS, Math.ceil(-Math.log(DEEPEST) / Math.log(testCase.number("beta"))))];
        plan(testCase, lengths.length)
                .stairs()
                .forEach(stair -> lengths[Math.min(lengths.length, stair.number()) - 1] += stair.length());
        int most = 1;
        for (double steps = lengths[0]; most < lengths.length && steps + lengths[most] <= maxSteps; most++) {
            steps += lengths[most];
        }
        return withEpsilon(testCase, Math.rint(knobs.logBetween(1, most)) - knobs.between(0, 0.999));
    }
}

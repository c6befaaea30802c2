package org.hebverify.paper;

import static java.lang.Math.min;
import static java.lang.Math.pow;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.hebverify.claim.Case;
import org.hebverify.generator.ProblemArbitrary;
import org.hebverify.generator.Problems;
import org.hebverify.problem.Constants;

/**
 * The cases that the paper's properties share. Each meets Assumption 3 with its constants: on the set C, h is convex,
 * h(x) − h* ≥ c·d(x, X)^(1/θ), and ‖g‖ ≤ G. A property then chooses its parameters to meet the other hypotheses.
 */
@Tag("quick")
@PropertyDefaults(tries = 100)
abstract class PaperCases {
    static final int STEPS = 100;

    @Provide
    Arbitrary<Case> anyTheta() {
        return cases(Problems.all());
    }

    @Provide
    Arbitrary<Case> smallTheta() {
        return cases(Problems.all().theta(0.1, 0.5));
    }

    @Provide
    Arbitrary<Case> largeTheta() {
        return cases(Problems.all().theta(0.5, 1));
    }

    /** Step sizes are chosen in units of the start's distance, so a start at a solution is left out. */
    static Arbitrary<Case> cases(ProblemArbitrary problems) {
        return problems.dimension(1, 5).cases().filter(testCase -> testCase.e1() > 1e-20);
    }

    /** κ in units where Ω is 1. Its square sets how many steps a method needs to lower an error of Ω. */
    static double scaledKappa(Constants constants, double omega) {
        return constants.kappa() * pow(omega, (constants.theta() - 1) / (2 * constants.theta()));
    }

    /** "Choose c small enough": growth with one c is growth with any smaller one. */
    static Constants withKappaAtLeast(Constants constants, double kappa) {
        return constants.withC(min(constants.c(), constants.G() / kappa));
    }
}

package org.hebverify.paper;

import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.hebverify.claim.Case;
import org.hebverify.problem.Constants;
import org.hebverify.solver.FixedSg;

/** FixedSG: a constant step α brings the error down to about e* = (αG²/2c)^2θ, at a linear rate. */
class FixedStepProperties extends PaperCases {
    private static double eStar(Constants constants, double alpha) {
        return pow(alpha * constants.G() * constants.G() / (2 * constants.c()), 2 * constants.theta());
    }

    /** Theorem 1, part 1: e_k ≤ max(e_1, e* + α²G²). */
    @Property
    void theorem1Bounded(@ForAll("anyTheta") Case testCase, @ForAll @DoubleRange(min = 0.01, max = 3) double size) {
        Constants constants = testCase.constants();
        double alpha = size * sqrt(testCase.e1()) / constants.G();
        double bound = max(testCase.e1(), eStar(constants, alpha) + pow(alpha * constants.G(), 2));

        for (Iterate x : Iterate.run(testCase, new FixedSg(alpha, STEPS))) {
            assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(bound + x.rounding(bound));
        }
    }

    /** Theorem 1, part 2: for θ ≤ ½ and a small α, e_k − e* ≤ q^(k−1)·(e_1 − e*). */
    @Property
    void theorem1SmallTheta(
            @ForAll("smallTheta") Case testCase, @ForAll @DoubleRange(min = 0.01, max = 1) double share) {
        Constants constants = testCase.constants();
        double theta = constants.theta();
        double largest = pow(pow(2, 1 - 2 * theta) * theta, 1 / (2 * (1 - theta)))
                * pow(constants.G(), (2 * theta - 1) / (1 - theta))
                * pow(constants.c(), theta / (theta - 1));
        double alpha = share * largest;
        double eStar = eStar(constants, alpha);
        double q = 1 - alpha * constants.c() * pow(eStar, (1 - 2 * theta) / (2 * theta)) / theta;

        for (Iterate x : Iterate.run(testCase, new FixedSg(alpha, STEPS))) {
            double bound = pow(q, x.k() - 1.0) * (testCase.e1() - eStar);
            assertThat(x.error() - eStar).as("%s", x).isLessThanOrEqualTo(bound + x.rounding(eStar + abs(bound)));
        }
    }

    /** Theorem 1, part 3: for θ ≥ ½ and α ≤ θD^(1 − 1/2θ)/c, e_k − e* ≤ max(q^(k−1)·(e_1 − e*), α²G²). */
    @Property
    void theorem1LargeTheta(
            @ForAll("largeTheta") Case testCase, @ForAll @DoubleRange(min = 0.01, max = 1) double share) {
        Constants constants = testCase.constants();
        double power = 1 - 1 / (2 * constants.theta());
        // Part 1 gives D, and D ≥ e_1.
        double alpha = share * share * constants.theta() * pow(testCase.e1(), power) / constants.c();
        double eStar = eStar(constants, alpha);
        double d = max(testCase.e1(), eStar + pow(alpha * constants.G(), 2));
        double q = 1 - alpha * constants.c() * pow(d, -power) / constants.theta();

        for (Iterate x : Iterate.run(testCase, new FixedSg(alpha, STEPS))) {
            double bound = eStar + max(pow(q, x.k() - 1.0) * (testCase.e1() - eStar), pow(alpha * constants.G(), 2));
            assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(bound + x.rounding(bound));
        }
    }

    @Provide
    Arbitrary<Case> wellConditioned() {
        return anyTheta().filter(testCase -> scaledKappa(testCase.constants(), testCase.e1()) <= 10);
    }

    /** Theorem 2: with α = 2cε^(1/2θ)/G², e_(k+1) ≤ 2ε for all k ≥ K. Part 1 has θ ≤ ½; part 2 is taken at D̂ = e_1. */
    @Property
    void theorem2(@ForAll("wellConditioned") Case testCase, @ForAll @DoubleRange(min = 0.02, max = 1) double share) {
        double theta = testCase.constants().theta();
        Constants constants = theta == 1 ? withKappaAtLeast(testCase.constants(), 2) : testCase.constants();
        double half = theta * constants.kappa() * constants.kappa() / 2;
        double e1 = testCase.e1();
        double epsilon;
        double steps;
        if (theta <= 0.5) {
            epsilon = pow(share * half, constants.r());
            steps = half * log(e1 / epsilon) * pow(epsilon, 1 - 1 / theta);
        } else {
            double largest = min(e1 / 2, pow(half, 2 * theta) * pow(e1, 2 * theta - 1));
            epsilon = share * (theta == 1 ? largest : min(largest, pow(constants.kappa() / 2, 2 * constants.r())));
            steps = half * pow(e1, 1 - 1 / (2 * theta)) * log(e1 / epsilon) * pow(epsilon, -1 / (2 * theta));
        }
        Assume.that(steps < 10_000);
        double alpha = 2 * constants.c() * pow(epsilon, 1 / (2 * theta)) / (constants.G() * constants.G());

        for (Iterate x : Iterate.run(testCase, new FixedSg(alpha, (long) max(0, steps) + STEPS), steps + 1)) {
            assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(2 * epsilon + x.rounding(2 * epsilon));
        }
    }
}

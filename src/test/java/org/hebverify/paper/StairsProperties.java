package org.hebverify.paper;

import static java.lang.Math.ceil;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.hebverify.claim.Case;
import org.hebverify.generator.Problems;
import org.hebverify.problem.Constants;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;

/**
 * DS-SG and DS2-SG reach an error of ε within a count of subgradients, for θ ≥ ½. Both properties take a scaled κ of at
 * least 2: the paper asks for that at θ = 1, and for θ &lt; 1 it makes every β &gt; 1 meet the paper's bound on β.
 */
class StairsProperties extends PaperCases {
    @Provide
    Arbitrary<Case> nearby() {
        return largeTheta().filter(testCase -> scaledKappa(testCase.constants(), testCase.e1()) <= 8);
    }

    /** Theorem 3: M = ⌈ln(Ω/ε)/ln β⌉ stairs take an error of at most Ω down to ε. */
    @Property
    void theorem3(
            @ForAll("nearby") Case testCase,
            @ForAll @DoubleRange(min = 1.5, max = 4) double beta,
            @ForAll @DoubleRange(min = 0.02, max = 0.9) double share) {
        double theta = testCase.constants().theta();
        double omega = testCase.e1();
        double epsilon = share * omega;
        Constants constants = withKappaAtLeast(testCase.constants(), 2 * pow(omega, (1 - theta) / (2 * theta)));
        double stairs = log(omega / epsilon) / log(beta);

        Iterate x = Iterate.last(testCase, new DsSg(beta, (int) ceil(stairs), omega, constants));

        assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(epsilon + x.rounding(epsilon));
        double calls = theta == 1
                ? (sqrt(beta) * pow(constants.kappa(), 2) * log(2 * beta) + 1) * (stairs + 1)
                : leadingTerm(theta, beta, constants.kappa(), epsilon) + stairs + 1;
        assertThat(x.k() - 1.0).as("subgradients").isLessThan(calls);
    }

    @Provide
    Arbitrary<Case> bounded() {
        return cases(Problems.all().theta(0.5, 1).bounded())
                .filter(testCase ->
                        scaledKappa(testCase.constants(), testCase.set().squaredDiameter()) <= 8);
    }

    /**
     * Theorem 4, corrected: from a guess c_1, L = max(0, ⌈log₂(c_1/c)⌉) + 1 rounds reach ε. The paper's counts lead with
     * 4/3, which is false: the last guess can be near c/2, and costs four times what c would. Here they lead with 16/3.
     */
    @Property
    void theorem4Corrected(
            @ForAll("bounded") Case testCase,
            @ForAll @DoubleRange(min = 0.5, max = 4) double guess,
            @ForAll @DoubleRange(min = 1.5, max = 4) double beta,
            @ForAll @DoubleRange(min = 0.1, max = 0.9) double share) {
        Constants constants = testCase.constants();
        double theta = constants.theta();
        double omega = testCase.set().squaredDiameter();
        double epsilon = share * omega;
        Constants first =
                withKappaAtLeast(constants.withC(guess * constants.c()), 2 * pow(omega, (1 - theta) / (2 * theta)));
        double stairs = log(omega / epsilon) / log(beta);
        int rounds = (int) max(0, ceil(log2(first.c() / constants.c()))) + 1;

        Iterate x = Iterate.last(testCase, new Ds2Sg(new DsSg(beta, (int) ceil(stairs), omega, first), rounds));

        assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(epsilon + x.rounding(epsilon));
        double kappa = max(constants.kappa(), first.kappa());
        double ratio = kappa / first.kappa();
        double calls = theta == 1
                ? 16.0
                        / 3
                        * (sqrt(beta) * kappa * kappa * log(2 * beta) + ratio * ratio + log2(ratio) + 1)
                        * (stairs + 1)
                : 16.0 / 3 * leadingTerm(theta, beta, kappa, epsilon)
                        + (4.0 / 3 * ratio * ratio + log2(ratio) + 2) * (stairs + 1);
        assertThat(x.k() - 1.0).as("subgradients").isLessThanOrEqualTo(calls);
    }

    /** The first term of Theorem 3's count for θ &lt; 1. */
    private static double leadingTerm(double theta, double beta, double kappa, double epsilon) {
        double factor = theta * pow(beta, 3 / (2 * theta) - 1) * log(2 * beta) / (pow(beta, 1 / theta - 1) - 1);
        return factor * kappa * kappa * pow(epsilon, 1 - 1 / theta);
    }

    private static double log2(double value) {
        return log(value) / log(2);
    }
}

package org.hebverify.paper;

import static java.lang.Math.E;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.hebverify.claim.Case;
import org.hebverify.generator.Problems;
import org.hebverify.problem.Constants;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.OptimalDecay;
import org.hebverify.solver.TunedDecay;

/** Decaying steps, α_k = α_1·k^−p, and the rates that they give. */
class DecayProperties extends PaperCases {
    @Provide
    Arbitrary<Case> fromHalf() {
        return cases(Problems.all().theta(0.5, 0.95).bounded());
    }

    @Provide
    Arbitrary<Case> belowHalf() {
        return cases(Problems.all().theta(0.1, 0.45).bounded());
    }

    @Provide
    Arbitrary<Case> quadratic() {
        return cases(Problems.all().theta(0.5, 0.5));
    }

    /** Theorem 5: for ½ ≤ θ &lt; 1 and r = θ/(1 − θ), the best schedule has e_k ≤ (rκ²/k)^r for k ≥ ⌈2r⌉. */
    @Property
    void theorem5(@ForAll("fromHalf") Case testCase) {
        double r = testCase.constants().theta() / (1 - testCase.constants().theta());
        Constants constants = withKappaAtLeast(
                testCase.constants(), sqrt(3) * pow(testCase.set().squaredDiameter(), 1 / (2 * r)));

        for (Iterate x : Iterate.run(testCase, new OptimalDecay(constants, 5 * STEPS), ceil(2 * r))) {
            double bound = pow(r * constants.kappa() * constants.kappa() / x.k(), r);
            assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(bound + x.rounding(bound));
        }
    }

    /** Theorem 6: for θ &lt; ½ the same holds for k ≥ 2, if κ² ≥ (2/r)·Ω^(1/r). */
    @Property
    void theorem6(@ForAll("belowHalf") Case testCase) {
        double r = testCase.constants().theta() / (1 - testCase.constants().theta());
        Constants constants = withKappaAtLeast(
                testCase.constants(), sqrt(2 / r * pow(testCase.set().squaredDiameter(), 1 / r)));

        for (Iterate x : Iterate.run(testCase, new OptimalDecay(constants, 5 * STEPS), 2)) {
            double bound = pow(r * constants.kappa() * constants.kappa() / x.k(), r);
            assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(bound + x.rounding(bound));
        }
    }

    /** The constant C_1 of Theorems 7 and 8. */
    private static double c1(Constants constants, double alpha, double p) {
        return pow(2, 2 * p * constants.theta() + 1)
                * (pow(alpha * constants.G() * constants.G() / constants.c(), 2 * constants.theta())
                        + pow(alpha * constants.G(), 2));
    }

    /**
     * Theorem 7, corrected: for θ &lt; ½ and 1/(2(1 − θ)) ≤ p &lt; 1, e_k ≤ max(C_1, C_2)·k^−min(2pθ, 2θ(1 − p)/(1 − 2θ)).
     * The paper has α_1 in C_2 and in both conditions on α_1, which is false for c &lt; 1; here it is c·α_1. It leaves k_0
     * undefined; here it is 1.
     */
    @Property
    void theorem7Corrected(@ForAll("belowHalf") Case testCase, @ForAll @DoubleRange(min = 0, max = 0.9) double share) {
        Constants constants = testCase.constants();
        double theta = constants.theta();
        double p = share + (1 - share) / (2 * (1 - theta));
        double power = 2 * theta / (1 - 2 * theta);
        DoubleUnaryOperator c2 = a -> pow(power * (1 - p) / (constants.c() * a), power);
        // The largest α_1 that the second condition allows, halved until it meets the first.
        double alpha = DoubleStream.iterate(
                        power * (1 - p) * pow(testCase.e1(), -1 / power) / constants.c(), a -> a / 2)
                .limit(1000)
                .filter(a -> c1(constants, a, p) <= c2.applyAsDouble(a) * pow(2, power * (2 * p * (1 - theta) - 1)))
                .findFirst()
                .orElseThrow();

        for (Iterate x : Iterate.run(testCase, new Decaying(alpha, p, STEPS))) {
            double bound = max(c1(constants, alpha, p), c2.applyAsDouble(alpha))
                    * pow((double) x.k(), -min(2 * p * theta, power * (1 - p)));
            assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(bound + x.rounding(bound));
        }
    }

    /** Theorem 8: for θ ≥ ½, any α_1 and 0 &lt; p &lt; 1, e_k ≤ 4·max(C_1, C_3, C_4, C_5)·k^−2pθ for k ≥ 4. */
    @Property
    void theorem8(
            @ForAll("largeTheta") Case testCase,
            @ForAll @DoubleRange(min = 0.01, max = 10) double size,
            @ForAll @DoubleRange(min = 0.01, max = 0.8) double p) { // Nearer to 1, C_3 overflows.
        Constants constants = testCase.constants();
        double theta = constants.theta();
        double alpha = size * sqrt(testCase.e1()) / constants.G();
        double rate = 2 * p * theta;
        double power = (1 + 2 * p * (theta - 1)) / (1 - p);
        double c1 = c1(constants, alpha, p);
        double c3 = pow(c1, power) * pow(alpha * (1 - pow(2, p - 1)) * constants.c() * E / (2 * rate), -rate / (1 - p));
        double c4 = 16 * pow(8 * theta * c1 / (alpha * constants.c() * E), 2 * theta);
        double c5 = pow(testCase.e1(), power) * pow(alpha * constants.c() * E / (2 * rate), -rate / (1 - p));

        for (Iterate x : Iterate.run(testCase, new Decaying(alpha, p, STEPS), 4)) {
            double bound = 4 * max(max(c1, c3), max(c4, c5)) * pow((double) x.k(), -rate);
            assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(bound + x.rounding(bound));
        }
    }

    /** Theorem 9: for θ = ½, p = 1 and α_1 ≤ 1/c, e_k ≤ max(2α_1G²/c, e_1)·k^(−cα_1). */
    @Property
    void theorem9(@ForAll("quadratic") Case testCase, @ForAll @DoubleRange(min = 0.01, max = 1) double share) {
        Constants constants = testCase.constants();
        double alpha = share / constants.c();

        for (Iterate x : Iterate.run(testCase, new Decaying(alpha, 1, STEPS))) {
            double bound = max(2 * alpha * constants.G() * constants.G() / constants.c(), testCase.e1())
                    * pow((double) x.k(), -constants.c() * alpha);
            assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(bound + x.rounding(bound));
        }
    }

    /** Proposition 2: for θ = ½ and α_k = (2k + 1)/(2c(k + 1)²), e_k ≤ e_1/k² + κ²/k. */
    @Property
    void proposition2(@ForAll("quadratic") Case testCase) {
        Constants constants = testCase.constants();

        for (Iterate x : Iterate.run(testCase, new TunedDecay(constants.c(), STEPS), 2)) {
            double bound = testCase.e1() / (x.k() * x.k()) + constants.kappa() * constants.kappa() / x.k();
            assertThat(x.error()).as("%s", x).isLessThanOrEqualTo(bound + x.rounding(bound));
        }
    }
}

package org.hebverify.internal.theorems.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.job.Jobs;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.run.CheckSink;
import org.hebverify.internal.theorems.run.ExactSides;
import org.hebverify.problem.Box;
import org.hebverify.problem.Power;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ErrataTest {
    static Stream<SuiteClaim> printed() {
        return Catalogue.paper().claims().stream().filter(claim -> !claim.expectedToHold());
    }

    /** The two transcriptions share no arithmetic, and must agree on cases that hold as well as on violations. */
    @ParameterizedTest(name = "claim {index}")
    @MethodSource("printed")
    void fiftyDigitsAgreeWithDoubles(SuiteClaim claim) {
        List<Stratum<Case>> cases = ClaimCases.generated(claim, List.of());
        int compared = 0;
        for (int seed = 0; seed < 72; seed++) {
            Draw draw = new Draw(
                    seed % cases.size(),
                    1 + seed / 6 % 3,
                    seed,
                    new SplittableRandom(seed).doubles(Draw.UNIFORMS).toArray());
            List<Check> checks = new ArrayList<>();
            Case testCase;
            try {
                testCase = Jobs.build(cases, draw);
            } catch (Discard e) {
                continue;
            }
            // From a kink the two may take different subgradients, both valid.
            if (testCase.e1() > 0
                    && new Judge(claim, Runner.REFERENCE, 1e6)
                            .judge(
                                    testCase.parameters().has("steps") ? testCase.with("steps", 1) : testCase,
                                    checks::add)
                            .verdict()
                            .decided()) {
                Check check = checks.get(checks.size() - 1);
                ExactSides exact =
                        again(claim, testCase.parameters().has("steps") ? testCase.with("steps", 1) : testCase);
                assertThat(exact.observed().doubleValue())
                        .as("seed %d", seed)
                        .isCloseTo(check.observed(), within(check.allowance() + 1e-11 * check.observed()));
                assertThat(exact.bound().doubleValue())
                        .as("seed %d", seed)
                        .isCloseTo(check.bound(), within(check.allowance() + 1e-11 * check.bound()));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(25);
    }

    /** 100·1 against √200. */
    @Test
    void givesFiftyDigits() {
        Case testCase = new Case(
                        Certifier.certify(
                                new Power(100, 0.5, new double[1], 0), new Box(new double[1], new double[] {1})),
                        new double[] {1})
                .with("omega", 1);
        ExactSides sides = again(Catalogue.paper().claim("stop.diameter.printed"), testCase);
        assertThat(sides.observed()).isEqualByComparingTo("100");
        assertThat(sides.bound()).isEqualByComparingTo("14.142135623730950488016887242096980785696718753769");
    }

    /** x⁴/100 from 1: x_2 = 0.99, and x_3 = 0.99 − 0.25·2^−0.7·0.04·0.99³, worked with Python's decimal. No double has these digits. */
    @Test
    void theRunOfAnErratumIsTakenAgainToo() {
        Case testCase = new Case(
                        Certifier.certify(
                                new Power(0.01, 0.25, new double[1], 0), new Box(new double[] {-1}, new double[] {1})),
                        new double[] {1})
                .with("alpha", 0.25)
                .with("p", 0.7)
                .with("steps", 2);
        assertThat(again(Catalogue.paper().claim("decay.small-theta.printed"), testCase)
                        .observed()
                        .toString())
                .startsWith("0.96830935131455802114175328875482054332043735");
    }

    /** The last check with 50 digits. */
    private static ExactSides again(SuiteClaim claim, Case testCase) {
        List<Supplier<Optional<ExactSides>>> all = new ArrayList<>();
        claim.run(testCase, Runner.REFERENCE, new CheckSink() {
            @Override
            public void accept(Check check, double terms, Supplier<Optional<ExactSides>> again) {
                all.add(again);
            }

            @Override
            public void abandon(String why) {
                throw new AssertionError(why);
            }
        });
        return all.get(all.size() - 1).get().orElseThrow();
    }
}

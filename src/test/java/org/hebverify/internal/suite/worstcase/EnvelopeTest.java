package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hebverify.claim.Case;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvelopeTest {
    private static final Constants QUADRATIC = new Constants(1, 2, 0.5);

    private static double after(Schedule schedule) {
        Envelope envelope = new Envelope(QUADRATIC, 1, Double.POSITIVE_INFINITY);
        schedule.stages()
                .forEach(stage -> LongStream.rangeClosed(1, stage.steps())
                        .mapToDouble(stage.size())
                        .forEach(envelope::step));
        return envelope.error();
    }

    /** The values of PEPit's semidefinite programme, for θ = ½, c = 1, G = 2, e_1 ≤ 1 and no projection. */
    @Test
    void agreesWithPepit() {
        assertThat(after(new FixedSg(0.05, 5))).isCloseTo(0.631441, within(1e-6));
        assertThat(after(new FixedSg(0.05, 10))).isCloseTo(0.413811, within(1e-6));
        assertThat(after(new FixedSg(0.05, 20))).isCloseTo(0.209419, within(1e-6));
        assertThat(after(new DsSg(4, 1, 1, QUADRATIC))).isCloseTo(0.215395, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.1, 1", "1, 0.8, 1", "0.7, 0.3, 2", "0.5, 0.9, 1", "0.25, 0.1, 1", "0.25, 0.3, 1", "0.1, 0.2, 1.2"
    })
    void isTheMaximumOverAFineGrid(double theta, double alpha, double e1) {
        double grid = IntStream.rangeClosed(0, 100_000)
                .mapToDouble(i -> e1 * i / 100_000)
                .map(e -> e - 2 * alpha * pow(e, 0.5 / theta) + alpha * alpha * 9)
                .max()
                .orElseThrow();
        assertThat(new Envelope(new Constants(1, 3, theta), e1, 100).step(alpha))
                .isCloseTo(grid, within(1e-8));
    }

    /** With κ = 2 and θ = ½, c·d² ≤ G·d ends at d = 2. That power is rounded up. */
    @Test
    void isCappedByTheDiameterAndByTheGrowth() {
        assertThat(new Envelope(QUADRATIC, 1, 3).step(10)).isEqualTo(3);
        assertThat(new Envelope(QUADRATIC, 1, 9).step(10)).isBetween(4.0, 4 + 1e-14);
    }

    /** For θ = ½ the recursion is linear: e_k = e* + (1 − 2αc)^(k−1)·(e_1 − e*), here with e* = 1/6. */
    @Test
    void aResistingFunctionAttainsIt() {
        Constants constants = new Constants(1, 6, 0.5);
        double alpha = 1.0 / 108;
        Case testCase =
                Resisted.against(DoubleStream.generate(() -> alpha).limit(97).toArray(), constants, 0.5, -0.5, 0.5);
        assertThat(testCase.constants()).isEqualTo(constants);
        double[] last = Solver.run(
                StepRule.projected(testCase.objective(), testCase.set()), new FixedSg(alpha, 97), testCase.start());
        assertThat(testCase.error(last)).isCloseTo(1.0 / 6 + pow(1 - 2 * alpha, 97) * 5 / 6, within(1e-8));
    }

    @Test
    void coversATheoremButNotItsMisprint() {
        Case testCase = new Case(
                        Certifier.certify(new Power(0.01, 0.25, new double[1], 0), new L2Ball(1)), new double[] {1})
                .with("alpha", 0.25)
                .with("p", 0.7)
                .with("steps", 50);
        assertThat(StepTable.of(
                                Catalogue.paper()
                                        .formulaClaim("decay.small-theta.corrected")
                                        .statement(),
                                testCase)
                        .upperBound()
                        .orElseThrow()
                        .covers())
                .isTrue();
        assertThat(StepTable.of(
                                Catalogue.paper()
                                        .formulaClaim("decay.small-theta.printed")
                                        .statement(),
                                testCase)
                        .upperBound()
                        .orElseThrow()
                        .covers())
                .isFalse();
    }

    /** Goffin's bound is the envelope itself, and at κ = √2 both ends of the recursion attain it. */
    @Test
    void theRoundingOfTheStepsDoesNotPutItAboveATightBound() {
        Case testCase = new Case(Certifier.certify(new Power(1, 1, new double[1], 0), new L2Ball(1)), new double[] {1})
                .with(new Constants(1, Math.sqrt(2), 1))
                .with("omega", 1)
                .with("steps", 300);
        assertThat(StepTable.of(
                                Catalogue.paper()
                                        .formulaClaim("optimal-steps.geometric")
                                        .statement(),
                                testCase)
                        .upperBound()
                        .orElseThrow()
                        .covers())
                .isTrue();
    }
}

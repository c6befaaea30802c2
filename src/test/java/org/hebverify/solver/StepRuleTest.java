package org.hebverify.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hebverify.problem.ObjectivesTest.assertRefused;

import java.util.Arrays;
import java.util.List;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One step of each rule, by hand. */
@Tag("quick")
class StepRuleTest {
    /** |3x| + |4y − 1|, whose subgradient at (2, −1) is (3, −4). */
    private final Lad h = new Lad(new double[][] {{3, 0}, {0, 4}}, new double[] {0, 1});

    private final ConvexSet free = new WholeSpace();
    private final ConvexSet box = new Box(new double[] {1.5, -3}, new double[] {5, 6});

    /** A tolerance that is not relative would stop, or bend, the run on a function in small or large units. */
    @ParameterizedTest
    @ValueSource(ints = {-300, -50, 50, 300})
    void noRuleDependsOnTheUnits(int exponent) {
        double s = Math.scalb(1.0, exponent);
        for (int rule = 0; rule < 6; rule++) {
            assertThat(stepInUnits(rule, 1, s))
                    .as("rule %d, with h times %s", rule, s)
                    .containsExactly(stepInUnits(rule, 1, 1), within(1e-14));
            assertThat(stepInUnits(rule, s, s))
                    .as("rule %d, with x times %s", rule, s)
                    .containsExactly(stepInUnits(rule, 1, 1), within(1e-14));
        }
    }

    /** One step on height·h(x/length), in the old units again. */
    private double[] stepInUnits(int rule, double length, double height) {
        double slope = height / length;
        Lad scaled = new Lad(new double[][] {{3 * slope, 0}, {0, 4 * slope}}, new double[] {0, height});
        ConvexSet ball = new L1Ball(3 * length);
        List<StepRule> rules = List.of(
                StepRule.normalized(scaled, ball),
                StepRule.projected(scaled, ball),
                StepRule.noisy(scaled, ball, (x, g) -> g[0] += slope),
                StepRule.incremental(scaled, ball),
                StepRule.proximal(scaled, slope, ball),
                StepRule.relaxed(scaled, ball, 0.5));
        double[] x = {2 * length, -length};
        assertThat(rules.get(rule).step(x, 1.1 * length / (rule == 0 ? 1 : slope)))
                .as("rule %d goes on, in units of %s", rule, height)
                .isTrue();
        return Vectors.times(1 / length, x);
    }

    @Test
    void projected() {
        assertStep(StepRule.projected(h, free), 0.2, 1.4, -0.2);
        assertStep(StepRule.projected(h, box), 0.2, 1.5, -0.2);
    }

    @Test
    void noiseSeesThePointAndAddsToTheSubgradient() {
        // g + x/2 = (4, −4.5).
        assertStep(StepRule.noisy(h, free, (x, g) -> Vectors.add(g, 0.5, x)), 0.2, 1.2, -0.1);
        assertStep(StepRule.noisy(h, box, (x, g) -> Vectors.add(g, 0.5, x)), 0.2, 1.5, -0.1);
    }

    @Test
    void incrementalProjectsAfterEachTermAndTakesTheNextSubgradientThere() {
        Lad terms = new Lad(new double[][] {{3, 0}, {1, 1}}, new double[] {0, 0.7});
        // (2, −1) goes to (1.4, −1), where the second residual has turned negative.
        assertStep(StepRule.incremental(terms, free), 0.2, 1.6, -0.8);
        assertStep(StepRule.incremental(terms, box), 0.2, 1.7, -0.8);
    }

    @Test
    void normalizedStepsHaveLengthAlpha() {
        assertStep(StepRule.normalized(h, free), 2, 0.8, 0.6);
        assertStep(StepRule.normalized(h, box), 2, 1.5, 0.6);
    }

    @Test
    void aZeroSubgradientEndsTheNormalizedRunInPlace() {
        double[] x = {0, 0.25};
        assertThat(StepRule.normalized(h, free).step(x, 2)).isFalse();
        assertThat(x).containsExactly(0, 0.25);
    }

    @Test
    void proximalTakesAUsersOperator() {
        // For f = ‖x‖² the operator divides by 1 + 2α, and here x − αg = (2.5, 4).
        Objective linear = new MaxAffine(new double[][] {{1, -2}}, new double[1]);
        double[] x = {3, 3};
        StepRule.proximal(linear, (y, alpha) -> Arrays.setAll(y, i -> y[i] / (1 + 2 * alpha)))
                .step(x, 0.5);
        assertThat(x).containsExactly(1.25, 2);
    }

    @Test
    void proximalShrinksAndThenProjects() {
        // (1.4, −0.2) moves towards zero by αλ.
        assertStep(StepRule.proximal(h, 0.25, free), 0.2, 1.35, -0.15);
        assertStep(StepRule.proximal(h, 3, free), 0.2, 0.8, 0);
        assertStep(StepRule.proximal(h, 0.25, box), 0.2, 1.5, -0.15);
    }

    @Test
    void relaxedGoesPartOfTheWay() {
        assertStep(StepRule.relaxed(h, box, 0.3), 0.2, 0.7 * 2 + 0.3 * 1.5, -0.7 - 0.3 * 0.2);
        assertStep(StepRule.relaxed(h, box, 1), 0.2, 1.5, -0.2);
    }

    /** In doubles, 0.9·0.3 + 0.1·0.3 is above 0.3. */
    @Test
    void aRelaxedStepFromAFaceStaysInTheSet() {
        Objective falling = new MaxAffine(new double[][] {{-1}}, new double[1]);
        double[] x = {0.3};
        StepRule.relaxed(falling, new Box(new double[] {0}, new double[] {0.3}), 0.1)
                .step(x, 1);
        assertThat(x).containsExactly(0.3);
    }

    @Test
    void argumentsOutOfRangeAreRefusedByName() {
        assertRefused("lambda must be", () -> StepRule.proximal(h, -1, free));
        assertRefused("t must be in (0, 1]", () -> StepRule.relaxed(h, free, 0));
        assertRefused("t must be in (0, 1]", () -> StepRule.relaxed(h, free, Math.nextUp(1.0)));
    }

    /** Twice, since a rule reuses its work array. */
    private static void assertStep(StepRule rule, double alpha, double... expected) {
        for (int i = 0; i < 2; i++) {
            double[] x = {2, -1};
            assertThat(rule.step(x, alpha)).isTrue();
            assertThat(x).containsExactly(expected, within(1e-14));
        }
    }
}

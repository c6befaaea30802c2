package org.hebverify.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hebverify.problem.ObjectivesTest.assertRefused;

import java.util.List;
import org.hebverify.problem.Constants;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Step sizes and counts. Long decimals are the paper's formulas, evaluated with 40 digits by mpmath. */
@Tag("quick")
class SchedulesTest {
    private final Constants holder = new Constants(0.7, 2.3, 0.65);

    @Test
    void fixedStepsAreAllAlike() {
        assertCounts(new FixedSg(0.3, 7), 7);
        assertSizes(new FixedSg(0.3, 7), 7, 0.3);
    }

    @Test
    void decayingSteps() {
        assertCounts(new Decaying(0.3, 0.5, 9), 9);
        assertSizes(new Decaying(0.3, 0.5, 9), 1, 0.3);
        assertSizes(new Decaying(0.3, 0.5, 9), 9, 0.1);
    }

    @Test
    void stepsOfProposition2() {
        assertCounts(new TunedDecay(0.7, 5), 5);
        assertSizes(new TunedDecay(0.7, 5), 1, 3 / (1.4 * 4));
        assertSizes(new TunedDecay(0.7, 5), 4, 9 / (1.4 * 25));
    }

    @Test
    void stepsOfTheorems5And6() {
        // (c/G²)·(θκ²/(1 − θ))^p·k^−p, with p = 1/(2(1 − θ)).
        assertCounts(new OptimalDecay(holder, 5), 5);
        assertSizes(new OptimalDecay(holder, 5), 1, 9.58941759042);
        assertSizes(new OptimalDecay(holder, 5), 5, 0.962196235957);
        assertSizes(new OptimalDecay(new Constants(0.7, 2.3, 0.3), 5), 3, 0.18031982472);
    }

    @Test
    void stairsGrowLongerAndTheirStepsShorter() {
        // K_m = ⌈β^((m−1)(1−θ)/θ)·θκ²·β^γ·ln(2β)·Ω^(1−1/θ)⌉ and α(m) = (2c/G²)·(Ω/(2β^m))^γ.
        Schedule stairs = new DsSg(3, 3, 1.9, holder);
        assertCounts(stairs, 21, 38, 68);
        assertSizes(stairs, 2, 0.109274876824, 0.0469357731126, 0.0201598653021);
    }

    @Test
    void eachStairIsRoundedUpFromTheUnroundedFirst() {
        // θ = ½ and β = 4: the first is 0.5·1·4·ln 8/4 = 1.0397 steps long, and each is 4 times the last.
        assertThat(new DsSg(4, 4, 4, new Constants(1, 1, 0.5)).stages().map(Stage::steps))
                .as("DS-SG's stairs 1 to 4: K_(m+1) = ceil(beta^(m(1-theta)/theta) * K~_1), with K~_1 not rounded")
                .containsExactly(2L, 5L, 17L, 67L);
    }

    @Test
    void sharpStairsHaveOneLength() {
        // K = ⌈9·2·ln 8⌉ = ⌈37.4⌉, and α(1) = (4/36)·√(72/8).
        Schedule stairs = new DsSg(4, 3, 72, new Constants(2, 6, 1));
        assertCounts(stairs, 38, 38, 38);
        assertSizes(stairs, 1, 1.0 / 3, 1.0 / 6, 1.0 / 12);
    }

    @Test
    void eachRoundOfDs2SgHalvesTheGuess() {
        Schedule rounds = new Ds2Sg(new DsSg(4, 2, 72, new Constants(2, 6, 1)), 3);
        assertCounts(rounds, 38, 38, 150, 150, 599, 599);
        assertSizes(rounds, 1, 1.0 / 3, 1.0 / 6, 1.0 / 6, 1.0 / 12, 1.0 / 12, 1.0 / 24);
    }

    @Test
    void eachRoundOfDoublingDecayEndsAtTheFirstIterateThatIsAccurate() {
        // 2rκ²·ε^(−1/r) is 65.6765, then 262.706; iterate k is reached by k − 1 steps.
        Schedule rounds = new DoublingDecay(holder, 0.4, 2);
        assertCounts(rounds, 65, 262);
        assertSizes(rounds, 3, 1.99613743246, 7.23179563881);
    }

    @Test
    void aRoundOfDoublingDecayGainsNoStepByRounding() {
        // θ = ½ and κ = 3: the iterate is 18/ε, which is 100 to rounding, and then just past it.
        Constants quadratic = new Constants(1, 3, 0.5);
        assertCounts(new DoublingDecay(quadratic, 0.18 * (1 - 5e-14), 1), 99);
        assertCounts(new DoublingDecay(quadratic, 0.18 * (1 - 5e-13), 1), 100);
    }

    @Test
    void argumentsOutOfRangeAreRefusedByName() {
        assertRefused("alpha must be positive", () -> new FixedSg(0, 1));
        assertRefused("steps must be", () -> new FixedSg(1, -1).stages());
        assertRefused("alpha must be positive", () -> new Decaying(Double.NaN, 1, 1));
        assertRefused("p must be finite", () -> new Decaying(1, Double.POSITIVE_INFINITY, 1));
        assertRefused("c must be positive", () -> new TunedDecay(0, 1));
        assertRefused("theta must be below 1", () -> new OptimalDecay(new Constants(1, 2, 1), 1));
        assertRefused("beta must be finite and above 1", () -> new DsSg(1, 1, 1, holder));
        assertRefused("beta must be finite and above 1", () -> new DsSg(Double.POSITIVE_INFINITY, 1, 1, holder));
        assertRefused("stairs must be", () -> new DsSg(2, -1, 1, holder));
        assertRefused("omega must be positive", () -> new DsSg(2, 1, 0, holder));
        assertRefused(
                "G must be positive and finite",
                () -> new DsSg(2, 1, 1, new Constants(1, Double.POSITIVE_INFINITY, 1)));
        assertRefused("rounds must be", () -> new Ds2Sg(new DsSg(2, 1, 1, holder), -1));
        Constants unbounded = new Constants(1, Double.POSITIVE_INFINITY, 0.5);
        assertRefused("G must be positive and finite", () -> new OptimalDecay(unbounded, 1));
        assertRefused("G must be positive and finite", () -> new DoublingDecay(unbounded, 1, 1));
        assertRefused("theta must be below 1", () -> new DoublingDecay(new Constants(1, 2, 1), 1, 1));
        assertRefused("epsilon must be positive", () -> new DoublingDecay(holder, 0, 1));
        assertRefused("rounds must be", () -> new DoublingDecay(holder, 1, -1));
    }

    /** With κ² = 16 and θ = ½: E = 4, 4 − 16/16 = 3, 3 − 9/16, and α = E/16. With θ = 1, E falls by 1/4 each step. */
    @Test
    void optimalStepsFollowTheirRecursion() {
        assertCounts(new OptimalSteps(new Constants(1, 4, 0.5), 4, 3), 1, 1, 1);
        assertSizes(new OptimalSteps(new Constants(1, 4, 0.5), 4, 3), 1, 0.25, 0.1875, 0.15234375);
        assertSizes(new OptimalSteps(new Constants(2, 4, 1), 4, 3), 1, 0.25, Math.sqrt(3) / 8, 0.1875);
        // At Ω = κ² the first step can reach a solution.
        assertThat(new OptimalSteps(new Constants(1, 4, 0.5), 16, 1).errors()).containsExactly(16.0, 0.0);
        assertRefused("omega must be small enough", () -> new OptimalSteps(new Constants(1, 4, 0.5), 17, 1));
    }

    private static void assertCounts(Schedule schedule, long... counts) {
        List<Stage> stages = schedule.stages().toList();
        assertThat(stages).as("stages of %s", schedule).hasSize(counts.length);
        for (int m = 0; m < counts.length; m++) {
            assertThat(stages.get(m).steps())
                    .as("steps in stair %d of %s", m + 1, schedule)
                    .isEqualTo(counts[m]);
        }
        assertThat(schedule.stages()).noneMatch(Stage::averaged);
    }

    /** The size of the i-th step of each stage. */
    private static void assertSizes(Schedule schedule, long i, double... sizes) {
        assertThat(schedule.stages()
                        .mapToDouble(stage -> stage.size().applyAsDouble(i))
                        .toArray())
                .as("size of step %d in each stage of %s", i, schedule)
                .containsExactly(sizes, within(1e-10));
    }
}

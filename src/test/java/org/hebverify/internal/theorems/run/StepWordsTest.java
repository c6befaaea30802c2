package org.hebverify.internal.theorems.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hebverify.claim.Case;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.worstcase.Predictor;
import org.hebverify.internal.suite.worstcase.UpperBound;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each run is on |x| from 1, so that it can be followed by hand. */
class StepWordsTest {
    private static List<Double> observed(Map<Key, String> keys) {
        Map<Key, List<String>> flags = new EnumMap<>(Map.of(Key.BOUND, List.of("100")));
        keys.forEach((key, value) -> flags.put(key, List.of(value)));
        Case onAbs = new Case(Certifier.certify(new Power(1, 1, new double[1], 0), new WholeSpace()), new double[] {1});
        List<Double> values = new ArrayList<>();
        CaseResult result = new Judge(Conjecture.ofFlags(flags), Work.CHECKED)
                .judge(onAbs.with("steps", 3), check -> values.add(check.observed()));
        assertThat(result.verdict()).isEqualTo(CaseVerdict.HOLDS);
        return values;
    }

    /** Steps of 0.75 lead to 1, 0.25, −0.5 and 0.25. */
    @ParameterizedTest
    @CsvSource({
        "moved, 0, 0.75, 1.5, 0.75",
        "cummax(moved), 0, 0.75, 1.5, 1.5",
        "cummin(dist), 1, 0.25, 0.25, 0.25",
        "cummax(-dist), -1, -0.25, -0.25, -0.25",
        "abs(dist-0.5), 0.5, 0.25, 0, 0.25"
    })
    void aWordHasItsValue(String formula, double first, double second, double third, double fourth) {
        assertThat(observed(Map.of(Key.STEP, "0.75", Key.OF, formula))).containsExactly(first, second, third, fourth);
    }

    @Test
    void aStepOfZeroStaysWhereItIs() {
        assertThat(observed(Map.of(Key.STEP, "max(0, gap - 0.5)", Key.OF, "dist")))
                .containsExactly(1.0, 0.5, 0.5, 0.5);
    }

    /**
     * The first stair steps from 1 and 0.25. From their mean, 0.625, the second steps on to −0.125, and ends at 0.25. From
     * the best, 0.25, it steps to −0.5, and ends at 0.25 again. Without a restart the run ends its stairs at −0.5.
     */
    @Test
    void aStairEndsAtTheMeanOrTheBestOfThePointsItSteppedFrom() {
        Map<Key, String> keys =
                new EnumMap<>(Map.of(Key.STEP, "0.75", Key.OF, "dist", Key.STAIRS, "2", Key.LENGTH, "2"));
        assertThat(observed(keys)).containsExactly(0.5, 0.5);
        keys.put(Key.RESTART, "average");
        assertThat(observed(keys)).containsExactly(0.625, 0.25);
        keys.put(Key.RESTART, "best");
        assertThat(observed(keys)).containsExactly(0.25, 0.25);
    }

    @Test
    void aRestartInheritsNoUpperBoundAndNoPrediction() {
        Map<Key, List<String>> flags = new EnumMap<>(Map.of(
                Key.BOUND, List.of("1"), Key.STEP, List.of("1"), Key.STAIRS, List.of("2"), Key.LENGTH, List.of("2")));
        assertThat(UpperBound.isValidFor(Conjecture.ofFlags(flags).statement())).isTrue();
        flags.put(Key.RESTART, List.of("best"));
        assertThat(UpperBound.isValidFor(Conjecture.ofFlags(flags).statement())).isFalse();
        assertThat(Predictor.isValidFor(Conjecture.ofFlags(flags).statement())).isFalse();
    }
}

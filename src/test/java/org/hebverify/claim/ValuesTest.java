package org.hebverify.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hebverify.problem.ObjectivesTest.assertRefused;

import java.util.List;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.FixedSg;
import org.junit.jupiter.api.Test;

/** The small values that claims are made of. */
class ValuesTest {
    private static final double NAN = Double.NaN;

    @Test
    void aCheckHoldsUpToItsAllowanceAndNeverWithNaN() {
        assertThat(new Check(1, 2.5, 2, 0.5).holds()).isTrue();
        assertThat(new Check(1, Math.nextUp(2.5), 2, 0.5).holds()).isFalse();
        assertThat(List.of(new Check(1, NAN, 2, 0), new Check(1, 1, NAN, 0), new Check(1, 1, 2, NAN)))
                .noneMatch(Check::holds);
        assertThat(new Check(1, 1, 2, 0).working().get()).isEmpty();
    }

    @Test
    void theRatioOfACheckIsNeverNaN() {
        assertThat(new Check(1, 3, 4, 0).ratio()).isEqualTo(0.75);
        assertThat(new Check(1, 0, 0, 0).ratio()).isZero();
        assertThat(new Check(1, 1, -1, 0).ratio()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(new Check(1, NAN, 1, 0).ratio()).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void atMostAllowsEightUlps() {
        assertHypothesis(Hypothesis.atMost("a", 4 + 8 * Math.ulp(4.0), 4), true, "a: 4 <= 4");
        assertHypothesis(Hypothesis.atMost("a", 4 + 9 * Math.ulp(4.0), 4), false, "a: 4.000000000000008 > 4");
        assertHypothesis(Hypothesis.atMost("a", -4, -4), true, "a: -4 <= -4");
        assertHypothesis(Hypothesis.atMost("a", Math.PI, 3), false, "a: 3.14159 > 3");
        assertHypothesis(Hypothesis.atMost("a", NAN, 3), false, "a: NaN > 3");
    }

    @Test
    void belowIsExact() {
        assertHypothesis(Hypothesis.below("a", Math.nextDown(4.0), 4), true, "a: 4 < 4");
        assertHypothesis(Hypothesis.below("a", 4, 4), false, "a: 4 >= 4");
        assertHypothesis(Hypothesis.that("a", false), false, "a");
    }

    @Test
    void exponentsIncludeTheirEndsUnlessOpen() {
        Exponents holder = Exponents.ALL.atLeast(0.5).below(1);
        assertThat(List.of(0.5, Math.nextDown(1.0))).allMatch(holder::contains);
        assertThat(List.of(Math.nextDown(0.5), 1.0, NAN)).noneMatch(holder::contains);
        assertThat(holder.and(Exponents.only(1)).isEmpty()).isTrue();
        assertThat(holder.and(Exponents.ALL.atMost(0.5)).isEmpty()).isFalse();
        assertThat(holder).hasToString("0.5 <= theta < 1");
        assertThat(holder.and(Exponents.ALL.atMost(0.5))).hasToString("theta = 0.5");
        assertThat(Exponents.ALL).hasToString("theta <= 1");
    }

    @Test
    void parametersKeepTheirOrderAndNameWhatIsWrong() {
        Parameters some = Parameters.NONE
                .with("z", 1)
                .with("v", new double[] {2})
                .with("m", new double[][] {{3}})
                .with("a", "text");
        assertThat(some.with("z", 4).asMap().keySet()).containsExactly("z", "v", "m", "a");
        assertThat(new double[] {
                    some.number("z"),
                    some.vector("v")[0],
                    some.vectors("m")[0][0],
                    some.number("z", 9),
                    some.number("y", 9)
                })
                .containsExactly(1, 2, 3, 1, 9);
        assertThat(some.text("a")).isEqualTo("text");
        assertThat(Parameters.NONE.asMap()).isEmpty();
        assertRefused("y is missing", () -> some.number("y"));
        assertRefused("a must be a number", () -> some.number("a"));
        assertRefused("v must be a list of vectors", () -> some.vectors("v"));
    }

    @Test
    void aCaseMeasuresAgainstItsCertificate() {
        // |x| + |x − 2| + |y| is 2 on the segment from (0, 0) to (2, 0).
        Lad h = new Lad(new double[][] {{1, 0}, {1, 0}, {0, 1}}, new double[] {0, 2, 0});
        Certificate truth = new Certificate(2, new Box(new double[2], new double[] {2, 0}), new Constants(1, 3, 1));
        Case testCase = new Case(new Problem("lad", h, new WholeSpace(), truth), new double[] {5, 4});
        assertThat(truth.nearest(testCase.start())).containsExactly(2, 0);
        assertThat(testCase.e1()).isEqualTo(25);
        assertThat(testCase.gap(testCase.start())).isEqualTo(10);
        Case changed = testCase.with("alpha", 0.5).with(new Constants(0.5, 4, 1));
        assertThat(changed.number("alpha")).isEqualTo(0.5);
        assertThat(changed.constants().G()).isEqualTo(4);
        assertThat(Runner.REFERENCE.run(testCase, new FixedSg(0.5, 2), (k, alpha, x) -> true))
                .containsExactly(3, 3);
    }

    private static void assertHypothesis(Hypothesis hypothesis, boolean met, String words) {
        assertThat(hypothesis.met()).isEqualTo(met);
        assertThat(hypothesis.words().get()).isEqualTo(words);
    }

    @Test
    void aCaseShowsWhatItAddsToItsProblem() {
        Certificate truth = new Certificate(0, new L2Ball(0), new Constants(1, 2, 1));
        Case plain = new Case(
                new Problem("own", new Power(1, 1, new double[1], 0), new L2Ball(1), truth), new double[] {0.5});
        Case more = plain.with(new Constants(0.5, 2, 1)).with("alpha", 0.25);
        assertThat(plain.toString()).endsWith("certified Constants[c=1, G=2, theta=1]\n  start = [0.5]");
        assertThat(more.toString())
                .endsWith("told Constants[c=0.5, G=2, theta=1]\n  start = [0.5]\n  parameters {alpha=0.25}");
        assertThat(truth.toString()).startsWith("Certificate[optimum=0, solutions=L2Ball[radius=0]");
        assertThat(plain)
                .hasSameHashCodeAs(new Case(plain.problem(), new double[] {0.5}))
                .doesNotHaveSameHashCodeAs(more);
    }
}

package org.hebverify.internal.theorems.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hebverify.claim.Case;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.problem.Lad;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs on |x| whose sides are fractions, worked by hand. Doubles would miss them in the 17th digit. */
class ExactRunTest {
    private static ExactRun run(String keys, double start) {
        return run(keys, OnAbs.from(start));
    }

    private static ExactRun run(String keys, Case testCase) {
        return new ExactRun(OnAbs.claim(keys).statement(), testCase.with("steps", 3), ExactRun.plain(testCase));
    }

    private static void assertEqualTo45Digits(BigDecimal actual, BigDecimal expected) {
        assertThat(actual).isCloseTo(expected, within(new BigDecimal("1e-45")));
    }

    private static BigDecimal fraction(String text) {
        String[] parts = text.split("/");
        return new BigDecimal(parts[0]).divide(new BigDecimal(parts[1]), new MathContext(60));
    }

    /** The steps on the two stairs are 1/7 and 1/14, and then 1/14 and 1/28. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step:1/3 of:gap bound:k/7                             | 2 | 2/3   | 2/7
            step:1/3 of:sum(gap)/7                                | 3 | 2/7   | 1/1
            step:1/3 of:moved                                     | 3 | 2/3   | 1/1
            step:1/3 of:eNext                                     | 2 | 1/9   | 1/1
            step:4/3 of:gap at:best                               | 3 | 1/3   | 1/1
            step:1/(7*m*i) stairs:2 length:2 of:gap bound:m/3     | 3 | 11/14 | 1/3
            step:1/(7*m*i) stairs:2 length:2 of:gap bound:m/3     | 5 | 19/28 | 2/3
            of:calls                                              | 1 | 3/1   | 1/1
            of:calls rounds:2 stairs:2 length:l*m+0.5             | 1 | 13/1  | 1/1
            """)
    void bothSidesAreRight(String keys, long k, String observed, String bound) {
        ExactSides sides = run(keys, 1).sidesAt(k).orElseThrow();
        assertEqualTo45Digits(sides.observed(), fraction(observed));
        assertEqualTo45Digits(sides.bound(), fraction(bound));
    }

    @Test
    void theFirstErrorIsSquaredWithoutRoundingAndStaysThatOfTheStart() {
        // The start counts as the decimal that a case file shows. In doubles its square is 0.010000000000000002.
        BigDecimal square = fraction("1/100");
        ExactRun run = run("bound:e1", 0.1);
        assertEqualTo45Digits(run.sidesAt(2).orElseThrow().bound(), square);
        assertEqualTo45Digits(run.sidesAt(3).orElseThrow().bound(), square);
    }

    /** Each step costs one power, and one more for each row. The limit is 10,000. */
    @Test
    void aRunThatWouldTakeTooLongIsNotMade() {
        assertThat(run("", 1).sidesAt(5001)).isEmpty();
        Lad threeRows = new Lad(new double[][] {{1}, {1}, {1}}, new double[3]);
        assertThat(run("", new Case(Certifier.certify(threeRows, new WholeSpace()), new double[] {1}))
                        .sidesAt(2501))
                .isEmpty();
    }

    @Test
    void aSideThatPassesThroughInfinityHasNoValue() {
        assertThat(run("of:1/(k-2)", 1).observedAt(2)).isNaN();
    }

    @Test
    void anExcessCountsOnlyAboveTheTolerance() {
        ExactSides sides = new ExactSides(new BigDecimal("1.25"), BigDecimal.ONE);
        assertThat(sides.exceeds(0.25)).isFalse();
        assertThat(sides.exceeds(Math.nextDown(0.25))).isTrue();
    }
}

package org.hebverify.internal.theorems.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Check;
import org.hebverify.claim.Problem;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs of three steps on h = |x| over [−4, 4] from x = 1, worked by hand. The step is 1/4 and the bound 1, unless given. */
@Tag("quick")
class CheckerTest {
    /** The rounding of a number of size 1, in one dimension: 4(n + 8) ulps. */
    private static final double UNIT = 36 * Numbers.ULP;

    private final List<Check> checks = new ArrayList<>();

    private CaseResult judge(String keys) {
        return new Judge(OnAbs.claim(keys), Runner.REFERENCE, 1e6)
                .judge(OnAbs.from(1).with("steps", 3), checks::add);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            of:gap                                    | HOLDS    | 1=1 2=0.75 3=0.5 4=0.25
            of:gap at:average                         | HOLDS    | 1=1 2=0.875 3=0.75 4=0.625
            at:average weight:k*(k<4)                 | HOLDS    | 1=1 2=0.694444 3=0.444444 4=0.444444
            step:1.5 at:best from:3                   | HOLDS    | 3=0.25 4=0.25
            step:1.5 of:gap at:best assume:k==3       | HOLDS    | 3=0.5
            of:sum(gap) from:3                        | VIOLATED | 3=2.25 4=2.5
            of:gap assume:gap<0.6                     | HOLDS    | 3=0.5 4=0.25
            of:eNext                                  | HOLDS    | 2=0.5625 3=0.25 4=0.0625
            of:eNext assume:k==2                      | HOLDS    | 3=0.25
            of:calls                                  | VIOLATED | 1=3
            step:gap/2 of:gap from:2                  | HOLDS    | 2=0.5 3=0.25 4=0.125
            # No checked iterate uses the step of size 0.
            step:(2-k)/4 of:gap assume:k<=2           | HOLDS    | 1=1 2=0.75
            step:(2-k)/4 of:eNext assume:k==1         | HOLDS    | 2=0.5625
            # Polyak's step arrives at once, and is then 0/0.
            step:gap/gnorm^2 of:gap                   | HOLDS    | 1=1 2=0
            step:gap/gnorm^2 of:gap from:4            | HOLDS    | 4=0
            # A step that has a value at the solution goes on, unless it is all rounding there.
            step:gap+(k>1) of:gap                     | HOLDS    | 1=1 2=0 3=0 4=0
            step:if(k==1,1,1e6+0.5-1e6-0.5+1e-12+gap) of:gap | HOLDS    | 1=1 2=0
            """)
    void observes(String keys, CaseVerdict verdict, String observed) {
        assertThat(judge(keys).verdict()).isEqualTo(verdict);
        assertThat(checks.stream()
                        .map(check -> check.k() + "=" + Numbers.brief(check.observed()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(observed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step:(1.5-k)/2                  | the step is -0.25 at k = 2
            step:(1.5-k)/2 assume:k==4      | the step is -0.25 at k = 2
            step:(1.5-k)/2 assume:gap<0.1   | the step is -0.25 at k = 2
            step:(1.5-k)/2 of:eNext         | the step is -0.25 at k = 2
            step:gap-0.5*k                | the step is -0.5 at k = 2
            step:1/(2-k)                  | the step is Infinity at k = 2
            bound:1+sqrt(2-k)             | the bound is NaN at k = 3
            of:sqrt(2-k)                  | the observed side is NaN at k = 3
            at:average weight:2-k         | the weight is -1 at k = 3
            assume:sqrt(2-k)>=0           | an assumption is NaN at k = 3
            assume:sqrt(2-k)>=0 of:eNext  | an assumption is NaN at k = 3
            at:average weight:k-1         | the weights sum to 0 at k = 1
            stairs:sqrt(G-2) length:1     | is NaN
            assume:sqrt(G-2)>=0           | the assumption sqrt(G-2)>=0 is NaN
            from:sqrt(G-2)                | its first check, is NaN
            of:10^400                     | both sides stay within the range
            step:1e120                    | every step is short enough
            """)
    void aFormulaWithoutAValueIsNoVerdict(String keys, String why) {
        CaseResult result = judge(keys);
        assertThat(result.verdict()).isEqualTo(CaseVerdict.NOT_APPLICABLE);
        assertThat(result.unmet()).singleElement().asString().contains(why);
    }

    @Test
    void aFormulaWithoutAValueIsShownWithTheNumbersThatLedToIt() {
        assertThat(judge("bound:1+sqrt(2-k)").undefined())
                .isEqualTo("the bound is NaN at k = 3, with G = 1, e1 = 1, omega = 64");
        assertThat(judge("bound:1+sqrt(2-k) theta:1").undefined())
                .endsWith("with c = 1, G = 1, theta = 1, kappa = 1, e1 = 1, omega = 64");
    }

    /** Two steps make a stair, and two stairs a round. An iterate that ends neither has the number 0. */
    @ParameterizedTest
    @CsvSource({
        "of:gap, 3, 3",
        "stairs:2 length:2, 2, 0",
        "stairs:2 length:2, 3, 1",
        "stairs:2 length:2, 5, 2",
        "rounds:2 stairs:2 length:2, 3, 0",
        "rounds:2 stairs:2 length:2, 5, 1"
    })
    void aCheckIsNumberedByItsIterateStairOrRound(String keys, long k, long number) {
        RunPlan plan = new RunPlan(OnAbs.claim(keys).statement(), OnAbs.from(1).with("steps", 3));
        assertThat(plan.checkNumberAt(k)).isEqualTo(number);
    }

    /**
     * In units, at x_2 = 3/4. The step moves it by 1 + 1/4, measuring it by 3/4, and the bound adds its own size. A mean of two
     * points adds 2(7/8 + 1). A long step is felt only up to the diameter, 8.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            of:gap                               | 3.75
            of:gap at:best                       | 3.75
            of:distance                          | 4
            bound:0.25                           | 2.25
            at:average                           | 11.0625
            of:gap at:average                    | 7.625
            of:eNext                             | 2.875
            step:100 of:gap bound:8              | 25
            """)
    void allowsForTheRoundingOfTheRun(String keys, double units) {
        assertThat(secondAllowance(keys) / UNIT).isCloseTo(units, within(0.01));
    }

    /**
     * The formula 10⁶ + v − 10⁶ may lose 10⁶ + v ulps in the sum and v in the difference. The allowance grows by that loss times
     * the rate at which it reaches the check. A step moves x_2 = 3/4 at the rate 1, and so its square at 3/2. Two weights that sum
     * to 1 move their mean of 7/8 at 2(7/8 + 1), and its square 7/4 times as fast.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            of:gap step:       | 0.25 | 1
            of:eNext step:     | 0.25 | 1.5
            bound:             | 0.75 | 1
            at:average weight: | 0.5  | 6.5625
            """)
    void allowsForWhatAFormulaLosesByCancellation(String keys, double value, double rate) {
        double added = secondAllowance(keys + "1e6+" + value + "-1e6") - secondAllowance(keys + value);
        assertThat(added).isCloseTo(rate * (1e6 + 2 * value) * Numbers.ULP, within(0.01 * UNIT));
    }

    private double secondAllowance(String keys) {
        checks.clear();
        judge(keys);
        return checks.stream()
                .filter(check -> check.k() == 2)
                .findFirst()
                .orElseThrow()
                .allowance();
    }

    @Test
    void aViolatedBoundIsEvaluatedAgainWithFiftyDigits() {
        assertThat(judge("bound:1/3").exact().bound().toString()).isEqualTo("0." + "3".repeat(50));
    }

    /** The assumption is met only to 10⁶ ulps, of 1.5. So the bound G is taken to be four times that uncertain. */
    @Test
    void anAssumptionThatIsMetOnlyToRoundingBlursTheConstants() {
        judge("of:gap bound:G assume:G+1e6+0.5-1e6<=1.5");
        assertThat(checks.get(1).allowance() / Numbers.ULP).isCloseTo(4e6 / 1.5, within(1e3));
    }

    /** The start is a solution, but the certificate cannot tell that from a distance of 1e-3. So the 0/0 may be outside the hypotheses. */
    @Test
    void aFormulaWithoutAValueOnADoubtfulCaseIsNoFaultOfTheClaim() {
        Problem exact = Certifier.certify(new Power(1, 1, new double[1], 0), new L2Ball(1));
        Certificate known = exact.certificate();
        Problem blurred = new Problem(
                "power",
                exact.objective(),
                exact.set(),
                new Certificate(0, known.solutions(), known.constants(), false, 1e-3, 0));
        CaseResult result = new Judge(Catalogue.paper().claim("normalized.condition-number"), 1e6)
                .judge(new Case(blurred, new double[1]));
        assertThat(result.verdict()).isEqualTo(CaseVerdict.NOT_APPLICABLE);
        assertThat(result.undefined()).isEmpty();
    }
}

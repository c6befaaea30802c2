package org.hebverify.internal.suite.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Check;
import org.hebverify.claim.Problem;
import org.hebverify.claim.Runner;
import org.hebverify.internal.cli.Cli;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.report.CheckReport;
import org.hebverify.internal.theorems.catalogue.Altered;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.Box;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Power;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No pass that could not have failed, and no violation that is our own rounding. */
@Tag("quick")
class HiddenChecksTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");

    /** |x| on [−1, 1]. */
    private static Case absolute(double start) {
        return new Case(Certifier.certify(new Power(1, 1, new double[1], 0), new L2Ball(1)), new double[] {start});
    }

    private static CaseResult judge(SuiteClaim claim, Runner runner, Case testCase) {
        return new Judge(claim, runner, 1e6).judge(testCase);
    }

    /** Judges these checks as if a run from {@code start} had made them. */
    private static CaseResult judge(double start, Check... checks) {
        return judge(absolute(start), checks);
    }

    private static CaseResult judge(Case testCase, Check... checks) {
        Iterator<Check> next = List.of(checks).iterator();
        return judge(
                new Altered(Catalogue.paper().claim("fixed.bounded"), check -> next.next()),
                Runner.REFERENCE,
                testCase.with("alpha", 0.25).with("steps", checks.length - 1));
    }

    @ParameterizedTest
    @CsvSource({"far-away, 0", "far-away-theorem-7, 1"})
    void aViolationThatRoundingHidesIsUndecided(String name, int testedTo) {
        Cli run = Cli.run("check", FAULTS.resolve(name + ".json"), "--json");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().get("verdict").asText()).isEqualTo("undecided");
        assertThat(run.json().get("unmet")).isEmpty();
        assertThat(run.json().get("testedTo").asInt()).isEqualTo(testedTo);
    }

    @ParameterizedTest
    @ValueSource(strings = {"underflow", "tiny-theta"})
    void ourOwnUnderflowAndNaNAreNoViolation(String name) {
        assertThat(Cli.run("check", FAULTS.resolve(name + ".json")).exit()).isIn(0, 3);
    }

    @Test
    void testedToEndsBeforeTheFirstHiddenCheck() {
        CaseResult result = judge(
                0.5,
                new Check(1, 0, 1, 0),
                new Check(2, 0, 1, 0.5),
                new Check(3, 0, 1, 0),
                new Check(3, 0.6, 1, 0.5),
                new Check(4, 0, 1, 0));
        assertThat(result.verdict()).isEqualTo(CaseVerdict.HOLDS);
        assertThat(result.testedTo()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "1,      1,        1e-6,     HOLDS",
        "1,      1,        2e-6,     UNDECIDED",
        "1.1,    1,        0.2,      UNDECIDED",
        "0.7,    1,        0.2,      HOLDS",
        "1.3,    1,        0.2,      VIOLATED",
        "2,      1,        Infinity, UNDECIDED",
        "0,      0,        1e-30,    UNDECIDED",
        "2e-310, 1e-310,   0,        UNDECIDED",
        "NaN,    1,        0,        VIOLATED",
        "1,      NaN,      0,        NOT_APPLICABLE",
        "1,      1,        NaN,      NOT_APPLICABLE",
        "1,      Infinity, 0,        NOT_APPLICABLE"
    })
    void theStartAloneDecidesNothing(double observed, double bound, double allowance, CaseVerdict verdict) {
        assertThat(judge(0.5, new Check(1, 0, 1, 0), new Check(2, observed, bound, allowance))
                        .verdict())
                .isEqualTo(verdict);
    }

    /** A ratio needs seven good digits of the bound, or three of an observed side that passes whatever the rounding. */
    @ParameterizedTest
    @CsvSource({
        "1,    1e7,  1,    true",
        "1,    9e6,  1,    false",
        "1,    1e7,  2,    false",
        "2000, 2002, 2,    true",
        "1999, 2002, 2,    false",
        "1,    1,    5e-7, false",
        "0,    0,    0,    false"
    })
    void aRatioIsReportedOnlyWhereRoundingLeavesItDigits(
            double observed, double bound, double allowance, boolean reported) {
        Check later = new Check(2, observed, bound, allowance);
        CaseResult result = judge(0.5, new Check(1, 1, 1, 0), later);
        assertThat(result.verdict()).isEqualTo(CaseVerdict.HOLDS);
        assertThat(result.worst()).isEqualTo(reported ? later : null);
    }

    @Test
    void theFirstViolationAndTheFirstOfTheWorstAreKept() {
        CaseResult result = judge(
                0.5,
                new Check(1, 0, 1, 0),
                new Check(2, 4, 1, 0),
                new Check(3, 8, 1, 0),
                new Check(4, 8, 1, 0),
                new Check(5, 6, 1, 0));
        assertThat(result.violation().k()).isEqualTo(2);
        assertThat(result.worst().k()).isEqualTo(3);
    }

    /** The minimum of x on [1, 2] has the slope 1, so a later 0 may come from a step that rounding has lost. */
    @Test
    void zeroAtMostZeroPassesLaterOnlyIfNoSubgradientMovesTheStart() {
        Check[] zeros = {new Check(1, 0, 0, 1e-30), new Check(2, 0, 0, 1e-30)};
        assertThat(judge(0, zeros).verdict()).isEqualTo(CaseVerdict.HOLDS);
        Problem onFace = Certifier.certify(
                new MaxAffine(new double[][] {{1}}, new double[1]), new Box(new double[] {1}, new double[] {2}));
        CaseResult result = judge(new Case(onFace, new double[] {1}), zeros);
        assertThat(result.verdict()).isEqualTo(CaseVerdict.UNDECIDED);
        assertThat(result.testedTo()).isEqualTo(1);
    }

    /** On [−1, 1] an error may be as large as 4, and a millionth of that is the largest tolerance for 0 ≤ 0. */
    @ParameterizedTest
    @CsvSource({"4e-6, HOLDS", "5e-6, UNDECIDED"})
    void zeroAtMostZeroNeedsASmallTolerance(double allowance, CaseVerdict verdict) {
        assertThat(judge(0, new Check(1, 0, 0, 0), new Check(2, 0, 0, allowance))
                        .verdict())
                .isEqualTo(verdict);
    }

    /** From 0.5 a step of 0.5 lands on the solution, and the bound is 0.25 − 0.5 + 0.25. */
    @Test
    void aTightInequalityWhoseTermsCancelHolds() {
        Case testCase = absolute(0.5).with("alpha", 0.5).with("steps", 1);
        assertThat(judge(Catalogue.paper().claim("key-recursion"), Runner.REFERENCE, testCase)
                        .verdict())
                .isEqualTo(CaseVerdict.HOLDS);
    }

    @Test
    void zeroAtMostZeroHoldsAtASolution() {
        Case testCase = absolute(0).with("lowerBound", 0);
        assertThat(judge(Catalogue.paper().claim("stop.value"), Runner.REFERENCE, testCase)
                        .verdict())
                .isEqualTo(CaseVerdict.HOLDS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e100, 1e160, 1e200, Double.POSITIVE_INFINITY, Double.NaN})
    void aSolverThatRunsAwayFails(double far) {
        Runner runaway = new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                observer.see(2, 0.25, new double[] {far});
                return new double[] {far};
            }
        };
        for (String id : List.of("fixed.bounded", "key-recursion", "method.fixed")) {
            Case testCase = absolute(0.5).with("alpha", 0.25).with("steps", 1);
            assertThat(judge(Catalogue.paper().claim(id), runaway, testCase).verdict())
                    .as(id)
                    .isEqualTo(CaseVerdict.VIOLATED);
        }
    }

    @Test
    void theCertificatesErrorIsPrinted() {
        Case testCase = absolute(0.5).with("alpha", 0.25).with("steps", 1);
        Certificate exact = testCase.problem().certificate();
        Problem moved = new Problem(
                "power",
                testCase.objective(),
                testCase.set(),
                new Certificate(0, exact.solutions(), exact.constants(), false, 3e-12, 0));
        SuiteClaim claim = Catalogue.paper().claim("fixed.bounded");
        assertThat(CheckReport.heading(claim, new Case(moved, testCase.start())))
                .contains("solutions within 3e-12");
        assertThat(CheckReport.json(judge(claim, Runner.REFERENCE, testCase), moved, null))
                .containsIgnoringCase("\"error\": 3.0E-12");
    }
}

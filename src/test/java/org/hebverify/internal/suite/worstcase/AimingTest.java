package org.hebverify.internal.suite.worstcase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.family.DialKnobs;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.job.Jobs;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.problem.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases that an attack builds are the ones it meant to build. */
class AimingTest {
    private static FormulaClaim conjecture(
            String theta, String step, String of, String at, String bound, String... assumptions) {
        return Conjecture.ofFlags(Map.of(
                Key.THETA, List.of(theta),
                Key.STEP, List.of(step),
                Key.OF, List.of(of),
                Key.AT, List.of(at),
                Key.WEIGHT, at.equals("average") ? List.of("sqrt(k)") : List.of(),
                Key.BOUND, List.of(bound),
                Key.STEPS, List.of("1000"),
                Key.ASSUME, List.of(assumptions),
                Key.LET, List.of("a=1e-4..1e4", "b=-1..1")));
    }

    /** c = 1 on the unit ball. */
    private static Case scalarCase(FormulaClaim theorem, double bound, double center, double start, long last) {
        Case blank =
                Resisted.scalarCase(new Constants(1, bound, theorem.exponents().low()), 1, center, start);
        return theorem.draw(blank, new DialKnobs(new double[0], 1), 1).with("steps", last - 1.0);
    }

    private static double lastObserved(FormulaClaim theorem, Case testCase) {
        List<Check> checks = new ArrayList<>();
        assertThat(new Judge(theorem, Runner.REFERENCE, Work.CHECKED)
                        .judge(testCase, checks::add)
                        .ran())
                .isTrue();
        return checks.get(checks.size() - 1).observed();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.01, distance, last, 0",
        "1, 0.3/k, gap, best, 0",
        "0.5, 0.002, distance, average, 0",
        "0.5, 0.002, distance, last, -0.9",
        "0.75, 0.02/sqrt(k), gap, last, 0",
        "0.75, 0.5/sqrt(k), gap, last, 0",
        "0.25, 1/k, distance, best, 0",
        "0.5, gap/gnorm^2, distance, last, 0",
        "1, gap/gnorm^2, gap, best, 0",
        "1, 0.1/sqrt(sum(gnorm^2)), gap, last, 0",
        "1, 0.001, gap, last, -0.5"
    })
    void theRealRunRepeatsEveryPrediction(String theta, String step, String of, String at, double center) {
        FormulaClaim theorem = conjecture(theta, step, of, at, "1");
        StepTable table = StepTable.of(theorem.statement(), scalarCase(theorem, 6, center, 0.8, 100));
        List<Prediction> predictions = new Predictor(table, 50, 10).predictions();
        assertThat(predictions).isNotEmpty();
        for (Prediction prediction : predictions) {
            assertThat(lastObserved(theorem, prediction.build(prediction.k())))
                    .isCloseTo(prediction.ratio(), withinPercentage(1e-5));
        }
    }

    /** Only the last cut and the growth term are followed, and another cut may be higher at the mean. */
    @ParameterizedTest
    @CsvSource({"1, 0.1/sqrt(k)", "0.5, 1/k"})
    void theGapAtTheMeanIsAtLeastAsPredicted(String theta, String step) {
        FormulaClaim theorem = conjecture(theta, step, "gap", "average", "1");
        StepTable table = StepTable.of(theorem.statement(), scalarCase(theorem, 6, 0, 0.8, 100));
        assertThat(new Predictor(table, 99, 10).predictions())
                .isNotEmpty()
                .allSatisfy(prediction -> assertThat(lastObserved(theorem, prediction.build(100)))
                        .isBetween(
                                prediction.ratio() * (1 - 1e-7),
                                table.upperBound().orElseThrow().at(100)));
    }

    /** The recursion is e ← (1 − 2/k)·e + 36/k², which from e_60 = 0 gives 36·Σ (i − 1)/i over 99·98, for i = 60 … 99. */
    @ParameterizedTest
    @CsvSource({"0", "-0.5"})
    void aFunctionCanResistOnlyTheLastSteps(double center) {
        FormulaClaim theorem = conjecture("0.5", "1/k", "distance", "last", "1");
        StepTable table = StepTable.of(theorem.statement(), scalarCase(theorem, 6, center, 0.5, 100));
        Case testCase = new Predictor(table, 0, 0).build(Tactic.FLAT.from(60), 100);
        assertThat(testCase.start()).hasSize(42);
        assertThat(lastObserved(theorem, testCase)).isCloseTo(36 * 39.486 / (99 * 98), withinPercentage(0.2));
    }

    /** With 16 coordinates near αG/2, the error is about 16·(αG/2)², where α = 1/(4√1000) and G = 4. */
    @Test
    void theCubeStaysAtTheErrorFloor() {
        FormulaClaim theorem = conjecture("1", "1/(G*sqrt(k))", "distance", "last", "1");
        Case cube = FixedDimensionFunctions.cube(scalarCase(theorem, 4, 0, 1, 1000), 16);
        assertThat(lastObserved(theorem, cube)).isCloseTo(16 / 4000.0, withinPercentage(25));
    }

    private static List<CaseResult> onFixedDimensions(FormulaClaim theorem, Case scalarCase) {
        Judge judge = new Judge(theorem, Runner.REFERENCE, Work.CHECKED);
        return FixedDimensionFunctions.of(scalarCase, 1).stream()
                .map(c -> judge.judge(c.get()))
                .toList();
    }

    /** On the wedge with κ = 2, e_k = 0.75^(k−1), and (0.75/0.7375)^(k−1) passes 100 at k = 276, where e_k is 4e-35. */
    @Test
    void theWedgeFollowsALinearRateBelowTheRoundingOfItsStart() {
        FormulaClaim theorem = conjecture("1", "gap/gnorm^2", "distance", "last", "100*e1*0.7375^(k-1)");
        assertThat(onFixedDimensions(theorem, scalarCase(theorem, 2, 0, 1, 400)))
                .filteredOn(result -> result.verdict() == CaseVerdict.VIOLATED)
                .singleElement()
                .satisfies(result -> assertThat(result.violation().k()).isEqualTo(276));
    }

    /** On |x| these steps leave the distance q^(k−1) exactly, and in doubles a residue that never decays. */
    @ParameterizedTest
    @CsvSource({"0.3, 0.7", "0.9, 0.1", "0.5, 0.3", "0.1, 1"})
    void aResidueOfRoundingIsNoCounterexample(String q, double start) {
        FormulaClaim theorem = conjecture(
                "1",
                "sqrt(e1)/G*(1-q)*q^(k-1)".replaceAll("\\bq\\b", q),
                "distance",
                "last",
                "1.001*e1*" + q + "^(2*k-2)");
        assertThat(onFixedDimensions(theorem, scalarCase(theorem, 1, 0, start, 900)))
                .extracting(CaseResult::verdict)
                .containsOnly(CaseVerdict.HOLDS);
    }

    /** Plain draws would meet none of these more than once in a few hundred. */
    @ParameterizedTest
    @CsvSource({
        "0.5, c==1;G==50;omega==4",
        "1, c==1;kappa==30;e1==0.01",
        "1, kappa>1e4;G<1e-5",
        "0.5, kappa-1e6>=0;a*c==1;b==0.25",
        "0.5..1, e1<=1e-9;omega<=4;a==e1*1e6;c>=1e5;G!=1"
    })
    void everyFamilyThatScalesReachesNarrowAssumptions(String theta, String assumptions) {
        FormulaClaim theorem = conjecture(theta, "1/k", "distance", "last", "1", assumptions.split(";"));
        List<Stratum<Case>> cases = ClaimCases.of(theorem, List.of());
        SplittableRandom random = new SplittableRandom(1);
        for (int family = 0; family < cases.size(); family++) {
            String name = cases.get(family).family();
            if (name.equals("svm")) {
                // A hinge loss cannot be multiplied by a constant, so no change of units fixes both c and G.
                continue;
            }
            int met = 0;
            for (int i = 0; i < 20; i++) {
                try {
                    Case testCase = Jobs.build(
                            cases,
                            new Draw(family, 2, i, random.doubles(Draw.UNIFORMS).toArray()));
                    met += theorem.hypotheses(testCase).stream().allMatch(Hypothesis::met) ? 1 : 0;
                } catch (Discard e) {
                    continue;
                }
            }
            assertThat(met).as(name).isGreaterThanOrEqualTo(4);
        }
    }
}

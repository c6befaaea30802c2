package org.hebverify.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.hebverify.Explores;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.random.Difficulty;
import org.hebverify.internal.instance.random.Difficulty.Trait;
import org.hebverify.problem.Lad;
import org.hebverify.problem.LdRegression;
import org.hebverify.problem.StronglyConvex;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;

/** What hard problems promise, and three solvers that only they expose. */
class HardProblemsTest {
    private static final int STEPS = 500;

    private static <T> Stream<Shrinkable<T>> draws(Arbitrary<T> arbitrary, int count) {
        Random random = new Random(Explores.seed(1));
        var generator = arbitrary.generator(1);
        return Stream.generate(() -> generator.next(random)).limit(count);
    }

    private static List<Difficulty> measured(ProblemArbitrary problems, int count) {
        return draws(problems, count).map(drawn -> Difficulty.of(drawn.value())).toList();
    }

    private static Case shrunk(Shrinkable<Case> failing, Predicate<Case> fails) {
        return failing.shrink()
                .filter(simpler -> fails.test(simpler.value()))
                .findFirst()
                .map(simpler -> shrunk(simpler, fails))
                .orElseGet(failing::value);
    }

    @Test
    void aboutOneDrawInFiveIsHard() {
        assertThat(measured(Problems.all().dimension(1, 4), 1000).stream()
                        .filter(Difficulty::isHard)
                        .count())
                .isBetween(140L, 260L);
    }

    @Test
    void theRangesReachTheirEnds() {
        List<Difficulty> hard = measured(Problems.stronglyConvex().hard().dimension(2, 3), 1500);
        assertThat(hard).allMatch(problem -> problem.isHard() && problem.rows() <= 2000);
        assertThat(hard)
                .anyMatch(problem -> problem.condition() > 9e5)
                .anyMatch(problem -> problem.rows() == 2000)
                .anyMatch(problem -> problem.zeros() >= 0.9)
                .anyMatch(problem -> problem.height() > 9e6);
    }

    @Test
    void aConditionNumberIsMetAsAClosedFormGivesIt() {
        for (double low : new double[] {5, 300, 9e5}) {
            ProblemArbitrary problems =
                    Problems.all().family("lad").dimension(2, 2).conditionNumber(low, 1.1 * low);
            draws(problems, 20).forEach(drawn -> {
                double[][] rows = ((Lad) drawn.value().objective()).rows();
                // The singular values' product is the root of the sum of the squared minors, by Cauchy and Binet.
                double squares = 0;
                double minors = 0;
                for (double[] a : rows) {
                    squares += Vectors.dot(a, a);
                    for (double[] b : rows) {
                        minors += Math.pow(a[0] * b[1] - a[1] * b[0], 2) / 2;
                    }
                }
                double sum = squares / Math.sqrt(minors);
                assertThat((sum + Math.sqrt(sum * sum - 4)) / 2).isBetween(low, 1.1 * low);
            });
        }
    }

    @Test
    void filtersThatContradictEachOtherAreRefused() {
        assertThatThrownBy(() -> Problems.all().hard().easy()).hasMessageContaining("hard() and easy()");
        assertThatThrownBy(() -> Problems.power().hard()).hasMessageContaining("power has no matrix");
        assertThatThrownBy(() -> Problems.all().conditionNumber(100, 1e3).easy())
                .hasMessageContaining("below 100");
        assertThatThrownBy(() -> Problems.all().conditionNumber(2, 9).dimension(1, 1))
                .hasMessageContaining("one dimension");
        assertThatThrownBy(() -> Problems.all().conditionNumber(1e7, 1e8)).hasMessageContaining("low must be");
        assertThatThrownBy(() -> Problems.all().conditionNumber(50, Double.NaN)).hasMessageContaining("high must be");
    }

    @Test
    void aHardProblemShrinksToAnEasyOneIfTheFailureAllows() {
        Predicate<Case> fails = testCase -> testCase.objective() instanceof Lad && testCase.start().length > 1;
        assertThat(draws(Problems.polyhedral().dimension(2, 4).cases(), 1000)
                        .filter(drawn -> fails.test(drawn.value())
                                && Difficulty.of(drawn.value().problem()).isHard())
                        .limit(5))
                .hasSize(5)
                .noneMatch(
                        drawn -> Difficulty.of(shrunk(drawn, fails).problem()).isHard());
    }

    @Test
    void aFixedNumberOfGradientStepsFailsOnAnIllConditionedProblem() {
        assertOnlyHardOnesExpose(
                testCase -> descend(testCase, 0),
                Problems.stronglyConvex(),
                HardProblemsTest::isSmooth,
                Trait.ILL_CONDITIONED);
    }

    @Test
    void stoppingOnARelativeDecreaseFailsWhereTheOptimumIsFarFromZero() {
        assertOnlyHardOnesExpose(
                testCase -> descend(testCase, 1e-7),
                Problems.stronglyConvex().conditionNumber(1, 3),
                HardProblemsTest::isSmooth,
                Trait.FAR);
    }

    @Test
    void dividingByARowsNormFailsOnASparseMatrix() {
        assertOnlyHardOnesExpose(
                HardProblemsTest::kaczmarz,
                Problems.ldRegression().conditionNumber(1, 3),
                testCase -> testCase.problem().certificate().optimum() == 0,
                Trait.SPARSE);
    }

    /** The solver comes within a thousandth of the diameter on easy problems. Where it fails, the problem has this trait. */
    private static void assertOnlyHardOnesExpose(
            Function<Case, double[]> solver, ProblemArbitrary problems, Predicate<Case> applies, Trait reason) {
        Predicate<Case> fails = testCase -> applies.test(testCase)
                && !(testCase.error(solver.apply(testCase))
                        <= 1e-6 * testCase.set().squaredDiameter());
        assertThat(draws(problems.dimension(1, 3).easy().cases(), 400)
                        .map(Shrinkable::value)
                        .filter(applies))
                .hasSizeGreaterThan(50)
                .noneMatch(fails);
        assertThat(draws(problems.dimension(1, 3).hard().cases(), 5000)
                        .map(Shrinkable::value)
                        .filter(fails)
                        .limit(10))
                .hasSize(10)
                .allMatch(testCase -> Difficulty.of(testCase.problem()).traits().contains(reason));
    }

    private static boolean isSmooth(Case testCase) {
        return ((StronglyConvex) testCase.objective()).kinks().length == 0;
    }

    /** Projected gradient descent with a safe step. It stops once a step lowers h by less than this share of it. */
    private static double[] descend(Case testCase, double share) {
        StronglyConvex h = (StronglyConvex) testCase.objective();
        double curvature = Arrays.stream(h.matrix())
                .mapToDouble(row -> Vectors.dot(row, row))
                .sum();
        StepRule rule = StepRule.projected(h, testCase.set());
        double[] x = testCase.start().clone();
        for (int k = 0; k < STEPS; k++) {
            double before = h.value(x);
            rule.step(x, 1 / curvature);
            if (share > 0 && before - h.value(x) < share * Math.abs(before)) {
                break;
            }
        }
        return x;
    }

    /** Projects onto each row's equation in turn, which solves a system that has a solution. */
    private static double[] kaczmarz(Case testCase) {
        LdRegression h = (LdRegression) testCase.objective();
        double[] x = testCase.start().clone();
        for (int k = 0; k < STEPS; k++) {
            double[] row = h.rows()[k % h.terms()];
            Vectors.add(x, (h.targets()[k % h.terms()] - Vectors.dot(row, x)) / Vectors.dot(row, row), row);
        }
        return x;
    }
}

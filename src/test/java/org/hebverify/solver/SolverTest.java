package org.hebverify.solver;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hebverify.problem.ObjectivesTest.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.FiniteSum;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("quick")
class SolverTest {
    private static final StepRule ADD = (x, alpha) -> {
        x[0] += alpha;
        return true;
    };
    private static final Schedule THREE_STAGES =
            () -> Stream.of(new Stage(2, i -> i), new Stage(0, i -> 1000), new Stage(3, i -> 10 * i));

    @Test
    void iteratesAreNumberedAcrossStagesAndStepsWithinThem() {
        List<String> seen = new ArrayList<>();
        double[] start = {5};
        double[] last = Solver.run(ADD, THREE_STAGES, start, (k, alpha, x) -> seen.add(k + " " + alpha + " " + x[0]));
        assertThat(seen).containsExactly("2 1.0 6.0", "3 2.0 8.0", "4 10.0 18.0", "5 20.0 38.0", "6 30.0 68.0");
        assertThat(last).containsExactly(68);
        assertThat(start).containsExactly(5);
        assertThat(Solver.run(ADD, THREE_STAGES, start)).containsExactly(68);
    }

    @Test
    void theObserverCanEndTheRun() {
        assertThat(Solver.run(ADD, THREE_STAGES, new double[] {5}, (k, alpha, x) -> k < 4))
                .containsExactly(18);
    }

    @Test
    void theStepThatEndsARunIsStillSeen() {
        StepRule untilEight = (x, alpha) -> ADD.step(x, alpha) && x[0] < 8;
        assertThat(iterates(untilEight, THREE_STAGES, new double[] {5}))
                .extracting(x -> x[0])
                .containsExactly(5.0, 6.0, 8.0);
    }

    @Test
    void anAveragedStageEndsAtTheMeanOfThePointsThatItSteppedFrom() {
        Schedule restarted = () -> Stream.of(new Stage(4, i -> 2, true), new Stage(2, i -> 6, true));
        assertThat(iterates(ADD, restarted, new double[] {5}))
                .extracting(x -> x[0])
                .containsExactly(5.0, 7.0, 9.0, 11.0, 8.0, 14.0, 11.0);
    }

    /** A plain sum of these million terms is off by thousands of ulps. */
    @Test
    void theErrorOfAMeanDoesNotGrowWithTheCount() {
        StepRule alternate = (x, alpha) -> {
            x[0] = x[0] == 0.1 ? 0.7 : 0.1;
            return true;
        };
        double[] mean = Solver.run(alternate, () -> Stream.of(new Stage(1_000_000, i -> 1, true)), new double[] {0.1});
        assertThat(mean).containsExactly(new double[] {0.4}, within(2 * Math.ulp(0.4)));
    }

    @Test
    void laterStepsOverwriteNoIterateOfATrace() {
        Lad h = new Lad(new double[][] {{1}}, new double[] {2});
        List<double[]> trace = iterates(StepRule.projected(h, new L1Ball(1)), new FixedSg(0.75, 2), new double[1]);
        assertThat(trace).extracting(x -> x[0]).containsExactly(0.0, 0.75, 1.0);
        assertThat(trace).extracting(h::value).containsExactly(2.0, 1.25, 1.0);
    }

    private static List<StepRule> everyRule(FiniteSum h) {
        ConvexSet set = new WholeSpace();
        return List.of(
                StepRule.projected(h, set),
                StepRule.noisy(h, set, (x, g) -> {}),
                StepRule.incremental(h, set),
                StepRule.normalized(h, set),
                StepRule.proximal(h, 1, set),
                StepRule.relaxed(h, set, 0.5));
    }

    @Test
    void aStartOfTheWrongSizeIsRefused() {
        for (StepRule rule : everyRule(new Lad(new double[][] {{1, 2}}, new double[1]))) {
            for (int n : new int[] {1, 3}) {
                assertRefused(
                        "start has length " + n + ", but the objective has dimension 2",
                        () -> Solver.run(rule, THREE_STAGES, new double[n]));
            }
            assertRefused("start[1] must be finite", () -> Solver.run(rule, THREE_STAGES, new double[] {0, NaN}));
        }
    }

    @Test
    void aNanSubgradientIsRefusedWithItsPoint() {
        for (StepRule rule : everyRule(new CarelessNorm())) {
            assertRefused(
                    "the subgradient at x = (0) is NaN in coordinate 0",
                    () -> Solver.run(rule, THREE_STAGES, new double[1]));
        }
        StepRule noisy = StepRule.noisy(new CarelessNorm(), new WholeSpace(), (x, g) -> g[0] = NaN);
        assertRefused("the subgradient at x = (2) is NaN", () -> Solver.run(noisy, THREE_STAGES, new double[] {2}));
    }

    @Test
    void aRunThatOverflowsIsNotBlamedOnTheObjective() {
        StepRule rule = StepRule.projected(new Power(1, 0.25, new double[1], 0), new WholeSpace());
        assertThat(Solver.run(rule, new FixedSg(1, 20), new double[] {2})[0]).isNaN();
    }

    /** |x|, with the subgradient x/|x| even at 0. */
    private record CarelessNorm() implements FiniteSum {
        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public int terms() {
            return 1;
        }

        @Override
        public double value(double[] x) {
            return Math.abs(x[0]);
        }

        @Override
        public void addSubgradient(int i, double[] x, double[] sum) {
            sum[0] += x[0] / value(x);
        }
    }

    private static List<double[]> iterates(StepRule rule, Schedule schedule, double[] start) {
        List<double[]> iterates = new ArrayList<>();
        iterates.add(start.clone());
        Solver.run(rule, schedule, start, (k, alpha, x) -> iterates.add(x.clone()));
        return iterates;
    }
}

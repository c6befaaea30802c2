package org.hebverify.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.junit.jupiter.api.Test;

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
        assertThat(Solver.iterates(untilEight, THREE_STAGES, new double[] {5}))
                .extracting(x -> x[0])
                .containsExactly(5.0, 6.0, 8.0);
    }

    @Test
    void anAveragedStageEndsAtTheMeanOfThePointsThatItSteppedFrom() {
        Schedule restarted = () -> Stream.of(new Stage(4, i -> 2, true), new Stage(2, i -> 6, true));
        assertThat(Solver.iterates(ADD, restarted, new double[] {5}))
                .extracting(x -> x[0])
                .containsExactly(5.0, 7.0, 9.0, 11.0, 8.0, 14.0, 11.0);
    }

    @Test
    void laterStepsOverwriteNoIterateOfATrace() {
        Lad h = new Lad(new double[][] {{1}}, new double[] {2});
        List<double[]> trace =
                Solver.iterates(StepRule.projected(h, new L1Ball(1)), new FixedSg(0.75, 2), new double[1]);
        assertThat(trace).extracting(x -> x[0]).containsExactly(0.0, 0.75, 1.0);
        assertThat(trace).extracting(h::value).containsExactly(2.0, 1.25, 1.0);
    }
}

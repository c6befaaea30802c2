package org.hebverify.internal.theorems.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which steps the solver is asked for, in a run of ten on |x|. */
class RunEndTest {
    private static List<Double> sizes(String keys) {
        Case testCase =
                new Case(Certifier.certify(new Power(1, 1, new double[1], 0), new L2Ball(1)), new double[] {0.5});
        List<Double> sizes = new ArrayList<>();
        Runner recording = new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                return Solver.run((x, alpha) -> sizes.add(alpha) && rule.step(x, alpha), schedule, start, observer);
            }
        };
        OnAbs.claim("step:0.01 bound:4 " + keys).run(testCase.with("steps", 10), recording, CheckSink.of(check -> {}));
        return sizes;
    }

    /** Each formula fails at k = 4, which three steps lead to. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bound:sqrt(3-k)+1",
                "of:sqrt(3-k)",
                "of:10^(100*k)",
                "step:(3.5-k)/100",
                "step:10^(30*k)",
                "assume:sqrt(3-k)>=0"
            })
    void itEndsWhereAFormulaHasNoUsableValue(String keys) {
        assertThat(sizes(keys)).hasSize(3);
    }

    @Test
    void itEndsAtANegativeWeight() {
        assertThat(sizes("at:average weight:3-k")).hasSize(3);
    }

    @Test
    void aBoundOnOneStepFailsOnlyAfterThatStep() {
        assertThat(sizes("of:eNext bound:4+sqrt(3-k)")).hasSize(4);
    }

    @Test
    void aCountFollowsTheFormulaForItsSteps() {
        assertThat(sizes("of:calls bound:10 step:2^-k")).hasSize(10).startsWith(0.5, 0.25, 0.125);
    }
}

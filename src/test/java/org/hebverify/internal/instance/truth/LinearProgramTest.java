package org.hebverify.internal.instance.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.problem.Box;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
    private static Polyhedral lad(double[] features, double... targets) {
        return Families.polyhedral(new Lad(
                        Arrays.stream(features).mapToObj(a -> new double[] {a}).toArray(double[][]::new), targets))
                .orElseThrow();
    }

    @Test
    void boundsNearABillionAreNotInfeasible() {
        LinearProgram.Optimum optimum =
                LinearProgram.solve(lad(new double[] {1, 1, 1}, 7e8, 8e8, 9.5e8), new L1Ball(1e9));
        assertThat(optimum.x()[0]).isCloseTo(8e8, within(1e-6));
        assertThat(optimum.value()).isCloseTo(2.5e8, within(1e-6));
        assertThat(optimum.lowerBound()).isCloseTo(2.5e8, within(1e-6));
    }

    @Test
    void solvingTwiceGivesOneThirdTwice() {
        Polyhedral f = lad(new double[] {3}, 1);
        for (int i = 0; i < 2; i++) {
            LinearProgram.Optimum optimum = LinearProgram.solve(f, new L1Ball(1));
            assertThat(optimum.x()[0]).isCloseTo(1.0 / 3, within(1e-15));
            assertThat(optimum.value()).isCloseTo(0, within(1e-15));
        }
    }

    @Test
    void aTinyProblemIsNotLostInAbsoluteTolerances() {
        LinearProgram.Optimum optimum =
                LinearProgram.solve(lad(new double[] {1e-3}, 0), new Box(new double[] {-2e-6}, new double[] {2e-6}));
        assertThat(optimum.x()[0]).isCloseTo(0, within(1e-20));
    }

    /** |x − 2| on [−1, 1] is least at 1, with value 1 and dual weight 1. */
    @Test
    void theRecheckAcceptsOnlyAClosedBracket() {
        Polyhedral f = lad(new double[] {1}, 2);
        L1Ball ball = new L1Ball(1);
        assertThat(LinearProgram.recheck(f, ball, new double[] {1}, new double[] {1}))
                .isPresent();
        assertThat(LinearProgram.recheck(f, ball, new double[] {0.999}, new double[] {1}))
                .isEmpty();
        assertThat(LinearProgram.recheck(f, ball, new double[] {1}, new double[] {0.999}))
                .isEmpty();
        assertThat(LinearProgram.recheck(f, ball, new double[] {Double.NaN}, new double[] {1}))
                .isEmpty();
        // An infeasible point with value 0 is brought back to the set before it is believed.
        assertThat(LinearProgram.recheck(f, ball, new double[] {2}, new double[] {0}))
                .isEmpty();
        // Without a constraint, a dual point whose slope is not zero bounds nothing.
        assertThat(LinearProgram.recheck(f, new WholeSpace(), new double[] {1}, new double[] {1}))
                .isEmpty();
    }

    @Test
    void anUnboundedProblemHasNoOptimum() {
        Polyhedral plane = Families.polyhedral(new MaxAffine(new double[][] {{1, 0}, {0, 1}}, new double[2]))
                .orElseThrow();
        assertThatThrownBy(() -> LinearProgram.solve(plane, new WholeSpace()))
                .isInstanceOf(Uncertifiable.class)
                .hasMessageContaining("unbounded below");
    }
}

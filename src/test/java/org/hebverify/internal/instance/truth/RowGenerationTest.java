package org.hebverify.internal.instance.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;

class RowGenerationTest {
    @Test
    void theSmallLpsReachTheOptimumOfTheWholeOne() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = Vectors.rows(160, i -> Vectors.of(2, j -> random.nextGaussian()));
        double[] numbers = Vectors.of(rows.length, i -> rows[i][0] + random.nextGaussian());
        double[] labels = Arrays.stream(numbers).map(Math::signum).toArray();
        for (Polyhedral f : List.of(
                Polyhedral.sum(rows, numbers, false),
                Polyhedral.sum(rows, labels, true).plusL1(3),
                Polyhedral.max(rows, numbers))) {
            for (ConvexSet set : List.of(new WholeSpace(), new L1Ball(0.1))) {
                assertThat(f.value(RowGeneration.minimizer(f, set)))
                        .isCloseTo(LinearProgram.solve(f, set).value(), within(1e-9));
            }
        }
    }
}

package org.hebverify.internal.tool.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.hebverify.Explores;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.LinearProgram;
import org.hebverify.internal.tool.data.SparseRows;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Svm;

@AddLifecycleHook(Explores.class)
class WorkingSetProperties {
    private static final int COLUMNS = 200;

    private static FitResult fit(SparseRows data, L1Ball ball, double seconds) {
        return new WorkingSet(data, ball, Fitter.TOLERANCE, Budget.of(seconds)).fit();
    }

    /** There are twice as many columns as a round takes in. */
    @Property(tries = 40, seed = "1")
    void agreesWithTheLpOnAllColumns(
            @ForAll @IntRange(min = 1, max = 80) int m,
            @ForAll boolean svm,
            @ForAll boolean whole,
            @ForAll @IntRange(max = 1) int free,
            @ForAll @IntRange(max = 12) int radius,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] places = new int[m][];
        double[][] values = new double[m][];
        double[][] rows = new double[m][COLUMNS + free];
        double[] targets = new double[m];
        for (int i = 0; i < m; i++) {
            places[i] = random.ints(random.nextInt(12), 0, COLUMNS).distinct().toArray();
            values[i] = random.doubles(places[i].length, -2, 2)
                    .map(v -> whole ? 1 : v)
                    .toArray();
            for (int k = 0; k < places[i].length; k++) {
                rows[i][places[i][k]] = values[i][k];
            }
            Arrays.fill(rows[i], COLUMNS, rows[i].length, 1);
            targets[i] = svm ? (random.nextBoolean() ? 1 : -1) : whole ? random.nextInt(3) : random.nextGaussian();
        }
        Objective loss = svm ? new Svm(rows, targets) : new Lad(rows, targets);
        L1Ball ball = new L1Ball(radius, free);
        double optimum = LinearProgram.solve(Families.polyhedral(loss).orElseThrow(), ball)
                .value();

        FitResult result = fit(new SparseRows(places, values, COLUMNS, targets, svm), ball, Double.POSITIVE_INFINITY);
        assertThat(result.certified()).isTrue();
        assertThat(Vectors.norm1(Arrays.copyOf(result.x(), COLUMNS))).isLessThanOrEqualTo(radius * (1 + 1e-14));
        assertThat(loss.value(result.x())).isCloseTo(optimum, within(1e-9 * (1 + optimum)));
        assertThat(result.objective()).isCloseTo(loss.value(result.x()), within(1e-12));
        assertThat(result.lowerBound()).isBetween(optimum * (1 - 1e-9) - 1e-12, optimum + 1e-12);
    }

    /** The first working set is column 0, where the least loss is 5. With column 1 it is 2. */
    @Example
    void theOptimumOfAWorkingSetIsNotCertified() {
        SparseRows data =
                new SparseRows(new int[][] {{0}, {1}}, new double[][] {{1}, {3}}, 2, new double[] {0, 5}, false);
        assertThat(fit(data, new L1Ball(1), Double.POSITIVE_INFINITY).x()).containsExactly(0, 1);
        FitResult late = fit(data, new L1Ball(1), 0);
        assertThat(late.certified()).isFalse();
        assertThat(late.lowerBound()).isLessThanOrEqualTo(2);
    }

    @Example
    void refusesAColumnWhoseSumOverflows() {
        SparseRows data = new SparseRows(
                new int[][] {{1}, {1}}, new double[][] {{1e308}, {1e308}}, 2, new double[] {1, 2}, false);
        assertThatIllegalArgumentException().isThrownBy(() -> fit(data, new L1Ball(1), 1));
    }
}

package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hebverify.claim.Case;
import org.hebverify.problem.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both sides of the last gap, for G = e_1 = 1. */
class LastGapTest {
    private static final Constants LIPSCHITZ = Growth.none(1);

    private static double[] sizes(int n, IntToDoubleFunction size) {
        return IntStream.rangeClosed(1, n).mapToDouble(size).toArray();
    }

    private static double upper(double[] sizes) {
        Envelope envelope = new Envelope(LIPSCHITZ, 1, Double.POSITIVE_INFINITY);
        double[] errors = IntStream.rangeClosed(0, sizes.length)
                .mapToDouble(k -> k == 0 ? 1 : envelope.step(sizes[k - 1]))
                .toArray();
        return LastGap.upper(sizes, errors, sizes.length, 1);
    }

    private static double attained(double[] sizes) {
        Case scalarCase = Resisted.scalarCase(LIPSCHITZ, Double.POSITIVE_INFINITY, 0, 1);
        Case testCase = Resisted.against(sizes, scalarCase, new Tactic(0, LastGap.horizons(sizes, sizes.length), 1));
        return testCase.gap(Resisted.last(testCase, sizes));
    }

    private static void assertWorst(double[] sizes, double expected, double tolerance) {
        assertThat(upper(sizes)).isCloseTo(expected, within(tolerance));
        assertThat(attained(sizes)).isCloseTo(expected, within(tolerance));
    }

    /** |x| gains least from short steps. For one step of 1 the gap s − 1 + 2(1 − s²) peaks at s = ¼. */
    @Test
    void matchesValuesWorkedByHand() {
        assertWorst(new double[0], 1, 1e-8);
        assertWorst(sizes(100, k -> 0.001), 0.9, 1e-8);
        assertWorst(new double[] {1}, 1.125, 1e-8);
    }

    /** Zamani and Glineur's linearly falling steps, which no method beats. */
    @ParameterizedTest
    @CsvSource({"3", "99"})
    void theOptimalStepsReachOneOverTheRootOfK(int n) {
        assertWorst(sizes(n, k -> (n + 1 - k) / Math.pow(n + 1, 1.5)), 1 / sqrt(n + 1), 1e-7);
    }

    /** The dual bound, minimised numerically in NumPy, in units of 1/√k. */
    @ParameterizedTest
    @CsvSource({"10, 2.099", "2000, 4.081"})
    void matchesAnotherSolverOnRootDecay(int k, double factor) {
        assertWorst(sizes(k - 1, i -> 1 / sqrt(i)), factor / sqrt(k), 5e-4 / sqrt(k));
    }

    /** Sizes from 10⁻⁴ to 10, rising or falling, each scattered by a factor of up to about 20. */
    @Test
    void theSidesMeetOnRandomSchedules() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 50; i++) {
            int n = i == 0 ? 2000 : (int) (5 * Math.pow(400, random.nextDouble()));
            double scale = Math.pow(10, random.nextDouble(-4, 1));
            double p = random.nextDouble(-0.5, 1.5);
            double scatter = random.nextDouble();
            double[] sizes = sizes(n, k -> scale * Math.pow(k, -p) * Math.exp(scatter * random.nextGaussian()));
            assertThat(attained(sizes) / upper(sizes)).as("schedule %d", i).isBetween(0.9999, 1 + 1e-10);
        }
    }
}

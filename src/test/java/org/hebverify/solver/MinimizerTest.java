package org.hebverify.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;
import org.hebverify.problem.Simplex;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.Minimum.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimizerTest {
    private static final ConvexSet FREE = new WholeSpace();

    /** The first three residuals vanish at (2, −1), where the least value is 1. */
    private static final Lad H =
            new Lad(new double[][] {{1, 0}, {0, 1}, {1, 1}, {0.3, 0.1}}, new double[] {2, -1, 1, 1.5});

    private record Scalar(DoubleUnaryOperator h, DoubleUnaryOperator slope) implements Objective {
        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public double value(double[] x) {
            return h.applyAsDouble(x[0]);
        }

        @Override
        public void subgradient(double[] x, double[] into) {
            into[0] = slope.applyAsDouble(x[0]);
        }
    }

    /** Goffin's function, moved so that its least value 0 is far from the start at the origin. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1e6, 1", "1e-6, 1", "1, 1e6", "1, 1e-6", "1, 1e15"})
    void beatsDecayingStepsAThousandfoldInAnyUnits(double height, double length) {
        int n = 10;
        double[][] slopes = Vectors.rows(n, i -> Vectors.of(n, j -> height / length * ((i == j ? n : 0) - 1)));
        Objective h = new MaxAffine(slopes, Vectors.of(n, i -> height * n * (i - 4.5)));
        double[] decaying = {Double.POSITIVE_INFINITY};
        for (double alpha : new double[] {0.01, 0.1, 1, 10}) {
            Solver.run(
                    StepRule.normalized(h, FREE),
                    new Decaying(alpha * length, 0.5, 8000),
                    new double[n],
                    (k, size, x) -> {
                        decaying[0] = Math.min(decaying[0], h.value(x));
                        return true;
                    });
        }
        Minimum result = Minimizer.of(h, FREE).maxCalls(8000).minimize(new double[n]);
        assertThat(result.value()).isLessThan(decaying[0] / 1000).isEqualTo(h.value(result.point()));
    }

    @Test
    void theFirstRoundsAreStairsThatHalveAndThenGrowFourfold() {
        List<Double> lengths = new ArrayList<>();
        Objective abs = new Scalar(Math::abs, x -> x < 0 ? -1 : 1);
        Minimum result = Minimizer.of(abs, FREE)
                .radius(8)
                .maxCalls(89)
                .observer((k, length, x) -> lengths.add(length))
                .minimize(new double[] {1});
        assertThat(lengths.subList(0, 3)).containsExactly(8 / Math.sqrt(2), 8 / Math.sqrt(2), 4 / Math.sqrt(2));
        // The second round's radius is twice the distance to the best point, which is about 0.
        assertThat(lengths.get(87)).isEqualTo(lengths.get(80)).isCloseTo(2 / Math.sqrt(8), within(1e-9));
        assertThat(lengths.get(88)).isEqualTo(lengths.get(80) / 2);
        assertThat(result.calls()).isEqualTo(89).isEqualTo(lengths.size());
        assertThat(result.stop()).isEqualTo(Stop.MAX_CALLS);
    }

    @Test
    void aRunThatIsEndedEarlyReturnsItsBestPoint() {
        List<Double> values = new ArrayList<>();
        Minimum result = Minimizer.of(H, FREE)
                .radius(100)
                .observer((k, length, x) -> values.add(H.value(x)) && k < 82)
                .minimize(new double[2]);
        assertThat(result.stop()).isEqualTo(Stop.OBSERVER);
        assertThat(result.calls()).isEqualTo(81);
        assertThat(result.value()).isEqualTo(Collections.min(values)).isLessThan(values.get(80));
    }

    @Test
    void eachStopIsNamed() {
        Minimum reached = Minimizer.of(H, FREE).target(1.001).minimize(new double[2]);
        assertThat(reached.stop()).isEqualTo(Stop.TARGET);
        assertThat(reached.value()).isBetween(1.0, 1.001);
        assertThat(Minimizer.of(H, FREE)
                        .timeLimit(Duration.ZERO)
                        .minimize(new double[2])
                        .stop())
                .isEqualTo(Stop.TIME_LIMIT);
        assertThat(Minimizer.of(H, FREE)
                        .timeLimit(Duration.ofDays(1_000_000))
                        .maxCalls(5)
                        .minimize(new double[2])
                        .calls())
                .isEqualTo(5);
        Minimum flat = Minimizer.of(new Power(1, 1, new double[] {5}, 1), FREE).minimize(new double[1]);
        assertThat(flat.stop()).isEqualTo(Stop.ZERO_SUBGRADIENT);
        assertThat(flat.value()).isZero();
        Minimum unproved = Minimizer.of(new Scalar(x -> x, x -> 1), new Box(new double[] {-3}, new double[] {3}))
                .target(-4)
                .minimize(new double[1]);
        assertThat(unproved.toString()).isEqualTo("Minimum[point=[-3], value=-3, calls=100000, stop=MAX_CALLS]");
    }

    @Test
    void aStartThatMeetsTheTargetExactlyCostsNoCall() {
        Minimum result = Minimizer.of(H, FREE).target(5.5).minimize(new double[2]);
        assertThat(result.toString()).isEqualTo("Minimum[point=[0, 0], value=5.5, calls=0, stop=TARGET]");
    }

    @Test
    void aSubgradientMayLeaveItsZerosUnwritten() {
        Objective hinge = new Objective() {
            @Override
            public int dimension() {
                return 1;
            }

            @Override
            public double value(double[] x) {
                return Math.max(0, x[0]);
            }

            @Override
            public void subgradient(double[] x, double[] into) {
                if (x[0] > 0) {
                    into[0] = 1;
                }
            }
        };
        // Two steps of 1/√2 lead from 1 to the flat side.
        Minimum result = Minimizer.of(hinge, FREE).maxCalls(10).minimize(new double[] {1});
        assertThat(result.stop()).isEqualTo(Stop.ZERO_SUBGRADIENT);
        assertThat(result.calls()).isEqualTo(3);
    }

    @Test
    void aDiameterMayBeZeroButNotNegative() {
        double[] only = {1, 1};
        assertThat(Minimizer.of(H, new Box(only, only))
                        .maxCalls(3)
                        .minimize(new double[2])
                        .point())
                .containsExactly(only);
        ConvexSet wrong = new ConvexSet() {
            @Override
            public void project(double[] x) {}

            @Override
            public double squaredDiameter() {
                return -1;
            }
        };
        assertThatThrownBy(() -> Minimizer.of(H, wrong).minimize(only))
                .hasMessageStartingWith("squaredDiameter() must be at least 0");
    }

    @Test
    void theStartIsProjectedAndNotChanged() {
        double[] start = {2, -1};
        assertThat(Minimizer.of(H, new Simplex()).maxCalls(0).minimize(start).point())
                .containsExactly(1, 0);
        assertThat(start).containsExactly(2, -1);
    }

    @Test
    void neitherAHugeOffsetNorATinySlopeStallsIt() {
        for (Scalar h : List.of(
                new Scalar(x -> 1e13 + Math.abs(x - 50), x -> Math.signum(x - 50)),
                new Scalar(x -> 1e-315 * Math.abs(x - 50), x -> 1e-315 * Math.signum(x - 50)))) {
            assertThat(Minimizer.of(h, FREE)
                            .maxCalls(500)
                            .minimize(new double[1])
                            .point()[0])
                    .isCloseTo(50, within(0.01));
        }
    }

    private static void assertRefused(Objective h, String... words) {
        assertThatThrownBy(() -> Minimizer.of(h, FREE).minimize(new double[] {1}))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void whatIsNotFiniteIsAnErrorThatNamesTheCall() {
        assertRefused(new Scalar(x -> Double.NaN, x -> 1), "at the start, x = (1): value returned NaN");
        assertRefused(new Scalar(Math::sqrt, x -> 1), "call 2, x = (-0.414214): value returned NaN");
        assertRefused(
                new Scalar(x -> x, x -> x < 0 ? 1 / 0.0 : 1),
                "call 3",
                "subgradient returned Infinity in coordinate 0");
        assertRefused(new Scalar(x -> x, x -> 1), "unbounded below");
        assertRefused(H, "start has length 1");
    }

    @Test
    void aBoxOfAnotherDimensionIsRefused() {
        for (int n : new int[] {1, 3}) {
            Minimizer minimizer = Minimizer.of(H, new Box(new double[n], new double[n]));
            assertThatThrownBy(() -> minimizer.minimize(new double[2]))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessage("the box has dimension " + n + ", but the point has dimension 2");
        }
    }

    @Test
    void badSettingsAreRefused() {
        Minimizer minimizer = Minimizer.of(H, FREE);
        assertThatThrownBy(() -> minimizer.maxCalls(-1)).hasMessageStartingWith("maxCalls must be");
        assertThatThrownBy(() -> minimizer.radius(0)).hasMessageStartingWith("radius must be");
        assertThatThrownBy(() -> minimizer.target(Double.NaN)).hasMessageStartingWith("target must be");
        assertThatThrownBy(() -> minimizer.timeLimit(Duration.ofMillis(-1)))
                .hasMessageStartingWith("timeLimit must be")
                .hasMessageContaining("-0.001");
    }
}

package org.hebverify.kit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;
import org.hebverify.problem.Simplex;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.FixedSg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws pass right objectives and sets however they round, and name the method that is wrong. More seeds: -Dheb.seed. */
class LawsTest {
    private record Own(int dimension, ToDoubleFunction<double[]> h, BiConsumer<double[], double[]> g)
            implements Objective {
        @Override
        public double value(double[] x) {
            return h.applyAsDouble(x);
        }

        @Override
        public void subgradient(double[] x, double[] into) {
            g.accept(x, into);
        }
    }

    private record OwnSet(double squaredDiameter, Consumer<double[]> projection) implements ConvexSet {
        @Override
        public void project(double[] x) {
            projection.accept(x);
        }
    }

    /** The sum of f over three coordinates. */
    private static Objective sum(DoubleUnaryOperator f, DoubleUnaryOperator slope) {
        return new Own(
                3, x -> Arrays.stream(x).map(f).sum(), (x, g) -> Arrays.setAll(g, i -> slope.applyAsDouble(x[i])));
    }

    private static double sumOfExps(double[] x) {
        return Arrays.stream(x).map(Math::exp).sum();
    }

    static Stream<Objective> rightObjectives() {
        Random random = new Random(1);
        double[][] rows = Vectors.rows(40, i -> Vectors.of(6, j -> Math.pow(30, j - 2) * random.nextGaussian()));
        return Stream.of(
                new Lad(rows, Vectors.of(40, i -> 1e9 + random.nextGaussian())),
                new MaxAffine(rows, new double[40]),
                new Power(1e-6, 0.1, new double[] {1e6, 3}, 0.5),
                sum(x -> Math.abs(x - 0.37), x -> x == 0.37 ? 0.9 : Math.signum(x - 0.37)),
                sum(x -> 7, x -> 0),
                sum(x -> 0.1 * x, x -> 0.1),
                sum(x -> 1e15 + Math.abs(x), Math::signum),
                sum(x -> (1e7 + Math.abs(x)) - 1e7, Math::signum),
                sum(x -> x * x - 2e8 * x + 1e16, x -> 2 * x - 2e8),
                sum(x -> Math.sqrt(1 + x * x) - 1, x -> x / Math.sqrt(1 + x * x)),
                sum(x -> Math.sqrt(1e12 + x * x) - 1e6, x -> x / Math.sqrt(1e12 + x * x)),
                sum(x -> Math.log(1 + Math.exp(x)), x -> Math.exp(x) / (1 + Math.exp(x))),
                sum(x -> Math.log(Math.cosh(x)), Math::tanh),
                sum(Math::exp, Math::exp),
                sum(x -> Math.abs(0.3f * (float) x - 1f), x -> 0.3f * Math.signum(0.3f * (float) x - 1f)),
                new Own(
                        2,
                        x -> Math.log(sumOfExps(x)),
                        (x, g) -> Arrays.setAll(g, i -> Math.exp(x[i]) / sumOfExps(x))));
    }

    @ParameterizedTest
    @MethodSource("rightObjectives")
    void roundingRaisesNoAlarm(Objective h) {
        ObjectiveContract contract = () -> h;
        assertThatCode(contract::objectiveObeysTheLaws).doesNotThrowAnyException();
    }

    static Stream<Arguments> wrongObjectives() {
        String tangent = "`subgradient` is not a subgradient of `value`";
        double[] last = new double[1];
        return Stream.of(
                Arguments.of(tangent, sum(x -> x * x, x -> x)),
                Arguments.of(tangent, sum(x -> x * x, x -> 2.002 * x)),
                Arguments.of(tangent, sum(Math::abs, x -> x == 0 ? 2 : Math.signum(x))),
                Arguments.of(tangent, sum(x -> Math.max(0, 1 - x), x -> x < 0 ? -1 : 0)),
                Arguments.of(tangent, sum(x -> Math.max(0, 1 - x), x -> -1)),
                Arguments.of(tangent, sum(x -> Math.abs(x - 1e6), x -> x < 1e6 ? -1 : 0.5)),
                Arguments.of(tangent, sum(x -> 1e-12 * Math.abs(x), x -> 1.01e-12 * Math.signum(x))),
                Arguments.of(tangent, new Own(1, x -> Math.abs(last[0] = x[0]), (x, g) -> g[0] = Math.signum(last[0]))),
                Arguments.of("`value` is not convex", sum(x -> Math.min(x * x, 4), x -> x * x < 4 ? 2 * x : 0)),
                Arguments.of("`value` is not convex", sum(x -> x > 0 ? 1 : 0, x -> 0)),
                Arguments.of("`value` is NaN", sum(x -> -Math.sqrt(x + 0.5), x -> -0.5 / Math.sqrt(x + 0.5))),
                Arguments.of("`subgradient` is not finite", sum(Math::abs, x -> x / Math.abs(x))),
                Arguments.of(tangent, sum(x -> Math.abs(x - 0.37), x -> x == 0.37 ? 5 : Math.signum(x - 0.37))),
                Arguments.of(
                        "`subgradient` is not finite",
                        new Own(
                                2,
                                x -> Math.hypot(x[0] - 12.5, x[1] - 7.25),
                                (x, g) -> Arrays.setAll(
                                        g,
                                        i -> (x[i] - (i == 0 ? 12.5 : 7.25)) / Math.hypot(x[0] - 12.5, x[1] - 7.25)))),
                Arguments.of("must overwrite", new Own(1, x -> x[0], (x, g) -> g[0] += 1)),
                Arguments.of("`value` changes its argument", new Own(1, x -> x[0] -= 1, (x, g) -> g[0] = 1)),
                Arguments.of(
                        "`subgradient` changes its argument", new Own(1, x -> x[0] * x[0], (x, g) -> g[0] = x[0] *= 2)),
                Arguments.of("nothing was checked", sum(x -> Double.POSITIVE_INFINITY, x -> 0)),
                Arguments.of("It threw", new Own(1, x -> x[1], (x, g) -> g[0] = 1)));
    }

    @ParameterizedTest
    @MethodSource("wrongObjectives")
    void aWrongObjectiveIsNamed(String finding, Objective h) {
        ObjectiveContract contract = () -> h;
        assertThatThrownBy(contract::objectiveObeysTheLaws).hasMessageContaining(finding);
    }

    @Test
    void anObjectiveIsCheckedOnlyOnItsDomain() {
        ObjectiveContract entropy = new ObjectiveContract() {
            @Override
            public Objective objective() {
                return sum(x -> x * Math.log(x), x -> 1 + Math.log(x));
            }

            @Override
            public ConvexSet domain() {
                return new Box(Vectors.filled(3, 1e-9), Vectors.filled(3, 1));
            }
        };
        assertThatCode(entropy::objectiveObeysTheLaws).doesNotThrowAnyException();
        ObjectiveContract everywhere = entropy::objective;
        assertThatThrownBy(everywhere::objectiveObeysTheLaws).hasMessageContainingAll("`value` is NaN", "domain()");
    }

    private static void clipAndDivide(double[] x) {
        Arrays.setAll(x, i -> Math.max(0, x[i]));
        double sum = Vectors.norm1(x);
        Arrays.setAll(x, i -> sum > 0 ? x[i] / sum : 1.0 / x.length);
    }

    /** Onto the simplex, to within 1e-11. */
    private static void bisect(double[] x) {
        double high = Arrays.stream(x).max().orElseThrow();
        double low = high - 1;
        for (int i = 0; i < 37; i++) {
            double shift = (low + high) / 2;
            boolean over = Arrays.stream(x).map(v -> Math.max(0, v - shift)).sum() > 1;
            low = over ? shift : low;
            high = over ? high : shift;
        }
        double shift = low;
        Arrays.setAll(x, i -> Math.max(0, x[i] - shift));
    }

    static Stream<ConvexSetContract> rightSets() {
        return Stream.of(
                n -> new Simplex(),
                n -> new Simplex(1e-9),
                n -> new L1Ball(1e9),
                n -> new L2Ball(0),
                n -> new WholeSpace(),
                n -> new Box(Vectors.filled(n, 1e9), Vectors.of(n, i -> 1e9 + i)),
                n -> new OwnSet(2, LawsTest::bisect),
                n -> new OwnSet(4, x -> {
                    Arrays.setAll(x, i -> x[i] - 1e8);
                    new L2Ball(1).project(x);
                    Arrays.setAll(x, i -> x[i] + 1e8);
                }),
                n -> new OwnSet(Double.POSITIVE_INFINITY, x -> {
                    double excess = Arrays.stream(x).sum() - 1e7;
                    Arrays.setAll(x, i -> x[i] - excess / n);
                }));
    }

    @ParameterizedTest
    @MethodSource("rightSets")
    void aRightSetPasses(ConvexSetContract contract) {
        assertThatCode(contract::setObeysTheLaws).doesNotThrowAnyException();
    }

    /** Its projection forgets that no coordinate may be negative. */
    private record Leaky() implements ConvexSet {
        @Override
        public void project(double[] x) {
            new L2Ball(1).project(x);
        }

        @Override
        public double squaredDiameter() {
            return 4;
        }

        @Override
        public boolean contains(double[] x) {
            return Arrays.stream(x).allMatch(v -> v >= 0) && Vectors.norm(x) <= 1 + 1e-12;
        }
    }

    static Stream<Arguments> wrongSets() {
        String nearest = "`project` does not give the nearest point";
        return Stream.of(
                Arguments.of(nearest, new OwnSet(2, LawsTest::clipAndDivide)),
                Arguments.of(nearest, new OwnSet(4, x -> Vectors.scale(x, 1 / Math.max(1, Vectors.norm1(x))))),
                Arguments.of("`squaredDiameter` is too small", new OwnSet(3.99, new L2Ball(1)::project)),
                Arguments.of("`squaredDiameter` must be", new OwnSet(Double.NaN, x -> {})),
                Arguments.of("moves its own result", new OwnSet(Double.POSITIVE_INFINITY, x -> Vectors.scale(x, 0.5))),
                Arguments.of("not finite", new OwnSet(4, x -> Arrays.fill(x, Double.NaN))),
                Arguments.of("`contains` rejects", new Leaky()));
    }

    @ParameterizedTest
    @MethodSource("wrongSets")
    void aWrongSetIsNamed(String finding, ConvexSet set) {
        ConvexSetContract contract = n -> set;
        assertThatThrownBy(contract::setObeysTheLaws).hasMessageContaining(finding);
    }

    /** A plain class with no toString: ‖x − center‖, with its subgradient multiplied by {@code slope}. */
    private static final class Distance implements Objective {
        private final double[] center;
        private final double slope;

        Distance(double[] center, double slope) {
            this.center = center;
            this.slope = slope;
        }

        @Override
        public int dimension() {
            return center.length;
        }

        @Override
        public double value(double[] x) {
            return Vectors.distance(x, center);
        }

        @Override
        public void subgradient(double[] x, double[] into) {
            new Power(slope, 1, center, 0).subgradient(x, into);
        }
    }

    /** A right solver and a true claim, on the distance to the middle of the simplex. Its true c is 1. */
    private static final class User extends Textbook implements ClaimContract, Family {
        private final ConvexSet set;
        private final double slope;
        private final double c;

        User(ConvexSet set, double slope, double c) {
            super(null);
            this.set = set;
            this.slope = slope;
            this.c = c;
        }

        @Override
        public String name() {
            return "mine";
        }

        @Override
        public Exponents exponents() {
            return Exponents.only(1);
        }

        @Override
        public Problem draw(int n, double theta, Knobs knobs) {
            double[] middle = Vectors.filled(n, 1.0 / n);
            Certificate truth = new Certificate(0, new Box(middle, middle), new Constants(c, 2, 1));
            return new Problem(name(), new Distance(middle, slope), set, truth);
        }

        @Override
        public List<Family> families() {
            return List.of(this);
        }

        @Override
        public List<Claim> claims() {
            return List.of(Plain.claim());
        }

        void assertEveryPropertySays(String... words) {
            for (Runnable property :
                    List.<Runnable>of(this::familiesAreCertified, this::claimsHold, this::fixedConforms)) {
                assertThatThrownBy(property::run)
                        .isInstanceOf(AssertionError.class)
                        .hasMessageContainingAll(words);
            }
        }
    }

    @Test
    void aFamilyMeetsTheLawsBeforeAnythingElseIsBlamed() {
        new User(new OwnSet(2, LawsTest::clipAndDivide), 1, 1)
                .assertEveryPropertySays("family mine, its set", "nearest point", "x = [", "P(x) = [", "y = [");
        new User(new OwnSet(2, x -> Arrays.setAll(x, i -> Math.max(0, x[i]))), 1, 1)
                .assertEveryPropertySays("family mine, its set", "`project` leaves the set");
        new User(new Simplex(), 1.5, 1)
                .assertEveryPropertySays(
                        "`subgradient` is not a subgradient of `value`",
                        "x = [",
                        "g = [",
                        "y = [",
                        "center=[0.5, 0.5], slope=1.5");
    }

    @Test
    void aSolversFailureOnAnOwnProblemComesWithItsNumbers() {
        SolverContract wrongOnSimplex = new Textbook(null) {
            @Override
            public double[] fixed(Objective h, ConvexSet set, double[] start, FixedSg p) {
                return super.fixed(h, set, start, new FixedSg(p.alpha() * (set instanceof Simplex ? 2 : 1), p.steps()));
            }

            @Override
            public List<Family> families() {
                return List.of(new User(new Simplex(), 1, 1));
            }
        };
        assertThatThrownBy(wrongOnSimplex::fixedConforms)
                .hasMessageContainingAll("fixed: fails", "Distance[center=[", "start = [");
    }

    @Test
    void aWrongConstantComesWithTheNumbersOfItsProblem() {
        new User(new Simplex(), 1, 1).familiesAreCertified();
        assertThatThrownBy(new User(new Simplex(), 1, 1.5)::familiesAreCertified)
                .hasMessageContainingAll("c*d^(1/theta)", "Distance[center=[", "C = Simplex[total=1]", "start = [");
    }
}

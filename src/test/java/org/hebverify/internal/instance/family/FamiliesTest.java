package org.hebverify.internal.instance.family;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hebverify.problem.ObjectivesTest.assertAt;
import static org.hebverify.problem.ObjectivesTest.assertRefused;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hebverify.claim.Family;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.truth.LinearProgram;
import org.hebverify.internal.suite.worstcase.Resisted;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.LdRegression;
import org.hebverify.problem.Objective;
import org.hebverify.problem.StronglyConvex;
import org.hebverify.problem.Svm;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values and subgradients, by hand. */
class FamiliesTest {
    private static final double[][] ROWS = {{1, 2}, {-3, 0.5}};
    private static final double[] X = {2, -1};
    /** At X it is 10, with the subgradient (4, 1.5). */
    private final Lad lad = new Lad(ROWS, new double[] {-2.5, 1});

    @Test
    void compositeAddsAnL1Term() {
        assertAt(Composite.of(lad, 0.3), X, 10.9, 4.3, 1.2);
        assertAt(Composite.of(lad, 0.3), new double[] {0, 4}, 12.7, -2, 2.8);
        assertThat(Composite.of(lad, 0)).isSameAs(lad);
        assertThat(Composite.split(Composite.of(lad, 0.3))).isEqualTo(new Composite(lad, 0.3));
        assertThat(Composite.split(lad)).isEqualTo(new Composite(lad, 0));
    }

    @Test
    void ldRegression() {
        // The residuals are 4 and −9; the slopes 2.5·4^1.5 = 20 and −2.5·9^1.5 = −67.5.
        assertAt(
                new LdRegression(ROWS, new double[] {-4, 2.5}, 2.5, new double[2]),
                X,
                32 + 243,
                20 + 202.5,
                40 - 33.75);
    }

    @Test
    void stronglyConvex() {
        // y = (3, −4), matrix·y = (−5, −11), tilt·y = −0.5, and the kinks give 2, −3 and exactly 0.
        double[][] kinks = {{2, 1}, {-1, 0}, {4, 3}};
        Objective h = new StronglyConvex(ROWS, new double[] {-1, 3}, new double[] {0.5, 0.5}, kinks);
        assertAt(h, X, 73 - 0.5 + 2, 28 + 0.5 + 2, -15.5 + 0.5 + 1);
        Objective raised = new StronglyConvex(ROWS, new double[] {-1, 3}, new double[] {0.5, 0.5}, kinks, 1000);
        assertAt(raised, X, 1074.5, 30.5, -14);
    }

    @Test
    void tiltedTermsAddUpToTheObjective() {
        Tilted h = new Tilted(lad, new double[][] {{7, -1}, {-7, 1}});
        assertAt(h, X, 10, 4, 1.5);
        double[] sum = {100, 200};
        h.addSubgradient(1, X, sum);
        assertThat(sum).containsExactly(95, 201.75);
    }

    @Test
    void resistingIsTheLargestOfItsCutsAndTheGrowthTerm() {
        // The turn has cosine 0.6 and sine 0.8, so the cuts are (5, 12, 0) and 12·(0.6, −0.8, 0) + (0, 0, 5).
        double[] turns = {Math.atan2(4, 3), 0};
        Resisting h = new Resisting(0.5, 0.5, 13, 2, new double[] {5, 12}, turns);
        assertAt(h, new double[] {3, 2, 1}, 29, 5, 12, 0);
        assertAt(h, new double[] {3, -2, 1}, 31.4, 7.2, -9.6, 5);
        assertAt(h, new double[] {-1, 0, 1}, 5, -3, 0, 1);
        assertAt(h, new double[] {2, 0, 0}, 0, 0, 0, 0);
        assertThat(h.steepness()).isEqualTo(13);
        assertThat(h.slopes()).containsExactly(5, 12);
        assertThat(h.turns()).containsExactly(turns);
        assertThat(h.floor().center()).containsExactly(2, 0, 0);
    }

    @Test
    void resistingMakesTheKeyRecursionAnEquality() {
        double[] sizes = {0.05, 0.04, 0.06, 0.03};
        Objective h = Resisted.against(sizes, new Constants(0.7, 2.3, 0.65), 4, 3, 3.8)
                .objective();
        double[] x = {3.8, 0, 0, 0, 0, 0};
        double e = 0.64;
        for (double alpha : sizes) {
            StepRule.projected(h, new WholeSpace()).step(x, alpha);
            e += -2 * alpha * 0.7 * pow(e, 1 / 1.3) + pow(alpha * 2.3, 2);
            assertThat(pow(Vectors.distance(x, new double[] {3, 0, 0, 0, 0, 0}), 2))
                    .isCloseTo(e, within(1e-9));
        }
    }

    @Test
    void resistingFollowsAStepThatIsProjectedBack() {
        // The first step leaves the ball of radius 0.9, so the second slope is c·0.9.
        Resisting h = (Resisting) Resisted.against(new double[] {2}, new Constants(0.7, 2.3, 0.5), 0.9, 0, 0.8)
                .objective();
        assertThat(h.slopes()).containsExactly(new double[] {0.56 * (1 + 1e-9), 0.63 * (1 + 1e-9)}, within(1e-14));
    }

    @Test
    void argumentsOutOfRangeAreRefusedByName() {
        double[] two = new double[2];
        assertRefused("l1 must be", () -> new Composite(lad, -1));
        assertRefused("rows is empty", () -> new LdRegression(new double[0][], two, 2, two));
        assertRefused("targets has length 1", () -> new LdRegression(ROWS, new double[1], 2, two));
        assertRefused("d must be finite and above 1", () -> new LdRegression(ROWS, two, 1, two));
        assertRefused("minimizer has length 1", () -> new LdRegression(ROWS, two, 2, new double[1]));
        assertRefused("matrix is empty", () -> new StronglyConvex(new double[0][], two, two, ROWS));
        assertRefused("center has length 1", () -> new StronglyConvex(ROWS, new double[1], two, ROWS));
        assertRefused("tilt has length 1", () -> new StronglyConvex(ROWS, two, new double[1], ROWS));
        assertRefused("kinks[0] has length 1", () -> new StronglyConvex(ROWS, two, two, new double[1][1]));
        assertRefused("offset must be finite", () -> new StronglyConvex(ROWS, two, two, ROWS, Double.NaN));
        assertRefused("theta must be", () -> new MaxNorm(1, 1.5, 2));
        assertRefused("dimension must be from 1", () -> new MaxNorm(1, 1, 0));
        assertRefused("slopes[0] must be finite", () -> new Resisting(1, 1, 2, 0, new double[] {Double.NaN, 0}, two));
        assertRefused("turns has length 1", () -> new Resisting(1, 1, 2, 0, two, new double[1]));
        assertRefused("steepness must be positive", () -> new Resisting(1, 1, 0, 0, two, two));
        assertRefused("slopes[1] must be between", () -> new Resisting(1, 1, 2, 0, new double[] {0, 2.1}, two));
        assertRefused("slopes[1] must be between", () -> new Resisting(1, 1, 2, 0, new double[] {2, -0.1}, two));
    }

    static Stream<PolyhedralFamily<?>> polyhedral() {
        return Stream.of(new LadFamily(false), new SvmFamily(false), new MaxAffineFamily(false));
    }

    /** The certifier is not told where a minimiser was planted, so this checks the LP against the construction. */
    @ParameterizedTest
    @MethodSource("polyhedral")
    void theLpFindsThePlantedMinimiser(PolyhedralFamily<?> family) {
        int found = 0;
        for (int seed = 0; seed < 240; seed++) {
            PolyhedralFamily.Recipe recipe = family.recipe(1 + seed % 6, new DialKnobs(new double[0], seed));
            PlantedMinimizer planted = recipe.planted();
            if (recipe.shape() == PolyhedralFamily.Shape.PLANTED && !(planted.set() instanceof L2Ball)) {
                found++;
                assertThat(LinearProgram.solve(
                                        Families.polyhedral(family.build(recipe))
                                                .orElseThrow(),
                                        planted.set())
                                .x())
                        .as("%s, seed %d", family.name(), seed)
                        .containsExactly(planted.point(), within(1e-9 * planted.length()));
            }
        }
        assertThat(found).isGreaterThan(60);
    }

    /** At a point of no kink: the rescaled function, and the subgradient with 50 digits, against h itself. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aFamilyRescalesAndDifferentiatesItsObjectives(int index) {
        Family family = Families.generated(false).get(index);
        double[] x = {0.37, -1.21, 0.83};
        Objective h = family.draw(
                        3,
                        Math.max(0.4, family.exponents().low()),
                        new DialKnobs(new double[] {0, 0, 0.6, 0.5, 0.5, 0.5, 0.3, 0.2, 0.9}, 1))
                .objective();
        double factor = h instanceof Svm ? 1 : 7;
        assertThat(Families.of(h).rescaled(h, 3, 7).value(Vectors.times(3, x)))
                .isCloseTo(factor * h.value(x), withinPercentage(1e-10));
        double[] g = new double[3];
        h.subgradient(x, g);
        assertThat(Arrays.stream(Families.of(h).subgradient(h, Digits.of(x)))
                        .mapToDouble(Digits::toDouble)
                        .toArray())
                .containsExactly(g, within(1e-12 * Vectors.norm(g)));
    }
}

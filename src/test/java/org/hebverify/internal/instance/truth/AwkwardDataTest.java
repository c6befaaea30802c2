package org.hebverify.internal.instance.truth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Problem;
import org.hebverify.claim.Runner;
import org.hebverify.fit.Fit;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.run.CheckSink;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.LdRegression;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.StronglyConvex;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data on which a small residual looks like a kink. The files' constants come from bench/exact_c.py, the others by hand. */
class AwkwardDataTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");

    private static double[] v(double... entries) {
        return entries;
    }

    private static double[][] rows(double[]... rows) {
        return rows;
    }

    /** Without a radius the fit has an intercept. */
    private static Problem fitted(String file, double radius) throws IOException {
        double[][] table = Files.readAllLines(FAULTS.resolve(file)).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
        int last = table[0].length - 1;
        double[] targets = Arrays.stream(table).mapToDouble(row -> row[last]).toArray();
        Arrays.stream(table).forEach(row -> row[last] = 1);
        Lad h = new Lad(
                Arrays.stream(table)
                        .map(row -> Arrays.copyOf(row, radius > 0 ? last : last + 1))
                        .toArray(double[][]::new),
                targets);
        var set = radius > 0 ? new L1Ball(radius) : new WholeSpace();
        return Certifier.certify(h, set, Fit.of(h, set).x());
    }

    /** The working of each check of the {@code certificate} claim that fails, when the certificate has this c. */
    private static List<String> failures(Problem problem, double c, int seed) {
        Certificate right = problem.certificate();
        Constants told =
                new Constants(c, right.constants().G(), right.constants().theta());
        Certificate changed =
                new Certificate(right.optimum(), right.solutions(), told, false, right.error(), right.length());
        Case changedCase = new Case(
                new Problem("changed", problem.objective(), problem.set(), changed),
                new double[problem.objective().dimension()]);
        List<String> failures = new ArrayList<>();
        Catalogue.paper()
                .claim("certificate")
                .run(changedCase.with("points", 20).with("seed", seed), Runner.REFERENCE, CheckSink.of(check -> {
                    if (!check.holds()) {
                        failures.add(check.working().get());
                    }
                }));
        return failures;
    }

    private static void hasGrowth(Problem problem, double exact, double tooLarge) {
        assertThat(problem.certificate().constants().c()).isBetween(exact * (1 - 1e-6), exact * (1 + 1e-15));
        for (int seed = 0; seed < 5; seed++) {
            assertThat(failures(problem, exact, seed)).isEmpty();
            assertThat(failures(problem, tooLarge, seed)).isNotEmpty().allMatch(text -> text.contains("c*d^(1/theta)"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "houses.csv, 0, 0.0003504018673912169, 0.02146",
        "houses-uncertified.csv, 0, 0.014720827581948193, 0.1",
        "outlier.csv, 10, 0.21310175013257127, 18.99",
        "outlier.csv, 10, 0.21310175013257127, 0.2132"
    })
    void aFileGetsItsExactCAndALargerOneIsCaught(String file, double radius, double exact, double tooLarge)
            throws IOException {
        Problem problem = fitted(file, radius);
        hasGrowth(problem, exact, tooLarge);
        assertThat(Certifier.certify(problem.objective(), problem.set())
                        .certificate()
                        .constants()
                        .c())
                .isCloseTo(exact, withinPercentage(1e-4));
    }

    /** 1e12 + max(|x|, 0.01|y|) grows least where the two meet. */
    @Test
    void aLargeConstantHidesNoSlope() {
        Problem problem =
                CaseFile.read(FAULTS.resolve("offset.json")).testCase().problem();
        hasGrowth(problem, 0.01 / Math.sqrt(1.0001), 1);
        assertThat(problem.certificate().solutions().squaredDiameter()).isZero();
        assertThat(problem.certificate().error()).isZero();
    }

    @Test
    void theLeastCurvatureIsProbedToo() {
        // The columns' sum is 100 times as steep as their difference: σ = 0.02, so c = 0.0002.
        StronglyConvex h = new StronglyConvex(rows(v(1.01, 0.99), v(0.99, 1.01)), v(0.1, 0), v(0, 0), rows());
        hasGrowth(Certifier.certify(h, new L2Ball(1)), 0.0002 * (1 + 1e-13), 0.000201);
    }

    /** In doubles 0.1 + 0.2 − 0.3 is 2^−55, which is the slope on [0, 1]. */
    @Test
    void aSlopeThatIsOnlyRoundingIsLevelAndShowsInTheError() {
        Certificate certificate = Certifier.certify(
                        new Lad(rows(v(0.1), v(0.2), v(0.3)), v(0, 0, 0.3)), new WholeSpace())
                .certificate();
        assertThat(certificate.constants().c()).isCloseTo(0.6, within(2e-16));
        assertThat(certificate.nearest(v(-5))).containsExactly(0);
        assertThat(certificate.nearest(v(5))).containsExactly(1);
        assertThat(certificate.error()).isCloseTo(0x1p-55 / 0.6, withinPercentage(1));
    }

    @Test
    void aSlopeBeyondRoundingIsNotLevel() {
        double tilt = 0x1p-44;
        Certificate certificate = Certifier.certify(new Lad(rows(v(1), v(1 + tilt)), v(1, 0)), new WholeSpace())
                .certificate();
        assertThat(certificate.constants().c()).isEqualTo(tilt);
        assertThat(certificate.solutions().squaredDiameter()).isZero();
    }

    /** Three kinks in one place have c = 3, and three in a row c = 1. */
    @Test
    void kinksAreOneOnlyWithinAFewUlps() {
        double[][] ones = rows(v(1), v(1), v(1));
        Certificate tied = Certifier.certify(new Lad(ones, v(0.3, 0.1 + 0.2, 0.7 - 0.4)), new WholeSpace())
                .certificate();
        assertThat(tied.constants().c()).isCloseTo(3, within(1e-15));
        assertThat(tied.error()).isBetween(1e-17, 1e-15);
        Certificate apart = Certifier.certify(new Lad(ones, v(0.3, 0.3 + 1e-14, 0.3 - 1e-14)), new WholeSpace())
                .certificate();
        assertThat(apart.constants().c()).isEqualTo(1);
        assertThat(apart.error()).isZero();
    }

    /** 2|x − 1e−5| + |y| + ‖·‖₁ falls by 1 per unit from the wall at 0, however wide the box or far its neighbour. */
    @Test
    void aNearWallOrPenaltyKinkIsNotAtTheMinimiser() {
        Composite h = new Composite(new Lad(rows(v(2, 0), v(0, 1), v(0, 0)), v(2e-5, 0, 1e12)), 1);
        for (var set : List.of(new Box(v(0, -1), v(1e12, 1)), new L1Ball(1e6), new L2Ball(1e12), new WholeSpace())) {
            Certificate certificate = Certifier.certify(h, set).certificate();
            assertThat(certificate.constants().c()).isEqualTo(1);
            assertThat(certificate.nearest(v(0, 1))).containsExactly(1e-5, 0);
        }
    }

    /** The second column is three times the first, but for rounding: 0.4·|x + 3y − 1|, which grows least along the box's side. */
    @Test
    void columnsThatAreCollinearInDecimalsGiveASegment() {
        Lad h = new Lad(rows(v(0.1, 0.3), v(0.3, 0.9)), v(0.1, 0.3));
        Certificate certificate =
                Certifier.certify(h, new Box(v(-2, -2), v(4, 2))).certificate();
        assertThat(certificate.constants().c()).isCloseTo(1.2, withinPercentage(1e-10));
        assertThat(certificate.solutions().squaredDiameter()).isCloseTo(40, within(1e-12));
        assertThatThrownBy(() -> Certifier.certify(h, new WholeSpace()))
                .hasMessageContaining("solution set is bounded");
    }

    /** Each function is least at one corner, and grows least along the side on which only its small slope acts. */
    @Test
    void aHugeSlopeHidesNoSmallOne() {
        Certificate whole = Certifier.certify(new MaxAffine(rows(v(1, 1e15)), v(0)), new Box(v(0, 0), v(1, 1)))
                .certificate();
        assertThat(whole.constants().c()).isEqualTo(1);
        assertThat(whole.nearest(v(1, 1))).containsExactly(0, 0);

        Certificate decimal = Certifier.certify(
                        new MaxAffine(rows(v(-2e-5, -3e10)), v(1)), new Box(v(-3e5, -3e-10), v(-1e5, -1e-10)))
                .certificate();
        assertThat(decimal.constants().c()).isCloseTo(2e-5, withinPercentage(1e-10));
        assertThat(decimal.nearest(v(-3e5, -1e-10))).containsExactly(-1e5, -1e-10);

        Certificate otherPiece = Certifier.certify(
                        new MaxAffine(rows(v(2e-8, 1e-8), v(3e10, -2e10)), v(-3e-8, -2e10)),
                        new Box(v(-2, -3), v(2, -2)))
                .certificate();
        assertThat(otherPiece.optimum()).isCloseTo(-1e-7, withinPercentage(1e-10));
        assertThat(otherPiece.nearest(v(2, -2))).containsExactly(-2, -3);
    }

    /** In decimals both pieces are multiples of x + 3y, so h is least from (−3, 1) to (3, −1). */
    @Test
    void piecesThatAreOppositeInDecimalsGiveASegment() {
        MaxAffine h = new MaxAffine(rows(v(0.1, 0.3), v(-0.3, -0.9)), v(0, 0));
        Certificate certificate =
                Certifier.certify(h, new Box(v(-3, -2), v(3, 2))).certificate();
        assertThat(certificate.solutions().squaredDiameter()).isCloseTo(40, within(1e-12));
    }

    /** The middle piece is on top nowhere but in the last thousandth of the set. */
    @Test
    void aLargeConstantHidesNoSteepPiece() {
        MaxAffine h = new MaxAffine(rows(v(-1), v(101), v(1)), v(1e12, 1e12 - 99.9, 1e12));
        assertThat(Certifier.certify(h, new Box(v(-1), v(1))).certificate().constants())
                .isEqualTo(new Constants(1, 101, 1));
    }

    /** Two groups' medians, 2 and 3, with thousands of ties at each. */
    @Test
    void dummyCodedDataIsCertifiedFromAnyHint() {
        Random random = new Random(1);
        double[][] rows = new double[20_000][];
        double[] targets = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = v(i % 2, 1);
            targets[i] = i % 2 + random.nextInt(5);
        }
        for (double[] hint : rows(v(1, 2), v(-7.5, 40))) {
            Certificate certificate = Certifier.certify(new Lad(rows, targets), new WholeSpace(), hint)
                    .certificate();
            assertThat(certificate.nearest(v(0, 0))).containsExactly(1, 2);
            assertThat(certificate.error()).isZero();
        }
    }

    /** |x − 1/3| + 2|y|, in units far from 1. */
    @ParameterizedTest
    @CsvSource({"900, 0", "-900, 0", "0, 900", "0, -900", "-450, -450", "450, 450"})
    void cScalesWithTheData(int slopes, int lengths) {
        double slope = Math.scalb(1.0, slopes);
        double length = Math.scalb(1.0, lengths);
        Lad h = new Lad(rows(v(slope, 0), v(0, 2 * slope)), v(slope * length / 3, 0));
        Certificate certificate = Certifier.certify(h, new WholeSpace()).certificate();
        assertThat(certificate.constants().c()).isEqualTo(slope);
        assertThat(certificate.nearest(v(0, 1))).containsExactly(length / 3, 0);
    }

    @Test
    void aLargeRowExcusesNoResidualInTheOthers() {
        LdRegression h = new LdRegression(rows(v(1, 0), v(0, 1), v(0, 1)), v(1e12, 0, 1e-4), 1.5, v(1e12, 0));
        assertThatThrownBy(() -> Certifier.certify(h, new L2Ball(2e12))).hasMessageContaining("no residual");
    }

    /** The true minimiser is (1, 0.5 − 1e−5), which the named one misses. */
    @Test
    void aSlopeThatALargeTiltHidesShowsInTheError() {
        StronglyConvex h = new StronglyConvex(rows(v(1, 0), v(0, 1)), v(1, 0.5), v(-1e12, 1e-5), rows());
        assertThat(Certifier.certify(h, new Box(v(0, 0), v(1, 1))).certificate().error())
                .isBetween(1e-5, 1e-3);
    }
}

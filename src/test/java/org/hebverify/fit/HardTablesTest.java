package org.hebverify.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Svm;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Huge cells, large offsets and dependent columns are fitted rightly, or not certified. */
class HardTablesTest {
    private static Fit certified(double[][] rows, double[] targets) {
        Fit fit = Fit.of(new Lad(rows, targets), new WholeSpace());
        assertThat(fit.stop()).isEqualTo(Fit.Stop.CERTIFIED);
        return fit;
    }

    /** The file is the output of {@code bench/solve_exact.py --tables 42 --seed 2 --print}. */
    @Test
    void agreesWithExactFractions() throws IOException {
        ObjectMapper json = new ObjectMapper();
        int certified = 0;
        for (String line : Files.readAllLines(Path.of("src/test/resources/fit/exact-optima.jsonl"))) {
            JsonNode table = json.readTree(line);
            double[][] rows = json.treeToValue(table.get("rows"), double[][].class);
            double[] targets = json.treeToValue(table.get("targets"), double[].class);
            Fit fit = Fit.of(
                    table.get("svm").asBoolean() ? new Svm(rows, targets) : new Lad(rows, targets),
                    table.get("tau").isNull()
                            ? new WholeSpace()
                            : new L1Ball(table.get("tau").asDouble(), 1));
            double optimum = table.get("optimum").asDouble();
            double blur = table.get("kind").asText().equals("rounded total") ? 1e-11 : 0;
            assertThat(fit.lowerBound()).as(line).isLessThanOrEqualTo(optimum + blur);
            if (fit.stop() == Fit.Stop.CERTIFIED) {
                double allowed = table.get("allowedGap").asDouble() + blur + 2 * Math.ulp(optimum);
                assertThat(fit.objective()).as(line).isCloseTo(optimum, within(allowed));
                certified++;
            } else {
                assertThat(table.get("expressible").asBoolean()).as(line).isFalse();
                assertThat(fit.hardColumn()).as(line).isPresent();
            }
        }
        assertThat(certified).isGreaterThan(30);
    }

    /** A row that stays above the fit pulls on it with the same weight, however far above it is. */
    @ParameterizedTest
    @ValueSource(doubles = {1e12, 1e20, 9.96921e36})
    void aHugeTargetMovesNoCoefficient(double huge) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = Vectors.rows(1000, i -> Vectors.of(4, j -> j < 3 ? random.nextGaussian() : 1));
        double[] targets = Vectors.of(1000, i -> rows[i][0] + 2 * rows[i][1] + 3 * rows[i][2] + random.nextGaussian());
        targets[500] = 1e3;
        double[] expected = certified(rows, targets).x();
        assertThat(expected).containsExactly(new double[] {1, 2, 3, 0}, within(0.15));
        targets[500] = huge;
        assertThat(certified(rows, targets).x()).containsExactly(expected, within(1e-12));
    }

    /** The last row needs x₀ + x₁ near 0, and y = 2x₀ − 2x₁ + 1 fits all rows but one, which is 10 above it. */
    @Test
    void twoFillValuesInOneRowDoNotMakeTheirColumnsDependent() {
        double fill = 9.96921e36;
        double[][] rows = {{1, 0, 1}, {2, 5, 1}, {3, 1, 1}, {3, 1, 1}, {3, 1, 1}, {7, 2, 1}, {fill, fill, 1}};
        assertThat(certified(rows, new double[] {3, -5, 5, 15, 5, 11, 1}).x()).containsExactly(2, -2, 1);
    }

    /** The factors are 1 for a total, and have no short form for a mean of three or a share. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 0.7})
    void aRoundedCombinationAddsNothingToItsParts(double divisor) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] parts = Vectors.rows(600, i -> Vectors.of(3, j -> j < 2 ? random.nextInt(10_000) / 100.0 : 1));
        double[] targets = Vectors.of(600, i -> parts[i][0] - parts[i][1] + random.nextGaussian());
        double[][] all = Arrays.stream(parts)
                .map(row -> new double[] {row[0], row[1], (row[0] + row[1]) / divisor, 1})
                .toArray(double[][]::new);
        assertThat(certified(all, targets).objective())
                .isCloseTo(certified(parts, targets).objective(), within(1e-9));
    }

    @Test
    void sharesThatAddUpToOneDependOnTheIntercept() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] shares = Vectors.rows(600, i -> random.doubles(6).toArray());
        Arrays.stream(shares).forEach(row -> Vectors.scale(row, 1 / Vectors.norm1(row)));
        double[] targets = Vectors.of(600, i -> 5 * shares[i][0] + random.nextGaussian());
        double[][] all = Vectors.rows(600, i -> Vectors.of(7, j -> j < 6 ? shares[i][j] : 1));
        assertThat(certified(all, targets).objective())
                .isCloseTo(certified(shares, targets).objective(), within(1e-9));
    }

    /** The columns differ by one unit in 1e15 in two rows, and that difference alone fits the targets. */
    @Test
    void wholeNumbersHaveNoRounding() {
        double[][] rows = {{1e15, 1e15}, {2e15, 2e15 + 1}, {3e15, 3e15}, {4e15, 4e15 + 1}};
        assertThat(certified(rows, new double[] {0, 1, 0, 1}).x()).containsExactly(-1, 1);
    }
}

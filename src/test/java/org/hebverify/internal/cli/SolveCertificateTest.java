package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fill values and timestamps, through the commands. */
class SolveCertificateTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");

    @TempDir
    Path folder;

    /** The classes part between x = 3 and x = 4. */
    @ParameterizedTest
    @ValueSource(strings = {"1e10", "1e15", "1e20", "9.96921e36"})
    void aFillValueHidesNoOtherRow(String fill) throws IOException {
        String text = Files.readString(FAULTS.resolve("svm-fill-value.csv")).replace("1e20", fill);
        Path file = Files.writeString(folder.resolve("data.csv"), text);
        for (Cli run : new Cli[] {
            Cli.run("solve", file, "--loss=svm", "--intercept", "--json"),
            Cli.run("solve", file, "--loss=svm", "--intercept", "--json", "--tau=5")
        }) {
            JsonNode result = run.json();
            assertThat(result.get("stop").asText()).isEqualTo("certified");
            assertThat(result.get("objective").asDouble()).isZero();
            assertThat(result.get("lowerBound").asDouble()).isZero();
            assertThat(result.at("/x/0").asDouble()).isEqualTo(2);
            assertThat(result.get("intercept").asDouble()).isEqualTo(-7);
        }
    }

    @ParameterizedTest
    @CsvSource({"svm-fill-value.csv, svm, 0", "microseconds.csv, lad, 10"})
    void verifyFindsTheSameOptimum(String name, String loss, int optimum) {
        Cli run = Cli.run(
                "verify",
                "--data",
                FAULTS.resolve(name),
                "--loss",
                loss,
                "--intercept",
                "--claim=certificate",
                "--out",
                folder);
        assertThat(run.out()).containsPattern("optimum " + optimum + "[,\\s]");
    }

    /** A row that stays above the fit pulls on it equally from any height, so the solution and its growth stay the same. */
    @Test
    void aHugeTargetChangesNeitherTheFitNorItsGrowth() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder rows = new StringBuilder("a,b,c,y\n");
        for (int i = 1; i < 1000; i++) {
            double a = random.nextGaussian();
            double b = random.nextGaussian();
            double c = random.nextGaussian();
            rows.append(a + "," + b + "," + c + "," + (a + 2 * b + 3 * c + random.nextGaussian()) + "\n");
        }
        List<double[]> results = new ArrayList<>();
        for (String target : List.of("1e3", "1e20")) {
            Path file = Files.writeString(folder.resolve(target + ".csv"), rows + "1,1,1," + target + "\n");
            JsonNode fit = Cli.run("solve", file, "--loss=lad", "--intercept", "--json")
                    .json();
            assertThat(fit.get("stop").asText()).isEqualTo("certified");
            JsonNode growth = Cli.run(
                            "verify",
                            "--data",
                            file,
                            "--loss=lad",
                            "--intercept",
                            "--claim=certificate",
                            "--cases=1",
                            "--json",
                            "--out",
                            folder.resolve(target))
                    .json()
                    .at("/problem/c");
            assertThat(growth.asDouble()).isPositive();
            results.add(new double[] {
                fit.at("/x/0").asDouble(),
                fit.at("/x/1").asDouble(),
                fit.at("/x/2").asDouble(),
                growth.asDouble()
            });
        }
        assertThat(results.get(1)).containsExactly(results.get(0), within(1e-9));
    }

    @Test
    void fitsTimestampsInMicroseconds() {
        JsonNode result = Cli.run("solve", FAULTS.resolve("microseconds.csv"), "--loss=lad", "--intercept", "--json")
                .json();
        assertThat(result.get("stop").asText()).isEqualTo("certified");
        assertThat(result.at("/x/0").asDouble()).isEqualTo(2);
        assertThat(result.get("objective").asDouble()).isEqualTo(10);
        assertThat(result.get("lowerBound").asDouble()).isBetween(10 - 1e-9, 10.0);
    }

    /** The slope is 1/3, and the doubles near the intercept are 1/16 apart. */
    @Test
    void namesTheColumnWhereDoublesCannotHoldTheOptimum() throws IOException {
        Path file = Files.writeString(folder.resolve("data.csv"), """
                load,stamp,y
                0,1700000000000000,0
                0,1700000000000003,1
                0,1700000000000006,2
                0,1700000000000009,3
                1,1700000000000003,5
                """);
        Cli run = Cli.run("solve", file, "--loss=lad", "--intercept");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out())
                .contains("lower bound  0\n", "unfinished   doubles cannot hold the optimum", "column 'stamp'");

        Cli verify = Cli.run("verify", "--data", file, "--loss=lad", "--intercept", "--out", folder.resolve("report"));
        assertThat(verify.exit()).isEqualTo(3);
        assertThat(verify.out()).contains("optimum unknown", "the fit is unfinished", "column 'stamp'");
    }
}

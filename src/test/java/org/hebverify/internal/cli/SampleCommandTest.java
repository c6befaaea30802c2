package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.generator.Problems;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.casefile.ProblemJson;
import org.hebverify.problem.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleCommandTest {
    @TempDir
    Path folder;

    private static Cli sample(String flags) {
        return Cli.run((Object[]) ("sample " + flags).split(" "));
    }

    private static List<ObjectNode> lines(String flags) throws IOException {
        Cli run = sample(flags);
        assertThat(run.exit()).as(run.err()).isZero();
        List<ObjectNode> lines = new ArrayList<>();
        for (String line : run.out().lines().toList()) {
            lines.add((ObjectNode) new ObjectMapper().readTree(line));
        }
        return lines;
    }

    @Test
    void aLineIsTheProblemOfACaseFileWithTheSameAnswer() throws IOException {
        for (ObjectNode line : lines("--count 20 --dimension 1..3")) {
            JsonNode answer = line.remove("certificate");
            assertThat(answer.fieldNames())
                    .toIterable()
                    .containsExactly("optimum", "minimizer", "c", "G", "theta", "error");
            line.put("format", 1)
                    .put("claim", "certificate")
                    .putObject("parameters")
                    .put("points", 1)
                    .put("seed", 1);
            Case read = CaseFile.read(Files.writeString(folder.resolve("case.json"), line.toString()))
                    .testCase();
            assertThat(answer.get("optimum").asDouble())
                    .isEqualTo(read.problem().certificate().optimum(), within(0.0));
            assertThat(new Constants(
                            answer.get("c").asDouble(),
                            answer.get("G").asDouble(),
                            answer.get("theta").asDouble()))
                    .isEqualTo(read.constants());
            assertThat(new Fields(answer, "").get("minimizer").vector())
                    .containsExactly(read.problem().certificate().nearest(read.start()), within(0.0));
        }
    }

    @Test
    void theFlagsNarrowTheProblems() throws IOException {
        List<ObjectNode> lines =
                lines("--family power --family ld --set box --dimension 2..3 --theta 0.3..0.4 --count 30");
        assertThat(lines)
                .hasSize(30)
                .map(line -> line.at("/objective/family").asText())
                .containsOnly("power", "ld");
        assertThat(lines).map(line -> line.at("/set/kind").asText()).containsOnly("box");
        assertThat(lines).map(line -> line.get("start").size()).containsOnly(2, 3);
        assertThat(lines)
                .allSatisfy(line ->
                        assertThat(line.at("/certificate/theta").asDouble()).isBetween(0.3 - 1e-15, 0.4 + 1e-15));
    }

    /** With two columns, the singular values follow from the trace and the determinant of the Gram matrix. */
    @Test
    void theConditionNumberIsInItsRange() throws IOException {
        for (ObjectNode line : lines("--family lad --dimension 2 --condition 100..1e3 --count 5")) {
            double aa = 0;
            double ab = 0;
            double bb = 0;
            for (double[] row :
                    new Fields(line.get("objective"), "").get("rows").matrix()) {
                aa += row[0] * row[0];
                ab += row[0] * row[1];
                bb += row[1] * row[1];
            }
            double largest = (aa + bb + Math.hypot(aa - bb, 2 * ab)) / 2;
            assertThat(largest / Math.sqrt(aa * bb - ab * ab)).isBetween(100.0, 1000.0);
        }
    }

    @Test
    void hardProblemsAreThoseOfTheFilter() throws IOException {
        Case first = Problems.all().dimension(2, 2).hard().sample(1).findFirst().orElseThrow();
        assertThat(lines("--dimension 2 --hard --count 1")
                        .get(0)
                        .get("objective")
                        .toString())
                .isEqualTo(ProblemJson.write(first.objective()).orElseThrow().toString());
        assertThat(sample("--dimension 2 --hard --count 3").out())
                .isNotEqualTo(sample("--dimension 2 --count 3").out());
    }

    @Test
    void theSeedDecidesTheProblems() {
        String three = sample("--dimension 2 --seed 5 --count 3").out();
        assertThat(sample("--dimension 2 --seed 5 --count 4").out())
                .startsWith(three)
                .hasLineCount(4);
        assertThat(sample("--dimension 2 --seed 6 --count 3").out()).isNotEqualTo(three);
    }

    @ParameterizedTest
    @CsvSource({
        "--family lads, did you mean 'lad'",
        "--set ball, is not among",
        "--dimension 0..3, --dimension",
        "--dimension 1.5, whole numbers",
        "--theta 2, --theta",
        "--family lad --theta 0.5, leaves no problem",
        "--count 0, --count"
    })
    void badFlagsPrintNoProblem(String flags, String message) {
        Cli run = sample(flags);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}

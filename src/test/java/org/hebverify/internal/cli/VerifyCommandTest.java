package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
    @TempDir
    Path folder;

    private Cli verify(String flags, Object... more) {
        return Cli.run(
                Stream.of(List.of("verify", "--out", folder.resolve("out")), List.of(flags.split(" ")), List.of(more))
                        .flatMap(List::stream)
                        .toArray());
    }

    private static JsonNode claim(JsonNode verdicts, String id) {
        return verdicts.get("claims")
                .valueStream()
                .filter(claim -> claim.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void verdictsDependOnTheSeedAloneAndTheirCasesReplay() throws IOException {
        String claims = "--claim stop --claim key --claim method.ds-sg --claim lemma.p --cases 30 --json";
        Cli one = verify(claims + " --seed 5 --threads 1");
        assertThat(one.exit()).isZero();
        assertThat(one.err()).isEmpty();
        assertThat(verify(claims + " --seed 6").out().replace("\"seed\": 6", "\"seed\": 5"))
                .isNotEqualTo(one.out());
        assertThat(verify("--claim stop.value --cases 30 --json --seed 5")
                        .json()
                        .at("/claims/0"))
                .isEqualTo(claim(one.json(), "stop.value"));
        assertThat(verify(claims + " --seed 5 --threads 3").out()).isEqualTo(one.out());
        assertThat(folder.resolve("out/verdicts.json")).hasContent(one.out());

        assertThat(one.json().get("claims")).hasSize(8);
        for (JsonNode claim : one.json().get("claims")) {
            boolean holds = !claim.get("id").asText().endsWith(".printed");
            assertThat(claim.get("verdict").asText())
                    .isEqualTo(claim.get("expected").asText())
                    .isEqualTo(holds ? "holds" : "refuted");
            assertThat(claim.get("byFamily")
                            .valueStream()
                            .mapToInt(JsonNode::asInt)
                            .sum())
                    .isEqualTo(claim.get("cases").asInt())
                    .isGreaterThanOrEqualTo(holds ? 30 : 1);
            assertThat(claim.has("smallestCase")).isEqualTo(!holds);
            Cli replay = Cli.run(
                    "check",
                    "--json",
                    folder.resolve("out").resolve(claim.get("worstCase").asText()));
            assertThat(replay.exit()).isEqualTo(holds ? 0 : 1);
            assertThat(replay.json().at("/worst/observed").asDouble()
                            / replay.json().at("/worst/bound").asDouble())
                    .isEqualTo(claim.get("worstRatio").asDouble());
        }
        assertThat(Cli.run("check", folder.resolve("out/cases/stop.diameter.printed.smallest.json"))
                        .out())
                .contains("50 digits:", "violated");
    }

    @Test
    void aDrawnSeedIsPrintedAndTablesNameEachClaim() {
        Cli run = verify("--claim lemma.exp --seed random");
        assertThat(run.err()).matches("seed \\d+\\R");
        assertThat(run.out())
                .containsPattern("lemma.exp-to-poly +holds +proved +200")
                .contains(run.err().strip() + ": 1 hold");
        assertThat(verify("--claim lemma.exp --markdown").out())
                .contains(
                        "| `lemma.exp-to-poly` | [Lemma 4](../theorems/lemmas.md) | holds | [proved](../theorems/proofs/Results/Lemmas.v) | 200 |");
    }

    @Test
    void tooFewCasesFailTheRun() {
        Cli run = verify("--claim lemma.polyak --budget 1 --cases 5");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).contains("UNEXPECTED", "lemma.polyak is untested: over budget", "1 unexpected");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --claim stairs.acuracy | no claim's id starts with 'stairs.acuracy'; did you mean 'stairs.accuracy'?
            --cases 0              | --cases must be from 1
            --cases many           | '--cases': 'many' is not a number
            --cases 3/2            | '3/2' is not a whole number
            --cases 1.000          | '1.000' is not a whole number
            --cases 1e10           | '1e10' is too large
            --threads 0            | --threads must be at least 1
            --seed 1.5             | --seed must be a whole number or 'random'
            --tau 5                | --data is missing
            --json --markdown      | give one of them
            --data absent --loss lad | absent
            --clam key             | --claim
            """)
    void badInputLeavesAnEarlierReportAlone(String flags, String message) throws IOException {
        String text = "{\n  \"format\": 1,\n  \"seed\": 7,\n  \"claims\": []\n}";
        Path earlier =
                Files.writeString(Files.createDirectories(folder.resolve("out")).resolve("verdicts.json"), text);
        Cli run = verify(flags);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
        assertThat(earlier).hasContent(text);
    }

    @Test
    void aReportThatCannotBeFinishedReplacesNothing() throws IOException {
        Path out = folder.resolve("out");
        Path earlier = Files.writeString(
                Files.createDirectories(out.resolve("cases")).resolve("lemma.polyak.json"), "earlier");
        Files.createDirectories(out.resolve("verdicts.json"));
        assertThat(verify("--claim lemma.polyak --cases 5").exit()).isEqualTo(2);
        assertThat(earlier).hasContent("earlier");
        assertThat(out).isDirectoryNotContaining("glob:**.tmp");
        assertThat(out.resolve("cases")).isDirectoryNotContaining("glob:**.tmp");
        assertThat(Cli.run("verify", "--out", earlier).err()).contains("is not a folder");
    }

    /** |x − 1| + |x − 2| + |x − 4| is least at 2, with value 3 and slopes of ±1 beside it. */
    @Test
    void dataGivesItsOwnProblem() throws IOException {
        Path data = Files.writeString(folder.resolve("data"), "1 1:1\n2 1:1\n4 1:1\n");
        Cli run = verify("--loss lad --tau 5 --cases 10 --json --data", data);
        assertThat(run.exit()).isZero();
        assertThat(run.json().get("problem").toString()).startsWith("{\"optimum\":3,\"c\":1,\"G\":");
        assertThat(claim(run.json(), "stairs.accuracy").get("verdict").asText()).isEqualTo("holds");
        assertThat(claim(run.json(), "quadratic.tuned").get("reason").asText())
                .isEqualTo("needs theta = 0.5, and this problem has theta = 1");
        assertThat(claim(run.json(), "doubling.first-guess.printed")
                        .get("reason")
                        .asText())
                .isEqualTo("this problem gave no counterexample");
        assertThat(verify("--loss lad --tau 5 --claim stairs.acc --budget 100 --data", data)
                        .out())
                .contains("optimum 3,", "over budget", "as kappa = 3");
    }

    @Test
    void dataWithoutACertificateIsUndecided() throws IOException {
        Cli run =
                verify("--loss lad --json --data", Files.writeString(folder.resolve("data"), "1 1:1 2:1\n3 1:2 2:2\n"));
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().at("/problem/optimum").asDouble()).isCloseTo(0.5, within(1e-12));
        assertThat(claim(run.json(), "key-recursion").get("reason").asText())
                .contains("no certificate", "solution set is bounded");
    }

    /** The optima are HiGHS's. */
    @ParameterizedTest
    @EnabledIfEnvironmentVariable(named = "HEB_DATA", matches = ".+")
    @CsvSource(
            delimiter = '|',
            value = {
                "space_ga_scale.csv | --loss lad --tau 5 --rows 100 --target 1 | 14.4892484724054",
                "glass.scale | --loss svm --tau 2 --positive 5,6,7 | 44.6684700988823"
            })
    void thePapersRealProblems(String file, String options, double optimum) {
        Cli run = verify(
                options + " --claim key --claim fixed --claim stairs --cases 30 --json --data",
                Path.of(System.getenv("HEB_DATA"), file));
        assertThat(run.exit()).isZero();
        assertThat(run.json().at("/problem/optimum").asDouble()).isCloseTo(optimum, within(1e-11));
        assertThat(claim(run.json(), "key-recursion").get("verdict").asText()).isEqualTo("holds");
        assertThat(claim(run.json(), "stairs.accuracy").get("reason").asText()).startsWith("over budget");
    }

    @ParameterizedTest
    @ValueSource(strings = {"verify", "check", "try", "plan", "sample", "conform", "solve", "reproduce"})
    void everyCommandHasHelp(String command) {
        assertThat(Cli.run("--help").out()).contains("  " + command + " ");
        assertThat(Cli.run(command, "--help"))
                .satisfies(run -> assertThat(run.out()).startsWith("Usage: heb " + command))
                .extracting(Cli::exit)
                .isEqualTo(0);
    }

    @Test
    void progressRewritesOneLineOnATerminalOnly() {
        System.setProperty("heb.terminal", "true");
        try {
            assertThat(verify("--claim lemma.exp --cases 5").err())
                    .contains("\r1 of 1 claims: lemma.exp-to-poly")
                    .endsWith(" \r")
                    .doesNotContain("\n");
        } finally {
            System.clearProperty("heb.terminal");
        }
    }

    @Test
    void dataThatTestsNothingExitsWith3AndTheAdviceWorksWhenPasted(@TempDir Path scratch) throws IOException {
        // Nearly parallel columns make kappa large, and a stair long.
        Path data = Files.writeString(scratch.resolve("narrow.csv"), "a,b,y\n1,1,2\n1,1.02,2.02\n1,0.97,2\n");
        List<Object> command = new ArrayList<>(List.of(
                "verify", "--data", data, "--loss", "lad", "--tau", 5, "--json", "--out", scratch.resolve("out")));
        Cli refused = Cli.run(
                Stream.concat(command.stream(), Stream.of("--claim", "stairs.accuracy", "--budget", 1e5, "--cases", 2))
                        .toArray());
        assertThat(refused.exit()).as(refused.err()).isEqualTo(3);
        assertThat(refused.json().at("/problem/error").isNumber()).isTrue();
        String reason = refused.json().at("/claims/0/reason").asText();
        assertThat(reason).startsWith("over budget").contains("to test it: --claim stairs.accuracy --budget ");
        command.addAll(List.of(reason.replaceFirst(".*to test it: ", "").split(" ")));
        Cli advised = Cli.run(command.toArray());
        assertThat(advised.exit()).isZero();
        assertThat(advised.json().at("/claims/0/verdict").asText()).isEqualTo("holds");
    }
}

package org.hebverify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hebverify.internal.cli.Cli;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counterexamples of theorems/. Their numbers were computed from the paper's formulas with mpmath, to 50 digits. */
class CounterexamplesTest {
    private static final Path FOLDER = Path.of("theorems/counterexamples");

    @TempDir
    Path scratch;

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "doubling.count-sharp,     1, 15576,    5748.19452749, 15576,    22992.77811",
        "doubling.count-holder,    1, 1135,     609.8157285,   1135,     2384.27251073",
        "doubling.first-guess,     1, 1,        0.5,           1,        2",
        "stop.diameter,            1, 100,      14.1421356237, 10,       14.1421356237",
        "decay.small-theta,        2, 0.9801,   0.9747028756,  0.9801,   97.47028756",
        "decay.small-theta-best-p, 2, 0.976144, 0.8818894733,  0.976144, 88.18894733",
        "incremental.recursion,    2, 0.25,     0.19,          0.25,     4.56"
    })
    void breaksThePrintedFormAndNotTheCorrectedOne(
            String id, int k, double observed, double bound, double correctedObserved, double correctedBound)
            throws IOException {
        Path printed = FOLDER.resolve(id + ".printed.json");
        replays(printed, 1, "violated", k, observed, bound);
        Path corrected = Files.writeString(
                scratch.resolve("corrected.json"), Files.readString(printed).replace(".printed", ".corrected"));
        replays(corrected, 0, "holds", k, correctedObserved, correctedBound);
    }

    private static void replays(Path file, int exit, String verdict, int k, double observed, double bound) {
        Cli run = Cli.run("check", file, "--json");
        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).as(run.out()).isEqualTo(exit);
        assertThat(run.json().get("verdict").asText()).isEqualTo(verdict);
        JsonNode worst = run.json().get("worst");
        assertThat(worst.get("k").asInt()).isEqualTo(k);
        assertThat(worst.get("observed").asDouble()).isCloseTo(observed, withinPercentage(1e-7));
        assertThat(worst.get("bound").asDouble()).isCloseTo(bound, withinPercentage(1e-7));
    }

    @Test
    void theCounterexampleToTheorem7FailsAtEveryLaterIterateToo() throws IOException {
        String text = Files.readString(FOLDER.resolve("decay.small-theta.printed.json"));
        Path longer = Files.writeString(scratch.resolve("long.json"), text.replace("\"steps\": 1", "\"steps\": 4999"));
        assertThat(Cli.run("check", longer, "--json", "--trace").json().get("checks"))
                .filteredOn(check ->
                        check.get("observed").asDouble() > check.get("bound").asDouble())
                .hasSize(4999);
    }

    @Test
    void thereIsOneForEachErratum() {
        assertThat(FOLDER.toFile().list())
                .containsExactlyInAnyOrderElementsOf(Catalogue.paper().claims().stream()
                        .filter(claim -> !claim.expectedToHold())
                        .map(claim -> claim.id() + ".json")
                        .toList());
    }
}

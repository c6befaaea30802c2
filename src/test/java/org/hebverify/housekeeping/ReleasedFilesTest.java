package org.hebverify.housekeeping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hebverify.internal.base.Version;
import org.hebverify.internal.cli.Cli;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release wrote, by its commit. Its case files must replay, and scripts that read its verdicts go on working. */
class ReleasedFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/released");
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @TempDir
    Path scratch;

    static Stream<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDER)) {
            return folders.sorted().toList().stream();
        }
    }

    private static JsonNode verdicts(Path release) throws IOException {
        return MAPPER.readTree(release.resolve("verdicts.json").toFile());
    }

    private JsonNode replay(JsonNode entry) throws IOException {
        Path file = Files.writeString(
                scratch.resolve("case.json"), entry.get("case").toString());
        Cli run = Cli.run("check", file, "--json");
        assertThat(run.err()).as(entry.get("file").asText()).isEmpty();
        return run.json();
    }

    /** Those of the other commands and of users' pages, each with what the release's own check said of it. */
    @ParameterizedTest
    @MethodSource("releases")
    void everyOtherCaseFileReplaysAsItDid(Path release) throws IOException {
        for (String line : Files.readAllLines(release.resolve("other-cases.jsonl"))) {
            JsonNode then = MAPPER.readTree(line);
            JsonNode now = replay(then);
            String name = then.get("file").asText();
            assertThat(now.get("verdict")).as(name).isEqualTo(then.get("verdict"));
            for (String side : List.of("/worst/observed", "/worst/bound")) {
                assertThat(now.at(side).asDouble())
                        .as(name)
                        .isCloseTo(then.at(side).asDouble(), withinPercentage(1e-4));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyCaseFileReplaysWithItsVerdictAndRatio(Path release) throws IOException {
        Map<String, JsonNode> replays = new HashMap<>();
        for (String line : Files.readAllLines(release.resolve("cases.jsonl"))) {
            JsonNode entry = MAPPER.readTree(line);
            replays.put(entry.get("file").asText(), replay(entry));
        }
        for (JsonNode claim : verdicts(release).get("claims")) {
            String id = claim.get("id").asText();
            JsonNode worst = replays.get(claim.get("worstCase").asText());
            boolean refuted = claim.get("verdict").asText().equals("refuted");
            assertThat(worst.get("verdict").asText()).as(id).isEqualTo(refuted ? "violated" : "holds");
            if (refuted) {
                assertThat(replays.get(claim.get("smallestCase").asText()).at("/violation/k"))
                        .as(id)
                        .isEqualTo(claim.at("/violation/k"));
            }
            // A tolerance's ratio is rounding noise.
            if (!Catalogue.paper().claim(id).isTolerance()) {
                assertThat(worst.at("/worst/observed").asDouble()
                                / worst.at("/worst/bound").asDouble())
                        .as(id)
                        .isCloseTo(claim.get("worstRatio").asDouble(), withinPercentage(1e-4));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void verdictsKeepEveryField(Path release) throws IOException {
        JsonNode now = Cli.run(
                        "verify",
                        "--claim",
                        "stop.diameter.printed",
                        "--claim",
                        "fixed.bounded",
                        "--cases",
                        10,
                        "--json",
                        "--out",
                        scratch)
                .json();
        assertThat(now.get("claims")).hasSize(2);
        assertThat(now.get("format")).isEqualTo(verdicts(release).get("format"));
        assertThat(now.get("seed")).isEqualTo(verdicts(release).get("seed"));
        assertThat(now.get("version").asText()).isEqualTo(Version.NUMBER);
        for (JsonNode claim : now.get("claims")) {
            JsonNode then = verdicts(release)
                    .get("claims")
                    .valueStream()
                    .filter(old -> old.get("id").equals(claim.get("id")))
                    .findFirst()
                    .orElseThrow();
            assertKeeps(then, claim, "");
        }
    }

    private static void assertKeeps(JsonNode then, JsonNode now, String path) {
        assertThat(now.getNodeType()).as(path).isEqualTo(then.getNodeType());
        if (!path.equals("/byFamily")) {
            then.properties()
                    .forEach(field ->
                            assertKeeps(field.getValue(), now.path(field.getKey()), path + "/" + field.getKey()));
        }
    }
}

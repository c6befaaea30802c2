package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report names no folder outside itself, and holds the user's rows only where it says so. */
class PublishedReportTest {
    /** The first holds, since a step moves by at most alpha*G. The second is false, and the third has no value. */
    private static final String PAGE = """
            ```yaml claim
            id: near
            step: 1/G
            steps: 5
            bound: (sqrt(e1) + k)^2
            ```

            ```yaml claim
            id: wrong
            like: near
            bound: e1/1000
            ```

            ```yaml claim
            id: valueless
            like: near
            bound: sqrt(-k)
            ```
            """;

    private static final String CELL = "73129.25";

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("private-out");
    }

    private Cli verify(String claim, Object... more) throws IOException {
        Path pages = Files.createDirectories(folder.resolve("private-pages"));
        Files.writeString(pages.resolve("mine.md"), PAGE);
        Stream<Object> words = Stream.of("verify", "--theorems", pages, "--cases", 5, "--claim", claim, "--out", out());
        return Cli.run(Stream.concat(words, Stream.of(more)).toArray());
    }

    private Cli onData(String claim) throws IOException {
        Path data = Files.createDirectories(folder.resolve("private-data")).resolve("staff.csv");
        Files.writeString(data, "x,y\n1,2\n1,3\n1," + CELL + "\n");
        return verify(claim, "--data", data, "--loss", "lad");
    }

    private List<Path> filesWith(String text) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(out())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file).contains(text)) {
                    found.add(out().relativize(file));
                }
            }
        }
        return found;
    }

    @Test
    void noFolderIsNamed() throws IOException {
        assertThat(verify("").out()).contains("1 hold, 1 refuted, 1 untested");
        assertThat(filesWith("mine.md")).contains(Path.of("index.html"));
        assertThat(filesWith("private-")).isEmpty();
        assertThat(onData("").exit()).isEqualTo(1);
        assertThat(filesWith("staff.csv")).contains(Path.of("index.html"));
        assertThat(filesWith("private-")).isEmpty();
        assertThat(filesWith(folder.getFileName().toString())).isEmpty();
    }

    @Test
    void onlyAViolationsCaseHoldsTheRowsAndTheOutputSaysSo() throws IOException {
        Cli red = onData("");
        assertThat(filesWith(CELL))
                .containsExactlyInAnyOrder(Path.of("cases/wrong.json"), Path.of("cases/wrong.smallest.json"));
        assertThat(red.err()).contains("a copy of the rows of staff.csv: cases/wrong.json, cases/wrong.smallest.json");
        assertThat(red.out()).contains("replay: ").doesNotContain(CELL);

        Cli green = onData("near");
        assertThat(green.exit()).isZero();
        assertThat(green.err()).doesNotContain("copy");
        assertThat(filesWith(CELL)).isEmpty();
        assertThat(filesWith("cases/")).isEmpty();
    }
}

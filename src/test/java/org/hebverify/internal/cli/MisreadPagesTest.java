package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages that could get a verdict on something else than their author wrote. */
class MisreadPagesTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults/pages");

    @TempDir
    Path folder;

    private Cli verify(Path pages) {
        return Cli.run("verify", "--theorems", pages, "--cases", 20, "--json", "--out", folder.resolve("out"));
    }

    private Path page(String name, String... keys) throws IOException {
        return Files.writeString(folder.resolve(name), "```yaml claim\n" + String.join("\n", keys) + "\n```\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            details     | 10 | put an empty line before the fence
            admonition  | 10 | indented by at most three spaces
            pandoc      | 8  | says 'yaml claim'
            unclosed    | 13 | looks like a claim
            plain-yaml  | 8  | looks like a claim
            unused-part | 8  | no claim uses 'b'
            not         | 5  | a != b
            2e1         | 5  | write 20 or 2*e1
            """)
    void isRefusedAtItsLine(String name, int line, String cause) {
        Cli run = verify(FAULTS.resolve("page-" + name + ".md"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("line " + line + ",", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"$\\alpha$\"", "\"$\\theta$\"", "\"$\\nu$\"", "\"\\UFFFFFFFF\"", "\"\\u0007\""})
    void anEscapeThatHidesACharacterIsRefused(String title) throws IOException {
        Cli run = verify(page("page.md", "id: a", "title: " + title, "step: 1/k", "bound: e1 + 2*G^2"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("single quotes");
    }

    @Test
    void aFlagMayNotHaveTwoReadingsEither() {
        Cli run = Cli.run("try", "--step", "1/k", "--bound", "2.5e1", "--out", folder);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("write 25 or 2.5*e1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"qmd", "Rmd", "mdx"})
    void otherDialectsOfMarkdownArePages(String extension) throws IOException {
        page("good.md", "id: good", "of: gap", "bound: G*dist");
        page("bad." + extension, "id: bad", "of: gap", "bound: G*dist/2");
        assertThat(verify(folder).exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        ".drafts/b.md, bad, 2",
        ".b.md, bad, 2",
        ".backup/a.md, good, 0",
        ".ipynb_checkpoints/a.md, bad, 0",
        ".#a.md, bad, 0"
    })
    void aHiddenClaimIsRefusedUnlessItIsACopy(String name, String id, int exit) throws IOException {
        page("a.md", "id: good", "of: gap", "bound: G*dist");
        Files.createDirectories(folder.resolve(name).getParent());
        page(name, "id: " + id, "of: gap", "bound: G*dist/2");
        Cli run = verify(folder);
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        assertThat(run.err().contains("no visible page has its claim 'bad'")).isEqualTo(exit == 2);
    }

    /** The best gap after N steps of R/(G√N) is at most GR/√N, and further stairs cannot raise it. */
    @Test
    void stairsThatUseTheStartsDistanceAreTested() {
        // Among so many cases, some would start at a solution, where the step is 0.
        Cli run = Cli.run("verify", "--theorems", FAULTS.resolve("page-stairs.md"), "--cases", 200, "--out", folder);
        assertThat(run.exit()).as(run.toString()).isZero();
    }

    /** With steps 10/c the error after one step can be 100κ², which the solver's own tuned steps never reach. */
    @Test
    void aSolverThatTakesOtherStepsThanTheBlockStatesDecidesNothing() throws IOException {
        Cli run = verify(page("page.md", "id: a", "like: quadratic.tuned", "solver: tuned-decay", "step: 10/c"));
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("where the block states");
    }

    @Test
    void aSideStatementWithoutAValueDecidesNothing() throws IOException {
        Cli run = verify(page("page.md", "id: a", "of: gap", "bound: G*dist", "also: sqrt(-G) <= 1"));
        assertThat(run.exit()).isEqualTo(3);
    }
}

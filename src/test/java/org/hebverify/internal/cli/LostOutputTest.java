package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses its result in silence, replaces a user's file, or leaves an earlier run's case behind. */
@DisabledOnOs(OS.WINDOWS)
class LostOutputTest {
    private static final String VERIFY = "verify --claim lemma.polyak --cases 5";
    private static final String TRY = "try --theta 0.5 --step 1/(c*k) --steps 10 --bound ";
    private static final String CONFORM = "conform --method l1-projection";
    private static final String REPRODUCE = "reproduce --evaluations 2000";

    @TempDir
    Path folder;

    private Cli run(String line) {
        Stream<String> solver = line.startsWith("conform") ? Stream.of("--", "true") : Stream.of();
        return Cli.run(Stream.of(Stream.of(line.split(" ")), Stream.of("--out", folder), solver)
                .flatMap(words -> words)
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--version", "solve --help", "check theorems/counterexamples/stop.diameter.printed.json --json"})
    void aFailedWriteIsNoSuccess(String line) throws IOException {
        Writer full = Writer.nullWriter();
        full.close();
        StringWriter err = new StringWriter();
        assertThat(Heb.run(new PrintWriter(full), new PrintWriter(err), line.split(" ")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("cannot write to standard output");
    }

    @ParameterizedTest
    @CsvSource({
        VERIFY + ", index.html verdicts.json cases/lemma.polyak.json cases/lemma.polyak.smallest.json",
        TRY + "0, conjecture.smallest.json",
        "worst --step 1/k --steps 2 --G 1 --e1 1, worst.csv",
        CONFORM + ", conform/l1-projection.json",
        REPRODUCE + ", index.html figures/figure-1.csv"
    })
    void aUsersFileIsMovedAsideOnceThoughItBeginsAsOursDo(String line, String names) throws IOException {
        for (String name : names.split(" ")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), likeOurs(name));
        }
        Cli run = run(line);
        assertThat(run.exit()).as(run.err()).isLessThan(2);
        for (String name : names.split(" ")) {
            assertThat(run.err()).contains("moved aside to " + aside(1), name);
            assertThat(aside(1).resolve(name)).hasContent(likeOurs(name));
        }

        Cli again = run(line);
        assertThat(again.exit()).isEqualTo(run.exit());
        assertThat(again.err()).doesNotContain("moved aside");
        assertThat(aside(2)).doesNotExist();
    }

    private static String likeOurs(String name) {
        return name.endsWith(".csv")
                ? "method,evaluations,value\nmine,1,2\n"
                : "{\n  \"format\": 1,\n  \"claim\": \"mine\"\n}\n";
    }

    private Path aside(int number) {
        return folder.resolve("moved-aside/" + number);
    }

    @Test
    void everyEditIsKept() throws IOException {
        Path file = folder.resolve("conjecture.json");
        run(TRY + "0");
        String ours = Files.readString(file);
        for (int edit = 1; edit <= 2; edit++) {
            Files.writeString(file, ours + " ".repeat(edit));
            assertThat(run(TRY + "0").err()).contains(aside(edit).toString());
        }
        assertThat(aside(1).resolve("conjecture.json")).content().isEqualTo(ours + " ");
        assertThat(aside(2).resolve("conjecture.json")).content().isEqualTo(ours + "  ");
        assertThat(file).content().isEqualTo(ours);
    }

    @Test
    void aLinkIsMovedAndNotWrittenThrough() throws IOException {
        Path target = Files.writeString(folder.resolve("mine"), "mine");
        Files.createSymbolicLink(folder.resolve("index.html"), target);
        assertThat(run(VERIFY).exit()).isZero();
        assertThat(target).hasContent("mine");
        assertThat(aside(1).resolve("index.html")).isSymbolicLink();
    }

    @Test
    void aReleasesReportHasNoRecordAndIsKept() throws IOException {
        Path released = Path.of("src/test/resources/released/7657f76/verdicts.json");
        Files.copy(released, folder.resolve("verdicts.json"));
        Path table = Files.writeString(folder.resolve("conformance.md"), "tracked");
        assertThat(run(VERIFY).exit()).isZero();
        assertThat(aside(1).resolve("verdicts.json")).hasSameBinaryContentAs(released);
        assertThat(folder.resolve("verdicts.json")).content().doesNotContain("fixed.bounded");
        assertThat(table).hasContent("tracked");
    }

    @Test
    void aFileWithTheSameBytesIsNotMovedAside() throws IOException {
        run(VERIFY);
        Files.delete(folder.resolve(".heb-written"));
        assertThat(run(VERIFY).err()).isEmpty();
        assertThat(aside(1)).doesNotExist();
    }

    @Test
    void anEarlierRunsCasesGoAndAUsersCopyStays() throws IOException {
        assertThat(run("verify --claim lemma.exp --cases 5").exit()).isZero();
        Path cases = folder.resolve("cases");
        Files.copy(cases.resolve("lemma.exp-to-poly.json"), cases.resolve("my-copy.json"));
        assertThat(run(VERIFY).exit()).isZero();
        assertThat(cases.toFile().list()).containsExactlyInAnyOrder("lemma.polyak.json", "my-copy.json");
    }

    @Test
    void anEarlierConjecturesCaseIsRemoved() {
        run(TRY + "0");
        assertThat(folder.resolve("conjecture.smallest.json")).exists();
        assertThat(run(TRY + "1 --assume kappa<0").exit()).isEqualTo(3);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aUsersOwnTextInTheRecordIsMovedAside() throws IOException {
        Files.writeString(folder.resolve(".heb-written"), "my notes\n");
        for (int run = 0; run < 2; run++) {
            Cli.run("worst", "--step", "1/k", "--steps", 2, "--G", 1, "--e1", 1, "--out", folder);
        }
        assertThat(folder.resolve("moved-aside/1/.heb-written")).hasContent("my notes");
        assertThat(folder.resolve("moved-aside/2")).doesNotExist();
    }
}

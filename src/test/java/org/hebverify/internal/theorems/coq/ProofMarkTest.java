package org.hebverify.internal.theorems.coq;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.page.Pages;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofMarkTest {
    private static final Path THEOREMS = Path.of("theorems");

    @TempDir
    Path copy;

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private Catalogue edited(String page, String before, String after) throws IOException {
        for (Path file : files(THEOREMS)) {
            Files.copy(file, copy.resolve(file.getFileName()));
        }
        String text = Files.readString(copy.resolve(page));
        assertThat(text).contains(before);
        Files.writeString(copy.resolve(page), text.replace(before, after));
        return Catalogue.at(copy);
    }

    private static List<String> marked(Catalogue catalogue, String word) {
        return catalogue.claims().stream()
                .filter(claim -> ProofMark.shown(claim).equals(word))
                .map(SuiteClaim::id)
                .toList();
    }

    @Test
    @Tag("quick")
    void thePrintedStatementsAreThoseOfThePages() throws IOException {
        Map<String, String> committed = new TreeMap<>();
        for (Path file : files(THEOREMS.resolve("proofs/Statements"))) {
            committed.put(file.getFileName().toString(), Files.readString(file));
        }
        Map<String, String> printed = PrintedStatements.of(THEOREMS);
        String advice = "The printed statements are stale: run theorems/proofs/print, and then theorems/proofs/check";
        assertThat(committed.keySet()).as(advice).isEqualTo(printed.keySet());
        printed.forEach(
                (name, text) -> assertThat(committed.get(name)).as(advice).isEqualTo(text));
    }

    @Test
    void thePaperIsProvedAndItsErrataAreDisproved() {
        String advice = "Only theorems/proofs/check gives a statement its mark";
        assertThat(marked(Catalogue.paper(), "proved")).as(advice).hasSizeGreaterThanOrEqualTo(59);
        assertThat(marked(Catalogue.paper(), "disproved"))
                .as(advice)
                .hasSize(7)
                .allMatch(id -> id.endsWith(".printed"));
        assertThat(marked(Catalogue.paper(), "")).contains("certificate", "method.fixed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quadratic-tuned.md | e1/k^2 + kappa^2/k  | e1/k^2             | quadratic.tuned
            quadratic-tuned.md | from: 2             | from: 3            | relaxed.transfer
            quadratic-tuned.md | step: (2*k + 1)     | step: (2*k + 2)    | quadratic.tuned
            quadratic-tuned.md | theta: 1/2          | theta: 1/2..1      | quadratic.tuned
            quadratic.md       | class: strongly-convex | theta: 1/2      | quadratic.strongly-convex.eight
            fixed-step.md      | q1 < 1]             | q1 < 0.5]          | fixed.linear-small-theta
            fixed-step.md      | {alpha: positive}   | {alpha: number}    | fixed.linear-large-theta
            fixed-step-average.md | at: average      | at: best           | fixed.average-complexity
            key-recursion.md   | draw: any-steps     | draw: any-decay    | key-recursion.value
            key-recursion.md   | stairs.accuracy,    | ''                 | noisy.transfer
            doubling.md        | beta > 1            | beta > 0           | doubling.count-sharp.corrected
            doubling.md        | stairs: M           | stairs: M - 1      | doubling.accuracy
            stairs.md          | length: ceil(theta  | length: ceil(2*theta | stairs.count-holder
            noisy.md           | c: c - R            | c: c               | noisy.transfer
            normalized.md      | variant: normalized | variant: proximal  | normalized.recursion
            stop-diameter.md   | expect: refuted     | expect: holds      | stop.diameter.printed
            stop-diameter.md   | diameter2 <= omega  | diameter2 >= omega | stop.diameter.corrected
            decay-optimal.md   | solver: optimal-decay | solver: tuned-decay | decay.optimal-large-theta
            quadratic-tuned.md | solver: tuned-decay | solver: optimal-decay | quadratic.tuned
            quadratic-tuned.md | solver: tuned-decay | solver: optimal-decay | relaxed.transfer
            fixed-step.md      | draw: any-alpha     | draw: largest-alpha | fixed.bounded
            decay-optimal.md   | target: epsilon     | target: 2*epsilon  | decay.optimal-complexity
            doubling.md        | count = 0           | count = 1          | doubling.accuracy
            key-recursion.md   | step: alpha*k^-p    | step: 2*alpha*k^-p | key-recursion
            decay-small-theta.md | 'wrong:'          | 'remark:'          | decay.small-theta.printed
            lemmas.md          | code: polyak        | code: step-sums    | lemma.polyak
            lemmas.md          | x^{-\\delta}        | x^{-2\\delta}      | lemma.exp-to-poly
            """)
    void anEditedStatementHasNoMark(String page, String before, String after, String id) throws IOException {
        Catalogue catalogue = edited(page, before, after);
        assertThat(ProofMark.of(Catalogue.paper().claim(id)))
                .as("%s has changed since it was proved", id)
                .isPresent();
        assertThat(ProofMark.of(catalogue.claim(id))).isEmpty();
        assertThat(ProofMark.of(catalogue.claim("stop.value")))
                .as("the mark of another claim")
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Results/Stairs.v     | Qed.                  | Admitted.
            Definitions/Lemmas.v | conclude exp (- x) <= | conclude exp x <=
            Statements/Stairs.v  | assume 1 < beta;      | assume False;
            """)
    void anEditedProofFileLeavesNoMark(String file, String before, String after) {
        Map<String, String> files = Pages.packedUnder("proofs/");
        SuiteClaim claim = Catalogue.paper().claim("stairs.accuracy");
        assertThat(ProofMark.among(CheckedProofs.marks(files), claim)).isPresent();
        files.computeIfPresent(file, (name, text) -> text.replace(before, after));
        assertThat(CheckedProofs.marks(files)).isEmpty();
    }

    @Test
    void aMissingOrAnUncheckedProofFileLeavesNoMark() {
        Map<String, String> fewer = Pages.packedUnder("proofs/");
        fewer.remove("Library/Powers.v");
        assertThat(CheckedProofs.marks(fewer)).isEmpty();
        Map<String, String> more = Pages.packedUnder("proofs/");
        more.put("Library/New.v", "Axiom anything : False.");
        assertThat(CheckedProofs.marks(more)).isEmpty();
    }

    @Test
    void aUsersPageThatRepeatsOurBlockHasItsMark() throws IOException {
        Path page = Files.copy(THEOREMS.resolve("quadratic-tuned.md"), copy.resolve("mine.md"));
        assertThat(marked(Catalogue.at(page), "proved")).containsExactly("quadratic.tuned");
    }

    @Test
    void otherWordsAndBlanksKeepTheMark() throws IOException {
        Catalogue catalogue =
                edited("quadratic-tuned.md", "e1/k^2 + kappa^2/k", "e1 / k^2 + (kappa^2/k)\nremark: New.");
        assertThat(marked(catalogue, "proved")).isEqualTo(marked(Catalogue.paper(), "proved"));
    }

    @Test
    void aNewClaimIsNotPrintedAndHasNoMark() throws IOException {
        String block = "```yaml claim\nid: mine\nlike: stop.value\n```\n\n## Statement";
        Catalogue catalogue = edited("stopping-tests.md", "## Statement", block);
        Path results = Files.createDirectories(copy.resolve("proofs/Results"));
        for (Path file : files(THEOREMS.resolve("proofs/Results"))) {
            Files.copy(file, results.resolve(file.getFileName()));
        }
        assertThat(ProofMark.of(catalogue.claim("mine"))).isEmpty();
        assertThat(PrintedStatements.of(copy)).isEqualTo(PrintedStatements.of(THEOREMS));
    }

    @Test
    void aBlocksNameCannotCaptureThePrintersWords() throws IOException {
        Files.writeString(
                copy.resolve("mine.md"),
                "```yaml claim\nid: mine\nlet: {x: 1/3..<2, error: 2*x}\nstep: x\nbound: error\n```\n");
        assertThat(CoqStatement.of(Catalogue.at(copy).claim("mine")))
                .contains("given x' : R; assume 1 / 3 <= x' < 2;", "conclude error P (x k) <= error'.")
                .doesNotContain("growth");
    }
}

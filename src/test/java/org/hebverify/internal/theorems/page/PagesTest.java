package org.hebverify.internal.theorems.page;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading a user's pages. In the tables, a semicolon ends a line. */
@Tag("quick")
class PagesTest {
    private static final String PLAIN = "id: a\nstep: 1/k\nbound: e1\n";

    @TempDir
    Path folder;

    private Path page(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static String fenced(String yaml) {
        return "```yaml claim\n" + yaml + "\n```\n";
    }

    private Map<String, Object> content(String markdown) throws IOException {
        List<SuiteClaim> claims = Catalogue.at(page("page.md", markdown)).claims();
        return claims.get(claims.size() - 1).blocks().get(0).content();
    }

    /** The block's first line is the page's third. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            id: a;step: 1;bound: 2*kapa;theta: 1 | 5 | 10 | did you mean 'kappa'?
            id: a;step: 1;bound: '2*zz' | 5 | 11 | unknown name 'zz'
            id: a;step: 1;bund: 1 | 5 | 1 | unknown key 'bund'; did you mean 'bound'?
            id: a;step: 1;bound: 1;bound: 2 | 6 | 1 | 'bound' is given twice
            id: a;step: 1;bound: | 5 | 1 | 'bound' has no value
            id: a;step: 1/c;bound: 1 | 4 | 9 | 'c' comes with growth, so give theta
            id: a;step: 1;bound: 1;theta: 1/2..2 | 6 | 8 | theta must be in (0, 1]
            id: a;step: 1;bound: 1;theta: 1..1/2 | 6 | 8 | lower end first
            id: a;step: 1;bound: 1;theta: 1;class: strongly-convex | 6 | 8 | has theta = 1/2
            id: a;step: 1;bound: b;let: {b: 1..2*x} | 6 | 15 | unknown name 'x'
            id: a;step: 1;bound: b;let: {b: 2*d, d: b} | 6 | 12 | 'd' is defined in terms of itself
            id: a;step: 1;bound: 1;let: {G: 2} | 6 | 7 | the name 'G' is taken
            id: a;step: 1;bound: 1;let: [b] | 6 | 6 | takes names with their values
            id: a;step: 1;bound: [1, 2] | 5 | 8 | one value for 'bound' should stand here
            id: a;step: 1;bound: 1;assume: [[[k > 1]]] | 6 | 10 | not a list or a mapping
            id: a;step: &s 1;bound: *s | 5 | 8 | aliases are not read
            id: a;step: 1;bound: 1;assume: k | 6 | 9 | needs a comparison
            id: a;step: 1;bound: 1;title: a: b | 6 | 9 | not valid YAML
            id: a;step: 1;bound: 1;expect: false | 6 | 9 | expect must be one of holds, refuted
            id: a;step: 1;bound: 1;at: first | 6 | 5 | at must be one of last, best, average
            id: a;step: 1;bound: 1;of: value | 6 | 5 | of must be one of distance, gap or a formula
            id: a;step: 1;bound: 1;weight: k | 6 | 9 | a weight goes with 'at: average'
            id: a;step: 1;bound: 1;from: k | 6 | 7 | must not change
            id: a;step: 1;bound: 1;from: 11;steps: 10 | 6 | 7 | from must be from 1 to the last k, 10
            id: a;step: 1;bound: 1;steps: 1e8 | 6 | 8 | from 1 to 10000000
            id: a;step: alpha/2;bound: 1 | 4 | 7 | a step cannot use its own size
            id: a;step: 1;bound: eNext | 5 | 8 | only 'of' may use 'eNext'
            id: a;step: 1;bound: k;of: calls | 6 | 5 | calls are counted once
            id: a;step: 1;bound: 1;stairs: 3 | 6 | 9 | 'length' goes with 'stairs' or 'rounds'
            id: a;step: 1;bound: 1;also: k < 3 | 6 | 7 | does not change along the run
            id: a;step: 1;bound: b;parameters: {b: positive} | 6 | 14 | nothing draws 'b'
            id: a;step: 1;bound: 1;draw: cover | 6 | 7 | this draw sets 'omega'
            id: a;step: 1;bound: 1;method: fixed | 4 | 7 | the method has its own step
            id: a;bound: 1;method: fixed | 2 | 1 | this method needs 'alpha'
            id: a;bound: 1;method: fixd | 5 | 9 | did you mean 'fixed'?
            id: a;bound: 1;like: a | 5 | 7 | builds on itself
            id: a;bound: 1 | 2 | 1 | no 'step' and no 'method'
            id: a;step: 1 | 2 | 1 | the claim has no 'bound'
            step: 1;bound: 1 | 2 | 1 | the claim has no 'id'
            id: ../a;step: 1;bound: 1 | 3 | 5 | an id names a file
            id: a.smallest;step: 1;bound: 1 | 3 | 5 | an id names a file
            id: a;step: 1;bound: 1;---;id: b | 6 | 1 | a block holds one claim
            just words | 2 | 1 | lines of 'key: value'
            """)
    void aMistakeNamesItsFileLineAndColumn(String yaml, int line, int column, String cause) throws IOException {
        Path page = page("page.md", "# Title\n" + fenced(yaml.replace(';', '\n')));
        assertThatThrownBy(() -> Catalogue.at(page))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(page + ", line " + line + ", column " + column + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aBlockInsideAListPointsAtThePagesOwnColumn() throws IOException {
        Path page = page(
                "page.md", "- item\n\n" + fenced("id: a\nstep: 1\nbound: 2 3").indent(2));
        assertThatThrownBy(() -> Catalogue.at(page)).hasMessageStartingWith(page + ", line 6, column 12: ");
    }

    @Test
    void aCommaInsideAFormulaDoesNotEndItBetweenBrackets() throws IOException {
        assertThat(content(fenced(PLAIN + "let: {b: max(1, min(2, G), 3), d: 4}\nassume: [min(b, d) > 1, k > 2]")))
                .containsEntry("let", Map.of("b", "max(1, min(2, G), 3)", "d", "4"))
                .containsEntry("assume", List.of("min(b, d) > 1", "k > 2"));
    }

    @Test
    void likeTakesWhatTheBlockLacksButNotTheExpectation() throws IOException {
        String parent = fenced(PLAIN + "let: {b: 1, d: 2}\nassume: G > 1\nexpect: refuted");
        assertThat(content(parent + fenced("id: b\nlike: a\nlet: {d: 3..4}\nassume: []\nbound: b*d")))
                .isEqualTo(Map.of("id", "b", "step", "1/k", "bound", "b*d", "let", Map.of("b", "1", "d", "3..4")));
    }

    @Test
    void aPageBuildsOnThePapersBlocks() throws IOException {
        assertThat(content(fenced("id: mine\nlike: quadratic.tuned\nbound: kappa^2/k")))
                .containsEntry("solver", "tuned-decay")
                .containsEntry("from", "2");
        assertThat(content(fenced("id: mine\nlike: quadratic.tuned\nstep: 1/k")))
                .doesNotContainKey("solver");
    }

    @Test
    void pagesAreReadAsEditorsSaveThem() throws IOException {
        Map<String, Object> plain = content(fenced(PLAIN));
        assertThat(content("\uFEFF" + fenced(PLAIN).replace("\n", "\r\n"))).isEqualTo(plain);
        assertThat(content("~~~~ yaml   claim\n" + PLAIN + "~~~~")).isEqualTo(plain);
        assertThat(content(fenced(PLAIN).replaceAll("(?m)^", "> "))).isEqualTo(plain);
        Path wide = Files.writeString(folder.resolve("wide.md"), fenced(PLAIN), UTF_16);
        assertThat(Catalogue.at(wide).claim("a").blocks().get(0).content()).isEqualTo(plain);
    }

    @Test
    void aPageWithZeroBytesIsRefused() throws IOException {
        Path unmarked = Files.writeString(folder.resolve("wide.md"), fenced(PLAIN), UTF_16LE);
        assertThatThrownBy(() -> Catalogue.at(unmarked)).hasMessageContaining("zero bytes; save it as UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"yaml", "claim", "yml claim", "YAML claim", "''"})
    void aClaimUnderAnotherFenceIsNotPassedOver(String info) throws IOException {
        Path page = page("page.md", fenced(PLAIN) + "```" + info + "\n" + PLAIN.replace(": a", ": b") + "```\n");
        assertThatThrownBy(() -> Catalogue.at(page))
                .hasMessageContaining("line 7")
                .hasMessageContaining("'yaml claim'");
    }

    @Test
    void aFolderIsReadInTheOrderOfItsIndexAndThenByName() throws IOException {
        for (String name : List.of("a", "b", "sub/c", "d", ".ipynb_checkpoints/e")) {
            page(name + ".md", fenced(PLAIN.replace(": a", ": " + name.charAt(name.length() - 1))));
        }
        page("notes.txt", fenced(PLAIN));
        page("README.md", "[last](d.md), [first](b.md), [then](d.md)\n\n````markdown\n" + fenced(PLAIN) + "````\n");
        assertThat(Catalogue.at(folder).claims()).extracting(SuiteClaim::id).containsExactly("b", "d", "a", "c");
    }

    @Test
    void whatIsTooLargeOrEmptyOrTwiceThereIsRefused() throws IOException {
        assertThatThrownBy(() -> Catalogue.at(folder.resolve("absent"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> Catalogue.at(folder)).hasMessageContaining("has no claim");
        assertThatThrownBy(() -> content("x".repeat(2 << 20))).hasMessageContaining("larger than 1 MB");
        assertThatThrownBy(() -> content(fenced(PLAIN + "title: " + "x".repeat(20_000))))
                .hasMessageContaining("the limit is 20000");
        assertThatThrownBy(() -> content(fenced(PLAIN) + fenced(PLAIN.replace(": a", ": A"))))
                .hasMessageContaining("already used at");
        assertThatThrownBy(() -> content(">".repeat(100_000) + "[".repeat(100_000)))
                .hasMessageContaining("has no claim");
        String deep = IntStream.range(0, 9)
                .mapToObj(i -> "  a" + i + ": " + "-".repeat(190) + "a" + (i + 1) + "\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> content(fenced(PLAIN + "let:\n" + deep + "  a9: 1")))
                .hasMessageContaining("nests more than");
    }
}

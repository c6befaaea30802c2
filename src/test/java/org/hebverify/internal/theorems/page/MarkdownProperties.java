package org.hebverify.internal.theorems.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import org.hebverify.Explores;
import org.hebverify.internal.base.BadInput;

/** However a claim is wrapped, it is found or the page is refused. So a false one cannot end in exit 0. */
@AddLifecycleHook(Explores.class)
class MarkdownProperties {
    private static final String GOOD = "```yaml claim\nid: good\nstep: 1/k\nbound: e1 + 2*G^2\n```\n\n";
    private static final String FALSE = "```yaml claim\nid: bad\nstep: 1/k\nbound: e1/k\n```\n";

    private static List<String> ids(String page) {
        return Markdown.blocks("page.md", page).stream()
                .map(found -> found.block().text(Key.ID))
                .toList();
    }

    private static UnaryOperator<String> between(String before, String after) {
        return text -> before + text + after;
    }

    private static UnaryOperator<String> prefixed(String head, String first, String rest) {
        return text -> head + first + text.stripTrailing().replace("\n", "\n" + rest) + "\n";
    }

    @Provide
    Arbitrary<String> pages() {
        Arbitrary<String> fence = Arbitraries.of("```", "```", "```", "````", "~~~", "``", ":::", "'''", "");
        Arbitrary<String> info = Arbitraries.oneOf(
                Arbitraries.just("yaml claim"),
                Arbitraries.of(
                        "",
                        "yaml",
                        "text",
                        "YAML Claim",
                        "{.yaml .claim}",
                        "{yaml claim}",
                        "yaml,claim",
                        "yaml-claim",
                        "yaml claim title=\"Theorem 2\"",
                        "{code-block} yaml",
                        "yaml cliam",
                        "json",
                        "python"));
        Arbitrary<String> body = Arbitraries.of(
                "id: bad\nstep: 1/k\nbound: e1/k",
                "bound: e1/k\nlike: good\nid: bad",
                "id: bad\nlike: good\nstep: 10/k",
                "  id : bad\n  like : good\n  from : 1",
                "{id: bad, step: 1/k, bound: e1/k}",
                "{\"id\": \"bad\", \"step\": \"1/k\", \"bound\": \"e1/k\"}");
        Arbitrary<UnaryOperator<String>> wrapper = Arbitraries.of(
                between("<details>\n<summary>Claim</summary>\n", "</details>\n"),
                between("<details>\n<summary>Claim</summary>\n\n", "\n</details>\n"),
                between("<div class=\"theorem\">", "</div>\n"),
                between("<pre><code>", "</code></pre>\n"),
                between("<Theorem title=\"2\">\n", "</Theorem>\n"),
                between("<!-- a note -->", ""),
                between("<!-- never closed\n\n", ""),
                between("::: {.theorem}\n", ":::\n"),
                between("`````{prf:theorem}\n", "`````\n"),
                between("```python\nx = 1\n\n", ""),
                between("~~~\nnever closed\n\n", ""),
                between("Some words.\n", "More words.\n"),
                between("", "---\n"),
                prefixed("", "  ", "  "),
                prefixed("", "    ", "    "),
                prefixed("", "\t", "\t"),
                prefixed("", "\u00a0\u00a0", "\u00a0\u00a0"),
                prefixed("!!! theorem\n\n", "    ", "    "),
                prefixed("=== \"Tab\"\n", "    ", "    "),
                prefixed("", "> ", "> "),
                prefixed("> [!NOTE]\n", "> ", "> "),
                prefixed("", "- ", "  "),
                prefixed("", "- ", ""),
                prefixed("", "10. ", "    "),
                prefixed("Term\n", ":   ", "    "),
                prefixed("", "[^1]: ", "    "));
        return Combinators.combine(fence, info, body, wrapper.list().ofMaxSize(3), Arbitraries.of("\n", "\r\n"))
                .as((marks, words, keys, wrappers, lineEnd) -> {
                    String text = marks + words + "\n" + keys + "\n" + marks + "\n";
                    for (UnaryOperator<String> wrap : wrappers) {
                        text = wrap.apply(text);
                    }
                    return (GOOD + text).replace("\n", lineEnd);
                })
                // A later comment would close the open one, and the claim is then rightly skipped.
                .filter(page -> !page.matches("(?s).*<!-- never closed.*-->.*"));
    }

    @Property(tries = 5000, seed = "1")
    void aClaimIsFoundOrRefused(@ForAll("pages") String page) {
        boolean refused = false;
        try {
            assertThat(ids(page)).contains("bad");
        } catch (BadInput e) {
            assertThat(e).hasMessageStartingWith("page.md, line ");
            refused = true;
        }
        Statistics.collect(refused);
        Statistics.coverage(coverage -> coverage.check(false).percentage(share -> share > 5));
    }

    @Example
    void aCommentOrAQuotationIsSkipped() {
        assertThat(ids(GOOD + "<!--\n" + FALSE + "\n-->\n")).containsExactly("good");
        assertThat(ids(GOOD + "<div>\n<!-- old:\n" + FALSE + "-->\n</div>\n")).containsExactly("good");
        assertThat(ids(GOOD + "````markdown\n# Page\n\n" + FALSE + "\n" + FALSE + "````\n"))
                .containsExactly("good");
    }

    @Example
    void frontMatterAndProseAreNoClaims() {
        String prose = "A block starts with ```` ```yaml claim ````, and its\nbound: is a formula.\n\n";
        String fragment = "```text\nstep: 1/k\nbound: e1\n```\n";
        assertThat(ids("---\nid: intro\ntitle: Introduction\n---\n\n" + prose + fragment + GOOD))
                .containsExactly("good");
    }
}

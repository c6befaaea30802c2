package org.hebverify.housekeeping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.junit.jupiter.api.Test;

/** Keeps theorems/ in step with the catalogue. */
class TheoremPagesTest {
    private static final Path FOLDER = Path.of("theorems");
    private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)\\)");

    private static List<Path> markdown() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    @Test
    void everyErratumHasItsCaseFileItsProofAndItsRowInTheIndex() throws IOException {
        for (SuiteClaim claim : Catalogue.paper().claims()) {
            if (!claim.expectedToHold()) {
                assertThat(Files.readString(Path.of(claim.presentation().page())))
                        .contains("(counterexamples/" + claim.id() + ".json)")
                        .contains("## The step that fails", "## The correction", "**Proof.**");
                assertThat(Files.readString(FOLDER.resolve("README.md"))).contains("`" + claim.id() + "`");
            }
        }
    }

    @Test
    void noPageOutlivesItsClaims() throws IOException {
        assertThat(markdown())
                .filteredOn(file -> !file.endsWith("README.md"))
                .isSubsetOf(Catalogue.paper().claims().stream()
                        .map(claim -> Path.of(claim.presentation().page()))
                        .toList());
    }

    @Test
    void everyRelativeLinkLeadsToAFileAndToItsHeading() throws IOException {
        for (Path file : markdown()) {
            List<String> links = LINK.matcher(Files.readString(file))
                    .results()
                    .map(match -> match.group(1))
                    .filter(link -> !link.contains("://"))
                    .toList();
            assertThat(links).as("links in %s", file).isNotEmpty();
            for (String link : links) {
                String[] parts = link.split("#");
                Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
                assertThat(target).as("%s in %s", link, file).exists();
                if (parts.length > 1) {
                    assertThat(anchors(target)).as("%s in %s", link, file).contains(parts[1]);
                }
            }
        }
    }

    private static List<String> anchors(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("#+ ", "").replaceAll("[^\\p{L}\\d _-]", ""))
                .map(heading -> heading.toLowerCase(Locale.ROOT).replace(' ', '-'))
                .toList();
    }
}

package org.hebverify.internal.suite.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hebverify.internal.base.Version;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.junit.jupiter.api.Test;

class SuiteTest {
    private static final List<String> IDS =
            Catalogue.paper().claims().stream().map(SuiteClaim::id).toList();

    /** Ids are public, so none may be renamed or dropped. */
    @Test
    void releasedIdsStay() {
        assertThat(IDS).contains("""
                key-recursion key-recursion.value fixed.bounded fixed.linear-small-theta fixed.linear-large-theta
                fixed.complexity-small-theta fixed.complexity-large-theta fixed.average fixed.average-complexity
                stairs.accuracy stairs.count-sharp stairs.count-holder doubling.accuracy stop.value stop.gradient
                decay.optimal-large-theta decay.optimal-complexity decay.optimal-small-theta decay.doubling
                decay.large-theta quadratic.harmonic quadratic.strongly-convex quadratic.tuned noisy.recursion
                noisy.transfer incremental.transfer normalized.recursion normalized.transfer proximal.recursion
                proximal.transfer relaxed.recursion relaxed.transfer normalized.condition-number lemma.polyak
                lemma.step-sums lemma.exp-to-poly method.fixed method.decaying method.ds-sg method.ds2-sg
                method.optimal-decay method.doubling-decay method.tuned-decay certificate""".split("\\s+"));
    }

    @Test
    void sevenStatementsAreFalseAsPrintedAndEachHasACorrection() {
        List<String> statements = List.of(
                "doubling.count-sharp",
                "doubling.count-holder",
                "doubling.first-guess",
                "stop.diameter",
                "decay.small-theta",
                "decay.small-theta-best-p",
                "incremental.recursion");
        assertThat(Catalogue.paper().claims().stream()
                        .filter(claim -> !claim.expectedToHold())
                        .map(SuiteClaim::id))
                .containsExactlyElementsOf(
                        statements.stream().map(id -> id + ".printed").toList());
        assertThat(IDS)
                .containsAll(statements.stream().map(id -> id + ".corrected").toList());
    }

    /** Each claim's property fails unless its verdict is the expected one, so that is what the table must show. */
    @Test
    void theCommittedTableIsNotStale() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("reports/conformance.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split(" *\\| *"))
                .map(cells -> cells[1] + " " + cells[3])
                .toList();
        assertThat(rows)
                .as("write it again with: mvn test -Dtest=PinnedTest -Dheb.pin")
                .containsExactlyElementsOf(Catalogue.paper().claims().stream()
                        .map(claim -> "`" + claim.id() + "` " + (claim.expectedToHold() ? "holds" : "refuted"))
                        .toList());
    }

    @Test
    void theVersionIsThePoms() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsPattern("heb-verify</artifactId>\\s*<version>" + Version.NUMBER + "</version>");
    }
}

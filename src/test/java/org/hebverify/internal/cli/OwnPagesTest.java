package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hebverify.kit.ClaimContract;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code heb verify --theorems}, and the same from Java. */
class OwnPagesTest {
    /** With G = c and e_1 = 1, one step of 1/(2c) on c·|x| leaves e_2 = ¼. */
    private static final String HALF_A_STEP = """
            ```yaml claim
            id: half
            title: <script>alert(1)</script> & more
            paper: a | b
            theta: 1
            let: {R: sqrt(e1)}
            step: R/(2*G)
            assume: kappa <= 1
            from: 2
            steps: 2
            bound: FACTOR*e1
            ```
            """;

    @TempDir
    Path folder;

    private Cli verify(Path pages, String claim) {
        return Cli.run(
                "verify",
                "--theorems",
                pages,
                "--claim",
                claim,
                "--cases",
                20,
                "--json",
                "--out",
                folder.resolve("out"));
    }

    private Document report() throws IOException {
        return Jsoup.parse(folder.resolve("out/index.html"));
    }

    @Test
    void aConstantOnThePapersPageDecidesTheVerdictTheMessageAndTheReport() throws IOException {
        String page = Files.readString(Path.of("theorems/quadratic-tuned.md"));
        Path copy = Files.writeString(folder.resolve("copy.md"), page);
        assertThat(verify(copy, "quadratic.tuned").exit()).isZero();

        Files.writeString(copy, page.replace("bound: e1/k^2 + kappa^2/k", "bound: e1/k^2 + 0.5*kappa^2/k"));
        Cli edited = verify(copy, "quadratic.tuned");
        assertThat(edited.exit()).isEqualTo(1);
        assertThat(edited.json().at("/claims/0/verdict").asText()).isEqualTo("refuted");
        assertThat(edited.err()).contains("quadratic.tuned is violated", " + 0.5*");
        assertThat(report().selectFirst(".conclusion .tex").attr("data-tex"))
                .contains("\\frac{0.5\\,{\\kappa}^{2}}{k}");
    }

    /** The carried theorem is about θ = ½ alone. */
    @Test
    void aVariantIsDrawnWhereItSharesAThetaWithWhatItCarries() throws IOException {
        String page = """
                ```yaml claim
                id: mine
                theta: THETA
                variant: relaxed
                parameters: {t: positive}
                assume: t <= 1
                constants: {c: t*c, G: G*sqrt(t)}
                carries: quadratic.harmonic
                ```
                """;
        Path file = Files.writeString(folder.resolve("page.md"), page.replace("THETA", "0..1"));
        assertThat(verify(file, "mine").exit()).isZero();
        Files.writeString(file, page.replace("THETA", "1"));
        assertThat(verify(file, "mine").err()).contains("line 8, column 10: no claim that is carried has theta = 1");
    }

    @Test
    void aCaseFileReplaysWithoutItsPage() throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), HALF_A_STEP.replace("FACTOR", "0.2"));
        JsonNode claim = verify(page, "half").json().at("/claims/0");
        assertThat(claim.get("worstRatio").asDouble()).isBetween(1.2499, 1.2501);
        assertThat(claim.at("/violation/exact/bound").asText()).isNotEmpty();
        Files.delete(page);
        Cli replay = Cli.run(
                "check", folder.resolve("out").resolve(claim.get("smallestCase").asText()));
        assertThat(replay.exit()).isEqualTo(1);
        assertThat(replay.out()).contains("half: d(x_k, X)^2 <= 0.2*e1", "kappa <= 1");
        assertThat(report().select("h3").text()).contains("<script>alert(1)</script> & more");
        assertThat(report().select("script")).hasSize(1);
    }

    @Test
    void aMistakeOnAPageTouchesNoOutput() throws IOException {
        Cli run = verify(Files.writeString(folder.resolve("page.md"), HALF_A_STEP), "half");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("page.md, line 11, column 8: unknown name 'FACTOR'");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aContractGuardsAFolderOfPages() throws IOException {
        ClaimContract contract = () -> ClaimContract.onPages(folder);
        Files.writeString(folder.resolve("page.md"), HALF_A_STEP.replace("FACTOR", "0.25"));
        contract.claimsHold();
        Files.writeString(folder.resolve("page.md"), HALF_A_STEP.replace("FACTOR", "0.24"));
        assertThatThrownBy(contract::claimsHold)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("half is violated at", "Replay: heb check ", "half.smallest.json");
    }
}

package org.hebverify.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.hebverify.internal.base.Version;
import org.hebverify.internal.cli.Cli;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    private static SuiteRun run;

    @TempDir
    Path folder;

    @BeforeAll
    static void verifySomeClaims() {
        run = new SuiteRun(
                1, 5, Runs.outcomes(5, "fixed.bounded", "stop.diameter", "lemma.exp-to-poly"), null, Catalogue.paper());
    }

    private static Document read(Path folder) throws IOException {
        return Jsoup.parse(folder.resolve("index.html"));
    }

    @Test
    void aConfirmedViolationKeepsItsDigits() throws IOException {
        // A counterexample that is found may have round sides; this one has not.
        CaseFile file = CaseFile.read(Path.of("theorems/counterexamples/decay.small-theta.printed.json"));
        JudgedCase judged = JudgedCase.of(new Judge(file.claim(), Work.GENERATED), file.testCase());
        ClaimResult refuted = new ClaimResult(file.claim(), "", new Counts(), 0, judged, false, judged);
        assertThat(page(new SuiteRun(1, 1, List.of(refuted), null, Catalogue.paper()))
                        .select(".smallest details samp")
                        .text())
                .containsPattern("\\.\\d{40}");
    }

    private Document page(SuiteRun shown) throws IOException {
        Reports.write(shown, folder, note -> {});
        return read(folder);
    }

    private static List<String> figures(Document page) {
        return page.select("#figures img").stream()
                .map(image -> image.attr("src").replace("data:image/svg+xml;base64,", ""))
                .map(data -> new String(Base64.getDecoder().decode(data), UTF_8))
                .toList();
    }

    @Test
    void everyClaimHasAStatementThatReadsWithoutJavaScript() throws IOException {
        List<ClaimResult> all = Catalogue.paper().claims().stream()
                .map(claim -> ClaimResult.untested(claim, "not run"))
                .toList();
        Document page = page(new SuiteRun(1, 5, all, null, Catalogue.paper()));
        for (SuiteClaim claim : Catalogue.paper().claims()) {
            Element statement = page.getElementById(claim.id()).selectFirst(".statement");
            assertThat(statement.select(".conclusion .tex").isEmpty())
                    .as(claim.id())
                    .isEqualTo(claim.parts().size() > 1);
            assertThat(statement.select(".hypotheses li, .remark").isEmpty())
                    .as(claim.id())
                    .isEqualTo(claim.isTolerance() && !claim.id().equals("certificate"));
            assertThat(statement.text()).as(claim.id()).doesNotContain("\\", "{", "$");
            assertThat(claim.presentation().wrong().isEmpty()).as(claim.id()).isEqualTo(claim.expectedToHold());
        }
        assertThat(page.getElementById("quadratic.tuned").select(".conclusion").text())
                .isEqualTo("d(x_k, X)^2 <= e1/k^2 + kappa^2/k");
    }

    @Test
    void aMarkNamesItsProof() throws IOException {
        Document page = page(run);
        Element mark = page.getElementById("stop.diameter.printed").selectFirst(".proof");
        assertThat(mark.text()).isEqualTo("disproved");
        assertThat(mark.attr("title")).isEqualTo("In StopDiameter.v");
        assertThat(page.getElementById("fixed.bounded").select(".proof").text()).isEqualTo("proved");
        assertThat(Files.readString(folder.resolve("verdicts.json")))
                .contains("\"proof\": \"proved\"", "\"proof\": \"disproved\"");
    }

    @Test
    void theCitationsAreThoseOfTheCitationFile() throws IOException {
        String entries = page(run).select("#citing pre").text().replace("{H\\\"o}", "Hö");
        assertThat(entries).contains("Version " + Version.NUMBER + ", seed 1.");
        List<String> facts = Files.readAllLines(Path.of("CITATION.cff")).stream()
                .filter(line -> line.matches("[ -]*(title|(given-|family-)?names?|version|license|journal|doi|url):.*"))
                .map(line -> line.substring(line.indexOf(": ") + 2))
                .toList();
        assertThat(facts).isNotEmpty().allSatisfy(fact -> assertThat(entries).contains(fact));
    }

    @Test
    void errataComeFirstEachBesideItsCorrection() throws IOException {
        Document page = page(run);
        List<String> order =
                List.of("stop.diameter.printed", "stop.diameter.corrected", "fixed.bounded", "lemma.exp-to-poly");
        assertThat(page.select("#glance code").eachText()).isEqualTo(order);
        assertThat(page.select("article").eachAttr("id")).isEqualTo(order);
        assertThat(page.select("#errata .pair .badge").eachText()).containsExactly("refuted", "holds");
        assertThat(page.select(".totals li").eachText())
                .containsExactly("3 hold", "1 refuted", "0 untested", "0 unexpected");
        assertThat(page.select("#errata .place").text()).contains("Remark after Theorem 4", "stop-diameter.md");
        assertThat(page.select("#errata .smallest").text()).contains("Confirmed with 50 digits");
    }

    @Test
    void anUnexpectedVerdictComesBeforeThem() throws IOException {
        List<ClaimResult> outcomes = run.outcomes().stream()
                .map(outcome -> outcome.claim().id().startsWith("lemma")
                        ? ClaimResult.untested(outcome.claim(), "too few")
                        : outcome)
                .toList();
        Document page = page(new SuiteRun(1, 5, outcomes, null, Catalogue.paper()));
        assertThat(page.select(".headline.alarm").text())
                .isEqualTo("1 verdict is not as expected, in a run of 4 of the "
                        + Catalogue.paper().claims().size() + " claims");
        assertThat(page.selectFirst("#glance code").text()).isEqualTo("lemma.exp-to-poly");
        assertThat(page.selectFirst("article").text()).contains("untested; expected: holds", "too few");
    }

    @Test
    void eachCardAgreesWithTheVerdictsAndItsCommandReplaysItsWorstCase() throws IOException {
        Document page = page(run);
        for (ClaimResult outcome : run.outcomes()) {
            Element card = page.getElementById(outcome.claim().id());
            assertThat(card.select(".families li").eachText())
                    .isEqualTo(outcome.counts().byFamily().entrySet().stream()
                            .map(family -> family.getKey() + " " + family.getValue())
                            .toList());
            assertThat(card.select("figure svg")).isNotEmpty();
            assertThat(card.select(".envelope")).hasSize(outcome.claim().id().equals("fixed.bounded") ? 1 : 0);
            String file = card.select(".worst .command").text().replace("heb check ", "");
            JsonNode worst =
                    Cli.run("check", folder.resolve(file), "--json").json().get("worst");
            assertThat(Double.parseDouble(card.select(".worst b").text()))
                    .isCloseTo(
                            worst.get("observed").asDouble()
                                    / worst.get("bound").asDouble(),
                            withinPercentage(1e-4));
        }
    }

    @Test
    void itNeedsNoOtherFileItsLinksLeadSomewhereAndItsBytesRepeat() throws IOException {
        Document page = page(run);
        assertThat(page.select("[src], link:not([href^=data:])")).isEmpty();
        assertThat(page.selectFirst("style").data())
                .contains("url(data:font/woff2")
                .doesNotContainPattern("url\\((?!data:)|@import");
        for (String link : page.select("a").eachAttr("href")) {
            if (link.startsWith("#")) {
                assertThat(page.getElementById(link.substring(1))).as(link).isNotNull();
            } else {
                assertThat(folder.resolve(link)).exists();
            }
        }
        String first = Files.readString(folder.resolve("index.html"));
        Reports.write(run, folder, note -> {});
        assertThat(folder.resolve("index.html")).content(UTF_8).isEqualTo(first);
    }

    @Test
    void itLinksToCoverageWhereItIsAndToNothingOutside() throws IOException {
        Path reports = folder.resolve("reports");
        Reports.write(run, reports, note -> {});
        assertThat(read(reports).select("a[href*=coverage], a[href*=theorems]")).isEmpty();
        Reports.writeBeforeCoverage(run, reports, note -> {});
        assertThat(read(reports).select("a[href=coverage/index.html]").text()).contains("mvn verify");
        Files.createFile(Files.createDirectory(reports.resolve("coverage")).resolve("index.html"));
        Files.createFile(Files.createDirectory(folder.resolve("theorems")).resolve("lemmas.md"));
        Reports.write(run, reports, note -> {});
        assertThat(read(reports).select("a[href*=coverage], a[href*=theorems]").eachAttr("href"))
                .containsExactly("coverage/index.html");
    }

    @Test
    void markupShowsAsText() throws IOException {
        Document page = page(Runs.hostile());
        assertThat(page.select("#injected")).isEmpty();
        assertThat(page.select("script")).hasSize(1);
        assertThat(page.select("#data code, .conclusion, .reason").eachText())
                .containsExactly(Runs.MARKUP, Runs.MARKUP, Runs.MARKUP);
        assertThat(page.select(".headline").text()).startsWith("No claim could be tested, in a run of 1 of");
        Reports.writeFigures(Map.of("figures/figure-1.svg", Runs.MARKUP), folder, note -> {});
        assertThat(read(folder).select("#injected")).isEmpty();
        assertThat(figures(read(folder))).containsExactly(Runs.MARKUP);
    }

    @Test
    void aRunOnDataShowsTheProblemAndWhyAClaimIsUntested() throws IOException {
        Path data = Files.writeString(folder.resolve("three.csv"), "x,y\n1,0\n1,1\n1,5\n");
        Cli cli = Cli.run(
                "verify",
                "--data",
                data,
                "--loss",
                "lad",
                "--cases",
                5,
                "--claim",
                "quadratic.tuned",
                "--claim",
                "stop.gradient",
                "--out",
                folder);
        assertThat(cli.exit()).as(cli.err()).isZero();
        Document page = read(folder);
        // The median, 1, is 1 + 0 + 4 away from the targets.
        assertThat(page.select("#data").text()).contains("three.csv", "Optimum 5 ", "lad in dimension 1");
        assertThat(page.getElementById("quadratic.tuned").select(".reason").text())
                .contains("this problem has theta = 1");
        assertThat(page.select(".headline").text()).startsWith("Every claim that could be tested");
    }

    private static String svg(String text) {
        return "<svg>" + text + "</svg>";
    }

    @Test
    void figuresAndVerdictsShareThePageWhicheverComesFirst() throws IOException {
        Map<String, String> drawn = Map.of("figures/figure-1.svg", svg("1"), "figures/figure-6.svg", svg("θ"));
        Path index = folder.resolve("index.html");
        assertThat(page(run).select("#figures .command").text()).startsWith("heb reproduce");
        assertThat(Reports.writeFigures(drawn, folder, note -> {})).isEqualTo(index);
        String figuresLast = Files.readString(index);
        assertThat(read(folder).select("article")).hasSize(4);

        Files.delete(index);
        Reports.writeFigures(drawn, folder, note -> {});
        assertThat(figures(read(folder))).containsExactly(svg("1"), svg("θ"));
        assertThat(read(folder).select(".headline").text()).contains("no verdicts");
        Reports.write(run, folder, note -> {});
        assertThat(index).content(UTF_8).isEqualTo(figuresLast);

        Reports.writeFigures(Map.of("figures/figure-1.svg", svg("new")), folder, note -> {});
        assertThat(figures(read(folder))).containsExactly(svg("new"), svg("θ"));
    }

    @Test
    void aUsersFigureIsNotShownAsThePapers() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("figures")).resolve("figure-1.svg"), svg("mine"));
        assertThat(figures(page(run))).isEmpty();
    }

    @Test
    void theTableOfGeneratedProblemsCountsEveryCaseThatHasAProblem() throws IOException {
        int cases = run.outcomes().stream()
                .filter(outcome -> outcome.claim().concernsProblem())
                .mapToInt(outcome -> outcome.counts().cases())
                .sum();
        assertThat(page(run).select("#problems td.number").eachText().stream()
                        .mapToInt(Integer::parseInt)
                        .sum())
                .isPositive()
                .isEqualTo(cases);
    }
}

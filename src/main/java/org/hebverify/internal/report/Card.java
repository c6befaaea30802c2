package org.hebverify.internal.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Shell;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Checks;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.catalogue.Presentation;
import org.hebverify.internal.theorems.coq.ProofMark;
import org.hebverify.problem.Constants;

/** What the page says about one claim, as the values of card.mustache. */
final class Card {
    private Card() {}

    static Map<String, Object> of(SuiteRun run, ClaimResult outcome, Path folder) {
        Presentation statement = outcome.claim().presentation();
        Counts counts = outcome.counts();
        Map<String, Object> card = new HashMap<>();
        card.put("id", outcome.claim().id());
        card.put("statement", statement);
        card.put("pageName", fileName(statement.page()));
        // The paper's pages are packed with the program.
        card.put("pageLink", run.catalogue().isThePaper() ? "" : link(folder, Path.of(statement.page())));
        Optional<ProofMark> proof = ProofMark.of(outcome.claim());
        card.put("proof", proof.map(ProofMark::word).orElse(""));
        card.put("proofFile", proof.map(mark -> fileName(mark.file())).orElse(""));
        card.put("verdict", outcome.verdict().word());
        card.put("expected", outcome.expected().word());
        card.put("unexpected", run.unexpected().contains(outcome));
        card.put("reason", outcome.reason());
        card.put("basis", run.catalogue().isThePaper() ? "" : outcome.basis());
        card.put("ratioPlot", RunPlot.ratiosAgainstK(outcome.evidence().curves()));
        card.put("counts", counts);
        card.put("oneCheck", counts.checks() == 1);
        card.put("families", Resources.entries(counts.byFamily()));
        card.put("carriedParts", Resources.entries(counts.byPart()));
        Map<String, Integer> others = others(outcome);
        card.put("others", Resources.entries(others));
        card.put("tried", counts.cases() > 0 || !others.isEmpty());
        card.put("ratio", VerdictTable.worst(outcome));
        card.put("isStored", outcome.worstIsStored());
        card.put("hard", VerdictTable.hard(outcome));
        card.put("whyNotHard", VerdictTable.whyNotHard(outcome));
        card.put(
                "traits",
                outcome.counts().byTrait().entrySet().stream()
                        .map(entry -> Map.of("key", entry.getKey().words(), "value", entry.getValue()))
                        .toList());
        card.put("envelope", VerdictTable.envelope(outcome));
        card.put("allCovered", counts.covered() == counts.envelopes());
        JudgedCase worst = outcome.worst();
        JudgedCase smallest = outcome.smallest();
        card.put("percent", worst == null ? "" : RunPlot.percent(worst.score()));
        card.put("worst", List.of());
        if (worst != null && worst.result().worst() != null) {
            Check check = worst.result().worst();
            String file = run.keepsCasesOf(outcome) ? outcome.worstPath() : "";
            Map<String, Object> values = replayable(outcome, worst.testCase(), check, file);
            values.put("digits", Numbers.digits(check.ratio(), 7));
            values.put("plot", RunPlot.html(outcome.claim(), worst.testCase(), check));
            card.put("worst", values);
        }
        card.put("smallest", List.of());
        if (smallest != null && smallest.result().violation() != null) {
            Map<String, Object> values =
                    replayable(outcome, smallest.testCase(), smallest.result().violation(), outcome.smallestPath());
            values.put("same", smallest.equals(worst));
            values.put("exact", Stream.ofNullable(smallest.result().exact()).toList());
            card.put("smallest", values);
        }
        return card;
    }

    private static String fileName(String path) {
        return String.valueOf(Path.of(path).getFileName());
    }

    /** The address of a file inside the report's folder. It is empty for any other, whose folders are private. */
    private static String link(Path folder, Path file) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        if (!Files.isRegularFile(to) || !to.startsWith(from)) {
            return "";
        }
        return StreamSupport.stream(from.relativize(to).spliterator(), false)
                .map(part -> URLEncoder.encode(part.toString(), StandardCharsets.UTF_8)
                        .replace("+", "%20"))
                .collect(Collectors.joining("/"));
    }

    /** The cases that are not among the applicable ones, by their kind. */
    private static Map<String, Integer> others(ClaimResult outcome) {
        Map<String, Integer> others = new LinkedHashMap<>();
        others.put("not applicable", outcome.counts().of(CaseVerdict.NOT_APPLICABLE));
        others.put("over budget", outcome.counts().of(CaseVerdict.OVER_BUDGET));
        others.put("undecided", outcome.counts().of(CaseVerdict.UNDECIDED));
        others.put("started within the target", outcome.counts().trivial());
        others.put("more in the search", outcome.searched());
        others.values().removeIf(count -> count == 0);
        return others;
    }

    /** @param file empty if the case is not written */
    private static Map<String, Object> replayable(ClaimResult outcome, Case testCase, Check check, String file) {
        Map<String, Object> values = new HashMap<>();
        values.put("check", Checks.describe(check, outcome.claim().checkNoun(testCase)));
        values.put(
                "problem", outcome.claim().concernsProblem() ? describe(testCase.problem(), testCase.constants()) : "");
        values.put(
                "carried",
                outcome.claim()
                        .checked(testCase)
                        .map(FormulaClaim::id)
                        .filter(outcome.claim().parts()::containsKey)
                        .orElse(""));
        values.put("file", file);
        values.put("command", "heb check " + Shell.quote(file));
        return values;
    }

    static String describe(Problem problem, Constants constants) {
        String numbers = Numbers.fill(
                "θ = {}, c = {}, G = {}, κ = {}", constants.theta(), constants.c(), constants.G(), constants.kappa());
        return problem.family() + " in dimension " + problem.objective().dimension() + " with "
                + numbers.replace(" = ", "\u00a0=\u00a0");
    }
}

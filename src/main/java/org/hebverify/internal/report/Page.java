package org.hebverify.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Version;
import org.hebverify.internal.instance.random.Coverage;
import org.hebverify.internal.io.Manifest;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.ClaimVerdict;

/** index.html: one file that needs nothing else. It holds no timings, and names no folder outside the report. */
final class Page {
    /** A part of the page that holds claims. */
    private record Part(String anchor, String heading, String lead) {}

    private static final Part UNEXPECTED =
            new Part("unexpected", "Unexpected", "These verdicts are not the expected ones.");
    private static final Part ERRATA = new Part(
            "errata",
            "Errata and their corrections",
            "These statements are false as printed, so refuted is their expected verdict.");
    private static final Part OTHERS = new Part("claims", "Claims", "");

    private Page() {}

    /** @param coverage what to call the link to coverage/index.html; empty for no link */
    static String html(SuiteRun run, Path folder, String coverage, String figures) {
        Map<String, Object> values = new HashMap<>();
        values.put("summary", run.summary());
        int all = run.catalogue().claims().size();
        values.put("paper", run.catalogue().isThePaper());
        String share = run.outcomes().size() < all
                ? ", in a run of " + run.outcomes().size() + " of the " + all + " claims"
                : "";
        values.put("headline", headline(run) + share);
        values.put("cause", Cause.of(run));

        values.put("seed", String.valueOf(run.seed()));
        values.put("version", Version.NUMBER);
        values.put("wanted", String.valueOf(run.cases()));
        for (ClaimVerdict verdict : ClaimVerdict.values()) {
            values.put(verdict.word(), run.count(verdict));
        }
        values.put("surprises", run.unexpected().size());
        values.put("data", run.data() == null ? List.of() : List.of(data(run.data())));
        values.put("parts", parts(run, folder));
        values.put("kinds", run.data() == null ? kinds(run) : List.of());
        values.put("coverage", coverage);
        String script = Katex.script() + "\n" + Resources.text("page.js");
        return frame(List.of(values), figures, Katex.style(), script);
    }

    /** A page for a folder that has figures and no verdicts. */
    static String ofFigures(String figures) {
        return frame(List.of(), figures, "", "");
    }

    private static String frame(List<Map<String, Object>> run, String figures, String style, String script) {
        return Resources.fill(
                "page",
                Map.of(
                        "run", run,
                        "figures", figures,
                        "style", style + "\n" + Resources.text("page.css"),
                        "script", script,
                        "scriptHash", sha256(script)));
    }

    /** The page's security policy lets this one script run, and nothing be fetched. */
    private static String sha256(String text) {
        return Base64.getEncoder().encodeToString(Manifest.sha256().digest(text.getBytes(UTF_8)));
    }

    private static String headline(SuiteRun run) {
        int surprises = run.unexpected().size();
        if (surprises > 0) {
            return surprises + (surprises == 1 ? " verdict is" : " verdicts are") + " not as expected";
        }
        long untested = run.count(ClaimVerdict.UNTESTED);
        if (untested == run.outcomes().size()) {
            return "No claim could be tested";
        }
        return untested == 0 ? "Every verdict is as expected" : "Every claim that could be tested came out as expected";
    }

    private static Map<String, String> data(SuiteRun.Data data) {
        Problem problem = data.problem();
        String words = problem == null
                ? ""
                : Card.describe(problem, problem.certificate().constants());
        return Map.of(
                "file",
                data.file(),
                "read",
                data.read().strip().replace("\n", "; "),
                "optimum",
                data.optimumText(),
                "problem",
                words);
    }

    /** The generated problems: a row for each family and shape, a column for each set and place of the minimiser. */
    private static List<Map<String, Object>> kinds(SuiteRun run) {
        Coverage all = new Coverage();
        run.outcomes().stream()
                .filter(outcome -> outcome.claim().concernsProblem())
                .forEach(outcome -> all.addAll(outcome.counts().coverage()));
        Set<String> columns = new TreeSet<>();
        Map<String, Map<String, Integer>> rows = new TreeMap<>();
        all.counts().forEach((cell, count) -> {
            String column = cell.set() + " " + cell.place();
            columns.add(column);
            rows.computeIfAbsent(cell.family() + ", " + cell.shape(), row -> new HashMap<>())
                    .put(column, count);
        });
        Map<String, List<String>> lines = new TreeMap<>();
        rows.forEach((name, cells) -> lines.put(
                name,
                columns.stream()
                        .map(column -> Objects.toString(cells.get(column), ""))
                        .toList()));
        return rows.isEmpty() ? List.of() : List.of(Map.of("columns", columns, "rows", Resources.entries(lines)));
    }

    /** The two forms of an erratum make one group, and stay together whichever of them is unexpected. */
    private static List<Map<String, Object>> parts(SuiteRun run, Path folder) {
        Map<String, List<ClaimResult>> groups = new LinkedHashMap<>();
        for (ClaimResult outcome : run.outcomes()) {
            String stem = outcome.claim().erratum().orElse(outcome.claim().id());
            groups.computeIfAbsent(stem, unseen -> new ArrayList<>()).add(outcome);
        }
        List<ClaimResult> unexpected = run.unexpected();
        List<Map<String, Object>> parts = new ArrayList<>();
        for (Part part : List.of(UNEXPECTED, ERRATA, OTHERS)) {
            List<Map<String, Object>> members = groups.values().stream()
                    .filter(group -> partOf(group, unexpected).equals(part))
                    .map(group -> group(run, group, folder))
                    .toList();
            if (!members.isEmpty()) {
                parts.add(Map.of("anchor", part.anchor, "heading", part.heading, "lead", part.lead, "groups", members));
            }
        }
        return parts;
    }

    private static Part partOf(List<ClaimResult> group, List<ClaimResult> unexpected) {
        if (group.stream().anyMatch(unexpected::contains)) {
            return UNEXPECTED;
        }
        boolean erratum = group.stream()
                .map(ClaimResult::claim)
                .anyMatch(claim -> !claim.expectedToHold() && claim.erratum().isPresent());
        return erratum ? ERRATA : OTHERS;
    }

    private static Map<String, Object> group(SuiteRun run, List<ClaimResult> group, Path folder) {
        List<Map<String, Object>> cards =
                group.stream().map(outcome -> Card.of(run, outcome, folder)).toList();
        return Map.of("first", cards.get(0), "pair", cards.size() > 1, "cards", cards);
    }
}

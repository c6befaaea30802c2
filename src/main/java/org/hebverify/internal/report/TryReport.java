package org.hebverify.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hebverify.claim.Check;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Shell;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.ClaimVerdict;
import org.hebverify.internal.suite.job.Findings;
import org.hebverify.internal.suite.judge.Checks;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.suite.worstcase.UpperBound;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.Statement;
import org.jspecify.annotations.Nullable;

/** What {@code heb try} prints, and the case files that it leaves in {@code folder}. */
public record TryReport(FormulaClaim conjecture, ClaimResult result, Findings findings, long seed, Path folder) {
    private static final String WORST = Conjecture.ID + ".json";
    private static final String SMALLEST = Conjecture.ID + ".smallest.json";
    public static final List<String> FILES = List.of(WORST, SMALLEST);

    /** An untested conjecture has no worst case: a ratio on the part that could be run would read as a pass. */
    private @Nullable JudgedCase worst() {
        return result.verdict().decided() ? result.worst() : null;
    }

    private Map<String, Integer> byFamily() {
        Map<String, Integer> counts = new TreeMap<>(result.counts().byFamily());
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    public void write(Consumer<String> note) {
        Map<String, String> files = new LinkedHashMap<>();
        Reports.addCase(files, WORST, conjecture, worst());
        Reports.addCase(files, SMALLEST, conjecture, result.smallest());
        Output.write(folder, files, FILES, note);
    }

    private String path(String name) {
        return folder.resolve(name).toAbsolutePath().normalize().toString();
    }

    /** The envelope lies above every real run, so it exceeds the bound wherever one does. */
    private String exceeded() {
        JudgedCase worst = worst();
        Check violation = worst == null ? null : worst.result().violation();
        return findings.exceeded().isEmpty() && worst != null && violation != null
                ? Findings.place(conjecture, worst.testCase(), violation.k())
                : findings.exceeded();
    }

    private String envelope() {
        if (!UpperBound.isValidFor(conjecture.statement()) || !result.verdict().decided()) {
            return "not-applicable";
        }
        return !exceeded().isEmpty() ? "exceeds" : findings.covered() > 0 ? "covers" : "not-applicable";
    }

    public String json() {
        JudgedCase worst = worst();
        ObjectNode root = Json.object().put("verdict", result.verdict().word());
        if (!result.reason().isEmpty()) {
            root.put("reason", result.reason());
        }
        root.put("envelope", envelope());
        if (envelope().equals("covers")) {
            root.put("coveredTo", findings.coveredTo());
        }
        EvidenceJson.addTo(root, result);
        root.put("testedTo", result.counts().testedTo());
        root.set(
                "worstRatio",
                Json.number(worst == null ? Double.NaN : worst.result().ratio()));
        root.put("worstCase", worst == null ? null : path(WORST));
        if (worst != null) {
            ObjectNode node =
                    CheckReport.check(Objects.requireNonNull(worst.result().worst()));
            root.set("worst", node);
            node.put("family", worst.testCase().problem().family())
                    .put("dimension", worst.testCase().start().length)
                    .put(
                            "stronglyConvex",
                            worst.testCase().problem().certificate().stronglyConvex());
        }
        if (result.smallest() != null) {
            root.put("smallestCase", path(SMALLEST));
        }
        if (!result.verdict().decided() && !findings.doubt().isEmpty()) {
            root.put("warning", findings.doubt());
        }
        root.put("seed", seed).put("cases", result.counts().cases());
        byFamily().forEach(root.putObject("byFamily")::put);
        return Json.text(root);
    }

    public String text() {
        List<String> lines = new ArrayList<>();
        Statement statement = conjecture.statement();
        lines.add("conjecture: with alpha_k = " + statement.block().text(Key.STEP) + ", " + conjecture.inequality());
        String functions = statement.declarations().isStronglyConvex()
                ? "h strongly convex with mu = 2c"
                : statement.declarations().hasGrowth()
                        ? conjecture.exponents().toString()
                        : "any convex h with |g| <= G";
        String range = statement.isStaged()
                ? "the end of each stair"
                : "k from " + (long) statement.firstKnown() + " to " + statement.horizon();
        lines.add("for:        " + range + ", " + functions + entries(Key.STAIRS, stairs -> "stairs = ")
                + entries(Key.LENGTH, length -> "length = ") + entries(Key.RESTART, restart -> "restart = ")
                + entries(Key.LET, let -> let.name().text() + " = ") + entries(Key.WEIGHT, weight -> "weight = ")
                + entries(Key.ASSUME, assumption -> ""));
        lines.add("tried:      " + result.counts().cases() + " cases"
                + byFamily().entrySet().stream()
                        .map(family -> ", " + family.getValue() + " " + family.getKey())
                        .collect(Collectors.joining())
                + "; " + result.searched() + " more in the search (seed " + seed + ")");
        if (result.verdict() == ClaimVerdict.HOLDS) {
            long testedTo = result.counts().testedTo();
            lines.add("tested:     up to k = " + testedTo
                    + (testedTo < statement.horizon() && !statement.isStaged()
                            ? "; later iterates have no check, or rounding hides it"
                            : ""));
        }
        lines.add("envelope:   " + envelopeInWords());
        JudgedCase worst = worst();
        if (worst != null) {
            describe("worst:      ", worst, WORST, lines);
        }
        JudgedCase smallest = result.smallest();
        if (smallest != null) {
            describe("smallest:   ", smallest, SMALLEST, lines);
        }
        lines.add("verdict:    " + result.verdict().word() + ": " + conclusion());
        return String.join("\n", lines) + "\n";
    }

    private String entries(Key key, Function<Block.Entry, String> label) {
        return conjecture.statement().block().all(key).stream()
                .map(entry -> ", " + label.apply(entry) + entry.value().text())
                .collect(Collectors.joining());
    }

    private String envelopeInWords() {
        return switch (envelope()) {
            case "covers" ->
                "covers: no problem of any dimension breaks the bound at the " + findings.covered()
                        + " sets of constants tried, as far as each was compared: at most up to k = "
                        + findings.coveredTo();
            case "exceeds" -> "exceeds the bound at " + exceeded() + "; that alone refutes nothing";
            default ->
                "not-applicable"
                        + (UpperBound.isValidFor(conjecture.statement())
                                ? ""
                                : ": it bounds the distance or the gap, for formulas that depend on neither the iterate nor hStar, and without restarts");
        };
    }

    private void describe(String label, JudgedCase found, String file, List<String> lines) {
        String indent = " ".repeat(label.length());
        lines.add(label + Checks.describe(Objects.requireNonNull(found.result().worst())) + ", ratio "
                + Numbers.brief(found.result().ratio()));
        lines.add(indent + found.testCase().problem().family() + " in dimension "
                + found.testCase().start().length + ", "
                + new Bindings(conjecture.statement().declarations(), found.testCase()).describe());
        boolean quadratic = conjecture.statement().declarations().hasGrowth()
                && found.testCase().constants().theta() == 0.5;
        if (found.violated()
                && quadratic
                && !found.testCase().problem().certificate().stronglyConvex()) {
            lines.add(indent + "this function is not strongly convex; --class strongly-convex leaves such ones out");
        }
        lines.add(indent + "heb check " + Shell.quote(path(file)));
    }

    private String conclusion() {
        JudgedCase worst = worst();
        if (!result.verdict().decided()) {
            return result.reason();
        }
        if (worst == null || !worst.violated()) {
            return "no counterexample was found. The bound is " + result.basis();
        }
        double ratio = worst.result().ratio();
        return Double.isFinite(ratio)
                ? "the bound would have to be at least " + Numbers.digits(ratio, ratio < 1.0001 ? 16 : 6)
                        + " times as large"
                : "no factor would repair the bound";
    }
}

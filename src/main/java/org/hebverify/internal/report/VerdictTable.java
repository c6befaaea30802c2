package org.hebverify.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Shell;
import org.hebverify.internal.instance.random.Difficulty.Trait;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.ClaimVerdict;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.theorems.catalogue.Presentation;
import org.hebverify.internal.theorems.coq.ProofMark;

/** The verdicts as a table, for a terminal or as Markdown. */
public final class VerdictTable {
    private static final String ROW = "%-35s %-9s %-9s %6s %5s %9s %9s  %s";

    private VerdictTable() {}

    public static String text(SuiteRun run, Path folder) {
        List<String> lines = new ArrayList<>(Cause.of(run));
        if (!lines.isEmpty()) {
            lines.add("");
        }
        SuiteRun.Data data = run.data();
        if (data != null) {
            lines.add(data.file() + ": optimum " + data.optimumText()
                    + (data.problem() == null
                            ? ""
                            : ", " + CheckReport.certified(data.problem().certificate())));
            lines.add("");
        }
        lines.add(
                String.format(Locale.ROOT, ROW, "claim", "verdict", "proof", "cases", "hard", "worst ", "envelope", "")
                        .stripTrailing());
        for (ClaimResult outcome : run.outcomes()) {
            String remark = run.unexpected().contains(outcome)
                    ? "UNEXPECTED"
                    : outcome.verdict() == ClaimVerdict.REFUTED ? "as expected" : outcome.reason();
            lines.add(String.format(
                            Locale.ROOT,
                            ROW,
                            outcome.claim().id(),
                            outcome.verdict().word(),
                            ProofMark.shown(outcome.claim()),
                            outcome.counts().cases(),
                            hard(outcome),
                            worst(outcome) + (outcome.worstIsStored() ? "*" : " "),
                            envelope(outcome),
                            remark)
                    .stripTrailing());
        }
        lines.add("");
        if (!run.catalogue().isThePaper()) {
            run.outcomes().stream()
                    .filter(outcome -> !outcome.basis().isEmpty())
                    .forEach(outcome -> lines.add(outcome.claim().id() + " is " + outcome.basis() + "."));
            lines.add("");
        }
        lines.add("proof: Coq has checked a proof, or a disproof, of this very statement.");
        lines.add("hard: the cases that are ill-conditioned, sparse or tall, or have h* far from 0.");
        lines.add(
                "worst: the largest observed/bound, * on a stored case. envelope: the cases whose constants are covered in every dimension.");
        run.unexpected().forEach(outcome -> lines.add("\n" + failure(run, outcome, folder)));
        lines.add((run.unexpected().isEmpty() ? "" : "\n") + run.summary());
        lines.add("Report: " + folder.resolve(Reports.PAGE));
        return String.join("\n", lines) + "\n";
    }

    /** What went wrong and how to see it again. The user's rows stay out of it, since logs are often public. */
    public static String failure(SuiteRun run, ClaimResult outcome, Path folder) {
        return run.data() == null ? failure(outcome, run.seed(), folder) : withReplay(outcome, run.seed(), folder);
    }

    /** The same for a generated case. A short counterexample is shown whole, for logs that outlive files. */
    public static String failure(ClaimResult outcome, long seed, Path folder) {
        return withReplay(outcome, seed, folder)
                + Optional.ofNullable(outcome.smallest())
                        .flatMap(smallest -> new CaseFile(outcome.claim(), smallest.testCase()).json())
                        .map(Json::line)
                        .filter(whole -> whole.length() <= 4000)
                        .map(whole -> "\n  case: " + whole)
                        .orElse("");
    }

    private static String withReplay(ClaimResult outcome, long seed, Path folder) {
        // A name that starts with a dash would be taken for an option.
        String file = folder.resolve(outcome.smallestPath()).toString().replaceFirst("^-", "./-");
        return outcome.describe(seed)
                + (outcome.smallest() == null ? "" : "\n  replay: ./heb check " + Shell.quote(file));
    }

    /** The text of reports/conformance.md. */
    public static String markdown(SuiteRun run) {
        StringBuilder text = new StringBuilder(
                "# Conformance\n\n" + run.summary() + ". Written by `./heb verify --markdown`; "
                        + "[docs/reference/verify.md](../docs/reference/verify.md#the-table) explains the columns.\n\n"
                        + "| claim | in the paper | verdict | proof | cases | hard | worst observed/bound | envelope |\n| --- | --- | --- | --- | --- | --- | --- | --- |\n");
        for (ClaimResult outcome : run.outcomes()) {
            Presentation entry = outcome.claim().presentation();
            text.append(String.join(
                    " | ",
                    "| `" + outcome.claim().id() + "`",
                    run.catalogue().isThePaper()
                            ? "[" + entry.source() + "](../" + entry.page() + ")"
                            : entry.source()
                                    .replaceAll("[\\p{Punct}&&[^.,()-]]", "\\\\$0")
                                    .replaceAll("\\s", " "),
                    outcome.verdict().word(),
                    ProofMark.of(outcome.claim())
                            .map(mark -> run.catalogue().isThePaper()
                                    ? "[" + mark.word() + "](../theorems/" + mark.file() + ")"
                                    : mark.word())
                            .orElse("-"),
                    String.valueOf(outcome.counts().cases()),
                    hard(outcome) + (whyNotHard(outcome).isEmpty() ? "" : " (" + whyNotHard(outcome) + ")"),
                    worst(outcome) + (outcome.worstIsStored() ? " (stored)" : ""),
                    envelope(outcome) + " |\n"));
        }
        return text.toString();
    }

    static String hard(ClaimResult outcome) {
        return outcome.claim().concernsProblem()
                ? String.valueOf(outcome.counts().hard())
                : "-";
    }

    /** Why the claim can have no hard problems, or none of some kind; empty if nothing kept any out. */
    static String whyNotHard(ClaimResult outcome) {
        if (!outcome.claim().concernsProblem()) {
            return "about no problem";
        }
        List<String> beyond =
                outcome.counts().beyondBudget().stream().map(Trait::words).toList();
        return beyond.isEmpty() ? "" : "over budget: " + String.join(", ", beyond);
    }

    static String worst(ClaimResult outcome) {
        JudgedCase worst = outcome.worst();
        if (worst == null) {
            return "-";
        }
        return worst.score() < 100 && worst.score() >= 0.001
                ? String.format(Locale.ROOT, "%.3f", worst.score())
                : Numbers.digits(worst.score(), 2);
    }

    static String envelope(ClaimResult outcome) {
        Counts counts = outcome.counts();
        return counts.envelopes() == 0 ? "-" : counts.covered() + "/" + counts.envelopes();
    }
}

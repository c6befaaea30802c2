package org.hebverify.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.hebverify.internal.base.Version;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.theorems.coq.ProofMark;

/** verdicts.json. It holds no timings, so on one kind of processor the same seed gives the same bytes. */
public final class VerdictsJson {
    private static final int FORMAT = 1;

    private VerdictsJson() {}

    public static String text(SuiteRun run) {
        ObjectNode root = Json.object()
                .put("format", FORMAT)
                .put("version", Version.NUMBER)
                .put("seed", run.seed());
        SuiteRun.Data data = run.data();
        if (data != null) {
            root.set(
                    "problem",
                    data.problem() == null
                            ? Json.object()
                                    .put("optimum", data.optimum())
                                    .putNull("c")
                                    .putNull("G")
                            : CheckReport.summary(data.problem()));
        }
        ArrayNode claims = root.putArray("claims");
        run.outcomes().forEach(outcome -> {
            ObjectNode claim = claim(outcome, run.keepsCasesOf(outcome));
            if (!run.catalogue().isThePaper()) {
                EvidenceJson.addTo(claim, outcome);
            }
            claims.add(claim);
        });
        return Json.text(root);
    }

    private static ObjectNode claim(ClaimResult outcome, boolean hasFiles) {
        Counts counts = outcome.counts();
        ObjectNode node = Json.object()
                .put("id", outcome.claim().id())
                .put("expected", outcome.expected().word())
                .put("verdict", outcome.verdict().word())
                .put("proof", ProofMark.of(outcome.claim()).map(ProofMark::word).orElse(null));
        if (!outcome.reason().isEmpty()) {
            node.put("reason", outcome.reason());
        }
        node.put("cases", counts.cases())
                .put("notApplicable", counts.of(CaseVerdict.NOT_APPLICABLE))
                .put("overBudget", counts.of(CaseVerdict.OVER_BUDGET))
                .put("undecided", counts.of(CaseVerdict.UNDECIDED))
                .put("startsWithinTarget", counts.trivial())
                .put("checks", counts.checks());
        counts.byFamily().forEach(node.putObject("byFamily")::put);
        if (!counts.byPart().isEmpty()) {
            counts.byPart().forEach(node.putObject("byPart")::put);
        }
        node.put("searched", outcome.searched());
        JudgedCase worst = outcome.worst();
        node.set("worstRatio", Json.number(worst == null ? Double.NaN : worst.score()));
        node.put("worstCase", worst != null && hasFiles ? outcome.worstPath() : null);
        node.put("worstIsStored", outcome.worstIsStored());
        JudgedCase smallest = outcome.smallest();
        if (smallest != null) {
            node.put("smallestCase", outcome.smallestPath());
            node.set("violation", CheckReport.violation(smallest.result()));
        }
        node.put("hardCases", counts.hard());
        if (counts.envelopes() > 0) {
            node.putObject("envelope")
                    .put("tried", counts.envelopes())
                    .put("covered", counts.covered())
                    .put("horizon", counts.horizon());
        }
        return node;
    }
}

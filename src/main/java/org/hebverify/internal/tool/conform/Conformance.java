package org.hebverify.internal.tool.conform;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hebverify.claim.Exponents;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.job.ClaimVerdict;
import org.jspecify.annotations.Nullable;

/**
 * What came of examining a solver on one method.
 *
 * @param thetas the exponents that were tried, if the user narrowed them
 * @param seed null for a replay
 * @param byFamily the applicable cases that were run, before any shrinking
 * @param detail the failing case in words, or why the solver is untested
 * @param note what replaying the failure showed, as sentences that each start with a space
 * @param file holds the failing case, if a file can
 */
public record Conformance(
        String method,
        @Nullable Exponents thetas,
        Profile profile,
        ClaimVerdict verdict,
        @Nullable Long seed,
        Map<String, Integer> byFamily,
        Reach reach,
        List<FailedCheck> failures,
        String detail,
        String note,
        @Nullable Path file) {

    public int cases() {
        return byFamily.values().stream().mapToInt(Integer::intValue).sum();
    }

    public boolean timedOut() {
        return FailedCheck.any(FailedCheck.TIME, failures);
    }

    private String word() {
        return verdict == ClaimVerdict.HOLDS ? "conforms" : verdict == ClaimVerdict.REFUTED ? "fails" : "untested";
    }

    /** {@code replay} gives the command that runs a case file again. */
    public String text(Function<Path, String> replay) {
        String head = method + ": " + word() + (seed == null ? " (replay)" : " (seed " + seed + ")")
                + (thetas == null ? "" : " for " + thetas);
        if (!verdict.decided()) {
            return head + ": " + detail + "\n";
        }
        if (verdict == ClaimVerdict.HOLDS) {
            return head + " on " + Numbers.count(cases(), "case") + ": "
                    + byFamily.entrySet().stream()
                            .map(family -> family.getKey() + " " + family.getValue())
                            .collect(Collectors.joining(", "))
                    + "\n" + allowances() + reach.text();
        }
        StringBuilder text = new StringBuilder(head).append("\n");
        failures.forEach(failure -> text.append("  " + failure.check() + ": " + failure.message() + "\n"));
        text.append("  Case: " + detail + "\n").append(note.isEmpty() ? "" : " " + note + "\n");
        return text.append(file == null ? "" : "  Replay: " + replay.apply(file) + "\n")
                .toString();
    }

    /** What the user's settings have left out of a pass. */
    private String allowances() {
        return (profile.narrowsProblems() ? "  Only on a " + profile.problems().words() + "\n" : "")
                + (profile.guaranteesOnly() ? "  Only results were checked, and no step\n" : "")
                + (profile.returnsBest() ? "  Its result is its best iterate\n" : "")
                + (profile.stopsEarly() ? "  Its runs may end early\n" : "");
    }

    public ObjectNode json() {
        ObjectNode node = Json.object().put("format", 1).put("method", method).put("verdict", word());
        node.put("seed", seed).put("cases", cases());
        if (thetas != null) {
            node.set("theta", Json.vector(new double[] {thetas.low(), thetas.high()}));
        }
        if (profile.narrowsProblems()) {
            node.put("problems", profile.problems().words());
        }
        node.put("returns", profile.returnsBest() ? "best" : "last").put("stopsEarly", profile.stopsEarly());
        byFamily.forEach(node.putObject("byFamily")::put);
        node.set("reach", reach.json());
        if (!verdict.decided()) {
            node.put("reason", detail);
        }
        ArrayNode list = node.putArray("failures");
        for (FailedCheck failure : verdict.decided() ? failures : List.<FailedCheck>of()) {
            list.addObject()
                    .put("check", failure.check())
                    .put(
                            "message",
                            failure.message() + " Case: " + detail + (seed == null ? "." : "; seed " + seed + ".")
                                    + note)
                    .put("case", file == null ? null : file.toString());
        }
        return node;
    }
}

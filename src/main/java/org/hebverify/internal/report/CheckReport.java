package org.hebverify.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Check;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.casefile.ProblemJson;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.Checks;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.run.ExactSides;
import org.hebverify.problem.Constants;
import org.jspecify.annotations.Nullable;

/** What {@code heb check} says about one case. */
public final class CheckReport {
    private CheckReport() {}

    /** The problem is absent if it has no certificate, and the checks if they were not traced. */
    public static String json(CaseResult judgement, @Nullable Problem problem, @Nullable List<Check> checks) {
        ObjectNode root = Json.object().put("verdict", judgement.verdict().word());
        judgement.unmet().forEach(root.putArray("unmet")::add);
        root.set("worst", judgement.worst() == null ? root.nullNode() : check(judgement.worst()));
        root.put("testedTo", judgement.ran() ? Long.valueOf(judgement.testedTo()) : null);
        if (judgement.violation() != null) {
            root.set("violation", violation(judgement));
        }
        root.set("problem", problem == null ? root.nullNode() : summary(problem));
        if (checks != null) {
            root.putArray("checks")
                    .addAll(checks.stream().map(CheckReport::check).toList());
        }
        return Json.text(root);
    }

    static ObjectNode summary(Problem problem) {
        return ProblemJson.summary(problem).put("error", problem.certificate().error());
    }

    static ObjectNode check(Check check) {
        ObjectNode node = Json.object().put("k", check.k());
        node.set("observed", Json.number(check.observed()));
        return node.set("bound", Json.number(check.bound()));
    }

    /** The first check that failed, with its 50-digit sides as strings where there are any. */
    static ObjectNode violation(CaseResult judgement) {
        ObjectNode node = check(Objects.requireNonNull(judgement.violation()));
        ExactSides exact = judgement.exact();
        if (exact != null) {
            node.putObject("exact")
                    .put("observed", exact.observed().toString())
                    .put("bound", exact.bound().toString());
        }
        return node;
    }

    private static String constants(Constants constants) {
        return "theta = " + Numbers.brief(constants.theta()) + ", c = " + Numbers.brief(constants.c()) + ", G = "
                + Numbers.brief(constants.G()) + ", kappa = " + Numbers.brief(constants.kappa());
    }

    /** The constants, and how far the true solutions may be from the certified ones. */
    static String certified(Certificate certificate) {
        return constants(certificate.constants())
                + (certificate.error() > 0 ? "; solutions within " + Numbers.digits(certificate.error(), 2) : "");
    }

    /** The claim and the case, before the run. */
    public static String heading(SuiteClaim claim, Case testCase) {
        List<String> lines = new ArrayList<>();
        String source = claim.presentation().source();
        lines.add(claim.id() + (source.isEmpty() ? "" : " (" + source + ")") + ": " + claim.inequality());
        if (claim.concernsProblem()) {
            Certificate certificate = testCase.problem().certificate();
            lines.add("problem:    " + testCase.problem().family() + " in dimension " + testCase.start().length
                    + ", h* = " + Numbers.brief(certificate.optimum()));
            lines.add("certified:  " + certified(certificate));
            if (!testCase.constants().equals(certificate.constants())) {
                lines.add("given:      " + constants(testCase.constants()));
            }
            lines.add(
                    "start:      x_1 = " + Numbers.brief(testCase.start()) + ", e_1 = " + Numbers.brief(testCase.e1()));
        }
        if (!testCase.parameters().asMap().isEmpty()) {
            lines.add("parameters: "
                    + testCase.parameters().asMap().entrySet().stream()
                            .map(entry -> entry.getKey() + " = " + value(entry.getValue()))
                            .collect(Collectors.joining(", ")));
        }
        return String.join("\n", lines) + "\n";
    }

    private static String value(Object value) {
        if (value instanceof double[][] vectors) {
            return Arrays.stream(vectors).limit(8).map(Numbers::brief).collect(Collectors.joining(" "))
                    + (vectors.length > 8 ? " ..." : "");
        }
        return value instanceof Double number
                ? Numbers.brief(number)
                : value instanceof double[] vector ? Numbers.brief(vector) : value.toString();
    }

    public static String step(Case testCase, long k, double alpha, double[] x) {
        return "step " + (k - 1) + ": alpha = " + Numbers.brief(alpha) + ", x_" + k + " = " + Numbers.brief(x) + ", e_"
                + k + " = " + Numbers.brief(testCase.error(x));
    }

    /** Each hypothesis, the inequality that matters, and the verdict. */
    public static String conclusion(CaseResult judgement, double budget) {
        List<String> lines = new ArrayList<>();
        judgement
                .hypotheses()
                .forEach(h -> lines.add(
                        (h.met() ? "met:        " : "UNMET:      ") + h.words().get()));
        Check violation = judgement.violation();
        Check worst = judgement.worst();
        if (violation != null && (worst == null || worst.k() != violation.k())) {
            lines.add("first:      " + Checks.describe(violation));
        }
        if (worst != null) {
            lines.add("worst:      " + Checks.describe(worst) + ", ratio " + Numbers.brief(worst.ratio()));
        }
        ExactSides exact = judgement.exact();
        if (violation != null && exact != null) {
            lines.add("50 digits:  k = " + violation.k() + ": " + exact.observed() + " > " + exact.bound());
        }
        if (judgement.anyHidden()) {
            lines.add("tested to:  k = " + judgement.testedTo() + "; after that rounding hides "
                    + (judgement.verdict().decided() ? "some checks" : "every check"));
        }
        lines.add("verdict:    " + judgement.verdict().word()
                + switch (judgement.verdict()) {
                    case HOLDS ->
                        ", in " + Numbers.count(judgement.checks(), "check")
                                + (worst == null ? "; no bound is far enough above rounding to give a ratio" : "");
                    case UNDECIDED -> ": rounding hides every check, so none could have failed";
                    case OVER_BUDGET -> ": " + overBudget(judgement, budget);
                    case VIOLATED, NOT_APPLICABLE -> "";
                });
        return String.join("\n", lines) + "\n";
    }

    public static String overBudget(CaseResult judgement, double budget) {
        String work = Double.isFinite(judgement.work()) ? "about " + Numbers.digits(judgement.work(), 2) : "countless";
        return "the parameters ask for too many steps: " + work + " operations, where the --budget is "
                + Numbers.digits(budget, 2);
    }
}

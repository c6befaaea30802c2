package org.hebverify.pinned;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.report.Cause;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;

/**
 * One case of a claim, with what came of it when it was pinned.
 *
 * @param name why it is there: "worst", "typical", or the side of a hypothesis
 * @param base a case file
 * @param change what to replace in it, by JSON pointer
 * @param verdict {@link #MET} for a case that meets the hypotheses but is too long to run
 * @param span the k of the first and the last check
 * @param values some of the checks
 */
record Pin(String name, ObjectNode base, ObjectNode change, String verdict, List<Long> span, List<Check> values) {
    static final String WORST = "worst";
    static final String MET = "hypotheses-met";

    /** Two right ways to round a formula agree to this, beyond the check's allowance. */
    private static final double ROUNDING = 1e-9;

    /** An allowance that grows by more than this factor is a loosened tolerance. */
    private static final double LOOSER = 1000;

    /** What the code says of a case file today. */
    record Replayed(Case testCase, CaseResult result, List<Check> checks) {
        static Replayed of(SuiteClaim claim, ObjectNode file, double budget) {
            return of(claim, file, budget, Runner.REFERENCE);
        }

        static Replayed of(SuiteClaim claim, ObjectNode file, double budget, Runner runner) {
            Case testCase = CaseFile.read(new Fields(file, ""), id -> claim).testCase();
            List<Check> checks = new ArrayList<>();
            return new Replayed(testCase, new Judge(claim, runner, budget).judge(testCase, checks::add), checks);
        }

        String verdict() {
            return result.verdict() == CaseVerdict.OVER_BUDGET
                    ? MET
                    : result.verdict().word();
        }

        List<Long> span() {
            return result.ran()
                    ? List.of(checks.get(0).k(), checks.get(checks.size() - 1).k())
                    : List.of();
        }

        Optional<Check> at(long k) {
            return checks.stream().filter(check -> check.k() == k).findFirst();
        }
    }

    static ObjectNode changed(ObjectNode base, ObjectNode change) {
        ObjectNode file = base.deepCopy();
        change.properties().forEach(entry -> {
            int slash = entry.getKey().lastIndexOf('/');
            file.withObject(JsonPointer.compile(entry.getKey().substring(0, slash)))
                    .set(entry.getKey().substring(slash + 1), entry.getValue());
        });
        return file;
    }

    static boolean agree(Check pinned, Check now, double rounding) {
        return near(pinned.observed(), now.observed(), pinned, rounding)
                && near(pinned.bound(), now.bound(), pinned, rounding);
    }

    private static boolean near(double old, double now, Check pinned, double rounding) {
        return abs(old - now) <= rounding * max(abs(old), abs(now)) + pinned.allowance();
    }

    /** The pin without the values that the last bits of the steps decide; empty if they decide its verdict or its span. */
    Optional<Pin> steady(SuiteClaim claim) {
        if (verdict.equals(MET)) {
            return Optional.of(this);
        }
        List<Check> kept = new ArrayList<>(values);
        for (Replayed other : OtherRounding.replays(claim, changed(base, change))) {
            if (!other.verdict().equals(verdict)
                    || !(span.isEmpty() || other.span().equals(span))) {
                return Optional.empty();
            }
            kept.removeIf(check -> other.at(check.k())
                    .filter(moved -> agree(check, moved, ROUNDING / 10))
                    .isEmpty());
        }
        return Optional.of(new Pin(name, base, change, verdict, span, kept));
    }

    /** How the claim departs from this pin, with the old and the new value; empty if it does not. */
    List<String> departures(SuiteClaim claim) {
        ObjectNode file = changed(base, change);
        // Counting the steps of a case that is too long to run can mean listing a million stairs.
        if (verdict.equals(MET) && meetsHypotheses(claim, file)) {
            return List.of();
        }
        Replayed now = Replayed.of(claim, file, verdict.equals(MET) ? -1 : Work.CHECKED);
        List<String> found = new ArrayList<>();
        if (!now.verdict().equals(verdict)) {
            List<String> unmet = now.result().unmet();
            found.add("the verdict was " + verdict + " and is now " + now.verdict()
                    + (unmet.isEmpty() ? "" : "; unmet: " + String.join("; ", unmet)));
        } else if (!span.isEmpty() && !now.span().equals(span)) {
            found.add("the checks ran over k in " + span + " and now over " + now.span());
        }
        for (Check old : values) {
            now.at(old.k()).ifPresent(check -> {
                String where = "at " + claim.checkNoun(now.testCase()) + " " + old.k() + " the ";
                if (!near(old.bound(), check.bound(), old, ROUNDING)) {
                    found.add(where + "bound is " + (check.bound() > old.bound() ? "looser" : "tighter")
                            + moved(old.bound(), check.bound()));
                } else if (!near(old.observed(), check.observed(), old, ROUNDING)) {
                    found.add(where + "observed side differs" + moved(old.observed(), check.observed()));
                } else if (!(check.allowance() <= max(LOOSER * old.allowance(), ROUNDING * abs(old.bound())))) {
                    found.add(where + "allowance for rounding is looser" + moved(old.allowance(), check.allowance()));
                }
            });
        }
        String text = file.toString();
        return found.stream()
                .limit(1)
                .map(what -> claim.id() + ", pin '" + name + "': " + what
                        + (text.length() > 1000 ? "" : "\n  case: " + text))
                .toList();
    }

    private static boolean meetsHypotheses(SuiteClaim claim, ObjectNode file) {
        Case testCase = CaseFile.read(new Fields(file, ""), id -> claim).testCase();
        return new Judge(claim, Work.CHECKED).hypotheses(testCase).stream().allMatch(Hypothesis::met);
    }

    /** The pinned case as it runs today, to look for the cause of a departure. */
    Cause.Suspect suspect(SuiteClaim claim) {
        Replayed now = Replayed.of(claim, changed(base, change), verdict.equals(MET) ? -1 : Work.CHECKED);
        return new Cause.Suspect(claim, now.testCase(), now.result().verdict() == CaseVerdict.VIOLATED);
    }

    private static String moved(double old, double now) {
        return ": it was " + Numbers.digits(old, 12) + " and is now " + Numbers.digits(now, 12);
    }
}

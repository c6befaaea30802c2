package org.hebverify.internal.suite.judge;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.run.CheckSink;
import org.hebverify.internal.theorems.run.ExactSides;
import org.jspecify.annotations.Nullable;

/** Folds the checks of one run into the worst, the first that failed and the first that rounding hides. */
final class CheckSummary implements CheckSink {
    /** A ratio is reported only if rounding is this many times smaller than the bound, so it has seven good digits. */
    private static final double CLEAR_OF_ROUNDING = 1e7;

    /** Three are enough where the check passes whatever the rounding, as in a long run of many dimensions. */
    private static final double THREE_DIGITS = 1e3;

    /** A rounding tolerance up to this share of the terms leaves a tight inequality tested. */
    private static final double SHARP = 1e-6;

    /** An excess under this may be all underflow. */
    private static final double UNDERFLOW = 1e-300;

    private final Case testCase;
    private final SuiteClaim claim;
    private final boolean numbersIterates;
    private final Consumer<Check> trace;
    private long count;
    private String abandoned = "";
    private String undefined = "";
    private boolean stepped;
    private boolean testedAtStart;
    private boolean testedLater;
    private boolean anyHidden;
    private long testedTo;
    private long testedBefore;
    private @Nullable Check worstAtStart;
    private @Nullable Check worstLater;
    private @Nullable Check violation;
    private Supplier<Optional<ExactSides>> violationAgain = Optional::empty;

    CheckSummary(SuiteClaim claim, Case testCase, Consumer<Check> trace) {
        this.testCase = testCase;
        this.claim = claim;
        numbersIterates = claim.numbersIterates(testCase);
        this.trace = trace;
    }

    @Override
    public void abandon(String why) {
        abandoned = abandoned.isEmpty() ? why : abandoned;
    }

    @Override
    public void undefined(String what) {
        undefined = abandoned.isEmpty() ? what : undefined;
        CheckSink.super.undefined(what);
    }

    @Override
    public void accept(Check check, double terms, Supplier<Optional<ExactSides>> again) {
        trace.accept(check);
        if (!Double.isFinite(check.bound()) || (Double.isNaN(check.allowance()) && !Double.isNaN(check.observed()))) {
            abandon("the bound is finite, and the run stays within the range of doubles");
        }
        if (!abandoned.isEmpty()) {
            return;
        }
        boolean atStart = numbersIterates && check.k() == 1;
        stepped |= !atStart;
        if (hidden(check, terms)) {
            testedTo = !anyHidden && check.k() == testedTo ? testedBefore : testedTo;
            anyHidden = true;
            return;
        }
        count++;
        testedAtStart |= atStart;
        testedLater |= !atStart;
        if (!anyHidden && check.k() != testedTo) {
            testedBefore = testedTo;
            testedTo = check.k();
        }
        if (!check.holds()) {
            worstLater = violation == null ? check : worse(worstLater, check);
            violationAgain = violation == null ? again : violationAgain;
            violation = violation == null ? check : violation;
        } else if (violation == null && check.bound() > 0 && hasRatio(check)) {
            if (atStart) {
                worstAtStart = worse(worstAtStart, check);
            } else {
                worstLater = worse(worstLater, check);
            }
        }
    }

    private static boolean hasRatio(Check check) {
        return check.bound() >= CLEAR_OF_ROUNDING * check.allowance()
                || (check.observed() + check.allowance() <= check.bound()
                        && check.observed() >= THREE_DIGITS * check.allowance());
    }

    /** Whether rounding leaves it open on which side of its bound the check lies, by more than a millionth. */
    private boolean hidden(Check check, double terms) {
        if (check.allowance() == Double.POSITIVE_INFINITY) {
            return true;
        }
        if (!check.holds()) {
            return check.observed() <= check.bound() + UNDERFLOW;
        }
        return check.observed() > check.bound() - check.allowance()
                && check.allowance() > SHARP * max(abs(check.bound()), terms)
                && !exactlyZero(check);
    }

    /**
     * Zeros may come from underflow, or from a step that was too short to move a large x. They are exact at a start that
     * is exactly a solution, and from there on if no subgradient moves it. A bound that is zero only because large terms
     * cancel is not.
     */
    private boolean exactlyZero(Check check) {
        Certificate certificate = testCase.problem().certificate();
        if (check.observed() != 0
                || check.bound() != 0
                || !claim.concernsProblem()
                || certificate.error() > 0
                || check.allowance() > SHARP * typicalError()
                || !isZero(Vectors.minus(testCase.start(), certificate.nearest(testCase.start())))) {
            return false;
        }
        return check.k() == 1 || isZero(SuiteClaim.subgradient(testCase, testCase.start()));
    }

    /** The size of a squared distance or a gap on this problem, whichever is larger. */
    private double typicalError() {
        double diameter = Math.sqrt(testCase.set().squaredDiameter());
        double length = Double.isFinite(diameter) ? diameter : max(1, Vectors.norm(testCase.start()));
        double slope = testCase.constants().G();
        return length * max(length, Double.isFinite(slope) ? slope : 0);
    }

    private static boolean isZero(double[] x) {
        return Arrays.stream(x).allMatch(entry -> entry == 0);
    }

    private static Check worse(@Nullable Check known, Check check) {
        return known == null || check.ratio() > known.ratio() ? check : known;
    }

    /** Adds to the hypotheses, as unmet, whatever kept the run from counting. */
    CaseResult result(List<Hypothesis> hypotheses, double work, boolean confirms) {
        ExactSides exact = violation != null && confirms ? confirm(violation, hypotheses) : null;
        if (violation == null && ((count == 0 && !anyHidden) || !abandoned.isEmpty())) {
            hypotheses.add(
                    Hypothesis.that(abandoned.isEmpty() ? "the run is long enough to have a check" : abandoned, false));
        }
        if (!hypotheses.stream().allMatch(Hypothesis::met)) {
            return CaseResult.notRun(CaseVerdict.NOT_APPLICABLE, hypotheses, work, violation == null ? undefined : "");
        }
        // A run's start counts only if nothing else is checked.
        boolean decided = stepped ? testedLater : testedAtStart;
        CaseVerdict verdict =
                violation != null ? CaseVerdict.VIOLATED : decided ? CaseVerdict.HOLDS : CaseVerdict.UNDECIDED;
        Check worst = stepped || violation != null ? worstLater : worstAtStart;
        return new CaseResult(verdict, hypotheses, work, count, testedTo, anyHidden, "", worst, violation, exact);
    }

    /** A violation counts only once it is confirmed. */
    private @Nullable ExactSides confirm(Check failed, List<Hypothesis> hypotheses) {
        try {
            ExactSides exact =
                    Double.isFinite(failed.observed()) ? violationAgain.get().orElse(null) : null;
            if (exact != null && !exact.exceeds(failed.allowance())) {
                hypotheses.add(Hypothesis.that("the violation seen in doubles is still there with 50 digits", false));
            }
            return exact;
        } catch (Uncertifiable e) {
            hypotheses.addAll(CaseResult.uncertified(e).hypotheses());
            return null;
        }
    }
}

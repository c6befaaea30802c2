package org.hebverify.internal.theorems.run;

import static java.lang.Math.abs;

import java.math.BigDecimal;
import java.util.Optional;
import org.hebverify.claim.Check;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.formula.Moment;
import org.hebverify.internal.formula.TermValues;
import org.hebverify.internal.theorems.statement.Condition;

/** Turns what a checker has observed into a {@link Check} against the cursor's bound, or says why there can be none. */
final class CheckEmitter {
    private final Checker checker;
    private final StepCursor cursor;
    private final boolean premisesInDoubt;
    private final CheckSink sink;
    private final Rounding rounding;

    CheckEmitter(Checker checker, StepCursor cursor, boolean premisesInDoubt, CheckSink sink) {
        this.checker = checker;
        this.cursor = cursor;
        this.premisesInDoubt = premisesInDoubt;
        this.sink = sink;
        rounding = new Rounding(checker.testCase());
    }

    /** Makes the check with this number, and returns whether the run can go on. */
    boolean check(long number, Estimate observed, MeasuredIterate iterate) {
        return check(number, observed, iterate, 0);
    }

    /** The same, where terms of the given size cancel in the bound; see {@link CheckSink#accept}. */
    boolean check(long number, Estimate observed, MeasuredIterate iterate, double cancelled) {
        Estimate bound = cursor.bound();
        if (!Double.isFinite(bound.value()) && iterate.isFinite()) {
            undefined("the bound is " + bound.value() + " at k = " + number);
            return false;
        }
        if (Double.isNaN(observed.value()) && !iterate.diverged() && iterate.isFinite()) {
            undefined("the observed side is NaN at k = " + number);
            return false;
        }
        if (!Double.isFinite(bound.value()) || !(iterate.diverged() || abs(observed.value()) < Double.MAX_VALUE)) {
            sink.abandon("both sides stay within the range of doubles");
            return false;
        }
        double tolerance = premisesInDoubt
                ? Double.POSITIVE_INFINITY
                : observed.error() + bound.error() + rounding.of(bound.value());
        Moment working = cursor.boundAsItStands();
        long k = cursor.k();
        // No rounding makes a solver diverge, so such a run gets no tolerance.
        sink.accept(
                new Check(
                        number, observed.value(), bound.value(), iterate.diverged() ? 0 : tolerance, working::working),
                cancelled,
                () -> withFiftyDigits(k, observed.value(), working));
        return true;
    }

    private Optional<ExactSides> withFiftyDigits(long k, double observed, Moment bound) {
        try {
            return Optional.ofNullable(checker.exactStep())
                    .flatMap(step -> new ExactRun(checker.statement(), checker.testCase(), step).sidesAt(k))
                    .or(() -> Optional.of(new ExactSides(
                            BigDecimal.valueOf(observed), bound.digits().rounded())));
        } catch (ArithmeticException throughInfinity) {
            return Optional.empty();
        }
    }

    /** Returns whether it has a value. Only a failure is passed on, so that the checks stay those of the bound. */
    boolean checkSideStatement(Condition side) {
        TermValues values = cursor.values();
        Condition.Sides sides = side.sides(values).orElseThrow();
        double smaller = values.value(sides.smaller());
        double larger = values.value(sides.larger());
        double tolerance = values.error(sides.smaller()) + values.error(sides.larger());
        String words = "the side statement " + side.term().formula().text();
        if (Double.isNaN(smaller) || Double.isNaN(larger)) {
            undefined(words + " is NaN");
            return false;
        }
        if (!premisesInDoubt && smaller > larger + tolerance) {
            sink.accept(new Check(1, smaller, larger, tolerance, () -> words));
        }
        return true;
    }

    /** A formula has no usable value. That counts against the claim only on a case that surely meets its hypotheses. */
    void undefined(String what) {
        if (premisesInDoubt) {
            sink.abandon("rounding leaves no hypothesis open");
        } else {
            undefinedOnAnyCase(what);
        }
    }

    void undefinedOnAnyCase(String what) {
        sink.undefined(what + ", with " + cursor.plan().bindings().describe());
    }

    void assumptionUndefined() {
        undefined("an assumption is NaN at k = " + cursor.k());
    }

    void stepTooLong() {
        sink.abandon(CheckSink.STEPS_IN_RANGE);
    }
}

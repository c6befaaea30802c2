package org.hebverify.internal.theorems.run;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.formula.ExactEvaluation;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A statement's run and both its sides again, with 50 digits. This shares no arithmetic with the solver or the
 * objectives, so a counterexample that it confirms is neither rounding nor a slip of theirs.
 */
public final class ExactRun {
    /** A power takes about a millisecond, so this is some seconds. */
    private static final double MOST_POWERS = 10_000;

    /** One step of size α from x. */
    public interface Step {
        Digits[] from(Digits[] x, Digits alpha);
    }

    private final Statement statement;
    private final Step step;
    private final ExactProblem problem;
    private final StepCursor cursor;
    private final ExactEvaluation exact;
    private Digits[] x;
    private Digits alpha = Digits.ZERO;

    /** The best observed side so far; null before the start is measured. */
    private @Nullable Digits least;

    ExactRun(Statement statement, Case testCase, Step step) {
        this.statement = statement;
        this.step = step;
        x = Digits.of(testCase.start());
        problem = new ExactProblem(testCase);
        cursor = new StepCursor(statement, testCase);
        exact = new ExactEvaluation(cursor.bindings().evaluation());
    }

    /** The projected subgradient step. */
    public static Step plain(Case testCase) {
        ExactProblem problem = new ExactProblem(testCase);
        return (x, alpha) -> problem.step(x, alpha, problem.subgradient(x));
    }

    /** The check at the k-th iterate; empty if that would take too long, or needs what has no 50-digit form. */
    Optional<ExactSides> sidesAt(long k) {
        return reach(k).map(observed ->
                new ExactSides(observed.rounded(), exact.value(statement.bound).rounded()));
    }

    /** Its observed side alone, or NaN. The run goes on from the iterate that was asked for last. */
    double observedAt(long k) {
        try {
            return reach(k).map(Digits::toDouble).orElse(Double.NaN);
        } catch (ArithmeticException throughInfinity) {
            return Double.NaN;
        }
    }

    private Optional<Digits> reach(long k) {
        boolean counts = statement.uses(Quantity.CALLS);
        double powers = counts ? cursor.stairs().size() : k * (1 + problem.rows());
        if (powers > MOST_POWERS
                || statement.at == Statement.At.AVERAGE
                || Stream.of(Quantity.VALUE, Quantity.INWARD).anyMatch(statement::uses)) {
            return Optional.empty();
        }
        try {
            if (least == null && statement.declarations.uses("e1")) {
                set("e1", problem.distance(x).squared());
            }
            if (counts) {
                see(Quantity.CALLS, calls());
            } else {
                runTo(k);
            }
        } catch (Uncertifiable noExactForm) {
            return Optional.empty();
        }
        return Optional.of(
                statement.at == Statement.At.BEST ? Objects.requireNonNull(least) : exact.value(statement.observed));
    }

    private void runTo(long last) {
        if (least == null) {
            arrive();
        }
        while (cursor.k() < last) {
            x = step.from(x, alpha);
            exact.advance();
            cursor.advance();
            arrive();
        }
        if (statement.uses(Quantity.NEXT_ERROR)) {
            see(Quantity.NEXT_ERROR, problem.distance(step.from(x, alpha)).squared());
        }
        if (statement.isStaged()) {
            set(statement.index(), Digits.of((double) cursor.label()));
        }
    }

    private void arrive() {
        alpha = measure();
        Digits now = statement.at == Statement.At.BEST ? exact.value(statement.observed) : Digits.ZERO;
        least = least == null ? now : least.min(now);
    }

    /** Tells the formulas of x, and returns the size of the step from it. */
    private Digits measure() {
        Digits distance = problem.distance(x);
        see(Quantity.DISTANCE, distance);
        see(Quantity.ERROR, distance.squared());
        if (statement.uses(Quantity.GAP)) {
            see(Quantity.GAP, problem.gap(x));
        }
        if (statement.uses(Quantity.SLOPE)) {
            see(Quantity.SLOPE, Digits.norm(problem.subgradient(x)));
        }
        if (statement.step == null) {
            return Digits.ZERO;
        }
        double size = cursor.step();
        Digits next = cursor.isListed() ? Digits.of(size) : exact.value(statement.step);
        set("step", next);
        return next;
    }

    private Digits calls() {
        if (!statement.isStaged()) {
            return Digits.of(cursor.steps());
        }
        Digits calls = Digits.ZERO;
        for (int l = 1; l <= count(statement.rounds); l++) {
            set("l", Digits.of(l));
            for (int m = 1; m <= count(statement.stairs); m++) {
                set("m", Digits.of(m));
                calls = calls.plus(exact.roundedUp(Objects.requireNonNull(statement.length))
                        .max(Digits.ZERO));
            }
        }
        return calls;
    }

    private double count(@Nullable Term term) {
        return term == null ? 1 : exact.roundedUp(term).toDouble();
    }

    private void see(Quantity quantity, Digits value) {
        exact.set(statement.cell(quantity), value);
    }

    private void set(String name, Digits value) {
        exact.set(statement.declarations.scope.input(name), value);
    }
}

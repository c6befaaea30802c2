package org.hebverify.internal.theorems.run;

import java.util.Objects;
import java.util.Optional;
import org.hebverify.claim.Case;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.formula.ExactEvaluation;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.instance.truth.HullSet;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.theorems.statement.At;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.RunPlan;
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
    private final Declarations declarations;
    private final Step step;
    private final ExactProblem problem;
    private final RunPlan plan;
    private final ExactEvaluation exact;
    private RunPlan.Position position;
    private Digits[] x;
    private Digits alpha = Digits.ZERO;

    /** The best observed side so far; null before the start is measured. */
    private @Nullable Digits least;

    ExactRun(Statement statement, Case testCase, Step step) {
        this.statement = statement;
        this.step = step;
        declarations = statement.declarations();
        x = Digits.of(testCase.start());
        problem = new ExactProblem(testCase);
        plan = new RunPlan(statement, testCase);
        position = plan.start();
        exact = new ExactEvaluation(plan.bindings().newEvaluation());
    }

    /** The projected subgradient step. */
    public static Step plain(Case testCase) {
        ExactProblem problem = new ExactProblem(testCase);
        return (x, alpha) -> problem.step(x, alpha, problem.subgradient(x));
    }

    /** The check at the k-th iterate; empty if that would take too long, or needs what has no 50-digit form. */
    Optional<ExactSides> sidesAt(long k) {
        return reach(k).map(observed -> new ExactSides(
                observed.rounded(), exact.value(statement.bound()).rounded()));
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
        double powers = statement.countsCalls() ? plan.stairs().size() : k * (1 + problem.rows());
        if (powers > MOST_POWERS
                || statement.at() == At.AVERAGE
                || statement.method() instanceof Method.Restarted
                || problem.testCase().set() instanceof HullSet) {
            return Optional.empty();
        }
        try {
            if (least == null && declarations.uses("e1")) {
                set("e1", problem.distance(x).squared());
            }
            if (statement.countsCalls()) {
                return Optional.of(calls());
            }
            runTo(k);
        } catch (Uncertifiable noExactForm) {
            return Optional.empty();
        }
        return Optional.of(statement.at() == At.BEST ? Objects.requireNonNull(least) : exact.value(statement.left()));
    }

    private void runTo(long last) {
        if (least == null) {
            arrive();
        }
        while (position.k() < last) {
            x = step.from(x, alpha);
            exact.advance();
            position = plan.after(position);
            arrive();
        }
        if (statement.uses(Quantity.NEXT_ERROR)) {
            set(
                    declarations.name(Quantity.NEXT_ERROR),
                    problem.distance(step.from(x, alpha)).squared());
        }
        RunPlan.Stair ended = position.ended();
        if (ended != null) {
            enter(ended.round(), ended.number());
        }
    }

    /** Tells the formulas of x, and works out the size of the step from it. */
    private void arrive() {
        set("k", Digits.of((double) position.k()));
        RunPlan.Stair stair = plan.stairAt(position);
        if (stair != null) {
            enter(stair.round(), stair.number());
            exact.set(declarations.builtInInput("i"), Digits.of(plan.stepOnStair(position)));
        }
        for (Quantity quantity : statement.quantities()) {
            set(declarations.name(quantity), measure(quantity));
        }
        double[] listed = plan.listedSizes();
        alpha = listed == null
                ? statement.step().map(exact::value).orElse(Digits.ZERO)
                : Digits.of(plan.isLast(position) ? 0 : listed[(int) position.k() - 1]);
        set("step", alpha);
        Digits observed = statement.at() == At.BEST ? exact.value(statement.left()) : Digits.ZERO;
        least = least == null ? observed : least.min(observed);
    }

    private Digits measure(Quantity quantity) {
        return switch (quantity) {
            case ERROR -> problem.distance(x).squared();
            case DISTANCE -> problem.distance(x);
            case GAP -> problem.gap(x);
            case SLOPE -> Digits.norm(problem.subgradient(x));
            case MOVED -> Digits.norm(Digits.offset(x, problem.testCase().start()));
            case VALUE, INWARD -> throw new Uncertifiable(quantity.word() + " can be evaluated with 50 digits");
            // These are known only after the step, or after the whole run.
            case NEXT_ERROR, CALLS -> Digits.ZERO;
        };
    }

    private Digits calls() {
        if (!(statement.method() instanceof Method.Stairs staged)) {
            return Digits.of(plan.steps());
        }
        Digits calls = Digits.ZERO;
        for (int l = 1; l <= count(staged.rounds()); l++) {
            for (int m = 1; m <= count(staged.stairs()); m++) {
                enter(l, m);
                calls = calls.plus(exact.roundedUp(staged.length()).max(Digits.ZERO));
            }
        }
        return calls;
    }

    private double count(@Nullable Term term) {
        return term == null ? 1 : exact.roundedUp(term).toDouble();
    }

    private void enter(int round, int stair) {
        exact.set(declarations.builtInInput("l"), Digits.of(round));
        exact.set(declarations.builtInInput("m"), Digits.of(stair));
    }

    private void set(String name, Digits value) {
        exact.set(declarations.input(name), value);
    }
}

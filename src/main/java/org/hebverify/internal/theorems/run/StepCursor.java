package org.hebverify.internal.theorems.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hebverify.claim.Case;
import org.hebverify.internal.formula.Evaluation;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.Condition;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A statement's run on one case, iterate by iterate, with no function in it: the size of each step, which iterates are
 * checked, and their bounds. A real run, a prediction and the envelope all follow it. At each iterate, {@link #see} what
 * the formulas use, ask for the {@link #step} and the check, and {@link #advance}.
 *
 * <p>All of it comes from the page and nothing from the solver, where a slip would otherwise cancel out.
 */
public final class StepCursor {
    /** From here on, the arithmetic of a step may overflow. */
    public static final double LONGEST_STEP = 1e100;

    /** No budget allows more stairs than this, so they are not even listed. */
    private static final double MOST_STAIRS = 1e6;

    /** Checking this in place of a larger bound is safe. */
    private static final double LARGEST = 1e300;

    /** A stair of a round, each from 1. The length is a double because it may be absurd. */
    public record Stair(int round, int number, double length, boolean endsRound) {}

    private final Statement statement;
    private final Bindings bindings;
    private final Evaluation evaluation;
    private final double @Nullable [] listed;
    private final List<Stair> stairs = new ArrayList<>();
    private final double steps;
    private final double first;
    private final int kCell;
    private final int stepCell;
    private final int[] indexCells;

    private long k = 1;

    /** The stair of the next step, the steps that it has taken, and the last stair that ends at this iterate. */
    private int stair;

    private long taken;
    private @Nullable Stair ended;

    public StepCursor(Statement statement, Case testCase) {
        this.statement = statement;
        bindings = new Bindings(statement.declarations, testCase);
        evaluation = bindings.evaluation();
        kCell = statement.declarations.scope.input("k");
        stepCell = statement.declarations.scope.input("step");
        indexCells = new int[] {index("l"), index("m"), index("i")};
        listed = testCase.parameters().has("sizes") && statement.declarations.isBuiltIn("sizes")
                ? testCase.parameters().vector("sizes")
                : null;
        if (statement.isStaged()) {
            steps = listStairs();
            passStairs();
        } else {
            steps = listed != null
                    ? listed.length
                    : statement.runs() ? testCase.parameters().number("steps", 0) : 0;
        }
        first = Math.max(
                testCase.parameters().number("from", 1), statement.from == null ? 1 : roundedUp(statement.from));
        evaluation.set(kCell, 1, 0);
    }

    private int index(String name) {
        return statement.isStaged() && statement.declarations.isBuiltIn(name)
                ? statement.declarations.scope.input(name)
                : -1;
    }

    /** A value that exceeds a whole number only by rounding is that number, as 2r is at θ = 0.9. */
    private double roundedUp(@Nullable Term term) {
        if (term == null) {
            return 1;
        }
        double value = evaluation.value(term);
        return Math.ceil(value - Math.min(1e-6, evaluation.error(term))) + 0.0;
    }

    private double listStairs() {
        double rounds = roundedUp(statement.rounds);
        double count = roundedUp(statement.stairs);
        if (!(rounds <= MOST_STAIRS && rounds * count <= MOST_STAIRS)) {
            return Double.isNaN(rounds * count) ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        double total = 0;
        for (int l = 1; l <= rounds; l++) {
            for (int m = 1; m <= count; m++) {
                place(l, m);
                double length = Math.max(0, roundedUp(statement.length));
                stairs.add(new Stair(l, m, length, m == count));
                total += length;
            }
        }
        return total;
    }

    private void place(int round, int number) {
        evaluation.set(indexCells[0], round, 0);
        evaluation.set(indexCells[1], number, 0);
    }

    private void passStairs() {
        ended = null;
        for (; stair < stairs.size() && (double) taken >= stairs.get(stair).length(); stair++) {
            ended = statement.rounds == null || stairs.get(stair).endsRound() ? stairs.get(stair) : ended;
            taken = 0;
        }
    }

    public Bindings bindings() {
        return bindings;
    }

    /** The steps of the whole run; NaN if a formula for them has no value. */
    public double steps() {
        return steps;
    }

    /** Empty unless the run comes in stairs or rounds. */
    public List<Stair> stairs() {
        return stairs;
    }

    /** Whether the case lists its sizes, in place of the step's formula. */
    boolean isListed() {
        return listed != null;
    }

    /** The bound at any iterate, for one that depends on k alone. The course cannot be followed after this. */
    public double boundAt(long iterate) {
        evaluation.set(kCell, (double) iterate, 0);
        return bound();
    }

    /** The first iterate, stair or round that is checked. */
    public double first() {
        return first;
    }

    /** The number of this iterate, from 1. */
    public long k() {
        return k;
    }

    public boolean isLast() {
        return (double) k > steps;
    }

    /** Tells the formulas a quantity at this iterate, with a bound on its error. */
    public void see(Quantity quantity, double value, double error) {
        evaluation.set(statement.cell(quantity), value, error);
    }

    /** The size α_k of the step from this iterate. Ask before the check, whose formulas may use it. */
    public double step() {
        Term step = Objects.requireNonNull(statement.step);
        if (stair < stairs.size()) {
            place(stairs.get(stair).round(), stairs.get(stair).number());
            evaluation.set(indexCells[2], taken + 1.0, 0);
        }
        double size = listed == null ? evaluation.value(step) : isLast() ? 0 : listed[(int) k - 1];
        evaluation.set(stepCell, size, stepError());
        return size;
    }

    /** A bound on the error of the latest {@link #step}. */
    public double stepError() {
        return listed == null ? evaluation.error(Objects.requireNonNull(statement.step)) : 0;
    }

    /** Where the next step lies, for a message; empty unless the run comes in stairs. */
    public String place() {
        if (stair >= stairs.size()) {
            return "";
        }
        Stair next = stairs.get(stair);
        return (statement.rounds == null ? "" : "round " + next.round() + ", ")
                + (statement.stairs == null ? "" : "stair " + next.number() + ", ") + "step " + (taken + 1) + " of "
                + (long) next.length();
    }

    /** The weight of this iterate in a mean. */
    public double weight() {
        return statement.weight == null ? 1 : evaluation.value(statement.weight);
    }

    /** A bound on the error of the {@link #weight}. */
    public double weightError() {
        return statement.weight == null ? 0 : evaluation.error(statement.weight);
    }

    /** The k of this iterate's check: its own number, or that of the stair or round that it ends; 0 if it ends none. */
    public long label() {
        if (!statement.isStaged()) {
            return k;
        }
        return ended == null ? 0 : statement.rounds != null ? ended.round() : ended.number();
    }

    /** Whether this iterate is in the range that the claim speaks of; an assumption may still leave it out. */
    public boolean isDue() {
        return (double) label() >= first;
    }

    /** Whether this iterate is checked. If so, ask for the bound before the next {@link #step}. */
    public boolean isChecked() {
        if (!isDue()) {
            return false;
        }
        if (ended != null) {
            place(ended.round(), ended.number());
        }
        for (Condition filter : statement.onIterate) {
            if (!evaluation.isTrue(filter.term())) {
                return false;
            }
        }
        return true;
    }

    /** NaN or infinite if the formula has no value. */
    public double bound() {
        double bound = evaluation.value(statement.bound);
        return bound > LARGEST && Double.isFinite(bound) ? LARGEST : bound;
    }

    public double boundError() {
        double error = evaluation.error(statement.bound);
        return evaluation.value(statement.bound) - error > LARGEST ? 0 : error;
    }

    /** Moves on to the next iterate. */
    public void advance() {
        evaluation.advance();
        evaluation.set(kCell, (double) ++k, 0);
        if (statement.isStaged()) {
            taken++;
            passStairs();
        }
    }
}

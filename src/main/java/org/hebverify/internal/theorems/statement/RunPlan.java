package org.hebverify.internal.theorems.statement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.formula.Evaluation;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.formula.TermValues;
import org.jspecify.annotations.Nullable;

/**
 * The length of a statement's run on one case, its stairs, and which iterates are due for a check. All of it comes from
 * the page and nothing from the solver, where a slip would otherwise cancel out.
 */
public final class RunPlan {
    /** No budget allows more stairs than this, so they are not even listed. */
    private static final double MOST_STAIRS = 1e6;

    /** A stair of a round, each numbered from 1. The length is a double because it may be absurd. */
    public record Stair(int round, int number, double length, boolean endsRound) {}

    /**
     * A place in the run.
     *
     * @param k the number of the iterate, from 1
     * @param stair the index of the stair that takes the next step
     * @param taken the steps that this stair has taken
     * @param ended the stair that ends at this iterate, if a check follows it
     */
    public record Position(
            long k, int stair, long taken, @Nullable Stair ended) {}

    private final Statement statement;
    private final Bindings bindings;
    private final double @Nullable [] listedSizes;
    private final List<Stair> stairs = new ArrayList<>();
    private final boolean isStaged;
    private final boolean checksRounds;
    private final double steps;
    private final double first;

    public RunPlan(Statement statement, Case testCase) {
        this.statement = statement;
        bindings = new Bindings(statement.declarations(), testCase);
        Parameters given = testCase.parameters();
        listedSizes = given.has("sizes") && statement.declarations().isBuiltIn("sizes") ? given.vector("sizes") : null;
        isStaged = statement.isStaged();
        checksRounds = statement.stairs().map(Method.Stairs::rounds).isPresent();
        if (statement.isStaged()) {
            steps = listStairs(statement.stairs().orElseThrow(), bindings, stairs);
        } else if (listedSizes != null) {
            steps = listedSizes.length;
        } else {
            steps = statement.runs() ? given.number("steps", 0) : 0;
        }
        first = Math.max(given.number("from", 1), roundedUp(statement.from(), bindings.values()));
    }

    /** An absent count is 1. A value that exceeds a whole number only by rounding is that number, as 2r is at θ = 0.9. */
    private static double roundedUp(@Nullable Term term, TermValues values) {
        return term == null ? 1 : Math.ceil(values.value(term) - Math.min(1e-6, values.error(term))) + 0.0;
    }

    /** Returns the steps of all stairs. */
    private static double listStairs(Method.Stairs method, Bindings bindings, List<Stair> into) {
        Evaluation evaluation = bindings.newEvaluation();
        double rounds = roundedUp(method.rounds(), evaluation);
        double count = roundedUp(method.stairs(), evaluation);
        if (!(rounds <= MOST_STAIRS && rounds * count <= MOST_STAIRS)) {
            return Double.isNaN(rounds * count) ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        int roundInput = bindings.declarations().builtInInput("l");
        int stairInput = bindings.declarations().builtInInput("m");
        double total = 0;
        for (int l = 1; l <= rounds; l++) {
            evaluation.set(roundInput, l, 0);
            for (int m = 1; m <= count; m++) {
                evaluation.set(stairInput, m, 0);
                double length = Math.max(0, roundedUp(method.length(), evaluation));
                into.add(new Stair(l, m, length, m == count));
                total += length;
            }
        }
        return total;
    }

    public Statement statement() {
        return statement;
    }

    public Bindings bindings() {
        return bindings;
    }

    /** The steps of the whole run; NaN if a formula for them has no value. */
    public double steps() {
        return steps;
    }

    /** The first iterate, stair or round that is checked. */
    public double first() {
        return first;
    }

    /** Empty unless the run comes in stairs or rounds. */
    public List<Stair> stairs() {
        return Collections.unmodifiableList(stairs);
    }

    /** The sizes that the case lists in place of the step's formula; null if it lists none. */
    public double @Nullable [] listedSizes() {
        return listedSizes;
    }

    /** The place of x_1. */
    public Position start() {
        return pastFullStairs(1, 0, 0);
    }

    /** The place one step later. */
    public Position after(Position position) {
        if (!isStaged) {
            return new Position(position.k() + 1, 0, 0, null);
        }
        return pastFullStairs(position.k() + 1, position.stair(), position.taken() + 1);
    }

    private Position pastFullStairs(long k, int fromStair, long stepsTaken) {
        int stair = fromStair;
        long taken = stepsTaken;
        Stair ended = null;
        while (stair < stairs.size() && (double) taken >= stairs.get(stair).length()) {
            Stair full = stairs.get(stair++);
            ended = !checksRounds || full.endsRound() ? full : ended;
            taken = 0;
        }
        return new Position(k, stair, taken, ended);
    }

    public boolean isLast(Position position) {
        return (double) position.k() > steps;
    }

    /** The stair of the next step, or at the end that of the last step; null if there are no stairs. */
    public @Nullable Stair stairAt(Position position) {
        return stairs.isEmpty() ? null : stairs.get(Math.min(position.stair(), stairs.size() - 1));
    }

    /** The number i of that step on its stair, from 1. */
    public double stepOnStair(Position position) {
        return position.stair() < stairs.size()
                ? position.taken() + 1.0
                : stairs.get(stairs.size() - 1).length();
    }

    /** Whether the step from this iterate is the last of its stair. */
    public boolean endsStair(Position position) {
        return position.stair() < stairs.size()
                && position.taken() + 1.0 >= stairs.get(position.stair()).length();
    }

    /** The k of the check at this iterate: its own number, or that of the stair or round that it ends; 0 if it ends none. */
    public long checkNumber(Position position) {
        if (!isStaged) {
            return position.k();
        }
        Stair ended = position.ended();
        return ended == null ? 0 : checksRounds ? ended.round() : ended.number();
    }

    /** The same for the k-th iterate. */
    public long checkNumberAt(long k) {
        Position position = start();
        while (position.k() < k && statement.isStaged()) {
            position = after(position);
        }
        return statement.isStaged() ? checkNumber(position) : k;
    }

    /** Whether this iterate is in the range that the claim speaks of; an assumption may still leave it out. */
    public boolean isDue(Position position) {
        return (double) checkNumber(position) >= first;
    }

    /** Where the next step lies, for a message; empty unless the run comes in stairs. */
    public String inWords(Position position) {
        if (position.stair() >= stairs.size()) {
            return "";
        }
        Method.Stairs staged = statement.stairs().orElseThrow();
        Stair next = stairs.get(position.stair());
        return (staged.rounds() == null ? "" : "round " + next.round() + ", ")
                + (staged.stairs() == null ? "" : "stair " + next.number() + ", ")
                + "step " + (position.taken() + 1) + " of " + (long) next.length();
    }
}

package org.hebverify.internal.theorems.statement;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hebverify.claim.Case;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.PlainText;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.page.Block;
import org.jspecify.annotations.Nullable;

/**
 * What a claim block says: for the declared problems and assumptions, a run of the method keeps {@code left} at most
 * {@code bound}. {@link StatementReader} builds it.
 *
 * @param from the first iterate, stair or round that the bound covers; null for the first of all
 * @param target the accuracy that the claim promises, if it promises one
 * @param onProblem the assumptions that choose problems
 * @param onIterate the assumptions that choose iterates
 * @param also side statements, which must hold too
 * @param quantities those that any of its formulas uses
 * @param isAdaptive whether the step depends on the iterate, as Polyak's does
 * @param horizon the last k that an attack aims at, where the length of the run is ours to choose
 */
public record Statement(
        Declarations declarations,
        Method method,
        Observed observed,
        Term left,
        Term bound,
        @Nullable Term from,
        @Nullable Term target,
        List<Condition> onProblem,
        List<Condition> onIterate,
        List<Condition> also,
        Set<Quantity> quantities,
        boolean isAdaptive,
        long horizon) {
    public static final long DEFAULT_HORIZON = 100_000;

    /** {@code heb check} replays this many steps of a small problem within its budget. */
    public static final long LONGEST_HORIZON = 10_000_000;

    public Block block() {
        return declarations.block();
    }

    /** The formula of the step size; empty for a statement about one point. */
    public Optional<Term> step() {
        return method instanceof Method.Steps steps ? Optional.of(steps.size()) : stairs().map(Method.Stairs::size);
    }

    /** The method, if it runs in stairs or rounds. It is then checked at their ends. */
    public Optional<Method.Stairs> stairs() {
        if (method instanceof Method.Restarted restarted) {
            return Optional.of(restarted.stairs());
        }
        return method instanceof Method.Stairs staged ? Optional.of(staged) : Optional.empty();
    }

    public Optional<Term> weight() {
        return observed instanceof Observed.AlongRun run ? Optional.ofNullable(run.weight()) : Optional.empty();
    }

    public At at() {
        return observed instanceof Observed.AlongRun run ? run.at() : At.LAST;
    }

    /** False for a statement about one point. */
    public boolean runs() {
        return !(method instanceof Method.None);
    }

    public boolean isStaged() {
        return method instanceof Method.Stairs || method instanceof Method.Restarted;
    }

    public boolean countsCalls() {
        return observed instanceof Observed.Calls;
    }

    /** Whether each check is about one point or one step, whichever way the run came there. */
    public boolean isLocal() {
        return observed instanceof Observed.AtPoint || observed instanceof Observed.OneStep;
    }

    /** Whether the left side is just this quantity. */
    public boolean observes(Quantity quantity) {
        return left.formula().tree().isName(declarations.name(quantity));
    }

    public boolean uses(Quantity quantity) {
        return quantities.contains(quantity);
    }

    /** Whether a term depends on where the run is, and not only on k. */
    public boolean seesIterate(Term term) {
        return declarations.usesQuantity(term) || (isAdaptive && term.uses("step"));
    }

    /** Whether it is known before the run which iterates are checked. */
    public boolean hasFixedChecks() {
        return onIterate.stream().noneMatch(filter -> seesIterate(filter.term()));
    }

    /** Whether the left side is the error e_k of an iterate. */
    public boolean boundsError() {
        return runs() && observes(Quantity.ERROR) && at() == At.LAST;
    }

    /** The first k that is checked if the block gives it as a number, and otherwise 1. */
    public double firstKnown() {
        return from != null && from.formula().isNumber()
                ? Formula.constant(from.formula().source())
                : 1;
    }

    /** Whether the start of a case already has the accuracy that the statement promises. */
    public boolean isWithinTarget(Case testCase) {
        return target != null
                && testCase.e1()
                        <= new Bindings(declarations, testCase).values().value(target);
    }

    private boolean hasRounds() {
        return stairs().map(Method.Stairs::rounds).isPresent();
    }

    /** The index that numbers the checks in formulas. */
    public String index() {
        return hasRounds() ? "l" : isStaged() ? "m" : "k";
    }

    /** What a check's k counts. */
    public String checkNoun() {
        if (!isStaged() || countsCalls()) {
            return "iterate";
        }
        return hasRounds() ? "round" : "stair";
    }

    /** The left side of the inequality, in plain text. */
    public String observedInWords() {
        if (!observes(Quantity.GAP) && !observes(Quantity.ERROR)) {
            return countsCalls()
                    ? "subgradient calls"
                    : PlainText.of(left.formula().tree());
        }
        String point = switch (at()) {
            case LAST -> isStaged() ? "x after " + checkNoun() + " " + index() : "x_k";
            case BEST -> "x_i";
            case AVERAGE -> (weight().isPresent() ? "weighted " : "") + "mean of x_1..x_k";
        };
        return (at() == At.BEST ? "min over i <= k of " : "")
                + (observes(Quantity.GAP) ? "h(" + point + ") - h*" : "d(" + point + ", X)^2");
    }
}

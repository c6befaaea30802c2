package org.hebverify.internal.theorems.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.formula.Expr;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Op;
import org.hebverify.internal.formula.Parser;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.jspecify.annotations.Nullable;

/** Compiles a block into a {@link Statement}. It refuses keys that would be passed over, or not mean what they seem to. */
public final class StatementReader {
    private final Block block;
    private final Declarations declarations;

    private StatementReader(Block block) {
        this.block = block;
        declarations = new Declarations(block, List.of(), block.has(Key.LENGTH) ? List.of("l", "m", "i") : List.of());
    }

    public static Statement read(Block block) {
        return new StatementReader(block).statement();
    }

    private Statement statement() {
        Term step = term(Key.STEP);
        Method method = method(step);
        Term from = constant(Key.FROM);
        Term target = constant(Key.TARGET);
        Term weight = term(Key.WEIGHT);
        Term left = declarations.compile(leftSide());
        Term bound = declarations.compile(Formula.parse(block.required(Key.BOUND)));
        At at = block.choice(Key.AT, At.values());
        List<Condition> also = block.all(Key.ALSO).stream()
                .map(entry -> declarations.condition(Key.ALSO, entry.value()))
                .toList();
        Predicate<Condition> choosesIterates =
                assumption -> step != null && assumption.term().varies();
        Statement statement = new Statement(
                declarations,
                method,
                observed(method, at, weight),
                left,
                bound,
                from,
                target,
                declarations.assumptions().stream()
                        .filter(choosesIterates.negate())
                        .toList(),
                declarations.assumptions().stream().filter(choosesIterates).toList(),
                also,
                Arrays.stream(Quantity.values()).filter(this::uses).collect(Collectors.toUnmodifiableSet()),
                step != null && declarations.usesQuantity(step),
                block.get(Key.STEPS).map(StatementReader::horizon).orElse(Statement.DEFAULT_HORIZON));
        checkMethod(statement);
        checkSides(statement, at, weight);
        checkSideStatements(statement);
        refuse(
                statement.firstKnown() < 1 || (!statement.isStaged() && statement.firstKnown() > statement.horizon()),
                Key.FROM,
                "from must be from 1 to the last k, " + statement.horizon());
        return statement;
    }

    private Method method(@Nullable Term step) {
        Term length = term(Key.LENGTH);
        Term rounds = constant(Key.ROUNDS);
        Term stairs = constant(Key.STAIRS);
        if (step == null) {
            return new Method.None();
        }
        if (length == null) {
            return new Method.Steps(step);
        }
        Method.Stairs staged = new Method.Stairs(step, rounds, stairs, length);
        return block.has(Key.RESTART)
                ? new Method.Restarted(staged, block.choice(Key.RESTART, Method.Restart.values()))
                : staged;
    }

    private Observed observed(Method method, At at, @Nullable Term weight) {
        if (method instanceof Method.None) {
            return new Observed.AtPoint();
        }
        if (uses(Quantity.CALLS)) {
            return new Observed.Calls();
        }
        return uses(Quantity.NEXT_ERROR) ? new Observed.OneStep() : new Observed.AlongRun(at, weight);
    }

    private boolean uses(Quantity quantity) {
        return declarations.uses(declarations.name(quantity));
    }

    private @Nullable Term term(Key key) {
        return block.get(key).map(Formula::parse).map(declarations::compile).orElse(null);
    }

    private @Nullable Term constant(Key key) {
        Term term = term(key);
        refuse(term != null && term.varies(), key, "'" + key.word() + "' must not change from one iterate to the next");
        return term;
    }

    private Formula leftSide() {
        Snippet of = block.get(Key.OF).orElse(block.start());
        if (!block.has(Key.OF) || of.text().equals("distance")) {
            return new Formula(of, new Expr.Name(declarations.name(Quantity.ERROR), 0));
        }
        boolean unknown = Parser.NAME.matcher(of.text()).matches()
                && declarations.input(of.text()) < 0
                && !declarations.lets().containsKey(of.text());
        refuse(unknown, Key.OF, "of must be one of distance, gap or a formula, but is '" + of.text() + "'");
        return Formula.parse(of);
    }

    private static long horizon(Snippet given) {
        double steps = Formula.constant(given);
        if (!(steps >= 1 && steps <= Statement.LONGEST_HORIZON && steps == Math.rint(steps))) {
            throw given.mistake("steps must be a whole number from 1 to " + Statement.LONGEST_HORIZON + ", but is "
                    + Numbers.exact(steps));
        }
        return (long) steps;
    }

    private void checkMethod(Statement statement) {
        boolean aboutRun = declarations.uses("k")
                || declarations.uses("step")
                || uses(Quantity.NEXT_ERROR)
                || uses(Quantity.CALLS)
                || !block.has(Key.OF)
                || Stream.of(Key.FROM, Key.STEPS, Key.AT, Key.LENGTH).anyMatch(block::has);
        if (aboutRun && !statement.runs()) {
            throw block.start().mistake("the claim has no 'step' and no 'method'");
        }
        refuse(
                statement.step().filter(step -> step.uses("step")).isPresent(),
                Key.STEP,
                "a step cannot use its own size");
        Key count = block.has(Key.ROUNDS) ? Key.ROUNDS : Key.STAIRS;
        refuse(
                statement.isStaged() != block.has(count),
                statement.isStaged() ? Key.LENGTH : count,
                "'length' goes with 'stairs' or 'rounds'");
        refuse(
                block.has(Key.RESTART) && !statement.isStaged(),
                Key.RESTART,
                "a restart goes with 'stairs' and 'length'");
        refuse(
                block.has(Key.RESTART) && block.has(Key.SOLVER),
                Key.RESTART,
                "the solver's own schedules do not restart; give the 'step' yourself");
        refuse(
                block.has(Key.RESTART) && uses(Quantity.CALLS),
                Key.RESTART,
                "a restart has no effect on a count of calls");
        if (statement.isStaged()) {
            Term length = statement.stairs().orElseThrow().length();
            refuse(
                    statement.seesIterate(length)
                            || length.remembers()
                            || Stream.of("k", "i", "step").anyMatch(length::uses),
                    Key.LENGTH,
                    "a length can depend on l and m, but not on the run");
            refuse(block.has(Key.STEPS), Key.STEPS, "stairs and rounds set the length of the run");
        }
    }

    private void checkSides(Statement statement, At at, @Nullable Term weight) {
        String whole = "this is a whole inequality; give its left side as 'of', and its right side as 'bound'";
        refuse(statement.left().formula().comparison().isPresent(), Key.OF, whole);
        refuse(statement.bound().formula().comparison().isPresent(), Key.BOUND, whole);
        refuse(weight != null && at != At.AVERAGE, Key.WEIGHT, "a weight goes with 'at: average'");
        refuse(
                at != At.LAST && !statement.observes(Quantity.ERROR) && !statement.observes(Quantity.GAP),
                Key.AT,
                "best and average go with the distance or the gap");
        List<Term> others = new ArrayList<>(statement.step().stream().toList());
        Stream.ofNullable(weight).forEach(others::add);
        others.add(statement.bound());
        declarations.assumptions().forEach(assumption -> others.add(assumption.term()));
        // These two are not yet known when the other formulas are needed.
        for (Quantity late : List.of(Quantity.NEXT_ERROR, Quantity.CALLS)) {
            for (Term term : others) {
                if (term.uses(declarations.name(late))) {
                    throw term.formula().source().mistake("only 'of' may use '" + late.word() + "'");
                }
            }
        }
        refuse(
                uses(Quantity.CALLS)
                        && (!statement.observes(Quantity.CALLS)
                                || statement.bound().varies()
                                || statement.isAdaptive()),
                Key.OF,
                "calls are counted once, at the end of a run whose steps are known beforehand; write 'of: calls' and a bound without k");
        refuse(
                uses(Quantity.NEXT_ERROR)
                        && (statement.isStaged() || statement.left().remembers()),
                Key.OF,
                "eNext goes with neither stairs nor sums");
    }

    private static void checkSideStatements(Statement statement) {
        for (Condition side : statement.also()) {
            Formula formula = side.term().formula();
            boolean ordered = formula.comparison()
                    .filter(whole -> !whole.is(Op.EQUAL) && !whole.is(Op.UNEQUAL))
                    .isPresent();
            if (!ordered || (statement.runs() && side.term().varies())) {
                throw formula.source().mistake("a side statement is one inequality that does not change along the run");
            }
        }
    }

    private void refuse(boolean wrong, Key key, String cause) {
        if (wrong) {
            throw block.required(key).mistake(cause);
        }
    }
}

package org.hebverify.internal.theorems.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.formula.Expr;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Op;
import org.hebverify.internal.formula.Parser;
import org.hebverify.internal.formula.PlainText;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.parameters.ParameterSampler;
import org.jspecify.annotations.Nullable;

/**
 * What a claim block says: in its {@link Declarations}, a run with these steps keeps what is observed under the bound. A
 * statement without steps is about the start alone.
 */
public final class Statement {
    public static final long DEFAULT_HORIZON = 100_000;

    /** {@code heb check} replays this many steps of a small problem within its budget. */
    public static final long LONGEST = 10_000_000;

    /** Where the observed side is taken: at x_k, at the best of x_1 … x_k, or at their mean. */
    public enum At {
        LAST,
        BEST,
        AVERAGE
    }

    public final Declarations declarations;
    public final Term observed;
    public final Term bound;
    public final At at;
    public final @Nullable Term step;
    public final @Nullable Term weight;
    public final @Nullable Term from;
    final @Nullable Term target;
    public final @Nullable Term rounds;
    public final @Nullable Term stairs;
    public final @Nullable Term length;

    /** The assumptions that choose problems, and those that choose iterates. */
    public final List<Condition> onProblem;

    public final List<Condition> onIterate;
    public final List<Condition> also = new ArrayList<>();

    private final Map<Quantity, Integer> cells = new EnumMap<>(Quantity.class);

    private final Map<Key, Term> terms = new EnumMap<>(Key.class);

    private final Set<Quantity> used = EnumSet.noneOf(Quantity.class);
    private final @Nullable Quantity plain;
    private final boolean adaptive;
    private final long horizon;

    public Statement(Block block) {
        boolean staged = block.has(Key.LENGTH);
        declarations = new Declarations(block, List.of(), staged ? List.of("l", "m", "i") : List.of());
        step = term(Key.STEP);
        length = term(Key.LENGTH);
        rounds = constant(Key.ROUNDS);
        stairs = constant(Key.STAIRS);
        from = constant(Key.FROM);
        target = constant(Key.TARGET);
        weight = term(Key.WEIGHT);
        observed = compile(Key.OF, observed(block));
        bound = compile(Key.BOUND, Formula.parse(block.required(Key.BOUND)));
        at = block.choice(Key.AT, At.values());
        block.all(Key.ALSO).forEach(entry -> also.add(declarations.condition(Key.ALSO, entry.value())));
        onIterate = declarations.assumptions().stream()
                .filter(assumption -> runs() && assumption.term().varies())
                .toList();
        onProblem = declarations.assumptions().stream()
                .filter(assumption -> !onIterate.contains(assumption))
                .toList();
        Arrays.stream(Quantity.values()).forEach(q -> cells.put(q, declarations.scope.input(declarations.name(q))));
        Arrays.stream(Quantity.values())
                .filter(q -> declarations.uses(declarations.name(q)))
                .forEach(used::add);
        plain = used.stream()
                .filter(q -> observed.formula().tree().isName(declarations.name(q)))
                .findFirst()
                .orElse(null);
        adaptive = step != null && seesIterate(step);
        horizon = block.get(Key.STEPS).map(Statement::readHorizon).orElse(DEFAULT_HORIZON);
        requireFit(block);
    }

    private @Nullable Term term(Key key) {
        return declarations
                .block
                .get(key)
                .map(Formula::parse)
                .map(formula -> compile(key, formula))
                .orElse(null);
    }

    private Term compile(Key key, Formula formula) {
        return terms.computeIfAbsent(key, absent -> declarations.compile(formula));
    }

    private @Nullable Term constant(Key key) {
        Term term = term(key);
        refuse(term != null && term.varies(), key, "'" + key.word() + "' must not change from one iterate to the next");
        return term;
    }

    private Formula observed(Block block) {
        Snippet of = block.get(Key.OF).orElse(block.start());
        if (!block.has(Key.OF) || of.text().equals("distance")) {
            return new Formula(of, new Expr.Name(declarations.name(Quantity.ERROR), 0));
        }
        boolean unknown = Parser.NAME.matcher(of.text()).matches()
                && declarations.scope.input(of.text()) < 0
                && !declarations.lets().containsKey(of.text());
        refuse(unknown, Key.OF, "of must be one of distance, gap or a formula, but is '" + of.text() + "'");
        return Formula.parse(of);
    }

    private static long readHorizon(Snippet given) {
        double steps = Formula.constant(given);
        if (!(steps >= 1 && steps <= LONGEST && steps == Math.rint(steps))) {
            throw given.mistake(
                    "steps must be a whole number from 1 to " + LONGEST + ", but is " + Numbers.exact(steps));
        }
        return (long) steps;
    }

    /** Refuses keys that would otherwise be passed over in silence, or mean something else than they seem to. */
    private void requireFit(Block block) {
        if (step == null) {
            boolean aboutRun = Stream.of(
                            "k", "step", declarations.name(Quantity.NEXT_ERROR), declarations.name(Quantity.CALLS))
                    .anyMatch(declarations::uses);
            if (aboutRun
                    || !block.has(Key.OF)
                    || Stream.of(Key.FROM, Key.STEPS, Key.AT, Key.LENGTH).anyMatch(block::has)) {
                throw block.start().mistake("the claim has no 'step' and no 'method'");
            }
        }
        for (Key side : List.of(Key.OF, Key.BOUND)) {
            refuse(
                    get(side).flatMap(term -> term.formula().comparison()).isPresent(),
                    side,
                    "this is a whole inequality; give its left side as 'of', and its right side as 'bound'");
        }
        refuse(step != null && step.uses("step"), Key.STEP, "a step cannot use its own size");
        refuse(
                isStaged() != (rounds != null || stairs != null),
                isStaged() ? Key.LENGTH : rounds != null ? Key.ROUNDS : Key.STAIRS,
                "'length' goes with 'stairs' or 'rounds'");
        refuse(
                length != null
                        && (seesIterate(length)
                                || length.remembers()
                                || Stream.of("k", "i", "step").anyMatch(length::uses)),
                Key.LENGTH,
                "a length can depend on l and m, but not on the run");
        refuse(isStaged() && block.has(Key.STEPS), Key.STEPS, "stairs and rounds set the length of the run");
        refuse(weight != null && at != At.AVERAGE, Key.WEIGHT, "a weight goes with 'at: average'");
        refuse(
                at != At.LAST && !observes(Quantity.ERROR) && !observes(Quantity.GAP),
                Key.AT,
                "best and average go with the distance or the gap");
        for (Quantity late : List.of(Quantity.NEXT_ERROR, Quantity.CALLS)) {
            Stream.concat(
                            Stream.of(step, weight, bound),
                            declarations.assumptions().stream().map(Condition::term))
                    .filter(term -> term != null && term.uses(declarations.name(late)))
                    .forEach(term -> {
                        throw term.formula().source().mistake("only 'of' may use '" + late.word + "'");
                    });
        }
        refuse(
                uses(Quantity.CALLS) && (!observes(Quantity.CALLS) || bound.varies() || adaptive),
                Key.OF,
                "calls are counted once, at the end of a run whose steps are known beforehand; write 'of: calls' and a bound without k");
        refuse(
                uses(Quantity.NEXT_ERROR) && (isStaged() || observed.remembers()),
                Key.OF,
                "eNext goes with neither stairs nor sums");
        for (Condition side : also) {
            Formula formula = side.term().formula();
            boolean ordered = formula.comparison()
                    .filter(whole -> !whole.is(Op.EQUAL) && !whole.is(Op.UNEQUAL))
                    .isPresent();
            if (!ordered || (runs() && side.term().varies())) {
                throw formula.source().mistake("a side statement is one inequality that does not change along the run");
            }
        }
        refuse(
                firstKnown() < 1 || (!isStaged() && firstKnown() > horizon),
                Key.FROM,
                "from must be from 1 to the last k, " + horizon);
    }

    private void refuse(boolean wrong, Key key, String cause) {
        if (wrong) {
            throw declarations.block.required(key).mistake(cause);
        }
    }

    public Declarations declarations() {
        return declarations;
    }

    public Block block() {
        return declarations.block;
    }

    /** The formula of a key that holds one, as it is compiled. */
    public Optional<Term> get(Key key) {
        return Optional.ofNullable(terms.get(key));
    }

    public int cell(Quantity quantity) {
        return cells.getOrDefault(quantity, -1);
    }

    public List<Condition> onProblem() {
        return onProblem;
    }

    public List<Condition> onIterate() {
        return onIterate;
    }

    public List<Condition> also() {
        return also;
    }

    public At at() {
        return at;
    }

    /** The last k that an attack aims at, where the block leaves the drawing to us. */
    public long horizon() {
        return horizon;
    }

    /** The first k that is checked if the block gives it as a number, and otherwise 1. */
    public double firstKnown() {
        return from != null && from.formula().isNumber()
                ? Formula.constant(from.formula().source())
                : 1;
    }

    /** False for a statement about one point. */
    public boolean runs() {
        return step != null;
    }

    /** Whether it is about any positive steps, of which its formula is only an example. */
    public boolean takesAnySteps() {
        return ParameterSampler.listsSizes(block());
    }

    /** Whether it runs in stairs or rounds, and is checked at their ends. */
    public boolean isStaged() {
        return length != null;
    }

    /** Whether the observed side is just this quantity. */
    public boolean observes(Quantity quantity) {
        return quantity == plain;
    }

    public boolean uses(Quantity quantity) {
        return used.contains(quantity);
    }

    /** Whether a term depends on where the run is, and not only on k. */
    public boolean seesIterate(Term term) {
        return Arrays.stream(Quantity.values()).anyMatch(quantity -> term.uses(declarations.name(quantity)))
                || (adaptive && term.uses("step"));
    }

    /** Whether the step depends on the iterate, as Polyak's does. */
    public boolean isAdaptive() {
        return adaptive;
    }

    /** Whether each check is about one point or one step, whichever way the run came there. */
    public boolean isLocal() {
        return !runs() || uses(Quantity.NEXT_ERROR);
    }

    /** Whether the key recursion speaks to it: a bound on an iterate's error, with everything known beforehand. */
    public boolean hasEnvelope() {
        return runs()
                && observes(Quantity.ERROR)
                && at != At.AVERAGE
                && !adaptive
                && !seesIterate(bound)
                && onIterate.stream().noneMatch(filter -> seesIterate(filter.term()));
    }

    /** Whether the observed side is the error of an iterate. */
    public boolean boundsError() {
        return runs() && observes(Quantity.ERROR) && at == At.LAST;
    }

    public boolean isWithinTarget(Case testCase) {
        return target != null
                && testCase.e1()
                        <= new Bindings(declarations, testCase).evaluation().value(target);
    }

    /** The index that numbers the checks in formulas. */
    public String index() {
        return rounds != null ? "l" : isStaged() ? "m" : "k";
    }

    /** What a check's k counts. */
    public String checkNoun() {
        return !isStaged() || uses(Quantity.CALLS) ? "iterate" : rounds != null ? "round" : "stair";
    }

    /** The left side of the inequality, in plain text. */
    public String observedInWords() {
        String point = at == At.LAST
                ? "x_k"
                : at == At.BEST ? "x_i" : (weight == null ? "" : "weighted ") + "mean of x_1..x_k";
        if (observes(Quantity.GAP) || observes(Quantity.ERROR)) {
            point = isStaged() && at == At.LAST ? "x after " + checkNoun() + " " + index() : point;
            return (at == At.BEST ? "min over i <= k of " : "")
                    + (observes(Quantity.GAP) ? "h(" + point + ") - h*" : "d(" + point + ", X)^2");
        }
        return observes(Quantity.CALLS)
                ? "subgradient calls"
                : PlainText.of(observed.formula().tree());
    }
}

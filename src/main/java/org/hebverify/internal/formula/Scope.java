package org.hebverify.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.internal.base.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Gives names their meaning: each is an input, or is defined by a formula. All formulas share one row of cells, so a
 * definition is worked out once. Compile every formula first; after that, any number of threads may evaluate them.
 */
public final class Scope {
    /** Bits for what makes a cell change: the constants, the next iterate of a sum, and then each varying input. */
    static final long CONSTANT = 1;

    static final long ADVANCE = 2;

    private static final int DEEPEST = 600;
    private static final String PI = "3.14159265358979323846264338327950288419716939937510582097";

    /** An input or a literal, which has a text and no operation; or an operation on earlier cells. */
    record Cell(int index, @Nullable Op op, String text, int a, int b, int c, long inputs) {}

    final List<Cell> cells = new ArrayList<>();
    final Map<Integer, Double> literals = new HashMap<>();

    /** A value that one iterate leaves in a cell for the next: a sum's total, or the operand of {@code previous}. */
    record Carry(Term term, int into) {}

    final List<Carry> carries = new ArrayList<>();

    /** The cells of the names and the sums in the formulas, for showing their values. */
    final IdentityHashMap<Expr, Cell> shown = new IdentityHashMap<>();

    int terms;

    private final Map<String, Cell> inputs = new LinkedHashMap<>();
    private final Map<String, Formula> definitions;
    private final Map<String, String> refusals;
    private final Map<String, Cell> defined = new HashMap<>();
    private final Set<String> defining = new HashSet<>();
    private final Queue<Runnable> postponed = new ArrayDeque<>();
    private int depth;
    private volatile @Nullable Evaluation blank;

    /**
     * @param varying the inputs that change from one iterate to the next; at most 60
     * @param refusals for names that have no meaning here, why not
     */
    public Scope(
            List<String> constants,
            List<String> varying,
            Map<String, Formula> definitions,
            Map<String, String> refusals) {
        this.definitions = definitions;
        this.refusals = refusals;
        constants.forEach(name -> inputs.put(name, leaf(name, CONSTANT)));
        for (int i = 0; i < varying.size(); i++) {
            inputs.put(varying.get(i), leaf(varying.get(i), CONSTANT | ADVANCE << (i + 1)));
        }
    }

    /** The cell of an input, for {@link Evaluation#set}; −1 if no input has that name. */
    public int input(String name) {
        Cell cell = inputs.get(name);
        return cell == null ? -1 : cell.index();
    }

    /** An evaluation in which only the literals are set. Searches ask for millions, so it is copied from the first. */
    public Evaluation newEvaluation() {
        Evaluation known = blank;
        if (known == null) {
            known = new Evaluation(this);
            blank = known;
        }
        return known.copy();
    }

    public Term compile(Formula formula) {
        blank = null;
        Term term = term(formula, cell(formula, formula.tree()));
        for (Runnable carry = postponed.poll(); carry != null; carry = postponed.poll()) {
            carry.run();
        }
        return term;
    }

    private Term term(Formula formula, Cell result) {
        BitSet needed = new BitSet();
        needed.set(result.index());
        for (int i = result.index(); i >= 0; i = needed.previousSetBit(i - 1)) {
            Cell cell = cells.get(i);
            if (cell.op() != null) {
                Stream.of(cell.a(), cell.b(), cell.c()).forEach(needed::set);
            }
        }
        List<Cell> all = needed.stream().mapToObj(cells::get).toList();
        Stream<Cell> given = all.stream().filter(cell -> cell.op() == null || cell.op() == Op.SUM);
        int[] kept = Stream.concat(given, formula.tree().parts().map(shown::get).filter(Objects::nonNull))
                .filter(cell -> cell.inputs() != CONSTANT)
                .mapToInt(Cell::index)
                .distinct()
                .toArray();
        Set<String> names = new HashSet<>();
        gather(formula.tree(), names);
        Cell[] operations = all.stream().filter(cell -> cell.op() != null).toArray(Cell[]::new);
        return new Term(terms++, formula, result, operations, kept, names);
    }

    private void gather(Expr tree, Set<String> names) {
        for (Expr part : tree.parts().toList()) {
            if (part instanceof Expr.Name name && names.add(name.name()) && definitions.containsKey(name.name())) {
                gather(definitions.get(name.name()).tree(), names);
            }
        }
    }

    private Cell cell(Formula in, Expr tree) {
        if (++depth > DEEPEST) {
            throw in.source()
                    .mistake("with its definitions, the formula nests more than " + DEEPEST + " operations deep");
        }
        Cell cell = tree instanceof Expr.Apply apply
                ? applied(in, apply)
                : tree instanceof Expr.Name name ? named(in, name) : literal(((Expr.Literal) tree).digits());
        if (tree instanceof Expr.Name
                || (tree instanceof Expr.Apply apply && apply.op().remembers())) {
            shown.put(tree, cell);
        }
        depth--;
        return cell;
    }

    private Cell applied(Formula in, Expr.Apply apply) {
        if (apply.op() == Op.PREVIOUS) {
            // The operand may use the very name that is being defined, so it waits until that is done.
            Cell earlier = leaf("", CONSTANT | ADVANCE);
            postponed.add(() ->
                    carries.add(new Carry(term(in.part(apply.left()), cell(in, apply.left())), earlier.index())));
            return earlier;
        }
        List<Cell> operands = new ArrayList<>();
        for (Expr operand : apply.operands()) {
            operands.add(cell(in, operand));
        }
        Cell first = operands.get(0);
        if (apply.op() == Op.IF) {
            return operation(Op.IF, first, operands.get(1), operands.get(2));
        }
        if (apply.op() == Op.SUM) {
            Cell sum = operation(Op.SUM, first, leaf("", CONSTANT | ADVANCE), first);
            carries.add(new Carry(term(in.part(apply), sum), sum.b()));
            return sum;
        }
        if (apply.op() == Op.CUMMIN || apply.op() == Op.CUMMAX) {
            return extreme(in.part(apply), apply.op() == Op.CUMMIN ? Op.MIN : Op.MAX, first);
        }
        if (apply.op() == Op.SUBTRACT && isOne(first.index())) {
            Cell power = operands.get(1);
            Cell base = cells.get(power.a());
            if (power.op() == Op.POWER && base.op() == Op.SUBTRACT && isOne(base.a())) {
                // In 1 − (1 − t)^n, as every linear rate has it, the third operand t lets Evaluation avoid the
                // cancellation.
                return operation(Op.SUBTRACT, first, power, cells.get(base.b()));
            }
        }
        return operands.size() == 1
                ? operation(apply.op(), first, first, first)
                : operands.stream().skip(1).reduce(first, (a, b) -> operation(apply.op(), a, b, b));
    }

    /** The operand itself at the first iterate, and after that the least or the greatest of it and the earlier result. */
    private Cell extreme(Formula whole, Op choice, Cell operand) {
        Cell started = leaf("", CONSTANT | ADVANCE);
        Cell earlier = leaf("", CONSTANT | ADVANCE);
        Cell result = operation(Op.IF, started, operation(choice, operand, earlier, earlier), operand);
        carries.add(new Carry(term(whole, literal("1")), started.index()));
        carries.add(new Carry(term(whole, result), earlier.index()));
        return result;
    }

    private boolean isOne(int cell) {
        return literals.getOrDefault(cell, 0.0) == 1;
    }

    private Cell named(Formula in, Expr.Name use) {
        String name = use.name();
        Cell known = inputs.getOrDefault(name, defined.get(name));
        if (known != null) {
            return known;
        }
        Formula definition = definitions.get(name);
        if (definition == null) {
            if (name.equals("pi")) {
                return literal(PI);
            }
            throw in.source().mistake(use.offset(), refusals.getOrDefault(name, unknown(name)));
        }
        if (!defining.add(name)) {
            throw in.source().mistake(use.offset(), "'" + name + "' is defined in terms of itself");
        }
        Cell cell = cell(definition, definition.tree());
        defined.put(name, cell);
        return cell;
    }

    private String unknown(String name) {
        List<String> known = Stream.concat(inputs.keySet().stream(), definitions.keySet().stream())
                .toList();
        String hint = Op.function(name) != null ? "; as a function it needs '('" : Spelling.hint(name, known);
        return "unknown name '" + name + "'"
                + (!hint.isEmpty() || known.isEmpty()
                        ? hint
                        : known.stream().collect(Collectors.joining(" ", "; the names are ", "")));
    }

    private Cell literal(String digits) {
        Cell cell = leaf(digits, CONSTANT);
        literals.put(cell.index(), Double.valueOf(digits));
        return cell;
    }

    private Cell leaf(String text, long changes) {
        return add(new Cell(cells.size(), null, text, 0, 0, 0, changes));
    }

    private Cell operation(Op op, Cell a, Cell b, Cell c) {
        return add(
                new Cell(cells.size(), op, "", a.index(), b.index(), c.index(), a.inputs() | b.inputs() | c.inputs()));
    }

    private Cell add(Cell cell) {
        cells.add(cell);
        return cell;
    }
}

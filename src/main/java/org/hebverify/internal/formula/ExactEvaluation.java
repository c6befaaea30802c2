package org.hebverify.internal.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The formulas of a scope with 50 digits. It shares no arithmetic with {@link Evaluation}. Where a formula has no
 * finite value it throws an {@link ArithmeticException}.
 */
public final class ExactEvaluation {
    /** The last digits of a file's numbers must not decide a jump, such as one stair more. */
    private static final Digits LAST_DIGITS = Digits.of(1e-13);

    private final Scope scope;
    private final IntToDoubleFunction inputs;
    private final @Nullable Digits[] values;

    ExactEvaluation(Scope scope, IntToDoubleFunction inputs) {
        this.scope = scope;
        this.inputs = inputs;
        values = new Digits[scope.cells.size()];
    }

    /** Inputs that are not set here are those of the evaluation in doubles. Sums start afresh. */
    public ExactEvaluation(Evaluation doubles) {
        this(doubles.scope, cell -> doubles.values[cell]);
        scope.carries.forEach(carry -> values[carry.into()] = Digits.ZERO);
    }

    /** Does nothing for the input −1. */
    public void set(int input, Digits value) {
        if (input >= 0) {
            long changed = Long.highestOneBit(scope.cells.get(input).inputs());
            for (Scope.Cell cell : scope.cells) {
                if (cell.op() != null && (cell.inputs() & changed) != 0) {
                    values[cell.index()] = null;
                }
            }
            values[input] = value;
        }
    }

    public Digits value(Term term) {
        return value(term.cell);
    }

    /** The least whole number that is at least the value. */
    public Digits roundedUp(Term term) {
        return ceil(value(term));
    }

    /** Ends an iterate: each sum keeps what it has now, and the inputs that vary are forgotten. */
    public void advance() {
        List<Digits> carried =
                scope.carries.stream().map(carry -> value(carry.term())).toList();
        scope.cells.stream()
                .filter(cell -> cell.inputs() != Scope.CONSTANT)
                .forEach(cell -> values[cell.index()] = null);
        for (int i = 0; i < carried.size(); i++) {
            values[scope.carries.get(i).into()] = carried.get(i);
        }
    }

    private Digits value(int index) {
        Digits value = values[index];
        if (value == null) {
            value = work(scope.cells.get(index));
            values[index] = value;
        }
        return value;
    }

    private Digits work(Scope.Cell cell) {
        Op op = cell.op();
        if (op == null) {
            return scope.literals.containsKey(cell.index())
                    ? new Digits(new BigDecimal(cell.text()))
                    : Digits.of(inputs.applyAsDouble(cell.index()));
        }
        Digits a = value(cell.a());
        if (op == Op.IF) {
            return value(a.signum() != 0 ? cell.b() : cell.c());
        }
        Digits b = value(cell.b());
        return switch (op) {
            case ADD, SUM -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case POWER -> a.pow(b);
            case NEGATE -> a.negate();
            case ABS -> a.abs();
            case SQRT -> a.sqrt();
            case LN -> a.ln();
            case EXP -> a.exp();
            case COS -> a.cos();
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case CEIL -> ceil(a);
            case FLOOR -> ceil(a.negate()).negate();
            default -> op.holdsFor(agree(a, b) ? 0 : a.compareTo(b)) ? Digits.ONE : Digits.ZERO;
        };
    }

    private static Digits ceil(Digits a) {
        Digits below = a.ceil().minus(Digits.ONE);
        return a.minus(below).compareTo(LAST_DIGITS.times(a.abs().max(Digits.ONE))) <= 0 ? below : a.ceil();
    }

    private static boolean agree(Digits a, Digits b) {
        return a.minus(b).abs().compareTo(LAST_DIGITS.times(a.abs())) <= 0;
    }
}

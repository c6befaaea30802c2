package org.hebverify.internal.formula;

import static java.lang.Math.abs;

import java.util.Objects;
import org.hebverify.internal.base.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The formulas of a scope in doubles, each with a bound on its error. Only what an input has changed is worked out
 * again. Arithmetic never throws: a formula without a value is NaN, and one too large for a double is the largest
 * double. Not for two threads.
 */
public final class Evaluation implements TermValues {
    final Scope scope;
    final double[] values;

    private final double[] errors;
    private final @Nullable Wide[] wide;

    /** Room for the values and errors that pass to the next iterate, which all pass at once. */
    private final double[] carried;

    /** For each term, the inputs that have not changed since it was worked out. */
    private final long[] fresh;

    /** For each input, its bit. */
    private final long[] inputBits;

    /** The inputs that have changed since any term was worked out. */
    private long changed;

    Evaluation(Scope scope) {
        this.scope = scope;
        values = new double[scope.cells.size()];
        errors = new double[values.length];
        wide = new Wide[values.length];
        carried = new double[2 * scope.carries.size()];
        fresh = new long[scope.terms];
        inputBits = scope.cells.stream()
                .mapToLong(cell -> Long.highestOneBit(cell.inputs()))
                .toArray();
        scope.literals.forEach(this::set);
    }

    private Evaluation(Evaluation original) {
        scope = original.scope;
        values = original.values.clone();
        errors = original.errors.clone();
        wide = original.wide.clone();
        carried = new double[original.carried.length];
        fresh = original.fresh.clone();
        changed = original.changed;
        inputBits = original.inputBits;
    }

    /** An evaluation with the same inputs, which can be changed without changing this one. */
    public Evaluation copy() {
        return new Evaluation(this);
    }

    /** Sets an input that was given as a decimal number, and so is exact only if it is a short binary fraction. */
    public void set(int input, double value) {
        set(input, value, 1024 * value == Math.rint(1024 * value) ? 0 : Numbers.ULP * abs(value));
    }

    /** Does nothing for the input −1. */
    public void set(int input, double value, double error) {
        if (input >= 0 && (values[input] != value || errors[input] != error)) {
            values[input] = value;
            errors[input] = error;
            changed |= inputBits[input];
        }
    }

    @Override
    public double value(Term term) {
        // Most calls ask again for what has not changed, so this part is small enough to be inlined.
        if (((changed | ~fresh[term.index]) & term.inputs) != 0) {
            refresh(term);
        }
        return values[term.cell];
    }

    private void refresh(Term term) {
        if (changed != 0) {
            for (int i = 0; i < fresh.length; i++) {
                fresh[i] &= ~changed;
            }
            changed = 0;
        }
        long stale = term.inputs & ~fresh[term.index];
        if (stale != 0) {
            for (Scope.Cell cell : (stale & Scope.CONSTANT) == 0 ? term.varyingOperations : term.operations) {
                if ((cell.inputs() & stale) != 0) {
                    take(cell);
                }
            }
            fresh[term.index] = term.inputs;
        }
    }

    @Override
    public double error(Term term) {
        value(term);
        return Double.isNaN(errors[term.cell]) ? Double.POSITIVE_INFINITY : errors[term.cell];
    }

    @Override
    public double log(Term term) {
        double value = value(term);
        Wide beyond = wide[term.cell];
        return beyond != null && value > 0 ? beyond.log() : Math.log(value);
    }

    /** Ends an iterate: each sum, and each {@code previous}, keeps what it has now. */
    public void advance() {
        for (int i = 0; i < carried.length; i += 2) {
            carried[i] = value(scope.carries.get(i / 2).term());
            carried[i + 1] = error(scope.carries.get(i / 2).term());
        }
        for (int i = 0; i < carried.length; i += 2) {
            set(scope.carries.get(i / 2).into(), carried[i], carried[i + 1]);
        }
    }

    /** What a term's value rests on now. It is cheap, and stays valid while the constants do. */
    public Moment moment(Term term) {
        value(term);
        double[] kept = new double[term.kept.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = values[term.kept[i]];
        }
        return new Moment(this, term, kept);
    }

    private void take(Scope.Cell cell) {
        Op op = Objects.requireNonNull(cell.op());
        int into = cell.index();
        double a = values[cell.a()];
        double ea = errors[cell.a()];
        if (op == Op.IF) {
            int chosen = a != 0 ? cell.b() : cell.c();
            put(into, Double.isNaN(a) ? a : values[chosen], ea == 0 ? errors[chosen] : Double.POSITIVE_INFINITY);
            wide[into] = Double.isNaN(a) ? null : wide[chosen];
            return;
        }
        double b = values[cell.b()];
        double eb = errors[cell.b()];
        double value = op.value(a, ea, b, eb);
        put(into, value, op.error(value, a, ea, b, eb));
        boolean fits = abs(value) >= Double.MIN_NORMAL && abs(value) <= Double.MAX_VALUE;
        if (!fits || wide[cell.a()] != null || wide[cell.b()] != null) {
            widen(op, cell, fits);
        }
        if (op == Op.SUBTRACT && cell.c() != cell.b()) {
            shortfall(into, cell.c(), scope.cells.get(cell.b()).b());
        }
    }

    /** Takes 1 − (1 − t)^n again without the cancellation, where t·n is small. */
    private void shortfall(int into, int t, int n) {
        if (abs(values[t]) + errors[t] < 1e-3 && (abs(values[t]) + errors[t]) * (abs(values[n]) + errors[n]) < 1e-3) {
            double value = -Math.expm1(values[n] * Math.log1p(-values[t]));
            double spread = errors[t] * abs(values[n]) + errors[n] * (abs(values[t]) + errors[t]);
            put(into, value, 1.01 * spread + 4 * Numbers.ULP * abs(value));
        }
    }

    private void put(int into, double value, double error) {
        values[into] = value;
        errors[into] = error;
        wide[into] = null;
    }

    /** Takes an operation again in logarithms, where its result or an operand is beyond the range of doubles. */
    private void widen(Op op, Scope.Cell cell, boolean fits) {
        int into = cell.index();
        boolean beyond = wide[cell.a()] != null || wide[cell.b()] != null;
        boolean scales = op == Op.MULTIPLY || op == Op.DIVIDE || op == Op.POWER || op == Op.EXP;
        if (!beyond && !scales && Double.isFinite(values[into])) {
            return;
        }
        Wide a = widened(cell.a());
        Wide b = widened(cell.b());
        if (op == Op.LN && a != null && a.sign() > 0) {
            put(into, a.log(), a.error());
        } else if (op.compares() && a != null && b != null) {
            put(into, op.holdsFor(a.order(b)) ? 1 : 0, 0);
        } else {
            Wide result = a == null
                    ? null
                    : op == Op.EXP
                            ? Wide.exp(values[cell.a()], errors[cell.a()])
                            : a.apply(op, b, values[cell.b()], errors[cell.b()]);
            if (result != null) {
                put(into, result.value(), result.valueError());
                wide[into] = result.fits() ? null : result;
            } else if (isHuge(cell.a()) || isHuge(cell.b())) {
                keepHuge(op, cell, fits);
            }
        }
    }

    /** One operand is beyond the doubles, and the other is zero to rounding, infinite, or cancels it. */
    private void keepHuge(Op op, Scope.Cell cell, boolean fits) {
        int huge = isHuge(cell.a()) ? cell.a() : cell.b();
        int other = huge == cell.a() ? cell.b() : cell.a();
        boolean selects = op == Op.ADD || op == Op.SUBTRACT || op == Op.MIN || op == Op.MAX;
        if (selects && fits && !isHuge(other) && values[cell.index()] == values[huge]) {
            wide[cell.index()] = wide[huge];
        } else if (!op.compares()
                && op != Op.MIN
                && op != Op.MAX
                && (errors[other] > 0 || values[other] != 0 || selects)) {
            errors[cell.index()] = Double.POSITIVE_INFINITY;
        }
    }

    private boolean isHuge(int cell) {
        return wide[cell] != null && abs(values[cell]) > 1;
    }

    private @Nullable Wide widened(int cell) {
        Wide known = wide[cell];
        return known != null ? known : Wide.of(values[cell], errors[cell]);
    }
}

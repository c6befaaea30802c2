package org.hebverify.internal.suite.worstcase;

import java.util.List;
import java.util.function.Supplier;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.theorems.run.Estimate;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.statement.Condition;
import org.jspecify.annotations.Nullable;

/** A {@link StepReader} that evaluates the formulas. */
final class FormulaReader implements StepReader {
    private final StepCursor cursor;
    private final boolean measures;
    private final List<Condition> assumptions;
    private boolean started;

    /** A power of two near the first positive weight. In this unit, products of weights stay within the doubles. */
    private double weightUnit;

    /** Null at an iterate that is not checked. */
    private @Nullable Estimate bound;

    /**
     * @param measures false if no formula that it reads depends on the iterate
     * @param assumptions those that choose the iterates to check
     */
    FormulaReader(StepCursor cursor, boolean measures, List<Condition> assumptions) {
        this.assumptions = assumptions;
        this.cursor = cursor;
        this.measures = measures;
    }

    @Override
    public void next(Supplier<PredictedIterate> iterate) {
        if (started) {
            cursor.advance();
        }
        started = true;
        if (measures) {
            cursor.arrive(iterate.get(), 0);
        }
        if (weightUnit == 0 && cursor.weight() > 0) {
            weightUnit = Math.scalb(1.0, Math.getExponent(cursor.weight()));
        }
        bound = cursor.coverage(assumptions) == StepCursor.Coverage.CHECKED ? cursor.bound() : null;
    }

    @Override
    public double size() {
        return cursor.step();
    }

    @Override
    public double left() {
        return cursor.left();
    }

    double sizeError() {
        return cursor.stepError();
    }

    @Override
    public double weight() {
        return weightUnit == 0 ? cursor.weight() : cursor.weight() / weightUnit;
    }

    double weightError() {
        return weightUnit == 0 ? cursor.weightError() : cursor.weightError() / weightUnit;
    }

    @Override
    public double bound() {
        double highest = bound == null ? Double.NaN : bound.value() + bound.error();
        return Double.isFinite(highest) ? highest : Double.NaN;
    }

    double boundError() {
        return bound == null ? 0 : bound.error();
    }

    /** The formula that has no usable value at this iterate, in words; empty if all have one. */
    String fault() {
        if (bound != null && !Double.isFinite(bound.value())) {
            return "the bound is " + bound.value();
        }
        if (!(cursor.weight() >= 0 && cursor.weight() < Double.MAX_VALUE)) {
            return "the weight is " + Numbers.brief(cursor.weight());
        }
        return cursor.isLast() || (size() >= 0 && size() < Double.MAX_VALUE)
                ? ""
                : "the step is " + Numbers.brief(size());
    }

    @Override
    public boolean hasStep() {
        return !cursor.isLast() && fault().isEmpty();
    }
}

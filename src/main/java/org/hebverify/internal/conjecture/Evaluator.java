package org.hebverify.internal.conjecture;

import java.util.ArrayList;
import java.util.List;
import org.hebverify.internal.base.Numbers;

/** A formula on one problem. What does not depend on the iterate is worked out once. Not for two threads. */
final class Evaluator {
    /** The relative error of a constant that was derived from a problem's data. */
    private static final double DERIVED = 4 * Numbers.ULP;

    private final Formula formula;
    private final Formula.Step[] varying;
    private final double[] values;
    private final double[] errors;

    Evaluator(Formula formula, Setting setting) {
        this.formula = formula;
        int names = formula.names().size();
        values = new double[names + formula.literals().length + formula.steps().size()];
        errors = new double[values.length];
        int first = Formula.OF_THE_RUN.size();
        System.arraycopy(setting.cells(), 0, values, first, names - first);
        System.arraycopy(formula.literals(), 0, values, names, formula.literals().length);
        for (int i = first; i < names + formula.literals().length; i++) {
            boolean given = i >= first + Formula.OF_THE_PROBLEM.size();
            errors[i] = Math.abs(values[i]) * (!given ? DERIVED : values[i] == Math.rint(values[i]) ? 0 : Numbers.ULP);
        }
        errors[first + Formula.OF_THE_PROBLEM.indexOf("e1")] += setting.e1Error();

        boolean[] varies = new boolean[values.length];
        List<Formula.Step> later = new ArrayList<>();
        for (Formula.Step step : formula.steps()) {
            varies[step.into()] =
                    Math.min(step.left(), step.right()) < first || varies[step.left()] || varies[step.right()];
            if (varies[step.into()]) {
                later.add(step);
            } else {
                take(step);
            }
        }
        varying = later.toArray(Formula.Step[]::new);
    }

    /** Tells a step what it may know of the current iterate. */
    void see(double gap, double gapError, double gnorm, double gnormError) {
        values[1] = gap;
        errors[1] = gapError;
        values[2] = gnorm;
        errors[2] = gnormError;
    }

    double at(long k) {
        values[0] = (double) k;
        for (Formula.Step step : varying) {
            take(step);
        }
        return values[formula.result()];
    }

    /** A bound on the error of the latest value; infinite if there is none. */
    double error() {
        double error = errors[formula.result()];
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    /** Whether the latest value is true beyond doubt. */
    boolean isTrue() {
        return Math.abs(values[formula.result()]) > error();
    }

    double cell(int cell) {
        return values[cell];
    }

    private void take(Formula.Step step) {
        double a = values[step.left()];
        double ea = errors[step.left()];
        double b = values[step.right()];
        double eb = errors[step.right()];
        double value = step.op().value(a, ea, b, eb);
        values[step.into()] = value;
        errors[step.into()] = step.op().error(value, a, ea, b, eb);
    }
}

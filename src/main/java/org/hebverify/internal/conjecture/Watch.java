package org.hebverify.internal.conjecture;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Box;
import org.hebverify.problem.L2Ball;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Stage;

/** One run of a conjecture: it checks each iterate, and works out the step from it. */
final class Watch implements Observer {
    /** Beyond these lengths, squares leave the range of doubles. */
    private static final double LONGEST = 1e140;

    private static final double SHORTEST = 1e-140;

    private final Case c;
    private final Statement statement;
    private final Consumer<Check> out;
    private final Consumer<String> undefined;
    private final Rounding rounding;
    private final Evaluator step;
    private final Evaluator bound;
    private final Evaluator[] filters;
    private final boolean adaptive;
    private final long from;
    private final long last;
    private final double longestFelt;
    private final double[] sum;
    private final double[] gradient;
    private double best = Double.POSITIVE_INFINITY;
    private double alpha;

    /** How far the rounding of all steps so far, in the solver and in the formula, may have moved the iterate. */
    private double drift;

    Watch(Case c, Statement statement, Consumer<Check> out, Consumer<String> undefined) {
        this.c = c;
        this.statement = statement;
        this.out = out;
        this.undefined = undefined;
        rounding = new Rounding(c);
        Setting setting = Setting.of(c, statement.lets());
        step = new Evaluator(statement.step(), setting);
        bound = new Evaluator(statement.bound(), setting);
        filters = statement.onIterate(setting);
        adaptive = statement.adaptive();
        from = (long) c.parameters().number("from", 1);
        last = (long) c.number("steps") + 1;
        // Projecting on a ball or a box shrinks the rounding of a long step along with the step.
        longestFelt = c.set() instanceof L2Ball || c.set() instanceof Box
                ? Math.sqrt(c.set().squaredDiameter())
                : Double.POSITIVE_INFINITY;
        sum = new double[c.start().length];
        gradient = new double[sum.length];
        drift = rounding.distance(c.start(), 0);
    }

    void run(Runner runner) {
        if (see(1, 0, c.start())) {
            runner.run(c, () -> Stream.of(new Stage(last - 1, i -> alpha)), this);
        }
    }

    @Override
    public boolean see(long k, double taken, double[] x) {
        if (statement.at() == Statement.At.AVERAGE) {
            Vectors.add(sum, 1, x);
        } else if (statement.at() == Statement.At.BEST) {
            best = Math.min(best, measure(x));
        }
        if (k >= from) {
            double observed = switch (statement.at()) {
                case LAST -> measure(x);
                case BEST -> best;
                case AVERAGE -> measure(Vectors.times(1.0 / k, sum));
            };
            if (!check(k, observed)) {
                return false;
            }
        }
        return k < last && prepare(k, x);
    }

    private double measure(double[] x) {
        return statement.of() == Statement.Of.GAP ? c.gap(x) : c.error(x);
    }

    /** Returns whether the run can go on. */
    private boolean check(long k, double observed) {
        for (Evaluator filter : filters) {
            if (Double.isNaN(filter.at(k))) {
                return fail(k, "an assumption is NaN");
            }
            if (!filter.isTrue()) {
                return true;
            }
        }
        double value = bound.at(k);
        if (!Double.isFinite(value)) {
            return fail(k, "the bound is " + value);
        }
        if (!Double.isFinite(observed)) {
            return abandon(k, "the error is beyond the range of doubles");
        }
        double allowance = bound.error() + rounding.of(value);
        if (statement.of() == Statement.Of.GAP) {
            allowance += rounding.of(2 * Math.abs(c.problem().certificate().optimum()) + Math.abs(observed))
                    + c.constants().G() * drift;
        } else {
            allowance += (2 * Math.sqrt(Math.abs(value) + bound.error()) + drift) * drift + SHORTEST * SHORTEST;
        }
        out.accept(new Check(k, observed, value, allowance));
        return allowance < Double.POSITIVE_INFINITY;
    }

    /** Sets the size of the step from x_k, and returns whether there is one. */
    private boolean prepare(long k, double[] x) {
        double slope = c.constants().G();
        boolean atOptimum = false;
        if (adaptive) {
            c.objective().subgradient(x, gradient);
            slope = Vectors.norm(gradient);
            double gap = Math.max(0, c.gap(x));
            double gapError = rounding.gap(x, gap, slope);
            double slopeError = rounding.of(rounding.slope(slope));
            step.see(gap, gapError, slope, slopeError);
            atOptimum = gap <= 4 * gapError || slope <= 4 * slopeError + SHORTEST || gap <= SHORTEST * SHORTEST;
        }
        alpha = step.at(k);
        boolean usable = alpha > 0 && alpha < Double.POSITIVE_INFINITY;
        if (atOptimum && !(usable && alpha > 4 * step.error())) {
            // The error is 0 from here on, which counts as a pass even if the checks have not begun.
            if (k < from && statement.at() != Statement.At.AVERAGE) {
                check(from, 0);
            }
            return false;
        }
        if (!usable) {
            return fail(k, "the step is " + Numbers.brief(alpha));
        }
        double length = alpha * slope;
        if (!(length <= LONGEST)) {
            return abandon(k, "the step is beyond the range of doubles");
        }
        double felt = Math.min(length, longestFelt);
        drift += rounding.distance(x, felt) + (felt == length ? step.error() * slope : step.error() / alpha * felt);
        return true;
    }

    private boolean fail(long k, String why) {
        undefined.accept(why + " at k = " + k);
        return abandon(k, why);
    }

    /** An infinite bound makes the case not applicable, unless it is already violated. */
    private boolean abandon(long k, String why) {
        out.accept(new Check(k, 0, Double.POSITIVE_INFINITY, 0, () -> why));
        return false;
    }
}

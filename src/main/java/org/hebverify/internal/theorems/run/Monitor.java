package org.hebverify.internal.theorems.run;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Evaluation;
import org.hebverify.internal.formula.Moment;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.statement.Condition;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;
import org.hebverify.problem.Box;
import org.hebverify.problem.L2Ball;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Stage;
import org.jspecify.annotations.Nullable;

/** Follows a real run along a statement's {@link StepCursor}, and makes a check at each iterate that the statement covers. */
public final class Monitor implements Observer {
    public static final String IN_RANGE = "every step is short enough to be computed in doubles";

    /** An allowance under this share of the observed side hides nothing. */
    private static final double NEGLIGIBLE = 1e-8;

    private final FormulaClaim theorem;
    private final Statement statement;
    private final Case testCase;
    private final CheckSink out;
    private final ExactRun.@Nullable Step exactStep;
    private final StepCursor cursor;
    private final Evaluation evaluation;
    private final Iterate iterate;
    private final Rounding rounding;
    private final boolean measuresAll;
    private final double longestFelt;
    private final double[] weighted;
    private final @Nullable VanishingRun vanishing;

    private boolean doubtful;
    private boolean checked;
    private boolean stopped;
    private double best = Double.POSITIVE_INFINITY;
    private double weights;
    private double alpha;
    private double alphaError;
    private double stepLength;

    /** How far the rounding of the steps so far, in the solver and in the step's formula, may have moved the iterate. */
    private double drift;

    /** {@code exactStep} is the step with 50 digits, if the run is to be confirmed too. */
    public Monitor(FormulaClaim theorem, Case testCase, CheckSink out, ExactRun.@Nullable Step exactStep) {
        this.theorem = theorem;
        this.testCase = testCase;
        this.out = out;
        this.exactStep = exactStep;
        statement = theorem.statement();
        cursor = new StepCursor(statement, testCase);
        evaluation = cursor.bindings().evaluation();
        rounding = new Rounding(testCase);
        iterate = new Iterate(statement, testCase, cursor);
        measuresAll = statement.isLocal()
                || statement.isAdaptive()
                || statement.at == Statement.At.BEST
                || statement.weight != null
                || statement.declarations.remembers();
        // Projecting on a ball or a box shrinks the rounding of a long step along with the step.
        boolean shrinks = testCase.set() instanceof L2Ball || testCase.set() instanceof Box;
        longestFelt = shrinks ? sqrt(testCase.set().squaredDiameter()) : Double.POSITIVE_INFINITY;
        vanishing = theorem.runsOnSolver() ? null : VanishingRun.of(statement, testCase);
        weighted = new double[statement.at == Statement.At.AVERAGE ? testCase.start().length : 0];
    }

    /** Those of a statement about the start alone, which may speak of that point. */
    public List<Hypothesis> hypothesesAtStart() {
        iterate.measure(testCase.start());
        return cursor.bindings().hypotheses(statement.onProblem);
    }

    public void run(Runner runner) {
        iterate.measure(testCase.start());
        for (Condition assumption : statement.onProblem) {
            if (Double.isNaN(evaluation.value(assumption.term()))) {
                undefined("the assumption " + assumption.term().formula().text() + " is NaN");
                return;
            }
            doubtful |= evaluation.error(assumption.term()) > 0;
        }
        cursor.bindings().allowForEdges(statement.onProblem);
        statement.also.forEach(this::sideStatement);
        if (stopped) {
            return;
        }
        if (Double.isNaN(cursor.steps() + cursor.first())) {
            undefined("the length of the run, or its first check, is NaN");
        } else if (!statement.runs()) {
            check(1, evaluation.value(statement.observed), evaluation.error(statement.observed));
        } else if (statement.uses(Quantity.CALLS)) {
            count(runner);
        } else if (see(1, 0, testCase.start())) {
            double[] last = runner.run(testCase, schedule(), this);
            // A run that ends early has returned its answer for every later iterate.
            while (!stopped && !statement.isLocal()) {
                see(cursor.k() + 1, alpha, last);
            }
        }
    }

    private Schedule schedule() {
        return theorem.schedule(testCase, cursor)
                .orElseGet(() -> () -> Stream.of(new Stage((long) cursor.steps(), i -> alpha)));
    }

    /** Only a failure is passed on, so that the checks stay those of the bound. */
    private void sideStatement(Condition side) {
        side.sides(evaluation).ifPresent(sides -> {
            Term small = sides.smaller();
            Term large = sides.larger();
            double allowance = evaluation.error(small) + evaluation.error(large);
            String words = "the side statement " + side.term().formula().text();
            if (Double.isNaN(evaluation.value(small)) || Double.isNaN(evaluation.value(large))) {
                undefined(words + " is NaN");
            } else if (!doubtful && evaluation.value(small) > evaluation.value(large) + allowance) {
                out.accept(new Check(1, evaluation.value(small), evaluation.value(large), allowance, () -> words));
            }
        });
    }

    /** Calls are counted at the objective, and not taken from the schedule. */
    private void count(Runner runner) {
        CountedObjective h = new CountedObjective(testCase.objective());
        // A solver that never stops must not hang the suite.
        double runaway = 2 * Math.max(min(cursor.bound(), 4 * cursor.steps()), cursor.steps());
        alpha = cursor.step();
        runner.run(h, testCase.set(), schedule(), testCase.start(), (k, taken, x) -> {
            if (!theorem.runsOnSolver()) {
                cursor.advance();
                alpha = cursor.step();
            }
            return (double) k <= runaway;
        });
        check(1, (double) h.calls(), 0);
    }

    @Override
    public boolean see(long k, double taken, double[] x) {
        stopped = stopped || !(arrive(k, x) && prepare(x));
        return !stopped;
    }

    /** Makes the check that is due at this iterate, and returns whether the run goes on. */
    private boolean arrive(long k, double[] x) {
        if (k > 1) {
            if (statement.isLocal()) {
                iterate.measureNext(x, stepLength, alphaError);
                if (isChecked()
                        && !check(k, evaluation.value(statement.observed), evaluation.error(statement.observed))) {
                    return false;
                }
            }
            cursor.advance();
            if (measuresAll || cursor.isDue()) {
                iterate.measure(x);
            }
        }
        alpha = cursor.step();
        // Taken before the drift widens the iterate's errors, or an adaptive step would double the drift each time.
        alphaError = cursor.stepError();
        return (statement.isLocal() || observe(x)) && !cursor.isLast();
    }

    private boolean observe(double[] x) {
        if (statement.at == Statement.At.AVERAGE) {
            double weight = cursor.weight();
            if (!(weight >= 0 && weight < Double.MAX_VALUE)) {
                return undefined("the weight is " + Numbers.brief(weight) + " at k = " + cursor.k());
            }
            Vectors.add(weighted, weight, x);
            weights += weight;
        }
        if (!measuresAll && !cursor.isDue()) {
            return true;
        }
        if (theorem.runsOnSolver()) {
            // The paper's methods contract, so no earlier step has left more than the last one did.
            drift = (cursor.k() - 1) * iterate.rounding(x, min(stepLength, longestFelt));
        }
        iterate.allow(drift);
        best = min(best, evaluation.value(statement.observed));
        if (!isChecked()) {
            return !stopped;
        }
        if (statement.at == Statement.At.AVERAGE && weights == 0) {
            return undefined("the weights sum to 0 at k = " + cursor.k() + ", so there is no mean");
        }
        double observed = switch (statement.at) {
            case LAST -> evaluation.value(statement.observed);
            case BEST -> best;
            case AVERAGE -> statement.observes(Quantity.GAP) ? testCase.gap(mean()) : testCase.error(mean());
        };
        return check(cursor.label(), observed, allowance(observed, x));
    }

    /** What the rounding of the whole run may have added to the observed side; less where the run has lost it again. */
    private double allowance(double observed, double[] x) {
        double whole = allowance(observed, drift);
        double bound = cursor.bound() + cursor.boundError() + rounding.of(cursor.bound());
        if (vanishing == null || vanishing.failed() || whole <= NEGLIGIBLE * observed || observed > bound + whole) {
            return whole;
        }
        double step = min(stepLength, longestFelt);
        double recent = min(drift, (double) cursor.k() * (iterate.rounding(x, step) + vanishing.stepError() * step));
        iterate.allow(recent);
        double own = allowance(observed, recent);
        iterate.allow(drift);
        // Only a violation needs the second run.
        return observed <= bound + own ? own : min(whole, own + vanishing.error(cursor.k(), observed));
    }

    private double[] mean() {
        return Vectors.times(1 / weights, weighted);
    }

    private boolean isChecked() {
        if (cursor.isChecked()) {
            return true;
        }
        for (Condition filter : cursor.isDue() ? statement.onIterate : List.<Condition>of()) {
            if (evaluation.value(filter.term()) == 0) {
                return false;
            }
        }
        return cursor.isDue()
                && statement.onIterate.stream().anyMatch(filter -> Double.isNaN(evaluation.value(filter.term())))
                && undefined("an assumption is NaN at k = " + cursor.k());
    }

    /** For an iterate that rounding may have moved that far, which the formulas must have been told. */
    private double allowance(double observed, double moved) {
        double shift = iterate.shift() + moved;
        if (statement.at == Statement.At.AVERAGE) {
            double weightError = cursor.weightError() / weights;
            shift += (cursor.k() * rounding.of(1) + cursor.k() * weightError)
                    * (Vectors.norm(mean()) + sqrt(testCase.e1()));
        }
        if (statement.observes(Quantity.ERROR)) {
            // Only an error near the bound can cross it by rounding.
            return Iterate.errorOfSquare(sqrt(min(observed, abs(cursor.bound()) + cursor.boundError())), shift);
        }
        return statement.at == Statement.At.LAST
                ? evaluation.error(statement.observed)
                : rounding.of(2 * abs(testCase.problem().certificate().optimum()) + abs(observed))
                        + testCase.constants().G() * shift;
    }

    /** Returns whether the run can go on. */
    private boolean check(long label, double observed, double error) {
        double bound = cursor.bound();
        if (!Double.isFinite(bound) && iterate.isFinite()) {
            return undefined("the bound is " + bound + " at k = " + label);
        }
        if (Double.isNaN(observed) && !iterate.isWild() && iterate.isFinite()) {
            return undefined("the observed side is NaN at k = " + label);
        }
        if (!Double.isFinite(bound) || !(iterate.isWild() || abs(observed) < Double.MAX_VALUE)) {
            return abandon("both sides stay within the range of doubles");
        }
        // No rounding takes a solver that far off.
        double allowance = iterate.isWild()
                ? 0
                : doubtful ? Double.POSITIVE_INFINITY : error + cursor.boundError() + rounding.of(bound);
        Moment moment = evaluation.moment(statement.bound);
        long k = statement.uses(Quantity.NEXT_ERROR) ? label - 1 : cursor.k();
        // A step that lands on a solution cancels e_k, the first term of a recursion's bound.
        double terms = statement.uses(Quantity.NEXT_ERROR) ? iterate.error() : 0;
        out.accept(new Check(label, observed, bound, allowance, moment::working), terms, again(k, observed, moment));
        checked = true;
        return true;
    }

    private Supplier<Optional<ExactSides>> again(long k, double observed, Moment bound) {
        return () -> {
            try {
                return Optional.ofNullable(exactStep)
                        .flatMap(step -> new ExactRun(statement, testCase, step).sidesAt(k))
                        .or(() -> Optional.of(new ExactSides(
                                Numbers.decimal(observed), bound.digits().rounded())));
            } catch (ArithmeticException throughInfinity) {
                return Optional.empty();
            }
        };
    }

    /** Returns whether there is a step from x. */
    private boolean prepare(double[] x) {
        boolean usable = (alpha > 0 || (alpha == 0 && theorem.runsOnSolver())) && alpha < Double.POSITIVE_INFINITY;
        if (statement.isAdaptive() && iterate.isOptimal() && !(usable && alpha > 4 * alphaError)) {
            // The run has arrived, as at Polyak's 0/0. That is a pass even if the checks have not begun.
            while (!checked
                    && !stopped
                    && !cursor.isLast()
                    && statement.at != Statement.At.AVERAGE
                    && !statement.isLocal()) {
                cursor.advance();
                stopped = !observe(x);
            }
            return false;
        }
        if (!usable) {
            String fault = "the step is " + Numbers.brief(alpha) + " at k = " + cursor.k();
            return checksMore() && undefined(fault);
        }
        stepLength = alpha * iterate.steepest();
        if (!(stepLength <= StepCursor.LONGEST_STEP) && !iterate.isWild()) {
            return abandon(IN_RANGE);
        }
        double felt = min(stepLength, longestFelt);
        if (!theorem.runsOnSolver()) {
            drift += iterate.rounding(x, felt) + alphaError / alpha * felt;
        }
        if (vanishing != null) {
            vanishing.step(alphaError / alpha);
        }
        return true;
    }

    /** A step that no checked iterate uses need not be positive. */
    private boolean checksMore() {
        boolean foreseeable = statement.onIterate.stream().noneMatch(filter -> statement.seesIterate(filter.term()));
        while (foreseeable && !statement.isLocal() && !cursor.isLast()) {
            cursor.advance();
            cursor.step();
            if (cursor.isChecked()) {
                return true;
            }
        }
        return !foreseeable || (statement.isLocal() && cursor.isChecked());
    }

    private boolean undefined(String what) {
        out.undefined(what + ", with " + cursor.bindings().describe());
        stopped = true;
        return false;
    }

    private boolean abandon(String why) {
        out.abandon(why);
        stopped = true;
        return false;
    }
}

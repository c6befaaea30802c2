package org.hebverify.internal.theorems.catalogue;

import static org.hebverify.internal.base.Numbers.fill;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.PointPair;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.theorems.run.CheckSink;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.run.TextbookProjection;
import org.hebverify.problem.ConvexSet;
import org.hebverify.solver.Schedule;

/**
 * Compares the solver with the paper's algorithm boxes, step for step. Bounds alone miss most broken solvers, since
 * random problems stay far below them. Each step is compared from the solver's own last iterate, so rounding does not
 * build up, and the first failure is the first step that differs.
 */
public final class StepForStep extends JavaClaim {
    /** Two right ways to compute a step size, through powers and repeated products, agree to about this. */
    private static final double SIZE_ERROR = 1e-12;

    private final List<FormulaClaim> theorems;

    /** Runs a theorem's schedule on that theorem's cases. Several take the same parameters, in rising order of θ. */
    StepForStep(Origin origin) {
        super(origin, "the distance from x_k to the paper's x_k <= rounding");
        theorems = origin.carried();
        if (theorems.isEmpty()
                || theorems.stream().anyMatch(theorem -> theorem.solver().isEmpty())) {
            throw block.start().mistake("'carries' must name claims whose method the reference solver has");
        }
    }

    @Override
    public Exponents exponents() {
        return new Exponents(
                theorems.get(0).exponents().low(),
                theorems.get(theorems.size() - 1).exponents().high());
    }

    private FormulaClaim theorem(Case testCase) {
        return theorems.stream()
                .filter(theorem ->
                        theorem.exponents().contains(testCase.constants().theta()))
                .findFirst()
                .orElse(theorems.get(0));
    }

    @Override
    public List<Parameter> parameters(Parameters given) {
        return theorems.get(0).parameters(given);
    }

    @Override
    public List<Hypothesis> hypotheses(Case testCase) {
        return theorem(testCase).hypotheses(testCase);
    }

    @Override
    public double steps(Case testCase) {
        return theorem(testCase).steps(testCase);
    }

    @Override
    public boolean canBeResisted() {
        return true;
    }

    @Override
    public Optional<FormulaClaim> resisted(Case testCase) {
        return Optional.of(theorem(testCase));
    }

    @Override
    public boolean isTolerance() {
        return true;
    }

    @Override
    public void run(Case testCase, Runner runner, CheckSink out) {
        Rounding rounding = new Rounding(testCase);
        StepCursor cursor = new StepCursor(theorem(testCase).statement(), testCase);
        Schedule schedule = theorem(testCase).schedule(testCase, cursor.plan()).orElseThrow();
        double[] alpha = {cursor.step()};
        boolean[] overran = {false};
        if (!isShort(alpha[0], testCase, out)) {
            return;
        }
        double[] before = testCase.start().clone();
        double[] result = runner.run(testCase, schedule, (k, ignored, x) -> {
            if (cursor.isLast()) {
                overran[0] = true;
                out.accept(new Check(
                        k,
                        (double) k,
                        k - 1.0,
                        0,
                        () -> "the paper's method ends at the iterate before" + lastStair(cursor)));
                return false;
            }
            Check step = compare(
                    testCase.set(), rounding, k, before.clone(), alpha[0], subgradient(testCase, before), x.clone());
            String place = step.holds() || cursor.place().isEmpty() ? "" : "in " + cursor.place() + ": ";
            out.accept(new Check(
                    k,
                    step.observed(),
                    step.bound(),
                    0,
                    () -> place + step.working().get()));
            System.arraycopy(x, 0, before, 0, x.length);
            cursor.advance();
            alpha[0] = cursor.step();
            return cursor.isLast() || isShort(alpha[0], testCase, out);
        });
        if (!cursor.isLast()) {
            double missing = cursor.plan().steps() + 1 - cursor.k();
            String place = cursor.place().isEmpty() ? "" : " before " + cursor.place();
            out.accept(new Check(
                    cursor.k() + 1,
                    missing,
                    0,
                    0,
                    () -> "the solver stopped" + place + fill("; the paper's method takes {} more steps", missing)));
        } else if (!overran[0] && !Arrays.equals(result, before)) {
            out.accept(new Check(
                    cursor.k(),
                    Vectors.distance(result, before),
                    0,
                    0,
                    () -> "the solver must return its last iterate"));
        }
    }

    private static String lastStair(StepCursor cursor) {
        return cursor.plan().stairs().stream()
                .reduce((earlier, later) -> later)
                .map(last -> fill(": its last stair, number {}, has {} steps", last.number(), last.length()))
                .orElse("");
    }

    private static boolean isShort(double alpha, Case testCase, CheckSink out) {
        boolean isShort = alpha * testCase.constants().G() <= StepCursor.LONGEST_STEP;
        if (!isShort) {
            out.abandon(CheckSink.STEPS_IN_RANGE);
        }
        return isShort;
    }

    /** The check that the k-th iterate, {@code next}, is P(x − αg) to rounding. */
    public static Check compare(
            ConvexSet set, Rounding rounding, long k, double[] x, double alpha, double[] g, double[] next) {
        double[] y = Vectors.plus(x, -alpha, g);
        double[] expected = TextbookProjection.onto(set, y);
        double length = alpha * Vectors.norm(g);
        double tolerance = rounding.of(Vectors.norm(x) + length) + SIZE_ERROR * length + Double.MIN_NORMAL;
        return new Check(k, Vectors.distance(next, expected), tolerance, 0, () -> {
            PointPair points = PointPair.of(expected, next);
            return "from " + Numbers.brief(x) + " a step of size " + Numbers.brief(alpha) + " gives " + points.first()
                    + "; the solver went to " + points.second();
        });
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return theorem(blank).draw(blank, knobs, maxSteps / 4);
    }
}

package org.hebverify.internal.tool.fit;

import java.util.Arrays;
import java.util.function.Predicate;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;
import org.jspecify.annotations.Nullable;

/**
 * One of the paper's methods as printed, run from 0 by the reference solver, for comparison. It has no certificate of its
 * own, so its best point is measured against the lower bound of a certified fit.
 *
 * @param name ds2-sg, ds-sg, fixed, decaying or decay-P
 * @param alpha the first step of the last three, if the user chose one
 * @param growth c for ds-sg, and the first guess of it for ds2-sg
 */
public record PlainMethod(
        String name, @Nullable Double alpha, @Nullable Double growth) {
    private static final double BETA = 4;
    private static final int ROUNDS = 40;

    /** The default fixed step crosses the set in about this many steps. */
    private static final double FIXED_STEPS = 1000;

    public PlainMethod {
        boolean stairs = name.equals("ds-sg") || name.equals("ds2-sg");
        if (!stairs && !name.matches("fixed|decaying|decay-(\\d{1,3}(\\.\\d+)?|\\.\\d+)")) {
            throw new BadInput(
                    "--method must be stairs-lp, ds2-sg, ds-sg, fixed, decaying or decay-P, as in decay-0.99,"
                            + " but is '" + name + "'");
        }
        if (stairs ? alpha != null : growth != null) {
            throw new BadInput((stairs ? "--alpha" : "--growth") + " does not apply to --method " + name);
        }
        if (name.equals("ds-sg") && growth == null) {
            throw new BadInput("--method ds-sg needs the growth constant c as --growth; ds2-sg does without it");
        }
        if (alpha != null) {
            Require.positive("--alpha", alpha);
        }
        if (growth != null) {
            Require.positive("--growth", growth);
        }
    }

    /** The outcome counts this method's subgradients alone. */
    public FitResult run(Objective loss, ConvexSet set, double tolerance, Budget budget) {
        FitResult reference = Fitter.fit(loss, set, Math.min(tolerance, Fitter.TOLERANCE), budget);
        RowLoss rows = RowLoss.of(loss, set);
        double lower = reference.lowerBound();
        DualPoint none = DualPoint.zero(rows);
        Incumbent incumbent = new Incumbent(rows, tolerance);
        double[] residuals = new double[rows.m];
        // The estimate spares most steps the enclosed evaluation.
        Predicate<double[]> isCertified = x -> {
            double value = incumbent.offer(x, residuals);
            return value - lower <= tolerance * value + 4 * rows.rounding(x)
                    && Bracket.at(rows, incumbent.best(), none).above(lower).isCertified(tolerance);
        };
        long[] steps = {0};
        if (!isCertified.test(new double[rows.n]) && !budget.isSpent()) {
            double radius = Double.isFinite(set.squaredDiameter())
                    ? Math.sqrt(set.squaredDiameter())
                    : 2 * Vectors.norm(reference.x());
            Schedule schedule = schedule(rows, radius > 0 ? radius : 1, tolerance);
            Solver.run(StepRule.projected(loss, set), schedule, new double[rows.n], (k, size, x) -> {
                steps[0]++;
                if (budget.isReportDue()) {
                    budget.report("step " + steps[0] + ", objective " + Numbers.digits(incumbent.value(), 10));
                }
                return !isCertified.test(x.clone()) && !budget.isSpent();
            });
        }
        Bracket found = Bracket.at(
                        rows, Arrays.stream(incumbent.best()).map(v -> v + 0.0).toArray(), none)
                .above(lower);
        boolean certified = found.isCertified(tolerance);
        return new FitResult(found.x(), found.objective(), Math.min(lower, found.objective()), certified, steps[0], -1);
    }

    private Schedule schedule(RowLoss rows, double radius, double tolerance) {
        double g = Double.MIN_NORMAL;
        for (double[] row : rows.a) {
            g += Vectors.norm(row);
        }
        if (name.equals("fixed")) {
            return new FixedSg(alpha == null ? radius / g / FIXED_STEPS : alpha, Long.MAX_VALUE - 1);
        }
        if (name.startsWith("decay")) {
            double p = name.equals("decaying") ? 0.5 : Double.parseDouble(name.substring("decay-".length()));
            return new Decaying(alpha == null ? radius / g : alpha, p, Long.MAX_VALUE - 1);
        }
        // Enough stairs to shrink the distance by a thousandth of the tolerance.
        int stairs = (int) Math.ceil(-2 * Math.log(Math.max(tolerance / 1000, Numbers.ULP)) / Math.log(BETA));
        DsSg first = new DsSg(BETA, stairs, radius * radius, new Constants(growth == null ? g / 2 : growth, g, 1));
        return name.equals("ds-sg") ? first : new Ds2Sg(first, ROUNDS);
    }
}

package org.hebverify.internal.instance.truth;

import java.util.Optional;
import org.hebverify.internal.base.Vectors;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The project's one way to ojAlgo's LP solver: minimise cost·z between bounds, subject to linear constraints. Its
 * tolerances are absolute and its status has been seen wrong both ways, so callers scale what they ask and recheck what
 * they get. The limit is a count of pivots, so a busy machine gets the same answer as an idle one.
 */
public final class OjAlgoLp {
    /** A simplex method needs a few pivots for each variable and constraint; far more mean that it cycles. */
    private static final int PIVOTS_EACH = 50;

    private static final int LEAST_PIVOTS = 1000;

    private final LinearSolver.Builder builder;
    private int size;
    private boolean infeasible;

    /**
     * What ojAlgo takes for a feasible point. Every number is finite.
     *
     * @param multipliers one for each constraint, the inequalities first; empty if ojAlgo gave none
     * @param optimal whether ojAlgo says so
     */
    public record Answer(double[] z, double[] multipliers, boolean optimal) {}

    /** A bound may be infinite. Add at least one constraint before solving. */
    public OjAlgoLp(double[] cost, double[] lower, double[] upper) {
        builder = LinearSolver.newBuilder(cost).lower(lower).upper(upper);
        size = cost.length;
    }

    /** Adds row·z ≤ bound. */
    public void atMost(double[] row, double bound) {
        builder.inequality(bound, row);
        size++;
    }

    /** Adds row·z = value. */
    public void equal(double[] row, double value) {
        builder.equality(value, row);
        size++;
    }

    /** {@code revised} picks the revised simplex method over the tableau; each solves some LPs that the other fails. */
    public Optional<Answer> minimize(boolean revised) {
        Optimisation.Options options = new Optimisation.Options();
        options.sparse = revised;
        options.iterations_abort = LEAST_PIVOTS + PIVOTS_EACH * size;
        options.time_abort = Long.MAX_VALUE;
        options.time_suffice = Long.MAX_VALUE;
        Optimisation.Result result = builder.build(options).solve();
        infeasible = result.getState() == Optimisation.State.INFEASIBLE;
        if (!result.getState().isFeasible()) {
            return Optional.empty();
        }
        double[] z = result.toRawCopy1D();
        double[] multipliers =
                result.getDualSolution().map(dual -> dual.get().toRawCopy1D()).orElse(new double[0]);
        return Double.isFinite(Vectors.norm1(z) + Vectors.norm1(multipliers))
                ? Optional.of(new Answer(z, multipliers, result.getState().isOptimal()))
                : Optional.empty();
    }

    /** Whether the last {@link #minimize} was empty because ojAlgo found no feasible point. */
    boolean infeasible() {
        return infeasible;
    }

    /** A power of two near the size, so that scaling by it is exact. */
    static double unit(double size) {
        return size == 0 ? 1 : Math.scalb(1.0, Math.getExponent(size));
    }
}

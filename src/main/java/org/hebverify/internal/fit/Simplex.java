package org.hebverify.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * Maximises gain·z subject to Cz = 0 and bounds on z, with ojAlgo. It is handed an orthonormal basis of the constraints,
 * so it meets no dependent or ill-conditioned rows. Its answer serves to find the optimal basis, from which the solution
 * and the multipliers are then computed to rounding.
 */
final class Simplex {
    private static final double DEPENDENT = 16 * Numbers.ULP;

    /** About how far ojAlgo's answers may be from exact. */
    private static final double LOOSE = 1e-9;

    private final Span constraints;
    private final Span basic;
    private final double[] solution;
    private final double[] multipliers;

    /**
     * Overwrites the constraints, whose norms must be near 1 or below.
     *
     * @param gain scaled so that the differences that matter are near 1
     * @param revised whether to use ojAlgo's revised simplex method in place of its tableau
     */
    static Optional<Simplex> solve(
            double[][] rows, double[] gain, double[] lower, double[] upper, boolean revised, Budget budget) {
        double[] equal = new double[rows.length];
        Arrays.fill(equal, 1);
        Span constraints = new Span(rows, equal, DEPENDENT, budget);
        int rank = constraints.rank();
        double[] z = new double[gain.length];
        double[] y = new double[rank];
        if (rank == 0) {
            Arrays.setAll(z, v -> gain[v] > 0 ? upper[v] : lower[v]);
        } else if (!budget.isSpent()) {
            LinearSolver.Builder lp = LinearSolver.newBuilder(Vectors.times(-1, gain))
                    .lower(lower.clone())
                    .upper(upper.clone());
            for (int k = 0; k < rank; k++) {
                lp.equality(0, constraints.basis(k));
            }
            Optimisation.Options options = new Optimisation.Options();
            options.sparse = revised;
            options.time_abort = budget.millisecondsLeft();
            options.iterations_abort = 1000 + 50 * (gain.length + rank);
            Optimisation.Result result = lp.build(options).solve();
            if (!result.getState().isOptimal() || result.getDualSolution().isEmpty()) {
                return Optional.empty();
            }
            Access1D<?> dual = result.getDualSolution().get().get();
            Arrays.setAll(z, result::doubleValue);
            Arrays.setAll(y, dual::doubleValue);
        }
        return budget.isSpent() || !Double.isFinite(Vectors.norm1(z) + Vectors.norm1(y))
                ? Optional.empty()
                : Optional.of(new Simplex(constraints, gain, lower, upper, z, y, budget));
    }

    private Simplex(
            Span constraints, double[] gain, double[] lower, double[] upper, double[] z, double[] y, Budget budget) {
        this.constraints = constraints;
        int rank = constraints.rank();
        double[][] columns = new double[z.length][rank];
        double[] preference = new double[z.length];
        double[] violation = new double[rank];
        double level = 1 + Vectors.maxAbs(y);
        for (int v = 0; v < z.length; v++) {
            for (int k = 0; k < rank; k++) {
                columns[v][k] = constraints.basis(k)[v];
            }
            z[v] = Math.max(lower[v], Math.min(upper[v], z[v]));
            double reduced = Math.abs(gain[v] - Rows.dot(columns[v], y)) / level;
            if (Math.min(z[v] - lower[v], upper[v] - z[v]) > LOOSE) {
                preference[v] = 1;
            } else if (reduced <= LOOSE) {
                // Basic at a bound, or tied with a variable that is.
                preference[v] = 1e-4 / (1 + reduced / (16 * Numbers.ULP));
            }
            Rows.add(violation, -z[v], columns[v]);
        }
        basic = new Span(columns, preference, 1e-13, budget);
        Rows.add(z, 1, basic.nearest(violation));
        solution = z;
        multipliers = constraints.multiples(y);
    }

    double[] solution() {
        return solution;
    }

    /** One for each of the original constraints: gain − Cᵀ·multipliers vanishes on the basis. */
    double[] multipliers() {
        return multipliers;
    }

    /** The multipliers that the same basis has under another gain. */
    double[] multipliers(double[] gain) {
        return constraints.multiples(basic.withProducts(gain, constraints.rank()));
    }

    int[] basis() {
        int[] variables = new int[basic.rank()];
        Arrays.setAll(variables, basic::pivot);
        return variables;
    }
}

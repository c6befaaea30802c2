package org.hebverify.internal.tool.fit;

import java.util.Arrays;
import java.util.Optional;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.OjAlgoLp;

/**
 * Maximises gain·z subject to Cz = 0 and bounds on z, with ojAlgo. It is handed an orthonormal basis of the constraints,
 * so it meets no dependent or ill-conditioned rows. Its answer serves to find the optimal basis, from which the solution
 * and the multipliers are then computed to rounding.
 */
final class OptimalBasis {
    private static final double DEPENDENT = 16 * Numbers.ULP;

    /** About how far ojAlgo's answers may be from exact. */
    private static final double LOOSE = 1e-9;

    private static final int REFINEMENTS = 3;

    /** How far a refinement may move a variable, in units of the violation that it mends. */
    private static final double REFINEMENT_RANGE = 1e5;

    private final double[][] rows;
    private final PivotedQr constraints;
    private final int rank;
    private final double[] gain;
    private final double[] lower;
    private final double[] upper;
    private final Budget budget;
    private final double[] z;
    private final double[] y;
    private PivotedQr basic;

    /**
     * The constraints' norms must be near 1 or below.
     *
     * @param gain scaled so that the differences that matter are near 1
     */
    OptimalBasis(double[][] rows, double[] gain, double[] lower, double[] upper, Budget budget) {
        double[] equal = new double[rows.length];
        Arrays.fill(equal, 1);
        this.rows = rows;
        constraints = new PivotedQr(
                Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new), equal, DEPENDENT, budget);
        rank = constraints.rank();
        this.gain = gain;
        this.lower = lower;
        this.upper = upper;
        this.budget = budget;
        z = new double[gain.length];
        y = new double[rank];
        basic = new PivotedQr(new double[0][], new double[0], 0, budget);
    }

    /** Returns whether it found a basis. {@code revised} picks ojAlgo's revised simplex method over its tableau. */
    boolean solve(boolean revised) {
        if (rank == 0) {
            Arrays.setAll(z, v -> gain[v] > 0 ? upper[v] : lower[v]);
            return !budget.isSpent();
        }
        if (!correct(1, Double.POSITIVE_INFINITY, revised)) {
            return false;
        }
        // A basis may be infeasible by less than ojAlgo sees. The same LP, magnified around its solution, shows that.
        for (int round = 0; round < REFINEMENTS && !budget.isSpent(); round++) {
            double left = Vectors.maxAbs(violation());
            if (left <= 2 * Numbers.ULP * Vectors.norm(z) || !correct(left, REFINEMENT_RANGE, revised)) {
                break;
            }
        }
        return !budget.isSpent();
    }

    /** Solves for the changes to z and y, the first in this unit and range. */
    private boolean correct(double unit, double range, boolean revised) {
        double[] low = new double[z.length];
        double[] high = new double[z.length];
        for (int v = 0; v < z.length; v++) {
            low[v] = Math.max(-range, (lower[v] - z[v]) / unit);
            high[v] = Math.min(range, (upper[v] - z[v]) / unit);
        }
        OjAlgoLp lp = new OjAlgoLp(Vectors.times(-1, reducedGain()), low, high);
        double[] violation = violation();
        for (int k = 0; k < rank; k++) {
            lp.equal(constraints.basis(k), violation[k] / unit);
        }
        Optional<OjAlgoLp.Answer> answer =
                lp.minimize(revised).filter(found -> found.optimal() && found.multipliers().length > 0);
        if (answer.isEmpty()) {
            return false;
        }
        Vectors.add(z, unit, answer.get().z());
        Vectors.add(y, 1, Arrays.copyOf(answer.get().multipliers(), rank));
        polish(LOOSE * unit);
        return true;
    }

    /** Finds the basis, and lets its variables take up what is left of the violation. */
    private void polish(double loose) {
        clip();
        findBasis(loose);
        double[] before = z.clone();
        double[] violation = violation();
        RowLoss.add(z, 1, basic.nearest(violation));
        clip();
        if (Vectors.maxAbs(violation()) > Vectors.maxAbs(violation)) {
            System.arraycopy(before, 0, z, 0, z.length);
        }
    }

    /**
     * Where weights at their bounds balance exactly, as they do for 0/1 columns, ojAlgo's multipliers may lie inside a face.
     * They are optimal there, but only a whole basis carries over to another gain.
     */
    void complete() {
        for (int missing = rank - basic.rank(); missing > 0 && basic.rank() < rank && slide(); missing--) {
            findBasis(LOOSE);
        }
    }

    /** Moves the multipliers along their face until one more reduced gain vanishes. */
    private boolean slide() {
        double[] direction = basic.normal(rank);
        double[] rates = new double[z.length];
        for (int k = 0; k < rank; k++) {
            RowLoss.add(rates, direction[k], constraints.basis(k));
        }
        double[] reduced = reducedGain();
        double step = Double.POSITIVE_INFINITY;
        for (int v = 0; v < z.length; v++) {
            if (Math.abs(rates[v]) > LOOSE && Math.abs(reduced[v] / rates[v]) < Math.abs(step)) {
                step = reduced[v] / rates[v];
            }
        }
        if (!Double.isFinite(step)) {
            return false;
        }
        RowLoss.add(y, step, direction);
        return true;
    }

    private void findBasis(double loose) {
        double[] reduced = reducedGain();
        double level = 1 + Vectors.maxAbs(y);
        double[][] columns = new double[z.length][rank];
        double[] preference = new double[z.length];
        for (int v = 0; v < z.length; v++) {
            double off = Math.abs(reduced[v]) / level;
            if (off <= LOOSE) {
                // A variable at a bound may be basic too, or tied with one that is.
                boolean inside = Math.min(z[v] - lower[v], upper[v] - z[v]) > loose;
                preference[v] = inside ? 1 : 1e-4 / (1 + off / DEPENDENT);
                for (int k = 0; k < rank; k++) {
                    columns[v][k] = constraints.basis(k)[v];
                }
            }
        }
        basic = new PivotedQr(columns, preference, 1e-13, budget);
    }

    private void clip() {
        for (int v = 0; v < z.length; v++) {
            z[v] = Math.max(lower[v], Math.min(upper[v], z[v]));
        }
    }

    /** From the given rows: the basis blurs their small entries, and a mean of many rows has a large weight on those. */
    private double[] violation() {
        double[] products = Vectors.of(rows.length, c -> -RowLoss.dot(rows[c], z));
        return constraints.weights(products);
    }

    private double[] reducedGain() {
        double[] reduced = gain.clone();
        for (int k = 0; k < rank; k++) {
            RowLoss.add(reduced, -y[k], constraints.basis(k));
        }
        return reduced;
    }

    double[] solution() {
        return z;
    }

    /** One for each of the original constraints: gain − Cᵀ·multipliers vanishes on the basis. */
    double[] multipliers() {
        return constraints.multiples(y);
    }

    /** The multipliers that the same basis has under another gain. */
    double[] multipliers(double[] otherGain) {
        return constraints.multiples(basic.withProducts(otherGain, rank));
    }

    int[] basis() {
        int[] variables = new int[basic.rank()];
        Arrays.setAll(variables, basic::pivot);
        return variables;
    }
}

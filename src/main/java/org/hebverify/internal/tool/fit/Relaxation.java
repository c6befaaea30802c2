package org.hebverify.internal.tool.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.CompensatedSum;

/**
 * The dual LP of a few terms and columns: maximise u·y − τλ, where the slope s = Aᵀu is 0 on each free column, and
 * ±s_j + t = λ with t ≥ 0 on each signed column of the ball. The multipliers of those constraints are the coefficients.
 * The LP is posed around a given point, so that it sees small residuals in place of large targets.
 */
final class Relaxation {
    /**
     * A row, or the mean of {@code count} rows that share one weight in [low, high].
     *
     * @param posed the target with its jitter
     */
    record LpRow(double[] row, double target, double posed, int count, double low, double high) {}

    /** A column that may take this sign, or either if it is 0. */
    record Column(int index, int sign) {
        double direction() {
            return sign < 0 ? -1 : 1;
        }
    }

    private final RowLoss rows;
    private final List<LpRow> terms;
    private final List<Column> columns;
    private final int variables;
    /** What each constraint is divided by. */
    private final double[] norms;
    /** The variables are the terms' weights, λ, and a t for each signed column. These are the units of the last two. */
    private final double[] units;

    private final int firstSigned;

    /**
     * The free columns come first. Where the columns' sizes differ widely, the LP is well scaled only if λ's unit is near
     * its value. {@code price} is a guess of that, and each {@code variant} from 1 tries another scaling.
     */
    Relaxation(RowLoss rows, List<LpRow> terms, List<Column> columns, double price, int variant) {
        this.rows = rows;
        this.terms = terms;
        this.columns = columns;
        int free = 0;
        while (free < columns.size() && columns.get(free).sign() == 0) {
            free++;
        }
        firstSigned = free;
        int signed = columns.size() - firstSigned;
        variables = terms.size() + (signed > 0 ? 1 + signed : 0);
        norms = new double[columns.size()];
        units = new double[1 + signed];
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int c = 0; c < norms.length; c++) {
            // The column's mean size keeps a sum that has cancelled to rounding from passing for data.
            double size =
                    Math.max(Vectors.norm(entries(c)), rows.size[columns.get(c).index()] / rows.m);
            norms[c] = size > Double.MIN_NORMAL ? size : 1;
            if (c >= firstSigned) {
                least = Math.min(least, norms[c]);
                most = Math.max(most, norms[c]);
            }
        }
        double guess = variant == 1 ? Math.sqrt(least) * Math.sqrt(most) : variant == 2 ? most : price;
        double share = variant == 3 ? 1e-5 : 1;
        units[0] = Math.max(share * least, Math.min(most, guess));
        for (int c = firstSigned; c < norms.length; c++) {
            units[1 + c - firstSigned] = Math.max(share * norms[c], units[0]);
            norms[c] = Math.max(norms[c], units[0]);
        }
    }

    private double[] entries(int c) {
        Column column = columns.get(c);
        double[] entries = new double[variables];
        for (int v = 0; v < terms.size(); v++) {
            entries[v] = column.direction() * terms.get(v).row()[column.index()];
        }
        return entries;
    }

    /** An optimal basis. */
    final class Solved {
        private final OptimalBasis optimal;
        private final double[] parts;

        private Solved(OptimalBasis optimal, double[] parts) {
            this.optimal = optimal;
            this.parts = parts;
        }

        /** The weight of each row in each term. */
        double[] weights() {
            return Vectors.of(
                    terms.size(), v -> optimal.solution()[v] / terms.get(v).count());
        }

        /** The ball's multiplier λ. */
        double price() {
            return variables > terms.size() ? optimal.solution()[terms.size()] * units[0] : 0;
        }

        /** The vertex of this basis for these targets, which need not be the ones that it was found with. */
        double[] vertex(double[] targets) {
            double[] refined = parts.clone();
            for (int round = 0; round < 2; round++) {
                move(refined, 1, optimal.multipliers(gain(targets, refined)));
            }
            for (int v : optimal.basis()) {
                if (v > terms.size()) {
                    refined[firstSigned + v - terms.size() - 1] = 0;
                }
            }
            double[] x = point(refined);
            // Refinement brings a coefficient of 0 within the rounding error of the largest, but not to 0.
            double[] effects = Vectors.of(x.length, j -> Math.abs(x[j]) * rows.size[j]);
            double negligible = 2 * Numbers.ULP * Vectors.maxAbs(effects);
            Arrays.setAll(x, j -> effects[j] < negligible ? 0 : x[j]);
            return x;
        }
    }

    /** Solves around x, which must be zero on the ball's other columns. Gains are told apart down to {@code grain}. */
    Optional<Solved> solve(double[] targets, double[] x, double grain, boolean revised, Budget budget) {
        double[] parts = new double[columns.size()];
        double[][] constraints = new double[columns.size()][];
        for (int c = 0; c < parts.length; c++) {
            Column column = columns.get(c);
            parts[c] = column.sign() == 0 ? x[column.index()] : Math.max(0, column.sign() * x[column.index()]);
            constraints[c] = entries(c);
            if (c >= firstSigned) {
                constraints[c][terms.size()] = -units[0];
                constraints[c][terms.size() + 1 + c - firstSigned] = units[1 + c - firstSigned];
            }
            Vectors.scale(constraints[c], 1 / norms[c]);
        }
        double[] lower = new double[variables];
        double[] upper = new double[variables];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        for (int v = 0; v < terms.size(); v++) {
            lower[v] = terms.get(v).low() * terms.get(v).count();
            upper[v] = terms.get(v).high() * terms.get(v).count();
        }
        double[] gain = gain(targets, parts);
        for (int v = 0; v < variables; v++) {
            gain[v] = v < terms.size() ? gain[v] / grain : Math.max(-1e12, Math.min(0, gain[v] / grain));
        }
        OptimalBasis optimal = new OptimalBasis(constraints, gain, lower, upper, budget);
        if (budget.isSpent() || !optimal.solve(revised)) {
            return Optional.empty();
        }
        if (terms.stream().anyMatch(term -> term.posed() != term.target())) {
            optimal.complete();
        }
        move(parts, grain, optimal.multipliers());
        return Optional.of(new Solved(optimal, parts));
    }

    private void move(double[] parts, double factor, double[] multipliers) {
        for (int c = 0; c < parts.length; c++) {
            parts[c] += factor * multipliers[c] / norms[c];
        }
    }

    private double[] point(double[] parts) {
        double[] x = new double[rows.n];
        for (int c = 0; c < parts.length; c++) {
            x[columns.get(c).index()] += columns.get(c).direction() * parts[c];
        }
        return x;
    }

    /** The residuals, how far the point is outside the ball, and how far each signed part is below zero. */
    private double[] gain(double[] targets, double[] parts) {
        double[] x = point(parts);
        double[] gain = new double[variables];
        for (int v = 0; v < terms.size(); v++) {
            gain[v] = residual(targets[v], terms.get(v).row(), x);
        }
        double[] inBall = new double[parts.length];
        for (int c = firstSigned; c < parts.length; c++) {
            inBall[c] = 1;
            gain[terms.size() + 1 + c - firstSigned] = -parts[c] * units[1 + c - firstSigned];
        }
        if (variables > terms.size()) {
            gain[terms.size()] = -residual(rows.tau, inBall, parts) * units[0];
        }
        return gain;
    }

    /** Keeps what each addition rounds away, so that 0/1 rows with whole targets get their whole coefficients exactly. */
    private static double residual(double target, double[] row, double[] x) {
        return -CompensatedSum.dot(row, x).add(target, -1).value();
    }
}

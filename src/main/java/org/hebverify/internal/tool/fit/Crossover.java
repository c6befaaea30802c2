package org.hebverify.internal.tool.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.tool.fit.Relaxation.Column;
import org.hebverify.internal.tool.fit.Relaxation.LpRow;

/**
 * From a point near the optimum to the optimal vertex. The rows nearest their kinks go into an LP one by one, and the
 * others as the means of {@link RowGroups}. That is a relaxation, so each LP is feasible and gives a lower bound. Rows
 * that its vertex puts on the other side, and columns that it prices wrongly, join the next LP, until there are none.
 */
final class Crossover {
    /** How often to solve again with nothing to add, under other settings, before giving up. */
    private static final int ATTEMPTS = 8;

    private static final int BISECTIONS = 30;

    private final RowLoss rows;
    private final Incumbent incumbent;
    private final Budget budget;
    private final double[] targets;
    private final boolean jittered;
    private final int few;

    private final RowGroups groups;
    private final List<Column> columns = new ArrayList<>();
    /** The LP is posed around this point, whose residuals put the other rows on their sides. */
    private final double[] centre;

    private final double[] residuals;
    private final double[] trial;
    private final double[] scratch;
    private int attempt;
    /** A ball with room to spare only harms the LP's scaling, so it is left out until a vertex lies outside it. */
    private boolean ignoresBall;
    /** The last LP's multiplier of the ball. */
    private double price;

    Crossover(RowLoss rows, Incumbent incumbent, Budget budget, AdaptiveStairs stairs) {
        this.rows = rows;
        this.incumbent = incumbent;
        this.budget = budget;
        targets = stairs.targets();
        jittered = stairs.jitter() > 0;
        few = stairs.few();
        groups = new RowGroups(rows, targets);
        residuals = new double[rows.m];
        trial = new double[rows.m];
        scratch = new double[rows.m];
        centre = stairs.point();
        if (!Double.isFinite(incumbent.offer(centre, residuals))) {
            System.arraycopy(incumbent.best(), 0, centre, 0, rows.n);
            incumbent.offer(centre, residuals);
        }
        for (int i = 0; i < rows.m; i++) {
            residuals[i] += targets[i] - rows.y[i];
            scratch[i] = Math.abs(residuals[i]) / rows.reach[i];
        }
        choose(few);
        setColumns(rows.norm(centre) < rows.tau / 2 ? 0 : rows.bound);
    }

    /** Starts with the centre's signs on the columns before {@code bound}, and leaves the others free. */
    private void setColumns(int bound) {
        ignoresBall = bound < rows.bound;
        columns.clear();
        for (int j = rows.n - 1; j >= 0; j--) {
            if (j >= bound || centre[j] != 0) {
                columns.add(new Column(j, j >= bound ? 0 : centre[j] > 0 ? 1 : -1));
            }
        }
    }

    /** Runs until the gap is closed, or on jittered targets until their own optimum is found. */
    void run() {
        // Each round adds a row or a signed column, brings in the ball, or uses up an attempt.
        long rounds = rows.m + 2L * rows.n + 1 + ATTEMPTS;
        boolean goesOn = true;
        while (goesOn && rounds-- > 0 && attempt < ATTEMPTS && !incumbent.isTight() && !budget.isSpent()) {
            if (budget.isReportDue()) {
                budget.report("LP on " + groups.singles() + " rows, " + incumbent.status());
            }
            goesOn = round();
        }
    }

    private boolean round() {
        List<LpRow> terms = groups.terms(residuals);
        double[] posed = terms.stream().mapToDouble(LpRow::posed).toArray();
        double[] original = terms.stream().mapToDouble(LpRow::target).toArray();
        double grain = groups.meanResidual(residuals);
        grain = Math.max(Math.min(grain, incumbent.gap()), 1e3 * rows.rounding(centre) / rows.m);
        Optional<Relaxation.Solved> answer = new Relaxation(rows, terms, columns, price, attempt / 2)
                .solve(posed, centre, grain, attempt % 2 == 1, budget);
        if (answer.isEmpty()) {
            attempt++;
            return true;
        }
        Relaxation.Solved solved = answer.get();
        price = solved.price();
        double[] vertex = solved.vertex(posed);
        if (ignoresBall && !(rows.norm(vertex) <= rows.tau)) {
            setColumns(rows.bound);
            return true;
        }
        incumbent.offer(jittered ? solved.vertex(original) : vertex, trial);
        double[] slope = incumbent.bound(groups.weights(solved, scratch));
        if (incumbent.isTight() || !Double.isFinite(Vectors.norm1(vertex))) {
            attempt++;
            return true;
        }
        if (jittered) {
            rows.confine(vertex);
            rows.residuals(targets, vertex, trial);
        }
        boolean grew = !ignoresBall && addColumns(slope);
        if (moveTowards(vertex) || grew) {
            return true;
        }
        attempt++;
        return !jittered && !incumbent.looksOptimal();
    }

    /** Adds the steepest of the ball's columns whose slope is above its price. */
    private boolean addColumns(double[] slope) {
        double[] key = new double[rows.bound];
        for (int j = 0; j < rows.bound; j++) {
            boolean steep = Math.abs(slope[j]) > price + Incumbent.SLACK * rows.size[j] && rows.tau > 0;
            key[j] = steep ? -Math.abs(slope[j]) : Double.POSITIVE_INFINITY;
        }
        for (Column column : columns) {
            if (column.sign() * slope[column.index()] > 0) {
                key[column.index()] = Double.POSITIVE_INFINITY;
            }
        }
        int[] steepest = least(key, 10 + columns.size() / 4);
        for (int j : steepest) {
            columns.add(new Column(j, slope[j] > 0 ? 1 : -1));
        }
        return steepest.length > 0;
    }

    /** Moves the centre as far towards the vertex as pays. If the vertex put rows on the wrong side, chooses more. */
    private boolean moveTowards(double[] vertex) {
        int wrong = 0;
        for (int i = 0; i < rows.m; i++) {
            wrong += isWrong(i) ? 1 : 0;
        }
        double share = wrong == 0 ? 1 : lineSearch();
        int more = few / 2 + groups.singles() / 8;
        if (wrong > more) {
            groups.split(trial);
        }
        for (int i = 0; i < rows.m; i++) {
            double moved = share == 1 ? trial[i] : residuals[i] + share * (trial[i] - residuals[i]);
            double urgency = isWrong(i) ? (wrong <= more ? 0 : 0.125) : 1;
            scratch[i] = groups.isSingle(i) ? Double.POSITIVE_INFINITY : urgency * Math.abs(moved) / rows.reach[i];
            residuals[i] = moved;
        }
        for (int j = 0; j < rows.n; j++) {
            centre[j] = share == 1 ? vertex[j] : centre[j] + share * (vertex[j] - centre[j]);
        }
        if (wrong > 0) {
            choose(more);
        }
        return wrong > 0;
    }

    private boolean isWrong(int i) {
        return (residuals[i] > 0 ? trial[i] < 0 : trial[i] > 0) && !groups.isSingle(i);
    }

    /** The share of the way from the centre to the vertex at which the loss is least. */
    private double lineSearch() {
        double steady = 0;
        int[] crossing = new int[rows.m];
        int count = 0;
        for (int i = 0; i < rows.m; i++) {
            if ((residuals[i] > 0) == (trial[i] > 0)) {
                steady += rows.f.weight(i, trial[i]) * (trial[i] - residuals[i]);
            } else {
                crossing[count++] = i;
            }
        }
        double low = 0;
        double high = 1;
        for (int bisection = 0; bisection < BISECTIONS && high - low > 0.01 * high; bisection++) {
            double share = (low + high) / 2;
            double derivative = steady;
            for (int k = 0; k < count; k++) {
                int i = crossing[k];
                double change = trial[i] - residuals[i];
                derivative += rows.f.weight(i, residuals[i] + share * change) * change;
            }
            if (derivative < 0) {
                low = share;
            } else {
                high = share;
            }
        }
        return low;
    }

    /** Chooses the rows with the least keys in {@link #scratch}. */
    private void choose(int count) {
        for (int i : least(scratch, count)) {
            groups.single(i);
        }
    }

    /** The places of the least keys below infinity, at most {@code count} of them. */
    static int[] least(double[] keys, int count) {
        // The head is the one to go next: the greatest key, and of equal keys the last.
        Queue<Integer> held = new PriorityQueue<>((i, j) -> keys[i] == keys[j] ? j - i : keys[i] < keys[j] ? 1 : -1);
        double limit = Double.POSITIVE_INFINITY;
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] < limit) {
                held.add(i);
                if (held.size() > count) {
                    held.remove();
                    limit = keys[held.element()];
                }
            }
        }
        return held.stream().mapToInt(Integer::intValue).sorted().toArray();
    }
}

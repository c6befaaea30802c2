package org.hebverify.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Descending stairs that find their own sizes: constant projected subgradient steps, halved when the path doubles back.
 * Rows too far from their kink to reach it are frozen, so the later stairs touch few rows. The descent ends when few
 * enough are left for an LP. It only has to get close: no result rests on it.
 */
final class Stairs {
    private static final int MOST_STAIRS = 200;
    private static final int ROW_VISITS_PER_STAIR = 20_000;
    private static final int LONGEST_STAIR = 30;

    /** Rows that stay undecided while the step falls this far are tied. */
    private static final double TIED = 1.0 / 64;

    /** Rows at or after {@code active} in the order were frozen at {@code centre}, outside {@code band}. */
    private record Freeze(double[] centre, double band, int active) {}

    private final Rows rows;
    private final Metric metric;
    private final Budget budget;
    private final double[] x;
    private final double[] residuals;
    /** How far each row's residual moves, as a rule, in a step of length 1. */
    private final float[] reach;

    private final byte[] side;
    /** Σ side_i·a_i, minus a subgradient. It changes only where a row changes side. */
    private final double[] pull;

    private final int[] order;
    private final List<Freeze> freezes = new ArrayList<>();
    private double[] targets;
    private int active;
    private double alpha;

    /** Takes over x and its residuals. */
    Stairs(Rows rows, Metric metric, Budget budget, double[] x, double[] residuals) {
        this.rows = rows;
        this.metric = metric;
        this.budget = budget;
        this.x = x;
        this.residuals = residuals;
        targets = rows.y;
        reach = new float[rows.m];
        side = new byte[rows.m];
        pull = new double[rows.n];
        order = new int[rows.m];
        double[] inverse = new double[rows.n];
        for (int j = 0; j < rows.n; j++) {
            inverse[j] = 1 / rows.scale[j];
        }
        for (int i = 0; i < rows.m; i++) {
            enrol(i, inverse);
        }
        rows.count(rows.m);
        alpha = Rows.dot(residuals, signs()) / rows.m;
    }

    private double[] signs() {
        double[] u = new double[rows.m];
        for (int i = 0; i < rows.m; i++) {
            u[i] = side[i];
        }
        return u;
    }

    private void enrol(int i, double[] inverse) {
        double[] row = rows.a[i];
        double[] sum = pull;
        int weight = rows.side(i, residuals[i]);
        double squared = 0;
        for (int j = 0; j < row.length; j++) {
            double scaled = row[j] * inverse[j];
            squared += scaled * scaled;
            sum[j] += weight * row[j];
        }
        order[i] = i;
        side[i] = (byte) weight;
        reach[i] = (float) Math.sqrt(squared / row.length) + Float.MIN_NORMAL;
    }

    /** How many rows an LP should start with. */
    int few() {
        return 3 * metric.dimension() + 10;
    }

    float[] reach() {
        return reach;
    }

    double[] point() {
        return x.clone();
    }

    /** The targets that the last descent ended with: the data's own array, or a jittered copy if it met ties. */
    double[] targets() {
        return targets;
    }

    /** Descends from where the last descent ended, on the original targets. */
    void descend() {
        active = rows.m;
        freezes.clear();
        if (targets != rows.y) {
            targets = rows.y;
            sweep();
        }
        double tieStep = TIED * alpha;
        int tieCount = active;
        int straight = 0;
        for (int stair = 0; stair < MOST_STAIRS && active > few() && !budget.isSpent(); stair++) {
            int steps = Math.max(2, Math.min(LONGEST_STAIR, ROW_VISITS_PER_STAIR / active));
            double[] from = x.clone();
            double path = 0;
            double length = 0;
            for (int step = 0; step < steps; step++) {
                length = step();
                path += length;
            }
            double net = metric.distance(from, x);
            if (!(path > rows.rounding(x) / rows.m)) {
                break;
            }
            straight = net > 0.9 * path ? straight + 1 : 0;
            alpha *= net < 0.4 * path ? 0.5 : straight > 1 ? 2 : 1;
            freeze(Math.max(8 * length, 2 * net));
            if (active < 0.7 * tieCount) {
                tieCount = active;
                tieStep = TIED * alpha;
            } else if (alpha < tieStep && targets == rows.y && active < rows.m && active > 4 * few()) {
                jitter(length);
            }
            if (budget.isReportDue()) {
                budget.report("stair " + (stair + 1) + ", " + active + " of " + rows.m + " rows undecided");
            }
        }
    }

    private double step() {
        double[] before = x.clone();
        metric.step(x, pull, alpha / rows.m);
        for (int level = 0; level < freezes.size(); level++) {
            Freeze freeze = freezes.get(level);
            if (metric.distance(freeze.centre(), x) > freeze.band() / 2) {
                active = freeze.active();
                freezes.subList(level, freezes.size()).clear();
            }
        }
        sweep();
        return metric.distance(before, x);
    }

    private void sweep() {
        for (int k = 0; k < active; k++) {
            visit(order[k]);
        }
        rows.count(active);
    }

    private void visit(int i) {
        double r = targets[i] - Rows.dot(rows.a[i], x);
        residuals[i] = r;
        int now = rows.side(i, r);
        if (now != side[i]) {
            Rows.add(pull, now - side[i], rows.a[i]);
            side[i] = (byte) now;
        }
    }

    /** Moves the rows outside the band behind the others, if that saves enough to be worth watching the drift. */
    private void freeze(double band) {
        int kept = 0;
        for (int k = 0; k < active; k++) {
            int i = order[k];
            if (Math.abs(residuals[i]) <= band * reach[i]) {
                order[k] = order[kept];
                order[kept++] = i;
            }
        }
        if (kept < 0.8 * active) {
            freezes.add(new Freeze(x.clone(), band, active));
            active = kept;
        }
    }

    /** Spreads the kinks of tied rows, which no step size could tell apart. */
    private void jitter(double size) {
        SplittableRandom random = new SplittableRandom(2);
        targets = rows.y.clone();
        for (int i = 0; i < rows.m; i++) {
            targets[i] += size * (2 * random.nextDouble() - 1);
        }
        sweep();
    }
}

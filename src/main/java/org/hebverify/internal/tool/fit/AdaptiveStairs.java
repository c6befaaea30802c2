package org.hebverify.internal.tool.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Descending stairs that find their own sizes: constant projected subgradient steps, halved when a stair gains little of
 * what its subgradients promised. Rows too far from their kink to reach it are frozen, so the later stairs touch few
 * rows. The descent ends when few enough are left for an LP. It only has to get close: no result rests on it.
 */
final class AdaptiveStairs {
    private static final int MOST_STAIRS = 300;
    private static final int ROW_VISITS_PER_STAIR = 10_000;
    private static final int LONGEST_STAIR = 20;

    /** Rows that stay undecided while the step falls this far are tied. */
    private static final double TIED = 1.0 / 16;

    /** So are the rows in a band that leaves a fifth out, if this share of them is in its inner quarter. */
    private static final double CROWDED = 0.6;

    /** An LP copes with this many tied rows as they are. */
    private static final int TIES_FOR_LP = 300;

    /** After this many stairs that settle no rows and keep their step, the metric is estimated afresh. */
    private static final int PATIENCE = 3;

    /** The descent gives up once it has lost this many times the loss at 0. */
    private static final double RUNAWAY = 100;

    /** Rows before {@code active} in the order were in play until some were frozen at {@code centre}, outside the band. */
    private record Freeze(double[] centre, double band, int active) {}

    private final RowLoss rows;
    private final Budget budget;
    private final double[] x;
    private final double[] residuals;
    private final byte[] side;
    /** Σ side_i·a_i, minus a subgradient. It changes only where a row changes side. */
    private final double[] pull;

    private final int[] order;
    private final List<Freeze> freezes = new ArrayList<>();
    private GramMetric metric;
    private double[] targets;
    private int active;
    private double alpha;
    private double length;
    private double jitter;
    private boolean crowded;
    /** How much less the stair has gained than it was promised, through rows that changed side. */
    private double shortfall;

    /** How far the loss is above its least value so far. */
    private double lost;

    private double[] best;
    private final double widestJitter;
    private long visitsWithMetric;

    /**
     * Takes over x and its residuals. The first step size and the widest jitter are {@code first}, or if that is 0, about
     * the median residual.
     */
    AdaptiveStairs(RowLoss rows, GramMetric metric, Budget budget, double[] x, double[] residuals, double first) {
        this.rows = rows;
        this.metric = metric;
        this.budget = budget;
        this.x = x;
        this.residuals = residuals;
        targets = rows.y;
        active = rows.m;
        side = new byte[rows.m];
        pull = new double[rows.n];
        order = new int[rows.m];
        for (int i = 0; i < rows.m; i++) {
            order[i] = i;
            settle(i, residuals[i]);
        }
        rows.count(rows.m);
        // Far enough above rounding that ties show before the steps are lost in it.
        double shortest = 1e6 * rows.rounding(x) / rows.m;
        alpha = Math.max(shortest, first > 0 ? first : 1.5 * distanceOfNearest(rows.m / 2, false));
        widestJitter = first == 0 ? alpha : first > shortest / 1e3 ? first : 0;
        best = x.clone();
    }

    /** About how far from its kink the {@code count}-th nearest row is, in its residual or in a step's length. */
    private double distanceOfNearest(int count, boolean inSteps) {
        SplittableRandom random = new SplittableRandom(3);
        int stride = Math.max(1, Math.min(count / 50, rows.m));
        double[] sizes = new double[Math.max(1, rows.m / stride)];
        for (int k = 0; k < sizes.length; k++) {
            int i = k * stride + random.nextInt(stride);
            sizes[k] = Math.abs(residuals[i]) / (inSteps ? rows.reach[i] : 1);
        }
        Arrays.sort(sizes);
        return sizes[Math.min(count / stride, sizes.length - 1)];
    }

    /** How many rows an LP should start with. */
    int few() {
        return 3 * metric.dimension() + 10;
    }

    /** Where the descent ended, or if it ran away, the best point before that. */
    double[] point() {
        return (lost > rows.targetSize ? best : x).clone();
    }

    /** The targets that the descent ended with. */
    double[] targets() {
        return targets;
    }

    /** The size of the jitter in the targets; 0 if the descent met no ties. */
    double jitter() {
        return jitter;
    }

    void descend() {
        double tieStep = TIED * alpha;
        double spread = alpha;
        int tieCount = active;
        int idle = 0;
        for (int stair = 1; stair <= MOST_STAIRS && active > few() && !budget.isSpent(); stair++) {
            double before = alpha;
            // A metric from few rows can be so flat in some direction that the steps run away.
            if (!stair() || lost > RUNAWAY * rows.targetSize) {
                break;
            }
            boolean settled = active < 0.7 * tieCount;
            if (settled) {
                tieCount = active;
                tieStep = TIED * alpha;
                spread = Math.min(length, alpha);
            }
            boolean tied = (crowded || alpha < tieStep) && active > Math.max(TIES_FOR_LP, 4 * few());
            if (tied && jitter == 0 && widestJitter > 0) {
                breakTies(Math.min(spread, widestJitter));
                idle = 0;
            } else if (settled) {
                idle = 0;
            } else if (alpha < before) {
                idle = Math.max(0, idle - 1);
            } else if (++idle >= PATIENCE && visitsWithMetric > metric.cost() + rows.m) {
                adapt();
                idle = 0;
            }
            if (budget.isReportDue()) {
                budget.report("stair " + stair + ", " + active + " of " + rows.m + " rows undecided");
            }
        }
    }

    /** Takes the metric from the rows now near their kinks. What was frozen in the old metric is thawed. */
    private void adapt() {
        double near = Math.max(length, distanceOfNearest(4 * few(), true));
        RowSample sample = RowSample.near(rows, residuals, near);
        metric = new GramMetric(rows, sample, x, budget);
        rows.measureReach(sample.columnSizes(rows));
        freezes.clear();
        active = rows.m;
        visitsWithMetric = 0;
    }

    /** Returns false once the steps are lost in rounding. */
    private boolean stair() {
        int steps = Math.max(1, Math.min(LONGEST_STAIR, ROW_VISITS_PER_STAIR / active));
        double[] from = x.clone();
        double promised = 0;
        boolean wasBehind = lost > 0;
        shortfall = 0;
        long end = visitsWithMetric + 2L * Math.max(ROW_VISITS_PER_STAIR, active);
        for (int step = 0; step < steps && visitsWithMetric < end; step++) {
            promised += step();
        }
        if (!(length > rows.rounding(x) / rows.m)) {
            return false;
        }
        double gained = 1 - shortfall / promised;
        // Winning back what a long step lost is no reason to lengthen the step again.
        lost = Math.max(0, lost + shortfall - promised);
        best = lost == 0 ? x.clone() : best;
        alpha *= gained > 0.8 && lost == 0 && !wasBehind ? 2 : gained > 0.15 ? 1 : gained > -1 ? 0.5 : 0.25;
        freeze(Math.max(gained > 0.8 ? 16 * length : 8 * length, 2 * metric.distance(from, x)));
        return true;
    }

    /** Returns the gain that the subgradient promises. */
    private double step() {
        double[] before = x.clone();
        metric.step(x, pull, alpha / rows.m);
        double promised = 0;
        for (int j = 0; j < rows.n; j++) {
            promised += pull[j] * (x[j] - before[j]);
        }
        length = metric.distance(before, x);
        for (int level = 0; level < freezes.size(); level++) {
            Freeze freeze = freezes.get(level);
            if (metric.distance(freeze.centre(), x) > freeze.band() / 2) {
                active = freeze.active();
                freezes.subList(level, freezes.size()).clear();
            }
        }
        sweep();
        return promised;
    }

    private void sweep() {
        for (int k = 0; k < active; k++) {
            int i = order[k];
            settle(i, targets[i] - RowLoss.dot(rows.a[i], x));
        }
        rows.count(active);
        visitsWithMetric += active;
    }

    private void settle(int i, double residual) {
        residuals[i] = residual;
        int change = rows.f.weight(i, residual) - side[i];
        if (change != 0) {
            RowLoss.add(pull, change, rows.a[i]);
            shortfall += change * residual;
            side[i] += (byte) change;
        }
    }

    /** Moves the rows outside the band behind the others, if that saves enough to be worth watching the drift. */
    private void freeze(double band) {
        int kept = 0;
        int inner = 0;
        for (int k = 0; k < active; k++) {
            int i = order[k];
            if (Math.abs(residuals[i]) <= band * rows.reach[i]) {
                order[k] = order[kept];
                order[kept++] = i;
                inner += Math.abs(residuals[i]) <= band / 4 * rows.reach[i] ? 1 : 0;
            }
        }
        crowded = inner > CROWDED * kept && kept < 0.8 * rows.m;
        if (kept < 0.8 * active) {
            freezes.add(new Freeze(x.clone(), band, active));
            active = kept;
        }
    }

    /** Spreads the kinks of tied rows, since no step size could tell them apart, and goes back to steps of that size. A
     * finer jitter would leave valleys that are too narrow to follow. */
    private void breakTies(double spread) {
        SplittableRandom random = new SplittableRandom(2);
        jitter = spread;
        alpha = jitter;
        targets = rows.y.clone();
        for (int i = 0; i < rows.m; i++) {
            targets[i] += jitter * rows.reach[i] * (2 * random.nextDouble() - 1);
        }
        sweep();
        lost = 0;
    }
}

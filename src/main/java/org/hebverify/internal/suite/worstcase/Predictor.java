package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.suite.worstcase.Prediction.LARGEST_COST;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.theorems.statement.At;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.internal.theorems.statement.Observed;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;

/** Chooses the {@link ResistingOracle}'s tactics for one set of constants, and predicts what each would reach. */
public final class Predictor {
    /** Below this share of the start's distance, a run in many dimensions sees only its rounding. */
    private static final double VISIBLE = 1e-9;

    /** Up to this iterate a run is cheap, so it goes on to the very peak. */
    static final long CHEAP_ITERATES = 1000;

    private final Statement statement;
    private final Case scalarCase;
    private final StepTable table;
    private final long after;
    private final int bisections;

    /** Whether the left side depends on the value of h, so that the tactics for a large gap are worth their time. */
    private final boolean gap;

    /** Whether the left side is a formula of its own, which is evaluated at each predicted iterate. */
    private final boolean readsLeft;

    /** The oracle's function is not strongly convex; and for a statement about one step, the distance stands in. */
    private final boolean sure;

    /** The table's sizes. Where the steps depend on the run, those of the latest predicted run replace its guesses. */
    private final double[] likelySizes;

    private double work;
    private long visibleTo;

    /** Looks at the iterates beyond {@code after}: early ones are often equalities, which hide how near the rest come. */
    public Predictor(StepTable table, long after, int bisections) {
        this.bisections = bisections;
        this.table = table;
        this.after = after;
        statement = table.statement();
        scalarCase = table.scalarCase();
        gap = Stream.of(Quantity.GAP, Quantity.VALUE, Quantity.INWARD)
                .map(statement.declarations()::name)
                .anyMatch(statement.left()::uses);
        readsLeft = statement.observed() instanceof Observed.AlongRun && !StepTable.boundsErrorOrGap(statement);
        sure = statement.observed() instanceof Observed.AlongRun
                && !statement.declarations().isStronglyConvex();
        likelySizes = table.isFixed() ? table.sizes() : table.sizes().clone();
    }

    /** The oracle's geometry is that of the projected subgradient step, taken from the last iterate. */
    public static boolean isValidFor(Statement statement) {
        return statement.method() instanceof Method.Steps || statement.method() instanceof Method.Stairs;
    }

    /** The step sizes of the latest run that was predicted. */
    public double[] likelySizes() {
        return likelySizes;
    }

    /** The steps that were predicted so far. */
    public double work() {
        return work;
    }

    /** The best predictions, and the best among those that can be run. */
    public List<Prediction> predictions() {
        return predictions(table.last());
    }

    /** The same for the iterates up to this one. */
    public List<Prediction> predictions(long until) {
        List<Prediction> all = new ArrayList<>();
        if (!isValidFor(statement)) {
            return all;
        }
        // A run to the iterate k has about k dimensions, so it costs k·(k + 12). This k solves that for the largest
        // cost.
        long runnable = (long) sqrt(LARGEST_COST + 36) - 6;
        Prediction flat = aim(until, all);
        if (all.stream().anyMatch(prediction -> prediction.cost() > LARGEST_COST)) {
            aim(min(until, min(runnable, visibleTo)), all);
        }
        if (flat.cost() > LARGEST_COST
                && Double.isFinite(flat.cost())
                && scalarCase.constants().theta() == 1) {
            all.add(errorFloor(flat));
        }
        if (statement.observes(Quantity.GAP)) {
            all.add(corner(
                    (long) min((double) min(until, runnable), FixedDimensionFunctions.mostDimensions(scalarCase))));
        }
        all.removeIf(prediction -> !(prediction.ratio() > 0));
        return all;
    }

    /** Adds each tactic's prediction up to that iterate, and returns that of the flattest cuts. */
    private Prediction aim(long until, List<Prediction> into) {
        OracleRun flat = new OracleRun(Tactic.FLAT, until, 0);
        visibleTo = flat.clearTo < flat.k ? flat.clearTo : Long.MAX_VALUE;
        into.add(flat.prediction());
        int k = gap ? weakest(until) : 0;
        if (k > 0 && (statement.at() != At.LAST || statement.isAdaptive())) {
            // Where the steps depend on the run, this one also improves the likely sizes.
            into.add(new OracleRun(level(k), k, 0).prediction());
        }
        if (k > 0 && statement.at() != At.LAST) {
            into.add(new OracleRun(rising(k, table.sharesAfter(k)), k, 0).prediction());
        }
        // Each run brings the sizes of an adaptive step nearer to those that its own slopes lead to.
        int rounds = statement.isAdaptive() ? bisections : 1;
        for (int i = 0; i < rounds && k > 0 && statement.at() != At.AVERAGE; i++) {
            into.add(new OracleRun(rising(k, step -> 1), k, 0).prediction());
        }
        return flat.prediction();
    }

    /** The checked iterate up to {@code until} at which the gap can come nearest to its bound; 0 if there is none. */
    private int weakest(long until) {
        UpperBound upper = table.upperBound().orElse(null);
        if (statement.isAdaptive() || (upper == null && statement.at() != At.LAST)) {
            return table.argmax(after, until, i -> 1 / sqrt(i + 1.0));
        }
        if (upper == null) {
            return weakestByTrial(until);
        }
        if (statement.at() != At.LAST) {
            return table.argmax(after, until, i -> upper.at(i + 1));
        }
        // In each cell of the grid, the iterate that follows the longest step is the likeliest, beside the last.
        int weakest = 0;
        double most = 0;
        for (int end = (int) min(min(until, table.last()), StepTable.KEPT);
                end > after;
                end = (int) (end / UpperBound.GRID)) {
            long start = max(after, (long) (end / UpperBound.GRID));
            int latest = table.argmax(start, end, i -> (i + 1) * Math.abs(table.bounds()[i]));
            for (int k : new int[] {latest, table.argmax(start, end, i -> table.sizes()[max(0, i - 1)])}) {
                double ratio = k == 0 ? 0 : upper.at(k) / max(Double.MIN_NORMAL, table.bounds()[k - 1]);
                weakest = ratio > most ? k : weakest;
                most = max(most, ratio);
            }
        }
        return weakest;
    }

    /** Without an upper bound to go by, the function for the last gap is aimed at a few iterates, and the best one wins. */
    private int weakestByTrial(long until) {
        Set<Integer> candidates = new TreeSet<>(List.of(table.checkedFrom(after + 1)));
        for (long end = min(until, table.last()); end > after; end /= 3) {
            candidates.add(table.checkedUpTo(end));
            candidates.add(table.argmax(
                    max(after, 2 * end / 3), end, i -> table.sizes()[max(0, i - 1)] * Math.abs(table.bounds()[i])));
        }
        int weakest = 0;
        double most = 0;
        for (int k : candidates) {
            double ratio = k > after && k <= until ? new OracleRun(rising(k, step -> 1), k, 0).ratio : 0;
            weakest = ratio > most ? k : weakest;
            most = max(most, ratio);
        }
        return weakest;
    }

    /**
     * Functions that resist only the last steps before an iterate, and so need fewer dimensions. There are none for θ = 1,
     * where a cut that starts late would change the function at the earlier iterates too.
     */
    public List<Prediction> delayed(long peak) {
        List<Prediction> all = new ArrayList<>();
        for (long end = peak;
                (double) end * end > LARGEST_COST / 4 && scalarCase.constants().theta() < 1;
                end /= 2) {
            for (double cost = LARGEST_COST; cost >= LARGEST_COST / 256; cost /= 16) {
                long firstCut = end - (long) (cost / end) + 12;
                if (firstCut > 1 && firstCut < end) {
                    all.add(new OracleRun(Tactic.FLAT.from(firstCut), end, 0).prediction());
                }
            }
        }
        return all;
    }

    /** The highest gap that lasts up to the iterate k. */
    private Tactic level(int k) {
        double high = scalarCase.constants().G() * sqrt(scalarCase.e1());
        double low = high / (2 * sqrt(k));
        for (int i = 0; i < bisections; i++) {
            double middle = sqrt(low) * sqrt(high);
            if (new OracleRun(Tactic.level(middle), k, 0).k == k) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Tactic.level(low);
    }

    /** The slopes of {@link LastGap}, for a point that each step moves by a share of its length. */
    private Tactic rising(int k, IntToDoubleFunction share) {
        double[] sizes = new double[k - 1];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = likelySizes[i] * share.applyAsDouble(i);
        }
        double[] horizons = LastGap.horizons(sizes, sizes.length);
        for (int i = 0; i < sizes.length; i++) {
            horizons[i + 1] /= max(Double.MIN_NORMAL, share.applyAsDouble(i));
        }
        return new Tactic(0, horizons, 1);
    }

    /** From a corner of the cube in k dimensions, k − 1 steps leave one coordinate as it was. */
    private Prediction corner(long most) {
        double start = scalarCase.constants().G() * sqrt(scalarCase.e1());
        int k = table.argmax(after, most, i -> 1 / sqrt(i + 1.0));
        double ratio = k == 0 ? 0 : start / sqrt(k) / table.bounds()[k - 1];
        return new Prediction(
                scalarCase,
                k,
                ratio,
                k,
                cost(k, k),
                sure && table.isFixed(),
                last -> FixedDimensionFunctions.cube(scalarCase, k));
    }

    /** The cube keeps up the error floor for ever, or as large a share of it as it has of κ² dimensions. */
    private Prediction errorFloor(Prediction flat) {
        int n = (int) max(1, min(FixedDimensionFunctions.mostDimensions(scalarCase), LARGEST_COST / flat.k() - 12));
        double ratio = flat.ratio() * n / Math.pow(scalarCase.constants().kappa(), 2);
        return new Prediction(
                scalarCase,
                flat.k(),
                ratio,
                flat.k(),
                cost(n, flat.k()),
                false,
                k -> FixedDimensionFunctions.cube(scalarCase, n));
    }

    private double cost(long dimension, long last) {
        return (dimension + 11.0) * (double) (scalarCase.parameters().has("steps") ? last : table.last());
    }

    /** One run of the oracle, up to an iterate. Unless it keeps its cuts, it also ends where it loses track. */
    private final class OracleRun {
        private final Tactic tactic;
        private final ResistingOracle oracle;
        private double least = Double.POSITIVE_INFINITY;
        private double ratio;
        private long peak;
        private long first;
        private long clearTo;

        /** The last iterate that it answered as it meant to. */
        private long k;

        OracleRun(Tactic tactic, long until, int cuts) {
            this.tactic = tactic;
            oracle = new ResistingOracle(scalarCase, tactic, cuts);
            StepReader reader = table.reader(until);
            Supplier<PredictedIterate> iterate = oracle::iterate;
            double floor = VISIBLE * VISIBLE * scalarCase.e1();
            while (ResistingOracle.LIFT * oracle.gap() >= tactic.level()) {
                k++;
                reader.next(iterate);
                clearTo = clearTo == k - 1 && oracle.error() > floor ? k : clearTo;
                if (!table.isFixed() && k <= likelySizes.length) {
                    likelySizes[(int) k - 1] = reader.size();
                }
                see(readsLeft ? reader.left() : observed(reader.weight()), reader.bound());
                if (k >= until
                        || !reader.hasStep()
                        || !(oracle.step(reader.size()) || (cuts > 0 && oracle.gap() > 0))) {
                    break;
                }
            }
            work += (double) k * (table.isFixed() && !readsLeft ? 1 : StepTable.READING_COST);
        }

        private double observed(double weight) {
            if (statement.at() == At.AVERAGE) {
                oracle.weigh(weight);
                return gap ? oracle.meanGap() : oracle.meanError();
            }
            double now = gap ? oracle.gap() : oracle.error();
            least = min(least, now);
            return statement.at() == At.BEST ? least : now;
        }

        private void see(double observed, double bound) {
            if (k <= after || k < tactic.firstCut() || Double.isNaN(bound)) {
                return;
            }
            double now = bound > 0 ? observed / bound : observed > 0 ? Double.MAX_VALUE : 0;
            boolean crosses = first == 0 && now > Prediction.CLEAR_VIOLATION;
            first = crosses ? k : first;
            if (now > ratio * (k <= CHEAP_ITERATES || crosses ? 1 : Prediction.SAME_RATIO)) {
                ratio = now;
                peak = k;
            }
        }

        Prediction prediction() {
            double cost = peak <= clearTo ? cost(peak - tactic.firstCut() + 1, peak) : Double.POSITIVE_INFINITY;
            return new Prediction(
                    scalarCase, peak, ratio, first == 0 ? peak : first, cost, sure, last -> build(tactic, last));
        }
    }

    /** The real case, with cuts up to that iterate. */
    public Case build(Tactic tactic, long last) {
        return new OracleRun(tactic, last, (int) (last - tactic.firstCut() + 1)).oracle.build();
    }
}

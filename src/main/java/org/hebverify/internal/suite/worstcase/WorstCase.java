package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.DialKnobs;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.jspecify.annotations.Nullable;

/** Brackets the worst error of a step rule over all problems with given constants. */
public final class WorstCase {
    public static final int MOST_STEPS = StepTable.KEPT - 1;

    /** The κ of a function that need not grow at all. */
    public static final double NO_GROWTH = 1e15;

    /** Keeps the upper bound above the rounding of a run that attains it. */
    private static final double UP = 1 + 1e-10;

    /** A prediction ends before its rounding reaches this factor. */
    private static final double PREDICTED_WITHIN = 1 + 1e-5;

    /** A set whose rim touches the start or the minimiser is at most this many times as wide as they are apart. */
    private static final double WIDEST_OFF_CENTRE = 1e4;

    private static final int BISECTIONS = 24;
    private static final int ALL_ROWS = 20;
    private static final double ROW_RATIO = 1.2;

    /** A row of the plot gets a real run only up to this cost. */
    private static final double ROW_COST = 5e6;

    /**
     * Both sides at one iterate.
     *
     * @param attained NaN if no function of ours has these constants
     * @param run the case that attains it; null if that is only predicted
     * @param upper NaN if no bound is known
     */
    public record Bracket(int k, double attained, @Nullable Case run, double upper) {}

    private final FormulaClaim claim;
    private final Judge judge;
    private final Constants constants;
    private final double distance;
    private final double diameter;

    /** The theorem gives the steps and what is observed, and has the bound 1. The diameter may be infinite. */
    public WorstCase(FormulaClaim claim, Constants constants, double e1, double squaredDiameter) {
        this.claim = claim;
        judge = new Judge(claim, Work.CHECKED);
        this.constants = constants;
        distance = sqrt(e1);
        diameter = sqrt(squaredDiameter);
    }

    /** For a function that need not grow at all. */
    public static Constants withoutGrowth(double bound) {
        return new Constants(bound / NO_GROWTH, bound, 1);
    }

    /** The brackets for a plot, with k rising up to steps + 1. */
    public List<Bracket> upTo(int steps) {
        List<Bracket> rows = new ArrayList<>(List.of(at(steps + 1, Prediction.LARGEST_COST)));
        IntStream.iterate(steps + 1, k -> k >= 1, k -> k <= ALL_ROWS ? k - 1 : max(ALL_ROWS, (int) (k / ROW_RATIO)))
                .skip(1)
                .forEach(k -> rows.add(0, at(k, ROW_COST)));
        return rows;
    }

    /** The bracket at the iterate k, from real runs of at most that many steps times dimensions. */
    public Bracket at(int k, double affordable) {
        StepTable anywhere = StepTable.of(claim.statement(), standIn(k));
        requireUsable(anywhere, k);
        double upper = anywhere.upperBound().map(known -> UP * known.at(k)).orElse(Double.NaN);
        List<Case> scalarCases = scalarCases(k);
        List<Prediction> predictions = scalarCases.stream()
                .filter(scalarCase -> judge.hypotheses(scalarCase).stream().allMatch(Hypothesis::met))
                .flatMap(scalarCase -> new Predictor(StepTable.of(claim.statement(), scalarCase), k - 1, BISECTIONS)
                        .predictions().stream())
                .filter(Prediction::sure)
                .sorted(Comparator.comparingDouble(Prediction::ratio).reversed())
                .toList();
        Bracket best = new Bracket(k, Double.NaN, null, upper);
        for (Prediction prediction : predictions) {
            if (!(best.attained() * Prediction.SAME_RATIO >= prediction.ratio())) {
                best = prediction.cost() <= affordable
                        ? higher(best, () -> prediction.build(k))
                        : predicted(best, prediction.ratio());
            }
        }
        boolean met =
                best.attained() * Prediction.SAME_RATIO >= upper && (best.run() != null || affordable <= ROW_COST);
        for (Case scalarCase : met ? List.<Case>of() : scalarCases) {
            for (Supplier<Case> c : FixedDimensionHardCases.of(scalarCase, Prediction.MODEST_COST / k)) {
                best = higher(best, c);
            }
        }
        return best;
    }

    /** Refuses formulas that give no run up to the iterate k, and names the cause. */
    private void requireUsable(StepTable table, int k) {
        boolean lacksMean = !table.hasMean() && k == claim.statement().horizon();
        boolean knowsWeights = claim.statement()
                .weight()
                .filter(weight -> StepTable.dependsOnProblem(claim.statement(), weight))
                .isEmpty();
        refuseIf(
                lacksMean
                        && knowsWeights
                        && table.fault().isEmpty()
                        && table.hidden().isEmpty(),
                "the weights sum to 0 at k = " + k + ", so there is no mean");
        if (!table.isFixed()) {
            // The table has only guessed the iterates, so a real run decides.
            String undefined = table.fault().isEmpty() && !lacksMean
                    ? ""
                    : inDoubles(() -> judge.judge(segment(k)).undefined()).orElse("");
            refuseIf(!undefined.isEmpty(), undefined);
            return;
        }
        for (int i = 1; i < table.last(); i++) {
            if (table.sizes()[i - 1] * constants.G() > StepCursor.LONGEST_STEP) {
                throw new BadInput("the step is " + Numbers.brief(table.sizes()[i - 1]) + " at k = " + i
                        + ", which is too long for doubles: step*G must be at most 1e100");
            }
        }
        refuseIf(!table.fault().isEmpty(), table.fault() + " at k = " + table.last());
        table.hidden().ifPresent(hidden -> {
            throw new BadInput(hidden.inWords() + " at k = " + hidden.k() + "; write it so that less cancels");
        });
    }

    private static void refuseIf(boolean bad, String cause) {
        if (bad) {
            throw new BadInput(cause);
        }
    }

    /** Empty if the constants are so far apart that doubles cannot hold the function. */
    private static <T> Optional<T> inDoubles(Supplier<T> build) {
        try {
            return Optional.of(build.get());
        } catch (BadInput | Uncertifiable beyondDoubles) {
            return Optional.empty();
        }
    }

    /** A prediction that only its rounding lifts above the upper bound is left out. */
    private static Bracket predicted(Bracket known, double value) {
        if (value > known.upper() * PREDICTED_WITHIN) {
            throw contradiction(known, value);
        }
        return value > known.upper() ? known : new Bracket(known.k(), value, null, known.upper());
    }

    private static Fault contradiction(Bracket known, double value) {
        return new Fault(
                "at k = " + known.k() + " a function reaches " + value + ", above the upper bound " + known.upper());
    }

    /** A real run stands in for a prediction that it comes near. */
    private Bracket higher(Bracket known, Supplier<Case> candidate) {
        return inDoubles(() -> higher(known, candidate.get())).orElse(known);
    }

    private Bracket higher(Bracket known, Case testCase) {
        List<Check> checks = new ArrayList<>();
        CaseResult result = judge.judge(testCase, checks::add);
        double observed = result.ran() ? checks.get(checks.size() - 1).observed() : Double.NaN;
        if (observed > known.upper()) {
            // Either the run's rounding explains this, and then the run shows nothing, or the upper bound is wrong.
            Judge ofUpper = new Judge(Conjecture.withBound(claim, known.upper()), Work.CHECKED);
            if (ofUpper.judge(testCase).verdict() == CaseVerdict.VIOLATED) {
                throw contradiction(known, observed);
            }
            return known;
        }
        boolean better =
                observed >= 0 && !(observed * (known.run() == null ? Prediction.SAME_RATIO : 1) <= known.attained());
        return better ? new Bracket(known.k(), observed, testCase, known.upper()) : known;
    }

    /** Room to stray, a start at the rim, a minimiser at the rim, and the least set of all. */
    private List<Case> scalarCases(int k) {
        // Farther out than this, the power function is steeper than G.
        double reach = constants.theta() == 1
                ? Double.POSITIVE_INFINITY
                : min(1e30 * distance, Math.pow(constants.theta() * constants.kappa(), constants.r()));
        List<Case> scalarCases = new ArrayList<>();
        if (2 * distance <= diameter) {
            scalarCases.add(scalarCase(min(diameter, 2 * max(distance, reach)), 0, k));
        }
        double widest = min(diameter, reach);
        // In a wider set, the coordinates would be too large to hold the start's distance.
        double across = min(widest, WIDEST_OFF_CENTRE * distance);
        if (Double.isFinite(widest) && across > distance) {
            scalarCases.add(scalarCase(across, across / 2 - distance, k));
            scalarCases.add(scalarCase(across, -across / 2, k));
        }
        if (Double.isFinite(widest)) {
            scalarCases.add(scalarCase(distance, -distance / 2, k));
        }
        return scalarCases;
    }

    /** G·|x| between the start and the minimiser, which has any constants that a problem can have. */
    private Case segment(int k) {
        return FixedDimensionHardCases.cube(scalarCase(distance, -distance / 2, k), 1);
    }

    /** It has the given e_1 and diameter at any ratio of the two, since its minimiser is the origin. It is never run. */
    private Case standIn(int k) {
        ConvexSet set = Double.isFinite(diameter) ? new Box(new double[1], new double[] {diameter}) : new WholeSpace();
        return powerOn(set, 0, distance, k);
    }

    /** On an interval of that length about the origin. */
    private Case scalarCase(double length, double center, int k) {
        return Double.isFinite(length)
                ? powerOn(new L2Ball(length / 2), center, min(length / 2, center + distance), k)
                : powerOn(new WholeSpace(), 0, distance, k);
    }

    /** The least function that the growth allows, checked at k alone. */
    private Case powerOn(ConvexSet set, double minimiser, double start, int k) {
        Power h = new Power(constants.c(), constants.theta(), new double[] {minimiser}, 0);
        Case blank = new Case(Certifier.certify(h, set), new double[] {start}).with(constants);
        return claim.draw(blank, new DialKnobs(new double[0], 0), 1)
                .with("from", k)
                .with("steps", k - 1.0);
    }

    /** The exponent p of attained ≈ C·k^p over the last decade of k, by least squares; NaN without two points. */
    public static double rate(List<Bracket> rows) {
        int last = rows.get(rows.size() - 1).k();
        List<Bracket> late = rows.stream()
                .filter(row -> 10L * row.k() >= last && row.attained() > 0)
                .toList();
        return Vectors.logSlope(
                late.stream().mapToDouble(Bracket::k).toArray(),
                late.stream().mapToDouble(Bracket::attained).toArray());
    }
}

package org.hebverify.internal.suite.job;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.adversary.Adversary;
import org.hebverify.internal.suite.adversary.AttackEffort;
import org.hebverify.internal.suite.adversary.Target;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.worstcase.FixedDimensionFunctions;
import org.hebverify.internal.suite.worstcase.Growth;
import org.hebverify.internal.suite.worstcase.HardFunctions;
import org.hebverify.internal.suite.worstcase.Prediction;
import org.hebverify.internal.suite.worstcase.Predictor;
import org.hebverify.internal.suite.worstcase.StepTable;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.statement.RunPlan;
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

    /** Keeps the upper bound above the rounding of a run that attains it. */
    private static final double UP = 1 + 1e-10;

    /** A prediction ends before its rounding reaches this factor. */
    private static final double PREDICTED_WITHIN = 1 + 1e-5;

    /** A set whose rim touches the start or the minimiser is at most this many times as wide as they are apart. */
    private static final double WIDEST_OFF_CENTRE = 1e4;

    /** The adversary's operations at the usual effort. They reach about 120 steps, or 60 with a diameter. */
    private static final double BUDGET = 1.5e10;

    /** The adversary is not asked where a function comes this near the upper bound. */
    private static final double ATTAINED = 0.995;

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
    private final double squaredDiameter;
    private final Adversary adversary;

    /** The claim gives the steps and what is observed, and has the bound 1. The diameter may be infinite. */
    public WorstCase(FormulaClaim claim, Constants constants, double e1, double squaredDiameter, AttackEffort effort) {
        this.claim = claim;
        judge = new Judge(claim, Work.CHECKED);
        this.constants = constants;
        distance = sqrt(e1);
        diameter = sqrt(squaredDiameter);
        this.squaredDiameter = squaredDiameter;
        adversary = new Adversary(judge, Seeds.DEFAULT, BUDGET * effort.factor(), effort.progress());
    }

    /** The brackets for a plot, with k rising up to steps + 1. Stairs set the length of the run themselves, and get a row at their ends. */
    public List<Bracket> upTo(int steps) {
        IntUnaryOperator checkedUpTo = IntUnaryOperator.identity();
        int last = steps + 1;
        if (claim.statement().isStaged()) {
            double planned = new RunPlan(claim.statement(), standIn(1)).steps();
            refuseIf(
                    !(planned >= 1 && planned <= MOST_STEPS),
                    "the stairs must have from 1 to " + MOST_STEPS + " steps in all, but have "
                            + Numbers.brief(planned));
            last = (int) planned + 1;
            checkedUpTo = StepTable.of(claim.statement(), standIn(last))::checkedUpTo;
        }
        // The function for the last row matters most, so it gets the budget first, and several starts if the step
        // adapts.
        boolean optimises = adversary.canAfford(target(last));
        List<Bracket> rows = new ArrayList<>(List.of(
                optimised(at(last, Prediction.LARGEST_COST), claim.statement().isAdaptive() ? 4 : 1)));
        for (int k = checkedUpTo.applyAsInt(earlier(last)); k >= 1; k = checkedUpTo.applyAsInt(earlier(k))) {
            Bracket row = at(k, ROW_COST);
            rows.add(0, optimises ? optimised(row, 1) : row);
        }
        return rows;
    }

    private static int earlier(int k) {
        return k <= ALL_ROWS ? k - 1 : max(ALL_ROWS, (int) (k / ROW_RATIO));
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
                        .predictions(k).stream())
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
            for (Supplier<Case> build : FixedDimensionFunctions.of(scalarCase, Prediction.MODEST_COST / k)) {
                best = higher(best, build);
            }
        }
        for (Supplier<Case> build : met || (double) k * k > affordable
                ? List.<Supplier<Case>>of()
                : hardFunctions(anywhere).aimedAt(k)) {
            best = higher(best, build);
        }
        return best;
    }

    private HardFunctions hardFunctions(StepTable table) {
        return new HardFunctions(judge, table, table.sizes(), squaredDiameter);
    }

    /** The bracket with the adversary's function, if the sides are apart and its budget reaches this iterate. */
    private Bracket optimised(Bracket known, int starts) {
        if (known.attained() >= ATTAINED * known.upper() || !adversary.canAfford(target(known.k()))) {
            return known;
        }
        Target target = target(known.k());
        boolean adapts = claim.statement().isAdaptive();
        return adversary
                .optimise(
                        target,
                        adapts ? Optional.ofNullable(known.run()) : Optional.empty(),
                        starts,
                        ATTAINED * known.upper())
                .map(worst -> higher(known, () -> worst))
                .orElse(known);
    }

    private Target target(int k) {
        return new Target(claim.statement(), standIn(k), squaredDiameter, k, false);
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
        } catch (BadInput | Discard beyondDoubles) {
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
        boolean fits = Math.abs(sqrt(testCase.e1()) / distance - 1) < 1e-6
                && testCase.set().squaredDiameter() <= squaredDiameter * (1 + 1e-12);
        if (!fits || !judge.judge(testCase, checks::add).ran()) {
            return known;
        }
        long number = new RunPlan(claim.statement(), testCase).checkNumberAt(known.k());
        double observed = checks.stream()
                .filter(check -> check.k() == number)
                .mapToDouble(Check::observed)
                .findFirst()
                .orElse(Double.NaN);
        if (observed > known.upper()) {
            // Either the run's rounding explains this, and then the run shows nothing, or the upper bound is wrong.
            Judge ofUpper = new Judge(Conjecture.withBound(claim, known.upper()), Work.CHECKED);
            Check violation = ofUpper.judge(testCase).violation();
            if (violation != null && violation.k() == number) {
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

        double reach =
                constants.theta() == 1 ? Double.POSITIVE_INFINITY : min(1e30 * distance, Growth.reach(constants));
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
        return FixedDimensionFunctions.cube(scalarCase(distance, -distance / 2, k), 1);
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
        return claim.statement().isStaged() ? blank : blank.with("from", k).with("steps", k - 1.0);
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

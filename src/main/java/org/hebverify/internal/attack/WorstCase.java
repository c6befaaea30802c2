package org.hebverify.internal.attack;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.family.Certifier;
import org.hebverify.internal.generate.Work;
import org.hebverify.internal.theorem.Theorem;
import org.hebverify.internal.truth.Uncertifiable;
import org.hebverify.internal.verify.CaseResult;
import org.hebverify.internal.verify.Judge;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.jspecify.annotations.Nullable;

/** Brackets the worst error of a step rule over all problems with given constants. */
public final class WorstCase {
    public static final int MOST_STEPS = Script.KEPT - 1;

    /** Keeps the upper bound above the rounding of a run that attains it. */
    private static final double UP = 1 + 1e-10;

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

    private final Theorem theorem;
    private final Judge judge;
    private final Constants s;
    private final double distance;
    private final double diameter;

    /** The theorem gives the steps and what is observed, and has the bound 1. The diameter may be infinite. */
    public WorstCase(Theorem theorem, Constants constants, double e1, double squaredDiameter) {
        this.theorem = theorem;
        judge = new Judge(theorem, Work.CHECKED);
        s = constants;
        distance = sqrt(e1);
        diameter = sqrt(squaredDiameter);
    }

    /** For a function that need not grow at all. */
    public static Constants withoutGrowth(double bound) {
        return new Constants(bound / ClaimCases.NO_GROWTH, bound, 1);
    }

    /** The brackets for a plot, with k rising up to steps + 1. */
    public List<Bracket> upTo(int steps) {
        List<Bracket> rows = new ArrayList<>(List.of(at(steps + 1, Prediction.LARGEST)));
        IntStream.iterate(steps + 1, k -> k >= 1, k -> k <= ALL_ROWS ? k - 1 : max(ALL_ROWS, (int) (k / ROW_RATIO)))
                .skip(1)
                .forEach(k -> rows.add(0, at(k, ROW_COST)));
        return rows;
    }

    /** The bracket at the iterate k, from real runs of at most that many steps times dimensions. */
    public Bracket at(int k, double affordable) {
        Script anywhere = new Script(theorem.says(), line(diameter, diameter / 2 - distance, k));
        String undefined = anywhere.faulty ? judge.judge(segment(k)).undefined() : "";
        if (!undefined.isEmpty()) {
            throw new BadInput(undefined);
        }
        double upper = anywhere.isFixed && anywhere.last == k ? UP * anywhere.upper(k) : Double.NaN;
        List<Case> lines = lines(k);
        List<Prediction> predictions = lines.stream()
                .filter(line -> judge.hypotheses(line).stream().allMatch(Hypothesis::met))
                .flatMap(line ->
                        new Predictor(new Script(theorem.says(), line), k - 1, BISECTIONS).predictions().stream())
                .filter(Prediction::sure)
                .sorted(Comparator.comparingDouble(Prediction::ratio).reversed())
                .toList();
        Bracket best = new Bracket(k, Double.NaN, null, upper);
        for (Prediction prediction : predictions) {
            if (!(best.attained() * Prediction.SAME >= prediction.ratio())) {
                best = prediction.cost() <= affordable
                        ? higher(best, () -> prediction.build(k))
                        : new Bracket(k, prediction.ratio(), null, upper);
            }
        }
        boolean met = best.attained() * Prediction.SAME >= upper && (best.run() != null || affordable <= ROW_COST);
        for (Case line : met ? List.<Case>of() : lines) {
            for (Supplier<Case> c : FixedDimensionHardCases.of(line, CounterexampleBuilder.MODEST / k)) {
                best = higher(best, c);
            }
        }
        return best;
    }

    /** A real run stands in for a prediction that it comes near. */
    private Bracket higher(Bracket known, Supplier<Case> candidate) {
        try {
            Case c = candidate.get();
            List<Check> checks = new ArrayList<>();
            CaseResult result = judge.judge(c, checks::add);
            double observed = result.ran() ? checks.get(checks.size() - 1).observed() : Double.NaN;
            boolean better =
                    observed >= 0 && !(observed * (known.run() == null ? Prediction.SAME : 1) <= known.attained());
            return better ? new Bracket(known.k(), observed, c, known.upper()) : known;
        } catch (BadInput | Uncertifiable beyondDoubles) {
            return known;
        }
    }

    /** Room to stray, a start at the rim, a minimiser at the rim, and the least set of all. */
    private List<Case> lines(int k) {
        // Farther out than this, the power function is steeper than G.
        double reach = s.theta() == 1
                ? Double.POSITIVE_INFINITY
                : min(1e30 * distance, Math.pow(s.theta() * s.kappa(), s.r()));
        List<Case> lines = new ArrayList<>();
        if (2 * distance <= diameter) {
            lines.add(line(min(diameter, 2 * max(distance, reach)), 0, k));
        }
        double across = min(diameter, reach);
        if (Double.isFinite(across) && across > distance) {
            lines.add(line(across, across / 2 - distance, k));
            lines.add(line(across, -across / 2, k));
        }
        if (Double.isFinite(across)) {
            lines.add(line(distance, -distance / 2, k));
        }
        return lines;
    }

    /** G·|x| between the start and the minimiser, which has any constants that a problem can have. */
    private Case segment(int k) {
        return FixedDimensionHardCases.cube(line(distance, -distance / 2, k), 1);
    }

    /** On an interval of that length about the origin, checked at k alone. */
    private Case line(double length, double center, int k) {
        boolean bounded = Double.isFinite(length);
        ConvexSet set = bounded ? new L2Ball(length / 2) : new WholeSpace();
        double minimiser = bounded ? center : 0;
        Power h = new Power(s.c(), s.theta(), new double[] {minimiser}, 0);
        Case blank = new Case(Certifier.certify(h, set), new double[] {min(length / 2, minimiser + distance)}).with(s);
        return theorem.draw(blank, new Knobs(new double[0], 0), 1)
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

package org.hebverify.internal.suite.adversary;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.judge.Watchdog;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.internal.theorems.statement.Statement;
import org.jspecify.annotations.Nullable;

/** Optimises functions against one claim, within a budget of arithmetic operations. */
public final class Adversary {
    private static final int ROUNDS = 14;
    private static final int EVALUATIONS_PER_ROUND = 250;

    /** The first strength of the penalty. An adaptive step turns a small breach of a constraint into a large gain, so it needs more. */
    private static final double STRENGTH = 4;

    private static final double ADAPTIVE_STRENGTH = 30;

    /** The first margin, as a share of the gap for each call. */
    private static final double MARGIN = 0.1;

    /** A real run that comes this near its plan has followed it. */
    private static final double FOLLOWED = 0.02;

    private static final double SETTLED = 2e-3;

    /** Shrinking cuts fall by at most this factor at each call, and to this size in all. */
    private static final double FASTEST_SHRINK = 0.4;

    private static final double SMALLEST_CUT = 1e-8;

    private final Judge judge;
    private final RandomGenerator random;
    private final Consumer<String> progress;
    private double budget;

    public Adversary(Judge judge, long seed, double budget, Consumer<String> progress) {
        this.judge = judge;
        this.budget = budget;
        this.progress = progress;
        random = new SplittableRandom(seed);
    }

    /** Its plan knows the projected subgradient step, and restarts. */
    public static boolean isValidFor(Statement statement) {
        Method method = statement.method();
        return (method instanceof Method.Steps || method instanceof Method.Stairs || method instanceof Method.Restarted)
                && !statement.countsCalls();
    }

    /** The most operations that one start takes. */
    public static double cost(Target target) {
        return ROUNDS * EVALUATIONS_PER_ROUND * target.evaluationCost();
    }

    /** Whether what is left of the budget allows one start. */
    public boolean canAfford(Target target) {
        return cost(target) <= budget;
    }

    /**
     * The worst function that is found; empty if the budget allows no start, or none gave a run that applies.
     *
     * @param known a case with the target's constants, whose run is the first start
     * @param starts how many to make at most
     * @param enough a ratio at which to stop, such as one just under an upper bound
     */
    public Optional<Case> optimise(Target target, Optional<Case> known, int starts, double enough) {
        RealRun best = null;
        for (int start = 0;
                start < starts && canAfford(target) && (best == null || !(best.ratio() >= enough));
                start++) {

            CutProgram program = started(target, start, known);
            best = higher(best, climb(target, program, enough));
        }
        return applicable(best);
    }

    /** Of these cases, the one that comes nearest to the bound at the target, among those that start as far away as it does. */
    public Optional<Case> bestOf(Target target, List<Supplier<Case>> cases) {
        RealRun best = null;
        for (Supplier<Case> build : cases) {
            try {
                Case testCase = build.get();
                boolean fits = abs(testCase.e1() / target.scalarCase().e1() - 1) < 1e-9;
                best = fits ? higher(best, RealRun.of(judge, target, testCase)) : best;
            } catch (BadInput | Discard ruledOut) {
                // The constants allow no function of this kind.
            }
        }
        return applicable(best);
    }

    /**
     * An adaptive step gets three kinds of start, in this order: a known run, if there is one; cuts that shrink geometrically, which a step that
     * divides by their length does not notice; and cuts of equal size.
     */
    private CutProgram started(Target target, int start, Optional<Case> known) {
        boolean adapts = target.statement().isAdaptive();
        double shrink = adapts && start == 1 ? max(FASTEST_SHRINK, Math.pow(SMALLEST_CUT, 1.0 / target.points())) : 1;
        CutProgram program = new CutProgram(target, adapts ? ADAPTIVE_STRENGTH : STRENGTH, shrink);
        if (start == 0 && known.isPresent()) {
            StartingPoints.warm(
                    program.unknowns,
                    target,
                    known.orElseThrow(),
                    RealRun.of(judge, target, known.orElseThrow()).points(),
                    random);
        } else {
            StartingPoints.cold(program.unknowns, target, random);
        }
        return program;
    }

    private static Optional<Case> applicable(@Nullable RealRun run) {
        return Optional.ofNullable(run)
                .filter(real -> real.ratio() > Double.NEGATIVE_INFINITY)
                .map(RealRun::testCase);
    }

    private static @Nullable RealRun higher(@Nullable RealRun known, @Nullable RealRun next) {
        return known == null || (next != null && next.ratio() > known.ratio()) ? next : known;
    }

    /** The method of multipliers. The margin shrinks whenever the real run has followed the plan. */
    private @Nullable RealRun climb(Target target, CutProgram program, double enough) {
        double[] x = program.flat();
        double[] gradient = new double[x.length];
        program.evaluate(x, gradient);
        program.resetLevel();
        RealRun best = null;
        double marginShare = MARGIN;
        double lastExcess = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            Watchdog.progress();
            progress.accept("optimising a function for k = " + target.k() + ", round " + (round + 1));
            double margin = marginShare * program.gapSize() / target.points();
            program.beginRound(margin);
            x = program.flat();
            budget -= Lbfgs.minimise(program, x, EVALUATIONS_PER_ROUND) * target.evaluationCost();
            boolean planned = Double.isFinite(program.evaluate(x, gradient));
            RealRun real = RealCase.of(target, program)
                    .map(testCase -> RealRun.of(judge, target, testCase))
                    .orElse(null);

            best = higher(best, real);
            double ratio = real == null ? Double.NEGATIVE_INFINITY : real.ratio();
            double excess = program.penalty.worstExcess();
            // A plan with a small margin overstates what can be had, so a real run that is near it cannot gain much.
            boolean settled = marginShare < MARGIN / 10
                    && best != null
                    && abs(best.ratio() - program.plannedRatio()) < SETTLED * abs(best.ratio());
            if (!planned || ratio >= enough || settled) {
                break;
            }
            marginShare /= abs(ratio - program.plannedRatio()) < FOLLOWED * abs(ratio) ? 5 : 1;
            program.penalty.update(excess > max(lastExcess / 2, margin) ? 2 : 1);
            lastExcess = excess;
        }
        return best;
    }
}

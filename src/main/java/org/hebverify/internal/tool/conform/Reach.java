package org.hebverify.internal.tool.conform;

import static java.lang.Math.max;
import static java.lang.Math.min;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.random.Difficulty;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.theorems.statement.RunPlan;

/** How far the cases that a solver passed have taken it. A step counts only if staying put would have failed. */
public final class Reach {
    private long steps;
    private int dimension;
    private int stairs;
    private int rounds;
    private boolean zeroSteps;
    private int hard;

    /** The most steps that a run took after its best iterate, if that was its result. */
    private long bestKept;

    private final Span thetas = new Span("theta", "theta");
    private final Span sizes = new Span("stepSize", "step sizes");
    private final Span slopes = new Span("subgradient", "subgradients");
    private final Span moves = new Span("move", "moves");

    /** The steps that the cases asked for, and those of them that the solver showed or had no need of. */
    private long due;

    private long covered;

    /** The least and the greatest of some positive numbers. */
    private static final class Span {
        private final String key;
        private final String words;
        private double low = Double.POSITIVE_INFINITY;
        private double high;

        Span(String key, String words) {
            this.key = key;
            this.words = words;
        }

        void add(double value) {
            if (value > 0) {
                low = min(low, value);
                high = max(high, value);
            }
        }

        void add(Span other) {
            low = min(low, other.low);
            high = max(high, other.high);
        }
    }

    Reach() {}

    Reach(int dimension) {
        this.dimension = dimension;
    }

    Reach(Problem problem) {
        this(problem.objective().dimension());
        hard = Difficulty.of(problem).isHard() ? 1 : 0;
        thetas.add(problem.certificate().constants().theta());
    }

    /** The k-th step was checked. */
    void step(long k, double size, double slope, double move) {
        steps = max(steps, k);
        sizes.add(size);
        slopes.add(slope);
        moves.add(move);
    }

    void bestKept(long length) {
        bestKept = max(bestKept, length);
    }

    void move(double length) {
        moves.add(length);
    }

    /** A run of so many steps was judged by its result. */
    void run(long length) {
        steps = max(steps, length);
    }

    /** Notes the stairs and rounds that this case's steps came to. */
    void along(RunPlan plan, boolean hasRounds) {
        zeroSteps = plan.steps() == 0;
        double before = 0;
        for (RunPlan.Stair stair : plan.stairs()) {
            if (before < (double) steps) {
                stairs = max(stairs, stair.number());
                rounds = hasRounds ? stair.round() : 0;
            }
            before += stair.length();
        }
    }

    void cover(long some, long all) {
        covered += some;
        due += all;
    }

    void add(Reach other) {
        steps = max(steps, other.steps);
        dimension = max(dimension, other.dimension);
        stairs = max(stairs, other.stairs);
        rounds = max(rounds, other.rounds);
        zeroSteps |= other.zeroSteps;
        hard += other.hard;
        bestKept = max(bestKept, other.bestKept);
        thetas.add(other.thetas);
        sizes.add(other.sizes);
        slopes.add(other.slopes);
        moves.add(other.moves);
        cover(other.covered, other.due);
    }

    /** Why a pass would be empty, if no more than this share of the steps were checked; else empty. */
    String shortfall(double share) {
        return due == 0 || (double) covered > share * (double) due
                ? ""
                : "the solver stopped or stood still so soon that "
                        + (covered == 0 ? "none of its" : "only " + covered + " of " + due) + " steps could be checked";
    }

    /** Why a pass would say nothing of how one stair or round leads to the next; else empty. */
    String neverSecond() {
        String part = stairs == 1 ? "stair" : rounds == 1 ? "round" : "";
        return part.isEmpty()
                ? ""
                : "no run came to a step of its second " + part + ", so the change from one " + part
                        + " to the next was never checked";
    }

    private String thetaRange() {
        String low = Numbers.digits(thetas.low, 3);
        String high = Numbers.digits(thetas.high, 3);
        return thetas.words + " " + (low.equals(high) ? low : low + " to " + high);
    }

    private List<Span> spans() {
        return Stream.of(sizes, slopes, moves).filter(span -> span.high > 0).toList();
    }

    /** On two lines, or on one if no step was checked. */
    String text() {
        String counts = Stream.of(
                        steps == 0 ? "" : Numbers.count(steps, "step") + " in a run",
                        Numbers.count(dimension, "dimension"),
                        stairs == 0 ? "" : Numbers.count(stairs, "stair"),
                        rounds == 0 ? "" : Numbers.count(rounds, "round"),
                        zeroSteps ? "a run of no steps" : "",
                        hard == 0 ? "" : Numbers.count(hard, "hard problem"),
                        bestKept == 0 ? "" : "a best point kept for " + Numbers.count(bestKept, "step"),
                        thetas.high == 0 ? "" : thetaRange())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        String scales = spans().stream()
                .map(span -> span.words + " " + Numbers.digits(span.low, 2) + " to " + Numbers.digits(span.high, 2))
                .collect(Collectors.joining(", "));
        return "  Reached: " + counts + "\n" + (scales.isEmpty() ? "" : "  Scales: " + scales + "\n");
    }

    ObjectNode json() {
        ObjectNode node = Json.object().put("steps", steps).put("dimension", dimension);
        node.put("stairs", stairs)
                .put("rounds", rounds)
                .put("zeroSteps", zeroSteps)
                .put("hardProblems", hard);
        if (bestKept > 0) {
            node.put("bestKept", bestKept);
        }
        Stream.of(thetas, sizes, slopes, moves)
                .filter(span -> span.high > 0)
                .forEach(span -> node.set(span.key, Json.vector(new double[] {span.low, span.high})));
        return node;
    }
}

package org.hebverify.internal.suite.adversary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Evaluation;
import org.hebverify.internal.formula.Tape;
import org.hebverify.internal.formula.TapedEvaluation;
import org.hebverify.internal.theorems.statement.At;
import org.hebverify.internal.theorems.statement.Condition;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.Method;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.internal.theorems.statement.Statement;

/**
 * The statement's method, run as if cut j answered call j, in the units of {@link Unknowns}. Scalars are on a tape.
 * Vectors are not: each point is a linear combination of earlier ones, and {@link #differentiate} undoes that by hand.
 */
final class PlannedRun {
    /** The nodes that a point gives to the tape, in this order: ‖x‖², x's first coordinate, g·x, ‖g‖² and the cut's drop. */
    record Leaves(int squaredNorm, int firstCoordinate, int product, int squaredSlope, int drop) {}

    /** The term weight·vector of a point, where the vector's adjoint is summed up in {@code adjoint}. */
    private record Part(int weight, double[] vector, double[] adjoint) {}

    final Tape tape = new Tape();
    final double[][] points;
    final double[][] pointAdjoints;
    final Leaves[] leaves;

    /** The node of each cut's value at its own point. */
    final int[] heights;

    /** The nodes of the left side, at every iterate for the best one and otherwise once. */
    final List<Integer> observed = new ArrayList<>();

    /** The smaller and the larger side of each assumption that is an inequality. */
    final List<int[]> assumptions = new ArrayList<>();

    int bound;

    /** The nodes of the units, and of c and the start's distance in those units. */
    int lengthUnit;

    int slopeUnit;
    int growth;
    int start;

    private final Target target;
    private final Statement statement;
    private final Declarations names;
    private final RunPlan plan;
    private final Evaluation doubles;
    private final FreeConstants freeConstants;
    private final Unknowns unknowns;
    private final Unknowns gradient;
    private final List<List<Part>> parts = new ArrayList<>();
    private final Map<Quantity, Integer> inputs = new EnumMap<>(Quantity.class);
    private FreeConstants.Nodes constants = new FreeConstants.Nodes(Map.of(), new int[0]);
    private int curvature;
    private int one;
    private double softening;

    PlannedRun(Target target, FreeConstants freeConstants, Unknowns unknowns, Unknowns gradient) {
        this.target = target;
        this.freeConstants = freeConstants;
        this.unknowns = unknowns;
        this.gradient = gradient;
        statement = target.statement();
        names = statement.declarations();
        plan = new RunPlan(statement, target.ending(target.scalarCase()));
        doubles = plan.bindings().newEvaluation();
        points = Vectors.rows(target.points(), j -> new double[1 + target.axesPerCall() * j]);
        pointAdjoints = Vectors.rows(points.length, j -> new double[points[j].length]);
        leaves = new Leaves[points.length];
        heights = new int[points.length];
        Arrays.stream(points).forEach(point -> parts.add(new ArrayList<>()));
        statement.quantities().forEach(quantity -> inputs.put(quantity, names.input(names.name(quantity))));
    }

    /** The value of a constant or a parameter in the latest run. */
    double constant(String name) {
        return tape.value(constants.of(name));
    }

    /** Runs the method on the present unknowns. A gap near or below {@code softening} is bent, so that it stays positive. */
    void run(double softening) {
        this.softening = softening;
        tape.clear();
        observed.clear();
        assumptions.clear();
        parts.forEach(List::clear);
        TapedEvaluation formulas = new TapedEvaluation(doubles, tape);
        bindConstants(formulas);
        noteAssumptions(statement.onProblem(), formulas);
        parts.get(0).add(new Part(start, new double[] {1}, new double[1]));
        place(0);
        int[] weights = new int[target.k()];
        RunPlan.Position position = plan.start();
        for (int j = 0; j < target.k(); j++) {
            int step = arrive(j, position, formulas);
            weights[j] = statement.weight().map(formulas::node).orElse(one);
            if (j + 1 < target.iterates()) {
                takeStep(j, position, step);
            }
            if (j + 1 < target.k()) {
                if (statement.at() == At.BEST) {
                    observed.add(formulas.node(statement.left()));
                }
                formulas.advance();
                position = plan.after(position);
            }
        }
        observeLast(position, weights, formulas);
    }

    private void bindConstants(TapedEvaluation formulas) {
        constants = freeConstants.bind(unknowns.constants, tape, formulas);
        one = tape.leaf(1);
        slopeUnit = constants.of("G");
        lengthUnit = tape.power(constants.of(target.isBounded() ? FreeConstants.DIAMETER : "e1"), 0.5);
        start = tape.over(tape.power(constants.of("e1"), 0.5), lengthUnit);
        growth = tape.leaf(0);
        if (names.hasGrowth()) {
            int atUnitLength =
                    tape.power(lengthUnit, 1 / target.scalarCase().constants().theta() - 1);
            growth = tape.over(tape.times(constants.of(FreeConstants.GROWTH), atUnitLength), slopeUnit);
        }
        curvature = tape.affine(target.isStronglyConvex() ? 2 : 0, growth, 0);
    }

    private void noteAssumptions(List<Condition> conditions, TapedEvaluation formulas) {
        for (Condition assumption : conditions) {
            if (FreeConstants.isInequality(assumption)) {
                Condition.Sides sides = assumption.sides(doubles).orElseThrow();
                assumptions.add(new int[] {formulas.node(sides.smaller()), formulas.node(sides.larger())});
            }
        }
    }

    /** Tells the formulas of iterate j, and returns the node of its step size. */
    private int arrive(int j, RunPlan.Position position, TapedEvaluation formulas) {
        formulas.set(names.input("k"), tape.leaf((double) position.k()));
        RunPlan.Stair stair = plan.stairAt(position);
        if (stair != null) {
            enter(stair, formulas);
            formulas.set(names.builtInInput("i"), tape.leaf(plan.stepOnStair(position)));
        }
        inputs.forEach((quantity, input) -> formulas.set(input, measure(quantity, j)));
        int step = formulas.node(statement.step().orElseThrow());
        formulas.set(names.input("step"), step);
        return step;
    }

    private void enter(RunPlan.Stair stair, TapedEvaluation formulas) {
        formulas.set(names.builtInInput("l"), tape.leaf(stair.round()));
        formulas.set(names.builtInInput("m"), tape.leaf(stair.number()));
    }

    private void observeLast(RunPlan.Position position, int[] weights, TapedEvaluation formulas) {
        RunPlan.Stair ended = position.ended();
        if (ended != null) {
            enter(ended, formulas);
        }
        noteAssumptions(statement.onIterate(), formulas);
        bound = formulas.node(statement.bound());
        if (statement.uses(Quantity.NEXT_ERROR)) {
            formulas.set(names.input(names.name(Quantity.NEXT_ERROR)), measure(Quantity.ERROR, target.k()));
        }
        if (statement.at() != At.AVERAGE) {
            observed.add(formulas.node(statement.left()));
            return;
        }
        int mean = points.length - 1;
        int total = Arrays.stream(weights).reduce(tape::plus).orElseThrow();
        for (int j = 0; j < weights.length; j++) {
            parts.get(mean).add(ofPoint(tape.over(weights[j], total), j));
        }
        place(mean);
        observed.add(measure(statement.observes(Quantity.GAP) ? Quantity.GAP : Quantity.ERROR, mean));
    }

    /** A quantity at point j, in the problem's own units. A strongly convex function adds growth·‖x‖² to its cuts. */
    private int measure(Quantity quantity, int j) {
        Leaves at = leaves[j];
        return switch (quantity) {
            case ERROR -> tape.times(at.squaredNorm(), tape.times(lengthUnit, lengthUnit));
            case DISTANCE -> tape.times(tape.power(at.squaredNorm(), 0.5), lengthUnit);
            case GAP, VALUE ->
                inGapUnits(
                        tape.plus(positive(heights[j], softening * unknowns.units[j]), tape.affine(0.5, bend(at), 0)));
            case INWARD -> inGapUnits(tape.plus(at.product(), bend(at)));
            case SLOPE -> {
                int added = tape.times(curvature, tape.plus(tape.affine(2, at.product(), 0), bend(at)));
                yield tape.times(tape.power(tape.plus(at.squaredSlope(), added), 0.5), slopeUnit);
            }
            case MOVED -> {
                int rest = tape.times(start, tape.minus(start, tape.affine(2, at.firstCoordinate(), 0)));
                yield j == 0
                        ? tape.leaf(0)
                        : tape.times(tape.power(tape.plus(at.squaredNorm(), rest), 0.5), lengthUnit);
            }
            case NEXT_ERROR, CALLS -> tape.leaf(0);
        };
    }

    private int bend(Leaves at) {
        return tape.times(curvature, at.squaredNorm());
    }

    private int inGapUnits(int node) {
        return tape.times(node, tape.times(lengthUnit, slopeUnit));
    }

    /** A smooth max(0, x). While the constraints are not yet met a cut may be negative, and a formula needs a gap that is not. */
    private int positive(int node, double width) {
        double x = tape.value(node);
        double root = Math.sqrt(x * x + width * width);
        double value = x > 0 ? (x + root) / 2 : width * width / (2 * (root - x));
        return tape.function(node, value, value / root);
    }

    private void takeStep(int j, RunPlan.Position position, int step) {
        List<Part> next = parts.get(j + 1);
        if (statement.method() instanceof Method.Restarted restarted && plan.endsStair(position)) {
            int first = j - (int) position.taken();
            IntStream stair = IntStream.rangeClosed(first, j);
            if (restarted.from() == Method.Restart.AVERAGE) {
                stair.forEach(i -> next.add(ofPoint(tape.leaf(1.0 / (j - first + 1)), i)));
            } else {
                next.add(ofPoint(
                        one,
                        stair.boxed()
                                .min(Comparator.comparingDouble(i -> tape.value(measure(Quantity.GAP, i))))
                                .orElseThrow()));
            }
        } else {
            int against = tape.affine(-1, tape.over(tape.times(step, slopeUnit), lengthUnit), 0);
            next.add(ofPoint(tape.affine(1, tape.times(against, curvature), 1), j));
            next.add(new Part(against, unknowns.slopes[j], gradient.slopes[j]));
            next.add(new Part(tape.leaf(-1), unknowns.normals[j + 1], gradient.normals[j + 1]));
        }
        place(j + 1);
    }

    private Part ofPoint(int weight, int j) {
        return new Part(weight, points[j], pointAdjoints[j]);
    }

    /** Sums up point j from its parts, and puts its leaves on the tape. */
    private void place(int j) {
        double[] x = points[j];
        double[] g = unknowns.slopes[j];
        Arrays.fill(x, 0);
        Arrays.fill(pointAdjoints[j], 0);
        for (Part part : parts.get(j)) {
            Kernels.add(x, tape.value(part.weight()), part.vector());
        }
        leaves[j] = new Leaves(
                tape.leaf(Kernels.dot(x, x)),
                tape.leaf(x[0]),
                tape.leaf(Kernels.dot(g, x)),
                tape.leaf(Kernels.dot(g, g)),
                tape.leaf(unknowns.drops[j]));
        heights[j] = tape.minus(leaves[j].product(), leaves[j].drop());
    }

    /** Adds to the gradient the derivative of what has been seeded, on the tape and in {@link #pointAdjoints}. */
    void differentiate() {
        for (int j = points.length - 1; j >= 0; j--) {
            Leaves at = leaves[j];
            double[] adjoint = pointAdjoints[j];
            Kernels.add(adjoint, 2 * tape.adjoint(at.squaredNorm()), points[j]);
            Kernels.add(adjoint, tape.adjoint(at.product()), unknowns.slopes[j]);
            adjoint[0] += tape.adjoint(at.firstCoordinate());
            Kernels.add(gradient.slopes[j], tape.adjoint(at.product()), points[j]);
            Kernels.add(gradient.slopes[j], 2 * tape.adjoint(at.squaredSlope()), unknowns.slopes[j]);
            gradient.drops[j] += tape.adjoint(at.drop());
            for (Part part : parts.get(j)) {
                tape.seed(part.weight(), Kernels.dot(adjoint, part.vector()));
                Kernels.add(part.adjoint(), tape.value(part.weight()), adjoint);
            }
        }
        for (int i = gradient.constants.length - 1; i >= 0; i--) {
            gradient.constants[i] = tape.adjoint(constants.unknowns()[i]);
        }
    }
}

package org.hebverify.internal.theorems.statement;

import static java.lang.Math.abs;
import static java.lang.Math.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.formula.Evaluation;
import org.hebverify.internal.formula.PlainText;
import org.hebverify.internal.formula.Term;

/** A block's formulas on one case. A parameter that the case lacks has no value. Not for two threads. */
public final class Bindings {
    /** The relative error of a constant that was derived from a problem's data, or of a parameter worked out from one. */
    private static final double DERIVED = 4 * Numbers.ULP;

    private static final int MOST_SECANTS = 16;

    private final Declarations declarations;
    private final Case testCase;
    private final Evaluation evaluation;

    public Bindings(Declarations declarations, Case testCase) {
        this.declarations = declarations;
        this.testCase = testCase;
        evaluation = new Evaluation(declarations.scope);
        if (declarations.hasGrowth()) {
            derived("c", testCase.constants().c());
            evaluation.set(
                    declarations.scope.input("theta"), testCase.constants().theta());
        }
        derived("G", testCase.constants().G());
        derived("hStar", testCase.problem().certificate().optimum());
        derived("omega", testCase.set().squaredDiameter());
        derived("diameter2", testCase.set().squaredDiameter());
        if (declarations.uses("e1")) {
            double e1 = testCase.e1();
            double shift = new Rounding(testCase).distance(testCase.start(), 0);
            evaluation.set(declarations.scope.input("e1"), e1, (2 * Math.sqrt(e1) + shift) * shift + DERIVED * e1);
        }
        for (Parameter parameter : declarations.parameters) {
            String name = parameter.name();
            double otherwise = declarations.defaults.getOrDefault(name, Double.NaN);
            double value = testCase.parameters().number(name, otherwise);
            blur(name, value, value == Math.rint(value) ? 0 : DERIVED);
        }
    }

    private void derived(String name, double value) {
        if (declarations.isBuiltIn(name)) {
            with(name, value);
        }
    }

    /** Changes a constant or a parameter, in place. */
    public Bindings with(String name, double value) {
        blur(name, value, DERIVED);
        return this;
    }

    /** Changes the problem's constants, in place. */
    public void withConstants(double growth, double bound, double e1, double squaredDiameter) {
        if (declarations.hasGrowth()) {
            with("c", growth);
        }
        with("G", bound).with("e1", e1);
        derived("omega", squaredDiameter);
        derived("diameter2", squaredDiameter);
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    /** A parameter, or what {@code let} defines. */
    public double number(String name) {
        Term let = declarations.lets().get(name);
        return let != null
                ? evaluation.value(let)
                : declarations.defaults.containsKey(name)
                        ? testCase.parameters().number(name, declarations.defaults.get(name))
                        : testCase.number(name);
    }

    /**
     * The class of problems, the ranges, and these assumptions. One that has no value, or that rounding leaves open,
     * counts as met here: a run reports the first, and decides nothing on the second.
     */
    public List<Hypothesis> hypotheses(List<Condition> assumptions) {
        if (declarations.usesDiameter() && Double.isInfinite(testCase.set().squaredDiameter())) {
            return List.of(Hypothesis.that("the set is bounded, so that its diameter is finite", false));
        }
        List<Hypothesis> all = new ArrayList<>();
        if (declarations.isStronglyConvex()) {
            all.add(Hypothesis.that(
                    "h is strongly convex, with mu = 2c",
                    testCase.problem().certificate().stronglyConvex()));
        }
        declarations.ranges().forEach((name, range) -> {
            double value = testCase.number(name);
            all.add(new Hypothesis(
                    range.clamp(value) == value, () -> name + " is in " + range + ": it is " + Numbers.exact(value)));
        });
        for (Condition assumption : assumptions) {
            Term term = assumption.term();
            all.add(new Hypothesis(
                    Double.isNaN(evaluation.value(term)) || !evaluation.isFalse(term), () -> words(assumption)));
        }
        return all;
    }

    /**
     * An assumption that is met only to rounding may be met exactly by slightly other numbers, and a bound that is tight
     * there may hold only for those. So the constants and the parameters are taken to be that uncertain.
     */
    public void allowForEdges(List<Condition> assumptions) {
        double share = 0;
        for (Condition assumption : assumptions) {
            for (Condition.Sides sides : assumption.sides(evaluation).stream().toList()) {
                double error = evaluation.error(sides.left()) + evaluation.error(sides.right());
                double size = abs(evaluation.value(sides.left()));
                boolean onEdge = abs(evaluation.value(sides.left()) - evaluation.value(sides.right())) <= error;
                share = onEdge && error < size ? Math.max(share, 4 * error / size) : share;
            }
        }
        if (share > DERIVED) {
            blur("G", testCase.constants().G(), share);
            if (declarations.hasGrowth()) {
                blur("c", testCase.constants().c(), share);
            }
            for (Parameter parameter : declarations.parameters) {
                double value = number(parameter.name());
                blur(parameter.name(), value, value == Math.rint(value) ? 0 : share);
            }
        }
    }

    private void blur(String name, double value, double share) {
        evaluation.set(declarations.scope.input(name), value, Double.isFinite(value) ? share * abs(value) : 0);
    }

    /** The condition, and its two sides as numbers. */
    String words(Condition condition) {
        Optional<Condition.Sides> sides = condition.sides(evaluation);
        if (sides.isEmpty()) {
            return condition.term().formula().text();
        }
        Term left = sides.get().left();
        Term right = sides.get().right();
        double a = evaluation.value(left);
        double b = evaluation.value(right);
        int digits = evaluation.isFalse(condition.term()) ? Numbers.digitsApart(a, b) : 6;
        return PlainText.of(left.formula().tree()) + " " + sides.get().op().symbol() + " "
                + PlainText.of(right.formula().tree()) + ": " + Numbers.digits(a, digits) + " against "
                + Numbers.digits(b, digits);
    }

    /** The constants and the parameters, for a message. */
    public String describe() {
        Stream<String> constants = Stream.of(
                declarations.hasGrowth()
                        ? Numbers.fill(
                                "c = {}, G = {}, theta = {}, kappa = {}",
                                testCase.constants().c(),
                                testCase.constants().G(),
                                testCase.constants().theta(),
                                testCase.constants().kappa())
                        : Numbers.fill("G = {}", testCase.constants().G()),
                Numbers.fill("e1 = {}", testCase.e1()),
                (declarations.isBuiltIn("omega") ? "omega = " : "diameter2 = ")
                        + Numbers.brief(testCase.set().squaredDiameter()));
        return Stream.concat(
                        constants,
                        declarations.parameters.stream().map(p -> p.name() + " = " + Numbers.brief(number(p.name()))))
                .collect(Collectors.joining(", "));
    }

    /**
     * How large a positive parameter or constant may be, by the assumptions that limit it from above; infinite if none
     * does. So a draw finds the edge of a hypothesis without stating it again. The name is left with any value.
     *
     * @param near a value of the right size, on either side of the edge
     */
    public double most(String name, double near) {
        return edges(name, near, 1).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** The same from below; 0 if nothing limits it. */
    public double least(String name, double near) {
        return edges(name, near, -1).max().orElse(0);
    }

    private DoubleStream edges(String name, double near, int side) {
        return declarations.assumptions().stream()
                .filter(assumption -> assumption.term().uses(name))
                .mapToDouble(assumption -> edge(assumption, name, near, side))
                .filter(edge -> !Double.isNaN(edge));
    }

    /** The secant method on logarithms, which is exact in one step for a product of powers. */
    private double edge(Condition assumption, String name, double near, int side) {
        double before = near / 2;
        double excessBefore = with(name, before).excess(assumption);
        double at = near;
        double slope = 0;
        for (int i = 0; i < MOST_SECANTS; i++) {
            double excess = with(name, at).excess(assumption);
            if (i > 0 && excess <= 0) {
                double tidy = Numbers.tidy(at);
                return abs(tidy - at) <= 1e-9 * at && with(name, tidy).excess(assumption) <= 0 ? tidy : at;
            }
            // Between near neighbours a slope is mostly rounding.
            slope = abs(at / before - 1) > 1e-6 ? (excess - excessBefore) / log(at / before) : slope;
            if (!(side * slope > 1e-9 && Double.isFinite(slope))) {
                return i == 0 ? Double.NaN : at;
            }
            before = at;
            excessBefore = excess;
            at *= Math.exp(Math.max(-200, Math.min(200, -excess / slope)) - side * i * i * Numbers.ULP);
        }
        return at;
    }

    /** The logarithm of the side that should be the smaller over the other. */
    private double excess(Condition assumption) {
        return assumption
                .sides(evaluation)
                .map(sides -> evaluation.log(sides.smaller()) - evaluation.log(sides.larger()))
                .orElse(Double.NaN);
    }
}

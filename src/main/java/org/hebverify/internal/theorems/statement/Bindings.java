package org.hebverify.internal.theorems.statement;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.formula.Evaluation;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.formula.TermValues;

/**
 * The values that one case gives to a block's constants and parameters, each with a bound on its error. A parameter
 * that the case lacks has no value. Every change returns a copy. Not for two threads, since values are cached.
 */
public final class Bindings {
    /** The relative error of a constant that was derived from a problem's data, or of a parameter worked out from one. */
    private static final double DERIVED_ERROR = 4 * Numbers.ULP;

    private final Declarations declarations;
    private final Case testCase;
    private final Evaluation evaluation;

    public Bindings(Declarations declarations, Case testCase) {
        this.declarations = declarations;
        this.testCase = testCase;
        evaluation = declarations.newEvaluation();
        if (declarations.hasGrowth()) {
            evaluation.set(declarations.input("theta"), testCase.constants().theta());
        }
        bindBuiltIn("hStar", testCase.problem().certificate().optimum());
        bindDiameter(testCase.set().squaredDiameter());
        if (declarations.uses("e1")) {
            double e1 = testCase.e1();
            double shift = new Rounding(testCase).distance(testCase.start(), 0);
            evaluation.set(declarations.input("e1"), e1, (2 * Math.sqrt(e1) + shift) * shift + DERIVED_ERROR * e1);
        }
        bindChosen(DERIVED_ERROR);
    }

    private Bindings(Bindings original) {
        declarations = original.declarations;
        testCase = original.testCase;
        evaluation = original.evaluation.copy();
    }

    /** Binds c, G and the parameters. A parameter that is a whole number is exact. */
    private void bindChosen(double relativeError) {
        bind(declarations.input("G"), testCase.constants().G(), relativeError);
        if (declarations.hasGrowth()) {
            bind(declarations.input("c"), testCase.constants().c(), relativeError);
        }
        for (Parameter parameter : declarations.parameters()) {
            String name = parameter.name();
            double value =
                    testCase.parameters().number(name, declarations.defaults().getOrDefault(name, Double.NaN));
            bind(declarations.input(name), value, value == Math.rint(value) ? 0 : relativeError);
        }
    }

    private void bindDiameter(double squaredDiameter) {
        bindBuiltIn("omega", squaredDiameter);
        bindBuiltIn("diameter2", squaredDiameter);
    }

    private void bindBuiltIn(String name, double value) {
        bind(declarations.builtInInput(name), value, DERIVED_ERROR);
    }

    private void bind(int input, double value, double relativeError) {
        evaluation.set(input, value, Double.isFinite(value) ? relativeError * abs(value) : 0);
    }

    /** With another value for a constant or a parameter. */
    public Bindings with(String name, double value) {
        Bindings changed = new Bindings(this);
        changed.bind(declarations.input(name), value, DERIVED_ERROR);
        return changed;
    }

    /** With another problem's constants. */
    public Bindings withConstants(double growth, double subgradientBound, double e1, double squaredDiameter) {
        Bindings changed = with("G", subgradientBound);
        changed.bind(declarations.hasGrowth() ? declarations.input("c") : -1, growth, DERIVED_ERROR);
        changed.bindBuiltIn("e1", e1);
        changed.bindDiameter(squaredDiameter);
        return changed;
    }

    /** With the case's c, G and parameters known only to this relative error, if that is more than their own. */
    public Bindings withRelativeError(double relativeError) {
        if (relativeError <= DERIVED_ERROR) {
            return this;
        }
        Bindings changed = new Bindings(this);
        changed.bindChosen(relativeError);
        return changed;
    }

    public Declarations declarations() {
        return declarations;
    }

    /** For the formulas that stay the same along a run. */
    public TermValues values() {
        return evaluation;
    }

    /** An evaluation that starts with these values, and belongs to the caller. */
    public Evaluation newEvaluation() {
        return evaluation.copy();
    }

    /** The case's value of a parameter, or what {@code let} defines. */
    public double number(String name) {
        Term let = declarations.lets().get(name);
        if (let != null) {
            return evaluation.value(let);
        }
        Double otherwise = declarations.defaults().get(name);
        return otherwise == null ? testCase.number(name) : testCase.parameters().number(name, otherwise);
    }

    /**
     * The class of problems, the ranges, and these assumptions. One that has no value, or that rounding leaves open,
     * counts as met here: a run reports the first, and decides nothing on the second.
     *
     * @param values {@link #values}, or those at a point if an assumption speaks of that point
     */
    public List<Hypothesis> hypotheses(List<Condition> assumptions, TermValues values) {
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
                    Double.isNaN(values.value(term)) || !values.isFalse(term), () -> assumption.inWords(values)));
        }
        return all;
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
                        declarations.parameters().stream().map(p -> p.name() + " = " + Numbers.brief(number(p.name()))))
                .collect(Collectors.joining(", "));
    }
}

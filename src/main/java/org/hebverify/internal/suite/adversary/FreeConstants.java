package org.hebverify.internal.suite.adversary;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.formula.Op;
import org.hebverify.internal.formula.Tape;
import org.hebverify.internal.formula.TapedEvaluation;
import org.hebverify.internal.formula.Term;
import org.hebverify.internal.theorems.statement.Condition;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.internal.theorems.statement.Statement;

/**
 * The constants and parameters of a target as functions of unknowns. Each stays within its range, by way of a sine. One
 * that sets the length of the run, or that an equation fixes, keeps its value.
 */
final class FreeConstants {
    /** A problem's constant may move by this factor, either way. */
    private static final double LEEWAY = 100;

    /** At an end of its range the sine is flat, so a value starts this far inside. */
    private static final double INSIDE = 0.99;

    /** The value is middle + half·sin(phase + unknown/half), or for a positive range the exponential of that. */
    private record Free(String name, boolean logarithmic, double middle, double half, double phase, Range range) {
        static Free of(String name, double value, Range range) {
            boolean logarithmic = range.low() > 0;
            DoubleUnaryOperator scale = logarithmic ? Math::log : number -> number;
            double half = (scale.applyAsDouble(range.high()) - scale.applyAsDouble(range.low())) / 2;
            double middle = scale.applyAsDouble(range.low()) + half;
            double sine = max(-INSIDE, min(INSIDE, (scale.applyAsDouble(value) - middle) / half));
            return new Free(name, logarithmic, middle, half, Math.asin(sine), range);
        }

        int node(Tape tape, int unknown) {
            double pace = logarithmic ? 1 / max(1, half) : 1;
            double angle = phase + pace * tape.value(unknown);
            double scaled = middle + half * Math.sin(angle);
            double value = range.clamp(logarithmic ? Math.exp(scaled) : scaled);
            return tape.function(unknown, value, (logarithmic ? value : 1) * half * pace * Math.cos(angle));
        }
    }

    /** The nodes of one evaluation, by name. The squared diameter is under {@link #DIAMETER}. */
    record Nodes(Map<String, Integer> byName, int[] unknowns) {
        int of(String name) {
            return Objects.requireNonNull(byName.get(name));
        }
    }

    /** No user's name can be these. */
    static final String DIAMETER = "the squared diameter";

    static final String GROWTH = "the growth constant";

    private final Target target;
    private final Map<String, Double> given = new LinkedHashMap<>();
    private final List<Free> free = new ArrayList<>();

    FreeConstants(Target target) {
        this.target = target;
        Case scalarCase = target.scalarCase();
        Declarations declarations = target.statement().declarations();
        given.put("G", scalarCase.constants().G());
        given.put("e1", scalarCase.e1());
        if (declarations.hasGrowth()) {
            given.put(GROWTH, scalarCase.constants().c());
        }
        if (target.isBounded()) {
            given.put(DIAMETER, target.squaredDiameter());
        }
        declarations.ranges().keySet().forEach(name -> given.put(name, scalarCase.number(name)));
        List<Term> fixing = fixingTerms(target.statement());
        given.forEach((name, value) -> {
            Range range = declarations.ranges().getOrDefault(name, new Range(value / LEEWAY, value * LEEWAY));
            boolean fixed = namesInFormulas(name).stream()
                    .anyMatch(used -> fixing.stream().anyMatch(term -> term.uses(used)));
            if (target.variesConstants() && !fixed && range.low() < range.high()) {
                free.add(Free.of(name, value, range));
            }
        });
    }

    private static List<Term> fixingTerms(Statement statement) {
        List<Term> terms = new ArrayList<>();
        Stream.ofNullable(statement.from()).forEach(terms::add);
        statement
                .stairs()
                .ifPresent(staged -> Stream.of(staged.rounds(), staged.stairs(), staged.length())
                        .filter(Objects::nonNull)
                        .forEach(terms::add));
        statement.declarations().assumptions().stream()
                .filter(assumption -> !isInequality(assumption))
                .forEach(assumption -> terms.add(assumption.term()));
        return terms;
    }

    /** Only such an assumption can be a smooth constraint. */
    static boolean isInequality(Condition assumption) {
        return assumption
                .term()
                .formula()
                .comparison()
                .filter(whole -> !whole.is(Op.EQUAL) && !whole.is(Op.UNEQUAL))
                .isPresent();
    }

    private List<String> namesInFormulas(String name) {
        if (name.equals(DIAMETER)) {
            return Stream.of("omega", "diameter2")
                    .filter(target.statement().declarations()::isBuiltIn)
                    .toList();
        }
        return List.of(name.equals(GROWTH) ? "c" : name);
    }

    int count() {
        return free.size();
    }

    /** Puts the constants on the tape, and gives them to the formulas. */
    Nodes bind(double[] unknowns, Tape tape, TapedEvaluation formulas) {
        int[] leaves = new int[unknowns.length];
        Arrays.setAll(leaves, i -> tape.leaf(unknowns[i]));
        Map<String, Integer> nodes = new HashMap<>();
        given.forEach((name, value) -> nodes.put(name, tape.leaf(value)));
        for (int i = 0; i < leaves.length; i++) {
            Free constant = free.get(i);
            int node = constant.node(tape, leaves[i]);
            nodes.put(constant.name(), node);
            for (String name : namesInFormulas(constant.name())) {
                formulas.set(target.statement().declarations().input(name), node);
            }
        }
        return new Nodes(nodes, leaves);
    }
}

package org.hebverify.internal.theorems.parameters;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.hebverify.claim.Case;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Expr;
import org.hebverify.internal.formula.Op;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.theorems.page.Block;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.internal.theorems.statement.Statement;
import org.hebverify.problem.Constants;

/**
 * Draws a statement's parameters, often at the edge of a hypothesis, where bounds tend to be tight. The edges come from
 * the statement itself. Nothing here takes part in judging a case.
 */
public record ParameterSampler(Statement statement, Recipe recipe) {
    private static final double LONGEST_RUN = 400;

    /** Steps of one length soon circle the solutions, and then show nothing new. */
    private static final double SHORT_RUN = 50;

    /** By the name that a block's {@code draw} gives, with the parameters that each sets. */
    public enum Recipe {
        RANGES,
        STEPS,
        ANY_STEPS("alpha", "p"),
        ANY_ALPHA("alpha"),
        LARGEST_ALPHA("alpha"),
        ERROR_LEVEL("alpha", "D"),
        ANY_LENGTH("alpha"),
        FAST_DECAY("alpha", "p"),
        LATE_DECAY("alpha", "p", "k0"),
        ANY_DECAY("alpha", "p"),
        FLOOR("epsilon"),
        FLOOR_AND_OMEGA("epsilon", "omega"),
        MEAN_ACCURACY("epsilon"),
        OPTIMAL_DECAY("omega"),
        OPTIMAL_ACCURACY("omega", "epsilon"),
        OPTIMAL_STEPS("omega"),
        DOUBLING_DECAY("omega", "epsilon", "c1"),
        STAIRS("beta", "omega", "epsilon"),
        DOUBLING("beta", "omega", "epsilon", "c1"),
        COVER("omega"),
        LOWER_BOUND("lowerBound");

        @SuppressWarnings("ImmutableEnumChecker") // From List.of.
        private final List<String> sets;

        Recipe(String... sets) {
            this.sets = List.of(sets);
        }
    }

    /** A claim that comes from a case file is not {@code drawn}, and so may have any parameters. */
    public static ParameterSampler of(Statement statement, boolean drawn) {
        Block block = statement.block();
        Recipe recipe = block.choice(Key.DRAW, Recipe.values());
        List<String> declared = statement.declarations().parameters().stream()
                .map(Parameter::name)
                .toList();
        for (Block.Entry entry : block.all(Key.PARAMETERS)) {
            String name = entry.name().text();
            if (!recipe.sets.contains(name)
                    && !statement.declarations().defaults().containsKey(name)
                    && drawn) {
                throw entry.name().mistake("nothing draws '" + name + "'; give it a range under 'let'");
            }
        }
        for (String name : recipe.sets) {
            if (!declared.contains(name) || statement.declarations().ranges().containsKey(name)) {
                throw block.required(Key.DRAW)
                        .mistake(
                                "this draw sets '" + name
                                        + "', which the claim has not among its parameters; 'draw: ranges' takes all from 'let'");
            }
        }
        if ((recipe == Recipe.STAIRS || recipe == Recipe.DOUBLING || recipe == Recipe.DOUBLING_DECAY)
                        != statement.isStaged()
                && recipe != Recipe.RANGES) {
            throw block.required(Key.DRAW)
                    .mistake("this draw does not fit the claim's method; 'draw: ranges' fits any");
        }
        return new ParameterSampler(statement, recipe);
    }

    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        Case testCase = blank;
        for (Map.Entry<String, Range> let : statement.declarations().ranges().entrySet()) {
            double value = within(let.getValue(), knobs);
            testCase = testCase.with(
                    let.getKey(), isWhole(let.getKey()) ? let.getValue().clamp(Math.rint(value)) : value);
        }
        return complete(testCase, knobs, maxSteps);
    }

    private Case complete(Case testCase, Knobs knobs, double maxSteps) {
        return switch (recipe) {
            case RANGES -> toHorizon(testCase, knobs, maxSteps);
            case STEPS -> steps(testCase, knobs, maxSteps);
            case ANY_STEPS -> anySteps(testCase, knobs, maxSteps);
            case ANY_ALPHA -> steps(testCase.with("alpha", alpha(testCase, knobs)), knobs, maxSteps);
            case LARGEST_ALPHA -> largestAlpha(testCase, knobs, maxSteps);
            case ERROR_LEVEL ->
                largestAlpha(testCase.with("D", atLeast(pow(length(testCase), 2), knobs)), knobs, maxSteps);
            case ANY_LENGTH ->
                steps(
                        testCase.with("alpha", Numbers.tidy(length(testCase) * knobs.logBetween(8, 1e-3))),
                        knobs,
                        min(maxSteps, SHORT_RUN));
            case FAST_DECAY -> fastDecay(testCase, knobs, maxSteps);
            case LATE_DECAY -> fastDecay(testCase.with("k0", Math.rint(knobs.logBetween(1, 100)) - 1), knobs, maxSteps);
            case ANY_DECAY -> {
                double odds = knobs.logBetween(99, 1e-4);
                yield steps(
                        testCase.with("alpha", alpha(testCase, knobs)).with("p", Numbers.tidy(odds / (1 + odds))),
                        knobs,
                        maxSteps);
            }
            case FLOOR -> floor(testCase, pow(length(testCase), 2) * knobs.logBetween(2, 1e-3), knobs, maxSteps);
            case FLOOR_AND_OMEGA -> floorAndOmega(testCase, knobs, maxSteps);
            case MEAN_ACCURACY -> {
                double k = knobs.logBetween(1, max(1, min(2000, maxSteps)));
                Constants constants = testCase.constants();
                yield steps(
                        testCase.with(
                                "epsilon",
                                Numbers.tidy(pow(pow(constants.kappa() * length(testCase), 2) / k, constants.theta()))),
                        knobs,
                        maxSteps);
            }
            case OPTIMAL_DECAY -> optimalDecay(lowerC(cover(testCase, knobs)), knobs, maxSteps);
            case OPTIMAL_ACCURACY ->
                steps(decayAccuracy(lowerC(cover(testCase, knobs)), knobs, maxSteps), knobs, maxSteps);
            case OPTIMAL_STEPS -> steps(lowerC(coverStart(testCase, knobs)), knobs, maxSteps);
            case DOUBLING_DECAY -> decayAccuracy(guess(cover(testCase, knobs), knobs), knobs, maxSteps / 5);
            case STAIRS -> new StairsSampler(this).dsSg(testCase, knobs, maxSteps);
            case DOUBLING -> new StairsSampler(this).ds2Sg(testCase, knobs, maxSteps);
            case COVER -> cover(testCase, knobs);
            case LOWER_BOUND -> {
                double below = Math.abs(testCase.gap(testCase.start())) * max(0, knobs.between(-2, 2));
                yield testCase.with(
                        "lowerBound", testCase.problem().certificate().optimum() - below);
            }
        };
    }

    /** Every decade of a range comes up, also of one that reaches 0. */
    private static double within(Range range, Knobs knobs) {
        if (range.low() == range.high()) {
            return range.low();
        }
        if (range.low() > 0 && Double.isFinite(range.high() / range.low())) {
            return knobs.logBetween(range.high(), range.low());
        }
        double value = knobs.between(range.high(), range.low());
        return range.clamp(value * min(1, knobs.logBetween(1e6, 1e-6)));
    }

    /** Only a whole N can meet an assumption such as k == N + 1. */
    boolean isWhole(String name) {
        return statement.onIterate().stream()
                .flatMap(filter -> filter.term().formula().comparison().stream())
                .anyMatch(equation -> equation.is(Op.EQUAL) && adds(equation, "k") && adds(equation, name));
    }

    private static boolean adds(Expr tree, String name) {
        return tree instanceof Expr.Apply apply
                ? (apply.is(Op.EQUAL) || apply.is(Op.ADD) || apply.is(Op.SUBTRACT))
                        && (adds(apply.left(), name) || adds(apply.right(), name))
                : tree.isName(name);
    }

    private Case toHorizon(Case testCase, Knobs knobs, double maxSteps) {
        if (!statement.runs()) {
            return testCase;
        }
        // At a solution, e1 = 0 would make the usual step sqrt(e1/k)/G vanish, and that is no fault of the formula.
        if (statement.declarations().uses("e1")
                && new Rounding(testCase).distance(testCase.start(), 0) >= sqrt(Numbers.ULP * testCase.e1())) {
            throw new Discard("the start is no solution");
        }
        if (statement.isStaged()) {
            return testCase;
        }
        double first = first(testCase);
        double last = (first >= 1 ? first : 1) + Math.floor(knobs.logBetween(10, max(10, maxSteps)));
        return testCase.with("steps", min((double) statement.horizon(), last) - 1);
    }

    /** A distance that matters in this case: from the start to the solutions, or else the size of the set. */
    static double length(Case testCase) {
        double diameter = testCase.set().squaredDiameter();
        double size = Double.isFinite(diameter) ? diameter : 1;
        double e1 = testCase.e1();
        return sqrt(e1 > 1e-16 * size ? e1 : size);
    }

    /** The step that goes that far at the steepest slope. */
    private static double unitStep(Case testCase) {
        return length(testCase)
                / (Double.isFinite(testCase.constants().G())
                        ? testCase.constants().G()
                        : 1);
    }

    /** From a thousandth of the way to the solutions to far past them. */
    private static double alpha(Case testCase, Knobs knobs) {
        return Numbers.tidy(unitStep(testCase) * knobs.logBetween(8, 1e-3));
    }

    /** Half of the draws are constant steps, and a fifth list sizes in no order. */
    private Case anySteps(Case blank, Knobs knobs, double maxSteps) {
        Case testCase = steps(
                blank.with("alpha", alpha(blank, knobs)).with("p", max(0, knobs.between(-1.5, 1.5))), knobs, maxSteps);
        if (!knobs.chance(0.2)) {
            return testCase;
        }
        double[] sizes = Vectors.of(
                (int) testCase.number("steps"),
                k -> Numbers.tidy(
                        testCase.number("alpha") * pow(100, -knobs.random().nextDouble())));
        return blank.with(blank.parameters().with("sizes", sizes));
    }

    private Case fastDecay(Case testCase, Knobs knobs, double maxSteps) {
        double p = knobs.between(0.5 / (1 - testCase.constants().theta()), 0.999);
        return largestAlpha(testCase.with("p", p), knobs, maxSteps);
    }

    private Case largestAlpha(Case testCase, Knobs knobs, double maxSteps) {
        double most = most(testCase, "alpha", 1e-6 * unitStep(testCase));
        return steps(
                testCase.with("alpha", Double.isFinite(most) ? upTo(most, knobs) : alpha(testCase, knobs)),
                knobs,
                maxSteps);
    }

    /** The ε that is wanted, or a larger one that the run can reach. */
    private Case floor(Case blank, double wanted, Knobs knobs, double maxSteps) {
        double epsilon =
                raise(wanted, most(blank, "epsilon", wanted), e -> first(blank.with("epsilon", e)) <= maxSteps);
        return steps(blank.with("epsilon", epsilon), knobs, maxSteps);
    }

    /** Only Ω limits ε; what κ lacks for it is made up by a lower c. */
    private Case floorAndOmega(Case blank, Knobs knobs, double maxSteps) {
        Case wide = coverStart(blank, knobs);
        double most = wide.number("omega") / 2;
        double epsilon = raise(upTo(most, knobs), most, e -> first(wide.with("epsilon", e)) <= maxSteps);
        return steps(lowerC(wide.with("epsilon", epsilon)), knobs, maxSteps);
    }

    /** Runs long enough, where the budget allows, to pass the k at which the bound falls below Ω and starts to bite. */
    private Case optimalDecay(Case testCase, Knobs knobs, double maxSteps) {
        Constants constants = testCase.constants();
        double bites = constants.r()
                * constants.kappa()
                * constants.kappa()
                * pow(testCase.number("omega"), -1 / constants.r());
        return steps(testCase, knobs, max(first(testCase), min(bites, maxSteps / 2)), maxSteps);
    }

    /** An ε that takes some number of steps within the budget. Where that allows, it is small enough to be missed. */
    private static Case decayAccuracy(Case testCase, Knobs knobs, double maxSteps) {
        Constants constants = testCase.constants();
        double scale = 2 * constants.r() * constants.kappa() * constants.kappa();
        double most = max(2, min(2000, maxSteps));
        double k = knobs.logBetween(
                max(2, min(most, scale * pow(testCase.set().squaredDiameter(), -1 / constants.r()))), most);
        double epsilon = Numbers.tidy(pow(scale / k, constants.r()));
        if (Double.isInfinite(epsilon)) {
            throw new Discard("a run within the budget promises an accuracy that a double can hold");
        }
        return testCase.with("epsilon", epsilon);
    }

    private double first(Case testCase) {
        return statement.from() == null ? 1 : new RunPlan(statement, testCase).first();
    }

    private double most(Case testCase, String name, double near) {
        return new EdgeSearch(statement, testCase, name).most(near);
    }

    private Case steps(Case testCase, Knobs knobs, double maxSteps) {
        return statement.runs() ? steps(testCase, knobs, first(testCase) - 1, maxSteps) : testCase;
    }

    /** Sets {@code steps} to at least {@code least}. */
    public static Case steps(Case testCase, Knobs knobs, double least, double maxSteps) {
        double more = Math.rint(knobs.logBetween(1, max(1, min(LONGEST_RUN, maxSteps - least))));
        return testCase.with("steps", ceil(max(1, least)) + more - 1);
    }

    /** Often exactly the least value allowed. */
    private static double atLeast(double least, Knobs knobs) {
        double factor = knobs.logBetween(0.5, 4);
        return factor <= 1 ? least : max(least, Numbers.tidy(least * factor));
    }

    /** Often exactly the greatest value allowed. */
    private static double upTo(double most, Knobs knobs) {
        double factor = knobs.logBetween(2, 1e-3);
        return factor >= 1 ? most : min(most, Numbers.tidy(most * factor));
    }

    /** An Ω that covers the set; for an unbounded set none does, and the case will not apply. */
    static Case cover(Case testCase, Knobs knobs) {
        double diameter = testCase.set().squaredDiameter();
        return testCase.with("omega", atLeast(Double.isFinite(diameter) ? diameter : pow(length(testCase), 2), knobs));
    }

    /** An Ω that is at least the start's error. */
    static Case coverStart(Case testCase, Knobs knobs) {
        return testCase.with("omega", atLeast(pow(length(testCase), 2), knobs));
    }

    /** Lowers c, as the paper allows, until the hypotheses on κ are met. */
    Case lowerC(Case testCase) {
        return lowered(testCase, most(testCase, "c", testCase.constants().c()));
    }

    private static Case lowered(Case testCase, double most) {
        return testCase.constants().c() <= most || !(most > 0)
                ? testCase
                : testCase.with(testCase.constants().withC(most));
    }

    /** A first guess c_1 that doubling takes one to four rounds to bring down to c, which is lowered to leave room. */
    Case guess(Case testCase, Knobs knobs) {
        double overestimate = Math.scalb(1.0, knobs.choice(4)) * knobs.between(0.5005, 1);
        double most = most(testCase, "c1", testCase.constants().c());
        Case lowered = lowered(testCase, most / overestimate);
        return lowered.with("c1", min(most, lowered.constants().c() * overestimate));
    }

    /** The first of value, 1.5·value, … that is enough, or the limit. */
    static double raise(double value, double limit, DoublePredicate enough) {
        double raised = value;
        while (raised > 0 && raised < min(limit, Double.MAX_VALUE) && !enough.test(raised)) {
            raised *= 1.5;
        }
        return min(limit, Numbers.tidy(raised));
    }
}

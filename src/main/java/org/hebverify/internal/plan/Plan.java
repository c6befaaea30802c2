package org.hebverify.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.claims.Catalogue;

/**
 * Every claim that promises an accuracy, tuned for one goal.
 *
 * @param methods those that apply, fewest steps first
 * @param excluded for each of the others, by id, the unmet hypotheses in words
 */
public record Plan(Goal goal, List<Method> methods, Map<String, List<String>> excluded) {
    /** A claim, how to tune it, and what to run, in words. */
    record Recipe(String id, Function<Tuner, Method> tune, String run) {}

    private static final String CONSTANT = "constant step 2*c*epsilon^(1/(2*theta))/G^2";
    private static final String OPTIMAL = "steps c/G^2*(r*kappa^2/k)^(1/(2*(1 - theta))), r = theta/(1 - theta)";
    private static final String POLYNOMIAL = "steps alpha*k^-p";

    /** Ties keep this order. */
    static List<Recipe> recipes(Goal goal) {
        double bestP = 1 / (2 * (1 - goal.constants().theta()));
        return List.of(
                new Recipe("stairs.accuracy", Tuner::stairs, "DS-SG"),
                new Recipe("doubling.accuracy", Tuner::stairs, "DS2-SG, whose first round is enough"),
                new Recipe("quadratic.tuned", Tuner::rate, "steps (2*k + 1)/(2*c*(k + 1)^2)"),
                new Recipe("decay.optimal-large-theta", Tuner::rate, OPTIMAL),
                new Recipe("decay.optimal-small-theta", Tuner::rate, OPTIMAL),
                new Recipe("decay.optimal-complexity", tuner -> tuner.threshold(1), OPTIMAL),
                new Recipe(
                        "decay.doubling",
                        Tuner::whole,
                        "the optimal decaying steps with doubling, whose first round is enough"),
                new Recipe("quadratic.harmonic", Tuner::alpha, "steps alpha/k"),
                new Recipe("quadratic.strongly-convex", Tuner::rate, "steps 1/(c*k)"),
                new Recipe("fixed.complexity-small-theta", tuner -> tuner.threshold(2), CONSTANT),
                new Recipe("fixed.complexity-large-theta", tuner -> tuner.threshold(2), CONSTANT),
                new Recipe(
                        "fixed.average-complexity",
                        tuner -> tuner.threshold(1),
                        "constant step c*epsilon^(1/(2*theta))/G^2; take the mean of all iterates"),
                new Recipe("decay.small-theta-best-p.corrected", Tuner::alpha, POLYNOMIAL + ", p = 1/(2*(1 - theta))"),
                new Recipe(
                        "decay.small-theta.corrected", tuner -> tuner.alphaAndP(Math.min(bestP, 0.9999)), POLYNOMIAL),
                new Recipe("decay.large-theta", tuner -> tuner.alphaAndP(0.01), POLYNOMIAL));
    }

    public static Plan of(Goal goal) {
        List<Method> methods = new ArrayList<>();
        Map<String, List<String>> excluded = new LinkedHashMap<>();
        double theta = goal.constants().theta();
        for (Recipe recipe : recipes(goal)) {
            Claim claim = Catalogue.claim(recipe.id());
            if (!claim.exponents().contains(theta)) {
                excluded.put(claim.id(), List.of(claim.exponents() + ": theta is " + Numbers.exact(theta)));
                continue;
            }
            Method method = recipe.tune().apply(new Tuner(claim, goal));
            if (Double.isFinite(method.steps())) {
                methods.add(finished(method));
            } else {
                List<String> unmet = claim.hypotheses(method.c()).stream()
                        .filter(hypothesis -> !hypothesis.met())
                        .map(hypothesis -> hypothesis.words().get())
                        .toList();
                excluded.put(
                        claim.id(),
                        unmet.isEmpty() ? List.of("the count of steps fits in a double: it is above 1e308") : unmet);
            }
        }
        methods.sort(Comparator.comparingDouble(Method::steps));
        return new Plan(goal, List.copyOf(methods), excluded);
    }

    /** Keeps only the parameters that the claim takes, so that they can be pasted into a case file. */
    private static Method finished(Method method) {
        Parameters all = method.c().parameters().with("steps", method.steps());
        Parameters taken = Parameters.NONE;
        for (Parameter parameter : method.claim().parameters(all)) {
            taken = parameter.required() ? taken.with(parameter.name(), all.number(parameter.name())) : taken;
        }
        return new Method(method.claim(), method.c().with(taken), method.steps());
    }
}

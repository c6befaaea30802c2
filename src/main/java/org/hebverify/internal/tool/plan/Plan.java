package org.hebverify.internal.tool.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.suite.judge.Checks;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.page.Key;

/**
 * Every claim that promises an accuracy, tuned for one goal.
 *
 * @param methods those that apply, fewest steps first
 * @param excluded for each of the others, by id, the unmet hypotheses in words
 */
public record Plan(PlanGoal goal, List<Method> methods, Map<String, List<String>> excluded) {
    /** The claims whose block says, under {@code plan}, what to run. Ties keep their order. */
    static List<FormulaClaim> candidates() {
        return Catalogue.paper().claims().stream()
                .flatMap(claim -> claim.asFormulaClaim().stream())
                .filter(claim -> claim.statement().block().has(Key.PLAN) && !claim.equals(OptimalPlan.claim()))
                .toList();
    }

    public static Plan of(PlanGoal goal) {
        List<Method> methods = new ArrayList<>();
        Map<String, List<String>> excluded = new LinkedHashMap<>();
        double theta = goal.constants().theta();
        for (FormulaClaim claim : candidates()) {
            if (!claim.exponents().contains(theta)) {
                excluded.put(claim.id(), List.of(claim.exponents() + ": theta is " + Numbers.exact(theta)));
                continue;
            }
            Method method = new Tuner(claim, goal).tune();
            if (Double.isFinite(method.steps())) {
                methods.add(finished(method));
            } else {
                List<String> unmet = Checks.unmet(claim.hypotheses(method.testCase()));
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
        Parameters all = method.testCase().parameters().with("steps", method.steps());
        Parameters taken = Parameters.NONE;
        for (Parameter parameter : method.claim().parameters(all)) {
            taken = parameter.required() ? taken.with(parameter.name(), all.number(parameter.name())) : taken;
        }
        return new Method(method.claim(), method.testCase().with(taken), method.steps());
    }
}

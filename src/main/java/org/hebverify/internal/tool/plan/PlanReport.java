package org.hebverify.internal.tool.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.problem.Constants;

/** What {@code heb plan} prints. */
public record PlanReport(Plan plan) {
    private static final String INDENT = " ".repeat(16);

    public String json() {
        ObjectNode root = Json.object();
        OptimalPlan optimal = OptimalPlan.of(plan.goal());
        Parameters given = Parameters.NONE.with("omega", plan.goal().omega()).with("steps", optimal.steps());
        root.set(
                "optimal",
                entry(OptimalPlan.claim(), given, optimal.constants(), optimal.steps())
                        .put("exact", optimal.exact()));
        ArrayNode methods = root.putArray("methods");
        for (Method method : plan.methods()) {
            ObjectNode node = entry(
                    method.claim(),
                    method.testCase().parameters(),
                    method.testCase().constants(),
                    method.steps());
            methods.add(node.set("timesOptimal", Json.number(optimal.times(method.steps()))));
        }
        ArrayNode excluded = root.putArray("excluded");
        plan.excluded()
                .forEach((id, unmet) ->
                        unmet.forEach(excluded.addObject().put("claim", id).putArray("unmet")::add));
        return Json.text(root);
    }

    private ObjectNode entry(FormulaClaim claim, Parameters given, Constants told, double steps) {
        ObjectNode node = Json.object().put("claim", claim.id()).put("run", run(claim));
        note(told).ifPresent(note -> node.put("note", note));
        ObjectNode parameters = node.putObject("parameters");
        given.asMap().keySet().forEach(name -> parameters.set(name, Json.number(given.number(name))));
        ObjectNode constants = node.putObject("constants");
        constants.set("c", Json.number(told.c()));
        constants.set("G", Json.number(told.G()));
        return node.set("steps", Json.number(steps));
    }

    private static String run(FormulaClaim claim) {
        return claim.statement().block().text(Key.PLAN);
    }

    /** Says so if the method must be told a smaller c than the goal's. */
    private Optional<String> note(Constants told) {
        return told.c() < plan.goal().constants().c()
                ? Optional.of(
                        "use the smaller c = " + Numbers.exact(told.c()) + ", which meets the theorem's hypotheses")
                : Optional.empty();
    }

    private static String count(double steps) {
        return String.format(Locale.ROOT, "%14s  ", Numbers.digits(steps, steps < 1e12 ? 12 : 4));
    }

    /** The count against the fewest steps of any plan. */
    private static String timesAsLong(double steps, double fewest) {
        return fewest > 0 && steps > fewest ? ", " + Numbers.digits(steps / fewest, 3) + " times as long" : "";
    }

    private void describe(OptimalPlan optimal, double fewest, List<String> lines) {
        boolean lowered = optimal.constants().c() < plan.goal().constants().c();
        String source = optimal.steps() > fewest ? "from the key recursion" : "the best that the key recursion allows";
        lines.add(count(optimal.steps()) + OptimalPlan.claim().id() + " (" + source
                + (lowered ? " with the smaller c)" : ")") + timesAsLong(optimal.steps(), fewest));
        lines.add(INDENT + run(OptimalPlan.claim()));
        if (!optimal.exact()) {
            lines.add(INDENT + "the count is an upper bound, from a formula");
        }
        note(optimal.constants()).ifPresent(note -> lines.add(INDENT + note));
    }

    private void describe(Method method, double fewest, List<String> lines) {
        lines.add(count(method.steps()) + method.claim().id() + " ("
                + method.claim().presentation().source() + ")" + timesAsLong(method.steps(), fewest));
        lines.add(INDENT + run(method.claim()));
        lines.add(INDENT
                + method.testCase().parameters().asMap().keySet().stream()
                        .map(name ->
                                name + " = " + Numbers.exact(method.testCase().number(name)))
                        .collect(Collectors.joining(", ")));
        note(method.testCase().constants()).ifPresent(note -> lines.add(INDENT + note));
    }

    public String text() {
        PlanGoal goal = plan.goal();
        Constants constants = goal.constants();
        List<String> lines = new ArrayList<>();
        lines.add(Numbers.fill(
                "Steps that guarantee d(x, X)^2 <= {}, for theta = {}, c >= {}, G <= {} and a squared diameter <= {}:",
                goal.epsilon(),
                constants.theta(),
                constants.c(),
                constants.G(),
                goal.omega()));
        if (goal.epsilon() >= goal.omega()) {
            lines.add("None are needed: epsilon is at least omega, so every point of the set is near enough.");
        }
        lines.add("");
        OptimalPlan optimal = OptimalPlan.of(goal);
        double fewest = plan.methods().stream().mapToDouble(Method::steps).reduce(optimal.steps(), Math::min);
        Map<Boolean, List<Method>> byQuicker =
                plan.methods().stream().collect(Collectors.partitioningBy(method -> method.steps() < optimal.steps()));
        byQuicker.getOrDefault(true, List.of()).forEach(method -> describe(method, fewest, lines));
        if (Double.isFinite(optimal.steps())) {
            describe(optimal, fewest, lines);
        }
        byQuicker.getOrDefault(false, List.of()).forEach(method -> describe(method, fewest, lines));
        lines.add(plan.methods().isEmpty() ? "No method of the paper applies. Each needs:" : "\nThe others need:");
        plan.excluded().forEach((id, unmet) -> lines.add("  " + id + ": " + String.join("; ", unmet)));
        return String.join("\n", lines) + "\n";
    }
}

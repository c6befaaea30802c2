package org.hebverify.internal.cli;

import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.theorems.page.Ranges;
import org.hebverify.internal.tool.plan.Plan;
import org.hebverify.internal.tool.plan.PlanGoal;
import org.hebverify.internal.tool.plan.PlanReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        sortSynopsis = false,
        description =
                "List the methods whose theorems guarantee an accuracy, with their parameters, fewest steps first.",
        footer = "%nExits with 0, or with 3 if no method applies. docs/reference/plan.md has more.")
final class PlanCommand extends Subcommand {
    @Option(names = "--theta", required = true, paramLabel = "T", description = "The growth exponent, in (0, 1].")
    double theta;

    @Option(names = "--c", required = true, paramLabel = "C|LOW..HIGH", description = "The growth constant.")
    String c = "";

    @Option(names = "--G", required = true, paramLabel = "G|LOW..HIGH", description = "The bound on subgradients.")
    String bound = "";

    @Option(
            names = "--omega",
            required = true,
            paramLabel = "OMEGA",
            description = "At least the squared diameter of the set.")
    double omega;

    @Option(names = "--epsilon", required = true, paramLabel = "EPS", description = "The squared distance to reach.")
    double epsilon;

    @Option(names = "--json", description = "Print one JSON document.")
    boolean json;

    @Override
    public Integer call() {
        Plan plan = Plan.of(PlanGoal.of(
                theta, Ranges.read(Snippet.of("--c", c)), Ranges.read(Snippet.of("--G", bound)), omega, epsilon));
        PlanReport report = new PlanReport(plan);
        out().print(json ? report.json() : report.text());
        return plan.methods().isEmpty() ? Exit.UNDECIDED : Exit.EXPECTED;
    }
}

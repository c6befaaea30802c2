package org.hebverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.formula.Formula;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.report.WorstReport;
import org.hebverify.internal.suite.job.WorstCase;
import org.hebverify.internal.suite.worstcase.Growth;
import org.hebverify.internal.suite.worstcase.StepTable;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.problem.Constants;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "worst",
        sortSynopsis = false,
        description = "Bracket the worst error of a step rule after N steps, over all problems with these constants.",
        footer = {
            "%nThe formulas are those of 'heb try', and may use N.",
            "%n  heb worst --step 'sqrt(e1/k)/G' --steps 2000 --G 1 --e1 1 --of gap",
            "%ndocs/reference/worst.md has more."
        })
final class WorstCommand extends Subcommand {
    @Mixin
    RunOptions run = new RunOptions();

    @Option(names = "--steps", paramLabel = "N", description = "The error is taken at k = N + 1. Stairs need none.")
    @Nullable
    Long givenSteps;

    @Option(names = "--G", required = true, paramLabel = "G", description = "The bound on subgradients.")
    String bound = "";

    @Option(names = "--e1", required = true, paramLabel = "E1", description = "The start's squared distance.")
    String e1 = "";

    @Option(names = "--theta", paramLabel = "T", description = "The growth exponent. Without it: any convex function.")
    @Nullable
    String theta;

    @Option(names = "--c", paramLabel = "C", description = "The growth constant; it goes with --theta.")
    @Nullable
    String growth;

    @Option(names = "--omega", paramLabel = "OMEGA", description = "At least the squared diameter of the set.")
    @Nullable
    String omega;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go (default: reports/worst).")
    Path folder = Path.of("reports", "worst");

    @Option(names = "--json", description = "Print one JSON document.")
    boolean json;

    @Override
    public Integer call() {
        if ((givenSteps == null) == (run.length == null)) {
            throw new BadInput("give either --steps, or --stairs with --length");
        }
        long steps = givenSteps == null ? 0 : givenSteps;
        Require.that(
                steps >= 0 && steps <= WorstCase.MOST_STEPS, "--steps", "from 0 to " + WorstCase.MOST_STEPS, (double)
                        steps);
        double start = size("--e1", e1);
        double diameter = omega == null ? Double.POSITIVE_INFINITY : size("--omega", omega);
        Require.that(start <= diameter, "--e1", "at most --omega", start);
        Constants constants = constants(start);
        FormulaClaim measured = conjecture(diameter);
        if (!StepTable.boundsErrorOrGap(measured.statement())) {
            throw new BadInput("--of must be distance or gap, but is '" + run.of + "'");
        }
        if (!measured.statement().declarations().ranges().isEmpty()) {
            throw new BadInput("--let must give a number or a formula here, and no range");
        }
        if (measured.statement().declarations().usesDiameter()) {
            throw new BadInput("a formula uses the diameter of the set, so give --omega");
        }
        Output.requireReplaceable(folder, WorstReport.FILES);
        WorstReport report;
        try (Progress progress = new Progress(err())) {
            progress.show("building the worst functions");
            WorstCase worst = new WorstCase(measured, constants, start, diameter, run.effort.showingOn(progress));
            report = new WorstReport(measured, worst.upTo((int) steps), folder);
        }
        report.write(this::note);
        out().print(json ? report.json() : report.text());
        return Exit.EXPECTED;
    }

    private static double size(String flag, String text) {
        double value = Formula.constant(Snippet.of(flag, text));
        Require.that(value >= 1e-50 && value <= 1e50, flag, "positive, from 1e-50 to 1e50", value);
        return value;
    }

    private Constants constants(double start) {
        double steepness = size("--G", bound);
        String power = theta == null && "strongly-convex".equals(run.functions) ? "1/2" : theta;
        if (power == null || growth == null) {
            if (power != null || growth != null) {
                throw new BadInput(
                        "--c goes with --theta or --class strongly-convex; leave them out for any convex function");
            }
            return Growth.none(steepness);
        }
        double exponent = Formula.constant(Snippet.of("--theta", power));
        Require.that(exponent > 0 && exponent <= 1, "--theta", "in (0, 1]", exponent);
        double c = size("--c", growth);
        double least = c * Math.pow(start, (1 / exponent - 1) / 2);
        Require.that(
                least <= steepness * (1 + 4 * Numbers.ULP),
                "--G",
                "at least " + Numbers.brief(least) + ", for a function to grow that fast as far out as the start",
                steepness);
        return new Constants(c, steepness, exponent);
    }

    /** Ω is a name for the number given, so that the formulas read it on a smaller set too. */
    private FormulaClaim conjecture(double diameter) {
        Map<Key, List<String>> flags = run.flags();
        flags.put(Key.THETA, theta == null ? List.of() : List.of(theta));
        flags.put(Key.BOUND, List.of("1"));
        flags.put(
                Key.STEPS,
                Stream.ofNullable(givenSteps)
                        .map(steps -> String.valueOf(steps + 1))
                        .toList());
        List<String> lets = new ArrayList<>(run.lets);
        List<String> given =
                lets.stream().map(let -> let.split("=", 2)[0].strip()).toList();
        if (givenSteps != null && !given.contains("N")) {
            lets.add("N=" + givenSteps);
        }
        for (String name : List.of("omega", "diameter2")) {
            if (omega != null && !given.contains(name)) {
                lets.add(name + "=" + Numbers.exact(diameter));
            }
        }
        flags.put(Key.LET, lets);
        return Conjecture.ofFlags(flags);
    }
}

package org.hebverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.report.TryReport;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.job.Findings;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.page.Key;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "try",
        sortSynopsis = false,
        description = "Attack your own conjecture: with alpha_k = step, the error at k is at most the bound.",
        footer = {
            "%nFormulas use k, G, e1, omega, the --let names, + - * / ^, < <= > >= == != and sqrt ln exp cos min max ceil"
                    + " floor abs if sum previous cummin cummax; with --theta also c, theta and kappa. A step may use gap, gnorm and moved, and a bound"
                    + " alpha.",
            "%n  heb try --theta 0.5 --step '1/(c*k)' --bound 'max(2*kappa^2, e1)/k'",
            "%nExits with 0 if no counterexample was found, 1 if one was, 3 if the conjecture could not be tested."
                    + " docs/reference/try.md has more."
        })
final class TryCommand extends Subcommand {
    @Option(
            names = "--theta",
            paramLabel = "T|LOW..HIGH",
            description = "The growth exponent. Without it: any convex function with subgradients bounded by G.")
    @Nullable
    String theta;

    @Mixin
    RunOptions run = new RunOptions();

    @Option(names = "--bound", required = true, paramLabel = "EXPR", description = "The bound at iterate k.")
    String bound = "";

    @Option(names = "--from", paramLabel = "K", description = "The first iterate to check (default: 1).")
    long from = 1;

    @Option(names = "--steps", paramLabel = "N", description = "The last iterate to check (default: 100000).")
    @Nullable
    Long steps;

    @Option(names = "--assume", paramLabel = "EXPR", description = "A condition, such as 'kappa>=2'; may be repeated.")
    List<String> assumptions = new ArrayList<>();

    @Mixin
    SeedOption seed = new SeedOption();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the worst case goes (default: reports/try).")
    Path folder = Path.of("reports", "try");

    @Option(names = "--json", description = "Print one JSON document.")
    boolean json;

    @Override
    public Integer call() {

        Map<Key, List<String>> flags = run.flags();
        flags.put(Key.THETA, Stream.ofNullable(theta).toList());

        flags.put(Key.BOUND, List.of(bound));
        flags.put(Key.FROM, from == 1 ? List.of() : List.of(String.valueOf(from)));
        flags.put(Key.STEPS, Stream.ofNullable(steps).map(String::valueOf).toList());
        flags.put(Key.ASSUME, assumptions);
        FormulaClaim conjecture = Conjecture.ofFlags(flags);
        Output.requireReplaceable(folder, TryReport.FILES);
        long resolved = seed.resolve(err());
        TryReport report;
        try (Progress progress = new Progress(err())) {
            progress.show("looking for a counterexample");
            ClaimJob job = ClaimJob.of(conjecture, resolved, ClaimJob.DEFAULT_CASES);
            Supplier<Findings> aimed = job.startHardFunctions(run.effort.showingOn(progress));
            report = new TryReport(conjecture, job.run(aimed), aimed.get(), resolved, folder);
        }
        report.write(this::note);
        out().print(json ? report.json() : report.text());
        return Exit.of(report.result().verdict());
    }
}

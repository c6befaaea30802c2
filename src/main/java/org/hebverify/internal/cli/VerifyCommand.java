package org.hebverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.hebverify.claim.Problem;
import org.hebverify.fit.Fit;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.report.Cause;
import org.hebverify.internal.report.Reports;
import org.hebverify.internal.report.SuiteRun;
import org.hebverify.internal.report.VerdictTable;
import org.hebverify.internal.report.VerdictsJson;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.Suite;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.tool.data.Dataset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description =
                "Check the paper's claims, or your own, on generated problems, or on your data, and write a report.",
        footer =
                "%nExits with 0 if every verdict is the expected one, 1 if one is not, 3 if a claim had too few cases (with --data: if every claim had).")
final class VerifyCommand extends Subcommand {
    @Option(names = "--claim", paramLabel = "PREFIX", description = "Only claims whose id starts so; may be repeated.")
    List<String> prefixes = new ArrayList<>();

    @Option(
            names = "--theorems",
            paramLabel = "PATH",
            description = "Check the claims of this Markdown file or folder, in place of the paper's.")
    @Nullable
    Path theorems;

    @Mixin
    SeedOption seed = new SeedOption();

    @Option(names = "--cases", paramLabel = "N", description = "Applicable cases for each claim (default: 200).")
    int cases = ClaimJob.DEFAULT_CASES;

    @Option(names = "--threads", paramLabel = "N", description = "Claims to run at once (default: one for each core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--budget", paramLabel = "OPS", description = "The most arithmetic for one case (default: 1e7).")
    double budget = Work.GENERATED;

    @Mixin
    EffortOption effort = new EffortOption();

    @Option(names = "--out", paramLabel = "DIR", description = "Where the report goes (default: reports).")
    Path folder = Path.of("reports");

    @Option(names = "--json", description = "Print verdicts.json in place of the table.")
    boolean json;

    @Option(names = "--markdown", description = "Print the table as Markdown.")
    boolean markdown;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "Use this file's problem, described by the options below.")
    @Nullable
    Path file;

    @Mixin
    DataOptions data = new DataOptions();

    @Override
    public Integer call() {
        Require.that(cases >= 1 && cases <= ClaimJob.MOST_CASES, "--cases", "from 1 to " + ClaimJob.MOST_CASES, cases);
        Require.that(threads >= 1, "--threads", "at least 1", threads);
        Require.positive("--budget", budget);
        if (json && markdown) {
            throw new BadInput("--json and --markdown both say what to print; give one of them");
        }
        if (file == null && data.anyGiven()) {
            throw new BadInput("options such as --loss and --tau describe a data file, but --data is missing");
        }
        Catalogue catalogue = theorems == null ? Catalogue.paper() : Catalogue.at(theorems);
        List<SuiteClaim> claims = catalogue.select(prefixes);
        Reports.requireRoom(folder, claims.stream().map(SuiteClaim::id).toList());
        Dataset dataset = file == null ? null : data.load(file);
        if (dataset != null) {
            dataset.notes().forEach(note -> err().println("heb: note: " + note));
            err().print(data.describe(dataset));
            err().flush();
        }
        SuiteRun run;
        try (Progress progress = new Progress(err())) {
            AtomicInteger finished = new AtomicInteger();
            Suite suite = new Suite(
                    claims,
                    seed.resolve(err()),
                    cases,
                    budget,
                    threads,
                    outcome -> progress.show(finished.incrementAndGet() + " of " + claims.size() + " claims: "
                            + outcome.claim().id()));
            progress.show("starting");
            run = dataset == null
                    ? new SuiteRun(suite.seed(), cases, suite.onGenerated(effort.showingOn(progress)), null, catalogue)
                    : onData(suite, dataset, catalogue);
        }
        Reports.write(run, folder, this::note);
        if (json || markdown) {
            Cause.of(run).forEach(err()::println);
        }
        out().print(
                        json
                                ? VerdictsJson.text(run)
                                : markdown ? VerdictTable.markdown(run) : VerdictTable.text(run, folder));
        if (json || markdown) {
            run.unexpected().forEach(outcome -> err().println(VerdictTable.failure(run, outcome, folder)));
        }
        if (run.unexpected().stream().anyMatch(outcome -> outcome.verdict().decided())) {
            return Exit.AGAINST;
        }
        boolean anyTested =
                run.outcomes().stream().anyMatch(outcome -> outcome.verdict().decided());
        return run.unexpected().isEmpty() && anyTested ? Exit.EXPECTED : Exit.UNDECIDED;
    }

    private SuiteRun onData(Suite suite, Dataset dataset, Catalogue catalogue) {
        Fit fit = Fit.of(dataset.objective(), dataset.set());
        Double optimum = null;
        Problem problem = null;
        List<ClaimResult> outcomes;
        if (fit.stop() == Fit.Stop.CERTIFIED) {
            optimum = fit.objective();
            try {
                problem = Certifier.certify(dataset.objective(), dataset.set(), fit.x());
                outcomes = suite.on(problem);
            } catch (Uncertifiable e) {
                outcomes = untested(suite, "no certificate; unmet: " + e.getMessage());
            }
        } else {
            String why = fit.stop() == Fit.Stop.STALLED
                    ? SolveCommand.whyStalled(dataset, fit.hardColumn().orElse(-1))
                    : "interrupted";
            outcomes = untested(suite, "the fit is unfinished: " + why);
        }
        String name = String.valueOf(Objects.requireNonNull(file).getFileName());
        SuiteRun.Data read = new SuiteRun.Data(name, data.describe(dataset), optimum, problem);
        return new SuiteRun(suite.seed(), cases, outcomes, read, catalogue);
    }

    private static List<ClaimResult> untested(Suite suite, String reason) {
        return suite.claims().stream()
                .map(claim -> ClaimResult.untested(claim, reason))
                .toList();
    }
}

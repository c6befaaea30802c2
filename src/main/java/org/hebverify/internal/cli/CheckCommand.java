package org.hebverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Problem;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.internal.report.CheckReport;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Checks;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.StepRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Judge one case file: its hypotheses, then every inequality of its claim.",
        footer =
                "%nExits with 0 if the claim holds, 1 if it is violated, 3 if the case is not applicable, over budget or undecided. docs/reference/case-files.md describes the format.")
final class CheckCommand extends Subcommand {
    /** A traced step is kept or printed, which costs about this many operations. */
    private static final double TRACING = 20_000;

    @Parameters(paramLabel = "CASE.json", description = "The case file.")
    Path file = Path.of("");

    @Option(names = "--json", description = "Print one JSON document.")
    boolean json;

    @Option(names = "--trace", description = "Show every check, and without --json every step.")
    boolean trace;

    @Option(
            names = "--budget",
            paramLabel = "OPS",
            description = "The most arithmetic to spend (default: 4e9, a few seconds).")
    double budget = Work.CHECKED;

    @Override
    public Integer call() {
        Require.positive("--budget", budget);
        CaseFile read;
        try {
            read = CaseFile.read(file);
        } catch (Uncertifiable e) {
            return conclude(CaseResult.uncertified(e), null, List.of(), budget);
        }
        Case testCase = read.testCase();
        if (!json) {
            out().print(CheckReport.heading(read.claim(), testCase));
        }
        double perStep = Work.perStep(testCase.problem());
        double allowed = trace ? budget * perStep / (perStep + TRACING) : budget;
        List<Check> checks = new ArrayList<>();
        Consumer<Check> tracer =
                !trace ? check -> {} : json ? checks::add : check -> out().println("  check " + Checks.describe(check));
        Judge judge = new Judge(read.claim(), trace && !json ? showingSteps(testCase) : Runner.REFERENCE, allowed);
        return conclude(judge.judge(testCase, tracer), testCase.problem(), checks, allowed);
    }

    private Runner showingSteps(Case testCase) {
        return new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                return Runner.REFERENCE.run(rule, schedule, start, (k, alpha, x) -> {
                    out().println(CheckReport.step(testCase, k, alpha, x));
                    return observer.see(k, alpha, x);
                });
            }
        };
    }

    private int conclude(CaseResult judgement, @Nullable Problem problem, List<Check> checks, double allowed) {
        out().print(
                        json
                                ? CheckReport.json(judgement, problem, trace ? checks : null)
                                : CheckReport.conclusion(judgement, allowed));
        if (json && judgement.verdict() == CaseVerdict.OVER_BUDGET) {
            err().println("heb: " + file + ": " + CheckReport.overBudget(judgement, allowed));
        }
        return Exit.of(judgement.verdict());
    }
}

package org.hebverify.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hebverify.claim.Exponents;
import org.hebverify.generator.ProblemArbitrary;
import org.hebverify.generator.Problems;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Shell;
import org.hebverify.internal.formula.Snippet;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.theorems.page.Ranges;
import org.hebverify.internal.tool.conform.Conformance;
import org.hebverify.internal.tool.conform.Examiner;
import org.hebverify.internal.tool.conform.OfferedMethod;
import org.hebverify.internal.tool.conform.PipedSolver;
import org.hebverify.internal.tool.conform.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "conform",
        showEndOfOptionsDelimiterInUsageHelp = true,
        description = "Check a solver in any language against the paper. It exchanges one JSON object a line with the"
                + " kit, as docs/reference/kit.md describes.",
        footer = "%nExits with 0 if the solver conforms, 1 if it fails, 3 if it could not be tested.")
final class ConformCommand extends Subcommand {
    @Option(names = "--method", paramLabel = "NAME", description = "fixed, decaying, ds-sg, ds2-sg or l1-projection.")
    @Nullable
    String name;

    @Option(names = "--guarantees-only", description = "Check the accuracy of results, and not steps or call counts.")
    boolean guaranteesOnly;

    @Option(names = "--theta", paramLabel = "T|LOW..HIGH", description = "Only these growth exponents (default: all).")
    @Nullable
    String theta;

    @Option(names = "--returns", paramLabel = "last|best", description = "Which iterate is the result (default: last).")
    String returns = "last";

    @Option(names = "--stops-early", description = "A run may end at any iterate, as on a tolerance.")
    boolean stopsEarly;

    @Option(names = "--family", paramLabel = "NAME", description = "Only problems of this family; may be repeated.")
    List<String> families = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KIND", description = "Only all, box, l1-ball or l2-ball; may be repeated.")
    List<String> sets = new ArrayList<>();

    @Mixin
    SeedOption seed = new SeedOption();

    @Option(names = "--replay", paramLabel = "FILE", description = "Run only the case that a failure left.")
    @Nullable
    Path replay;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description =
                    "The time for a task of up to 1,200 steps; the first includes starting the solver (default: 10).")
    double seconds = Examiner.DEFAULT_SECONDS;

    @Option(names = "--out", paramLabel = "DIR", description = "A failing case goes in DIR/conform (default: reports).")
    Path folder = Path.of("reports");

    @Option(names = "--json", description = "Print the verdict as JSON.")
    boolean json;

    @Parameters(paramLabel = "COMMAND", arity = "1..*", description = "The solver and its arguments.")
    List<String> command = new ArrayList<>();

    @Override
    public Integer call() {
        Require.that(seconds >= 0.001 && seconds <= 1e6, "--timeout", "from 0.001 to 1000000", seconds);
        OfferedMethod method = method();
        long resolved = seed.resolve(err());
        List<String> notes = new ArrayList<>();
        Conformance verdict;
        try (PipedSolver pipe = new PipedSolver(command);
                Progress progress = new Progress(err())) {
            Examiner examiner = new Examiner(
                    pipe, profile(), Duration.ofMillis((long) (seconds * 1e3)), folder, List.of(), progress::showOrLog);
            verdict = replay == null ? examiner.run(method, resolved, notes::add) : examiner.replay(replay);
        } finally {
            // The line of progress must be gone first.
            notes.forEach(this::note);
        }
        out().print(json ? Json.text(verdict.json()) : verdict.text(file -> replayCommand(method, file)));
        if (verdict.timedOut()) {
            err().println(
                            "heb: does the solver flush its output after each line? If it is just slow, raise --timeout.");
        }
        return Exit.of(verdict.verdict());
    }

    private Profile profile() {
        if (!List.of("last", "best").contains(returns)) {
            throw new BadInput("--returns must be last or best, but is '" + returns + "'");
        }
        ProblemArbitrary problems = Problems.all();
        problems = families.isEmpty() ? problems : problems.family(families.toArray(String[]::new));
        problems = sets.isEmpty() ? problems : problems.set(sets.toArray(String[]::new));
        return new Profile(guaranteesOnly, returns.equals("best"), stopsEarly, thetas(), problems.selection());
    }

    private Exponents thetas() {
        return theta == null ? Exponents.ALL : Ranges.exponents(Snippet.of("--theta", theta));
    }

    private OfferedMethod method() {
        if (replay == null) {
            if (name == null) {
                throw new BadInput("--method is missing: give fixed, decaying, ds-sg, ds2-sg or l1-projection");
            }
            return OfferedMethod.named(name);
        }
        OfferedMethod method = Examiner.methodOf(replay);
        if (name != null && OfferedMethod.named(name) != method) {
            throw new BadInput(replay + ": this is a case of " + method.word() + ", but --method is " + name);
        }
        return method;
    }

    private String replayCommand(OfferedMethod method, Path file) {
        return "heb conform --method " + method.word() + (guaranteesOnly ? " --guarantees-only" : "")
                + (returns.equals("best") ? " --returns best" : "") + (stopsEarly ? " --stops-early" : "")
                + (seconds == Examiner.DEFAULT_SECONDS ? "" : " --timeout " + Numbers.exact(seconds))
                + " --replay " + Shell.quote(file.toString()) + " -- "
                + command.stream().map(Shell::quote).collect(Collectors.joining(" "));
    }
}

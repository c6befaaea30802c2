package org.hebverify.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.report.Reports;
import org.hebverify.internal.tool.reproduce.Experiments;
import org.hebverify.internal.tool.reproduce.Figure;
import org.hebverify.internal.tool.reproduce.RealData;
import org.hebverify.internal.tool.reproduce.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "reproduce", description = "Redraws the paper's six figures and says which of its findings come out.")
final class ReproduceCommand extends Subcommand {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "The folder with space_ga_scale and glass.scale, for figures 4 and 6.")
    @Nullable
    Path dataDir;

    @Mixin
    SeedOption seed = new SeedOption();

    @Option(
            names = "--seeds",
            paramLabel = "COUNT",
            description = "Tabulate the findings over so many seeds, from --seed up. The figures are the first one's.")
    int seeds = 1;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "The most that a run may take (default: 100000 in figure 1, else 250000).")
    @Nullable
    Long evaluations;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write DIR/figures, and show them in DIR/index.html (default: reports).")
    Path folder = Path.of("reports");

    @Override
    public Integer call() {
        Require.that(seeds >= 1, "--seeds", "at least 1", seeds);
        OptionalLong budget = evaluations == null ? OptionalLong.empty() : OptionalLong.of(evaluations);
        long fewest = Experiments.FEWEST_EVALUATIONS;
        budget.ifPresent(n -> Require.that(n >= fewest, "--evaluations", "at least " + fewest, (double) n));
        long first = seed.resolve(err());
        Reports.requireRoomForFigures(folder);
        RealData data = dataDir == null ? RealData.NONE : RealData.read(dataDir);
        data.missing().forEach(err()::println);

        List<Figure> figures = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Path page;
        try (Progress progress = new Progress(err())) {
            progress.show("running the experiments");
            figures.addAll(Experiments.run(first, data, budget));
            page = Reports.writeFigures(Experiments.files(figures), folder, notes::add);
            for (int i = 1; i < seeds; i++) {
                progress.show("seed " + (i + 1) + " of " + seeds);
                // Nothing is random in the runs on real data, so once is enough.
                figures.addAll(Experiments.run(first + i, RealData.NONE, budget));
            }
        } finally {
            // The line of progress must be gone first.
            notes.forEach(this::note);
        }
        if (seeds == 1) {
            out().println("Does each finding of the paper come out with seed " + first + "?\n");
            out().print(Summary.of(figures));
        } else {
            out().println("The paper's findings with seeds " + first + " to " + (first + seeds - 1) + ":\n");
            out().print(Summary.table(figures));
        }
        out().println("The figures of seed " + first + " are in " + folder.resolve("figures"));
        out().println("Report: " + page);
        return Exit.EXPECTED;
    }
}

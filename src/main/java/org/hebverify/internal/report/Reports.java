package org.hebverify.internal.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hebverify.internal.io.Manifest;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.jspecify.annotations.Nullable;

/** Writes everything that a run leaves behind. An earlier report is replaced only by a complete new one. */
public final class Reports {
    public static final String PAGE = "index.html";
    public static final String VERDICTS = "verdicts.json";

    private static final Pattern CASE = Pattern.compile("cases/[^/\\\\]+\\.json");

    private Reports() {}

    /** Refuses, before any work is done, a folder that could not take the report on the claims with these ids. */
    public static void requireRoom(Path folder, List<String> ids) {
        List<String> names = new ArrayList<>(List.of(PAGE, VERDICTS));
        ids.forEach(id -> names.addAll(List.of("cases/" + id + ".json", "cases/" + id + ".smallest.json")));
        Output.requireReplaceable(folder, names);
    }

    /** The same for {@link #writeFigures}. */
    public static void requireRoomForFigures(Path folder) {
        List<String> names = new ArrayList<>(List.of(PAGE));
        for (int number = 1; number <= Gallery.FIGURES; number++) {
            names.addAll(List.of("figures/figure-" + number + ".svg", "figures/figure-" + number + ".csv"));
        }
        Output.requireReplaceable(folder, names);
    }

    /** Writes the report. {@code note} hears of files that were moved aside, and of those with the user's data. */
    public static void write(SuiteRun run, Path folder, Consumer<String> note) {
        write(run, folder, Files.exists(folder.resolve("coverage/index.html")) ? "Code coverage" : "", note);
    }

    /** The same from Maven's tests, which end before JaCoCo writes its report into the folder. */
    public static void writeBeforeCoverage(SuiteRun run, Path folder, Consumer<String> note) {
        write(run, folder, "Code coverage (written at the end of mvn verify)", note);
    }

    /**
     * Writes the files of {@code heb reproduce}, and a page that shows them. An earlier report keeps its verdicts.
     *
     * @return the page
     */
    public static Path writeFigures(Map<String, String> figures, Path folder, Consumer<String> note) {
        String gallery = Gallery.html(folder, figures);
        Path page = folder.resolve(PAGE);
        Map<String, String> files = new LinkedHashMap<>(figures);
        files.put(PAGE, Gallery.into(page, gallery).orElseGet(() -> Page.ofFigures(gallery)));
        Output.write(folder, files, List.of(), note);
        return page;
    }

    private static void write(SuiteRun run, Path folder, String coverage, Consumer<String> note) {
        Map<String, String> cases = new LinkedHashMap<>();
        // A case from an earlier run would pass for one of this run, and might contradict its verdict.
        Set<String> stale = new TreeSet<>(Manifest.of(folder).names());
        stale.removeIf(CASE.asMatchPredicate().negate());
        for (ClaimResult outcome : run.outcomes()) {
            stale.addAll(List.of(outcome.worstPath(), outcome.smallestPath()));
            if (run.keepsCasesOf(outcome)) {
                addCase(cases, outcome.worstPath(), outcome.claim(), outcome.worst());
                addCase(cases, outcome.smallestPath(), outcome.claim(), outcome.smallest());
            }
        }
        Map<String, String> files = new LinkedHashMap<>(cases);
        files.put(VERDICTS, VerdictsJson.text(run));
        files.put(PAGE, Page.html(run, folder, coverage, Gallery.html(folder, Map.of())));
        Output.write(folder, files, stale, note);
        SuiteRun.Data data = run.data();
        if (data != null && !cases.isEmpty()) {
            note.accept("to replay a violation, these files in " + folder + " hold a copy of the rows of " + data.file()
                    + ": " + String.join(", ", cases.keySet()));
        }
    }

    static void addCase(Map<String, String> files, String name, SuiteClaim claim, @Nullable JudgedCase found) {
        if (found != null) {
            files.put(name, new CaseFile(claim, found.testCase()).text());
        }
    }
}

package org.hebverify.internal.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.internal.io.CaseFile;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.verify.Outcome;

/** Writes everything that a run leaves behind. An earlier report is replaced only by a complete new one. */
public final class Reports {
    public static final String PAGE = "index.html";
    public static final String VERDICTS = "verdicts.json";

    /** Where the figures are shown when the folder's index.html is someone else's. */
    private static final String SPARE_PAGE = "heb-figures.html";

    private Reports() {}

    public static void write(Run run, Path folder) {
        write(run, folder, Files.exists(folder.resolve("coverage/index.html")) ? "Code coverage" : "");
    }

    /** The same from Maven's tests, which end before JaCoCo writes its report into the folder. */
    public static void writeBeforeCoverage(Run run, Path folder) {
        write(run, folder, "Code coverage (written at the end of mvn verify)");
    }

    /**
     * Writes the files of {@code heb reproduce}, and a page that shows them. An earlier report keeps its verdicts.
     *
     * @return the page
     */
    public static Path writeFigures(Map<String, String> figures, Path folder) {
        String gallery = Gallery.html(folder, figures);
        Optional<String> updated = Gallery.into(folder.resolve(PAGE), gallery);
        String page = updated.isEmpty() && Files.exists(folder.resolve(PAGE)) ? SPARE_PAGE : PAGE;
        Map<String, String> files = new LinkedHashMap<>(figures);
        files.put(page, updated.orElseGet(() -> Page.ofFigures(gallery)));
        Output.write(folder, files);
        return folder.resolve(page);
    }

    private static void write(Run run, Path folder, String coverage) {
        Map<String, String> files = new LinkedHashMap<>();
        for (Outcome outcome : run.outcomes()) {
            if (outcome.worst() != null) {
                files.put(
                        outcome.worstPath(),
                        new CaseFile(outcome.claim(), outcome.worst().c()).text());
            }
            if (outcome.smallest() != null) {
                files.put(
                        outcome.smallestPath(),
                        new CaseFile(outcome.claim(), outcome.smallest().c()).text());
            }
        }
        files.put(VERDICTS, VerdictsJson.text(run));
        files.put(PAGE, Page.html(run, folder, coverage, Gallery.html(folder, Map.of())));
        Output.write(folder, files);
        // A counterexample from an earlier run would contradict this one's verdict. Other claims' files stay.
        run.outcomes().stream()
                .flatMap(outcome -> Stream.of(outcome.worstPath(), outcome.smallestPath()))
                .filter(path -> !files.containsKey(path))
                .forEach(path -> folder.resolve(path).toFile().delete());
    }
}

package org.hebverify.internal.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.hebverify.internal.io.CaseFile;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.verify.Outcome;

/** Writes everything that a run leaves behind. An earlier report is replaced only by a complete new one. */
public final class Reports {
    public static final String PAGE = "index.html";
    public static final String VERDICTS = "verdicts.json";

    private Reports() {}

    public static void write(Run run, Path folder) {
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
        Output.write(folder, files);
        // A counterexample from an earlier run would contradict this one's verdict. Other claims' files stay.
        run.outcomes().stream()
                .flatMap(outcome -> Stream.of(outcome.worstPath(), outcome.smallestPath()))
                .filter(path -> !files.containsKey(path))
                .forEach(path -> folder.resolve(path).toFile().delete());
    }
}

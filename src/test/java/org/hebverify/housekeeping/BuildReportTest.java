package org.hebverify.housekeeping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hebverify.ClaimsTest;
import org.hebverify.internal.io.Output;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report that Maven leaves, and its upload by the workflow. */
class BuildReportTest {
    @TempDir
    Path folder;

    /** {@link ClaimsTest} reads its switches once, so it needs a JVM of its own. */
    static final class QuickRun {
        public static void main(String[] args) throws Throwable {
            try {
                if (Boolean.parseBoolean(args[0])) {
                    for (DynamicTest claim : new ClaimsTest().claims()) {
                        claim.getExecutable().execute();
                    }
                }
            } finally {
                ClaimsTest.writeReport();
            }
        }
    }

    private void runAfterAnEarlierReport(boolean reachesItsVerdicts) throws IOException, InterruptedException {
        Output.write(folder, Map.of("index.html", "yesterday", "verdicts.json", "yesterday"), List.of());
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-Dheb.quick=true",
                        "-Dheb.claim=lemma.polyak",
                        "-Dheb.out=" + folder,
                        QuickRun.class.getName(),
                        String.valueOf(reachesItsVerdicts))
                .redirectErrorStream(true)
                .start();
        String printed = new String(run.getInputStream().readAllBytes(), UTF_8);
        assertThat(run.waitFor()).as(printed).isZero();
    }

    @Test
    void aGreenQuickRunReplacesTheReport() throws Exception {
        runAfterAnEarlierReport(true);
        assertThat(folder.resolve("index.html")).content(UTF_8).contains("lemma.polyak");
        assertThat(folder.resolve("verdicts.json")).content().contains("\"verdict\": \"holds\"");
    }

    @Test
    void aRunThatLacksAVerdictLeavesNoReport() throws Exception {
        runAfterAnEarlierReport(false);
        assertThat(folder).isEmptyDirectory();
    }

    /** Up to version 5 the action runs on Node 20, which GitHub is retiring. */
    @Test
    void theWorkflowUploadsWithACurrentAction() throws IOException {
        String workflow = Files.readString(Path.of(".github/workflows/ci.yml"));
        assertThat(Pattern.compile("upload-artifact@v(\\d+)").matcher(workflow).results())
                .isNotEmpty()
                .allMatch(use -> Integer.parseInt(use.group(1)) > 5);
    }
}

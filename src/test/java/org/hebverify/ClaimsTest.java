package org.hebverify;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.report.Cause;
import org.hebverify.internal.report.Reports;
import org.hebverify.internal.report.SuiteRun;
import org.hebverify.internal.report.VerdictTable;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.Jobs;
import org.hebverify.internal.suite.job.Suite;
import org.hebverify.internal.suite.judge.Watchdog;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Each claim's jqwik property, listed under its id. It leaves the same report as {@code heb verify}. */
@Tag("quick")
public class ClaimsTest {
    /** Fewer cases, and no search beside the stored worst cases. */
    private static final boolean QUICK = Boolean.getBoolean("heb.quick");

    private static final Path FOLDER = Path.of(System.getProperty("heb.out", "reports"));
    private static final long SEED =
            Seeds.parse("-Dheb.seed", System.getProperty("heb.seed", String.valueOf(Seeds.DEFAULT)));
    private static final int CASES =
            cases(System.getProperty("heb.cases", QUICK ? "40" : String.valueOf(ClaimJob.DEFAULT_CASES)));
    private static final List<SuiteClaim> SELECTED =
            Catalogue.paper().select(List.of(System.getProperty("heb.claim", "").split(",")));
    private static final ExecutorService POOL = Executors.newFixedThreadPool(
            Math.min(Suite.MOST_THREADS, Runtime.getRuntime().availableProcessors()));
    private static final Map<SuiteClaim, ClaimResult> RESULTS = new HashMap<>();

    private static int cases(String count) {
        if (!count.matches("[1-9][0-9]{0,7}") || Integer.parseInt(count) > ClaimJob.MOST_CASES) {
            throw new BadInput("-Dheb.cases must be from 1 to " + ClaimJob.MOST_CASES + ", but is '" + count + "'");
        }
        return Integer.parseInt(count);
    }

    private static ClaimResult run(SuiteClaim claim) {
        ClaimJob job = ClaimJob.of(claim, SEED, CASES);
        return (QUICK && claim.expectedToHold() ? Jobs.unsearched(job) : job).run();
    }

    @TestFactory
    @DisplayName("claim")
    public List<DynamicTest> claims() {
        return SELECTED.stream()
                .map(claim -> {
                    Future<ClaimResult> running = POOL.submit(() -> run(claim));
                    return dynamicTest(claim.id(), () -> conclude(running));
                })
                .toList();
    }

    private static void conclude(Future<ClaimResult> running) {
        ClaimResult result = Watchdog.await(running);
        RESULTS.put(result.claim(), result);
        if (!result.asExpected()) {
            // Maven's summary shows only these messages. That of a comparison is its step already.
            List<String> lines = new ArrayList<>();
            if (!result.claim().isTolerance()) {
                lines.addAll(Cause.of(new SuiteRun(SEED, CASES, List.of(result), null, Catalogue.paper())));
            }
            lines.add(VerdictTable.failure(result, SEED, FOLDER));
            AssertionError failure = new AssertionError(String.join("\n", lines));
            // The stack would only show the test runner, and bury the cause.
            failure.setStackTrace(new StackTraceElement[0]);
            throw failure;
        }
    }

    /** After a fault of ours some verdict is missing. Then the earlier report goes, or it would pass for this run's. */
    @AfterAll
    public static void writeReport() {
        POOL.shutdownNow();
        if (RESULTS.size() < SELECTED.size()) {
            Output.write(FOLDER, Map.of(), List.of(Reports.PAGE, Reports.VERDICTS), System.out::println);
            return;
        }
        SuiteRun run =
                new SuiteRun(SEED, CASES, SELECTED.stream().map(RESULTS::get).toList(), null, Catalogue.paper());
        if (coverageIsComing()) {
            Reports.writeBeforeCoverage(run, FOLDER, System.out::println);
        } else {
            Reports.write(run, FOLDER, System.out::println);
        }
        System.out.print(VerdictTable.text(run, FOLDER));
    }

    /** JaCoCo's agent is absent when jacoco.skip is set, whether on the command line or by a profile. */
    private static boolean coverageIsComing() {
        return FOLDER.equals(Path.of("reports"))
                && ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .anyMatch(argument -> argument.startsWith("-javaagent:") && argument.contains("jacoco"));
    }
}

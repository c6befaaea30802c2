import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.suite.adversary.AttackEffort;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.Suite;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Catalogue;

/** Runs the suite on many seeds in one JVM, and replays each counterexample from its file. Run by suite.py. */
public final class ManySeeds {
    private ManySeeds() {}

    /** Takes the first seed, the number of seeds, and perhaps a folder of pages. Exits with 1 on a wrong verdict. */
    public static void main(String[] args) {
        long first = Long.parseLong(args[0]);
        long last = first + Long.parseLong(args[1]) - 1;
        Catalogue pages = args.length > 2 ? Catalogue.at(Path.of(args[2])) : Catalogue.paper();
        int threads = Runtime.getRuntime().availableProcessors();
        Map<String, List<ClaimResult>> results = new LinkedHashMap<>();
        int faults = 0;
        for (long seed = first; seed <= last; seed++) {
            Suite suite = new Suite(pages.claims(), seed, 200, Work.GENERATED, threads, result -> {});
            for (ClaimResult result : suite.onGenerated(AttackEffort.USUAL)) {
                results.computeIfAbsent(result.claim().id(), id -> new ArrayList<>())
                        .add(result);
                if (!result.asExpected() || !replays(result)) {
                    faults++;
                    System.out.println(
                            (result.asExpected() ? "DOES NOT REPLAY: " : "UNEXPECTED: ") + result.describe(seed));
                }
            }
            System.err.println("seed " + seed + " done");
        }
        System.out.printf("Seeds %d to %d: %d verdicts are unexpected or do not replay.%n%n", first, last, faults);
        System.out.println("| claim | verdict | cases, least to most | least worst ratio |\n| --- | --- | --- | --- |");
        results.forEach((id, runs) -> {
            IntSummaryStatistics cases =
                    runs.stream().mapToInt(run -> run.counts().cases()).summaryStatistics();
            double ratio = runs.stream()
                    .mapToDouble(run -> run.worst() == null ? 0 : run.worst().score())
                    .min()
                    .orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %s | %d to %d | %.3f |%n",
                    id,
                    runs.get(0).verdict().word(),
                    cases.getMin(),
                    cases.getMax(),
                    ratio);
        });
        System.exit(faults == 0 ? 0 : 1);
    }

    private static boolean replays(ClaimResult result) {
        if (result.smallest() == null) {
            return true;
        }
        Fields file = new Fields(
                new CaseFile(result.claim(), result.smallest().testCase())
                        .json()
                        .orElseThrow(),
                "");
        CaseFile read = CaseFile.read(file, id -> result.claim());
        return new Judge(read.claim(), Runner.REFERENCE, Work.CHECKED)
                        .judge(read.testCase())
                        .verdict()
                == CaseVerdict.VIOLATED;
    }
}

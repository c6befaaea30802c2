import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hebverify.internal.suite.adversary.AttackEffort;
import org.hebverify.internal.suite.job.WorstCase;
import org.hebverify.internal.suite.worstcase.Growth;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.page.Key;

/**
 * Times the bracket of the last gap without its replay, and the whole of {@code heb worst}. From the project's root:
 *
 * <pre>./heb --version && java -cp target/heb.jar bench/WorstSpeed.java</pre>
 */
public final class WorstSpeed {
    private static final String STEP = "sqrt(e1/k)/G";
    private static final int REPEATS = 9;

    private WorstSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        WorstCase worst = new WorstCase(
                Conjecture.ofFlags(Map.of(Key.STEP, List.of(STEP), Key.OF, List.of("gap"), Key.BOUND, List.of("1"))),
                Growth.none(1),
                1,
                Double.POSITIVE_INFINITY,
                AttackEffort.USUAL);
        bracket(worst, 100_000);
        System.out.println("| steps | attained/upper | bracket, ms | ns a step | heb worst, s |");
        System.out.println("| --- | --- | --- | --- | --- |");
        for (int steps : new int[] {2_000, 10_000, 19_000, 25_000, 50_000, 100_000}) {
            WorstCase.Bracket last = worst.at(steps + 1, 0);
            double nanos = bracket(worst, steps);
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.6f | %.1f | %.0f | %.1f |%n",
                    steps,
                    last.attained() / last.upper(),
                    nanos / 1e6,
                    nanos / steps,
                    command(steps));
        }
    }

    /** The least of some runs, in nanoseconds. */
    private static double bracket(WorstCase worst, int steps) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            worst.at(steps + 1, 0);
            least = Math.min(least, System.nanoTime() - start);
        }
        return (double) least;
    }

    private static double command(int steps) throws IOException, InterruptedException {
        String flags = "./heb worst --step " + STEP + " --steps " + steps + " --G 1 --e1 1 --of gap --out target/worst";
        long start = System.nanoTime();
        int exit = new ProcessBuilder(flags.split(" "))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (exit != 0) {
            throw new IOException(flags + " exited with " + exit);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}

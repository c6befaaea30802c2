package org.hebverify.internal.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.tool.data.Dataset;
import org.hebverify.internal.tool.data.Dataset.ClassCount;
import org.hebverify.internal.tool.data.SparseRows;
import org.hebverify.internal.tool.fit.Budget;
import org.hebverify.internal.tool.fit.FitResult;
import org.hebverify.internal.tool.fit.Fitter;
import org.hebverify.internal.tool.fit.PlainMethod;
import org.hebverify.internal.tool.fit.WorkingSet;
import org.hebverify.problem.L1Ball;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        abbreviateSynopsis = true,
        description =
                "Fits least absolute deviations or a sparse SVM to a file, and proves how near the optimum it is.",
        footer = "%nExample: heb solve engel.csv --loss lad --target foodexp --intercept")
final class SolveCommand extends Subcommand {
    private static final String DEFAULT_METHOD = "stairs-lp";

    /** The paper's methods may never reach the tolerance. */
    private static final double PLAIN_SECONDS = 10;

    /** A longer table leaves out the coefficients that are zero. */
    private static final int FULL_TABLE = 30;

    @Parameters(paramLabel = "FILE", description = "LIBSVM or delimited text.")
    @Nullable
    Path file;

    @Mixin
    DataOptions data = new DataOptions();

    @Option(names = "--tolerance", paramLabel = "REL", description = "The relative gap to reach (default: 1e-9).")
    double tolerance = Fitter.TOLERANCE;

    @Option(
            names = "--max-seconds",
            paramLabel = "S",
            description = "Stop after this long, reading aside (default: never; 10 for the paper's methods).")
    @Nullable
    Double maxSeconds;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "stairs-lp (default), or one of the paper's: ds2-sg, ds-sg, fixed, decaying, decay-P.")
    String method = DEFAULT_METHOD;

    @Option(names = "--alpha", paramLabel = "A", description = "The first step of fixed, decaying and decay-P.")
    @Nullable
    Double alpha;

    @Option(names = "--growth", paramLabel = "C", description = "The growth constant for ds-sg; ds2-sg's first guess.")
    @Nullable
    Double growth;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() {
        Require.that(tolerance >= 0 && tolerance < 1, "--tolerance", "at least 0 and below 1", tolerance);
        PlainMethod plain = method.equals(DEFAULT_METHOD) ? null : new PlainMethod(method, alpha, growth);
        if (plain == null && (alpha != null || growth != null)) {
            throw new BadInput("--alpha and --growth are for the paper's methods; " + method + " needs no constant");
        }
        double limit = plain == null ? Double.POSITIVE_INFINITY : PLAIN_SECONDS;
        limit = maxSeconds == null ? limit : Require.nonNegative("--max-seconds", maxSeconds);

        CompletableFuture<Void> rehearsal = Fitter.rehearse();
        try {
            return readAndSolve(plain, limit, rehearsal);
        } finally {
            rehearsal.join();
        }
    }

    private int readAndSolve(@Nullable PlainMethod plain, double limit, CompletableFuture<Void> rehearsal) {
        long start = System.nanoTime();
        Dataset dataset = showing("reading", () -> data.load(Objects.requireNonNull(file)));
        dataset.notes().forEach(note -> err().println("heb: note: " + note));
        double read = secondsSince(start);
        try (CtrlC ctrlC = new CtrlC()) {
            ctrlC.arm();
            start = System.nanoTime();
            rehearsal.join();
            FitResult outcome;
            String reason;
            try (Progress progress = new Progress(err())) {
                Budget budget = new Budget(limit, progress::show);
                outcome = solve(dataset, plain, budget);
                reason = reason(dataset, outcome, budget);
            }
            double solve = secondsSince(start);
            out().print(
                            json
                                    ? json(dataset, outcome, reason, read, solve)
                                    : text(dataset, outcome, reason, read, solve));
            out().flush();
            return outcome.certified() ? Exit.EXPECTED : Exit.UNDECIDED;
        }
    }

    private FitResult solve(Dataset dataset, @Nullable PlainMethod plain, Budget budget) {
        SparseRows sparse = dataset.sparse();
        if (plain == null && sparse != null && dataset.ball() != null) {
            return new WorkingSet(sparse, dataset.ball(), tolerance, budget).fit();
        }
        return plain == null
                ? Fitter.fit(dataset.objective(), dataset.set(), tolerance, budget)
                : plain.run(dataset.objective(), dataset.set(), tolerance, budget);
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private String json(Dataset dataset, FitResult outcome, String reason, double read, double solve) {
        int features = dataset.names().size();
        ObjectNode result = Json.object();
        result.set("objective", Json.number(outcome.objective()));
        result.set("lowerBound", Json.number(outcome.lowerBound()));
        dataset.names().forEach(result.putArray("names")::add);
        result.set("x", Json.vector(Arrays.copyOf(outcome.x(), features)));
        result.set("intercept", Json.number(dataset.intercept() ? outcome.x()[features] : 0));
        result.put("stop", outcome.certified() ? "certified" : "budget");
        result.put("reason", reason);
        result.put("method", method);
        result.put("rows", dataset.rows());
        result.put("target", dataset.target());
        ObjectNode leftOut = result.putObject("leftOut").put("rows", dataset.incomplete() + dataset.commented());
        leftOut.put("lines", dataset.otherLines());
        dataset.leftOut().forEach(leftOut.putArray("columns")::add);
        ArrayNode classes = result.putArray("classes");
        for (ClassCount label : dataset.classes()) {
            classes.addObject()
                    .put("label", label.label())
                    .put("class", label.sign())
                    .put("rows", label.rows());
        }
        L1Ball ball = dataset.ball();
        if (ball != null) {
            result.putObject("ball").put("radius", ball.radius()).put("binds", binds(ball, outcome.x()));
        }
        result.put("evaluations", outcome.evaluations());
        result.putObject("seconds").put("read", read).put("solve", solve);
        return Json.text(result);
    }

    private String reason(Dataset dataset, FitResult outcome, Budget budget) {
        if (outcome.certified()) {
            return outcome.objective() - outcome.lowerBound() <= tolerance * outcome.objective()
                    ? "the gap is within " + Numbers.brief(tolerance) + " of the objective"
                    : "the gap is within the objective's rounding error";
        }
        if (budget.isSpent()) {
            return Thread.currentThread().isInterrupted() ? "interrupted" : "out of time";
        }
        return method.equals(DEFAULT_METHOD) ? whyStalled(dataset, outcome.hardColumn()) : "the method's steps ran out";
    }

    /** The column is −1 if none is to blame. */
    static String whyStalled(Dataset dataset, int column) {
        if (column < 0) {
            return "the table is too ill-conditioned for floating point, and too large for exact arithmetic;"
                    + " centre the columns, and drop fill values and near copies";
        }
        boolean feature = column < dataset.names().size();
        return "doubles cannot hold the optimum, since large terms of column '"
                + (feature ? dataset.names().get(column) : dataset.target()) + "' cancel; centre it"
                + (feature ? ", or drop it if it nearly copies others" : "");
    }

    private String text(Dataset dataset, FitResult outcome, String reason, double read, double solve) {
        StringBuilder text = new StringBuilder(data.describe(dataset)).append("\n");
        coefficients(dataset, outcome.x(), text);
        double gap = outcome.objective() - outcome.lowerBound();
        text.append("\nobjective    " + Numbers.exact(outcome.objective()))
                .append("\nlower bound  " + Numbers.exact(outcome.lowerBound()))
                .append("\ngap          " + Numbers.digits(gap, 2))
                .append(
                        gap > 0 && outcome.lowerBound() > 0
                                ? " (" + Numbers.digits(gap / outcome.objective(), 2) + " of the objective)"
                                : "")
                .append(outcome.certified() ? "\ncertified    " : "\nunfinished   ")
                .append(reason)
                .append(dataset.ball() == null ? "" : "\nball         " + ball(dataset.ball(), outcome.x()))
                .append("\nwork         " + Numbers.count(outcome.evaluations(), "pass") + " over the data by "
                        + method)
                .append(String.format(Locale.ROOT, " in %.2f s, after %.2f s of reading\n", solve, read));
        return text.toString();
    }

    private static void coefficients(Dataset dataset, double[] x, StringBuilder text) {
        int features = dataset.names().size();
        String intercept = "(intercept)";
        int width = intercept.length();
        for (String name : dataset.names()) {
            width = Math.max(width, name.length());
        }
        int hidden = 0;
        for (int j = 0; j < x.length; j++) {
            String name = j < features ? dataset.names().get(j) : intercept;
            if (x[j] == 0 && j < features && features > FULL_TABLE) {
                hidden++;
            } else {
                text.append("  " + name + " ".repeat(width - name.length() + (x[j] < 0 ? 1 : 2)))
                        .append(Numbers.exact(x[j]) + "\n");
            }
        }
        if (hidden > 0) {
            text.append("  and " + Numbers.count(hidden, "coefficient") + " of 0\n");
        }
    }

    private static boolean binds(L1Ball ball, double[] x) {
        return Vectors.norm1(Arrays.copyOf(x, x.length - ball.free())) >= ball.radius() * (1 - 1e-9);
    }

    /** In R's quantreg, tau is the quantile. */
    private static String ball(L1Ball ball, double[] x) {
        return (binds(ball, x) ? "binds" : "does not bind")
                + "; --tau is the radius of an L1 ball on the coefficients, not a quantile";
    }
}

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** A peer of solve.py: ojAlgo on the whole dual LP. Takes FILE ROWS COLUMNS LOSS TAU; prints seconds and the optimum. */
public final class SolveOjAlgo {
    private SolveOjAlgo() {}

    public static void main(String[] args) throws IOException {
        int m = Integer.parseInt(args[1]);
        int n = Integer.parseInt(args[2]);
        boolean svm = args[3].equals("svm");
        boolean ball = !args[4].equals("none");
        // The variables are a weight for each row, and the ball's multiplier.
        double[][] columns = new double[n][m + 1];
        double[] cost = new double[m + 1];
        double[] lower = new double[m + 1];
        double[] upper = new double[m + 1];
        try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(Path.of(args[0]))))) {
            for (int i = 0; i < m; i++) {
                for (double[] column : columns) {
                    column[i] = in.readDouble();
                }
                double target = in.readDouble();
                cost[i] = -target;
                lower[i] = svm ? Math.min(0, target) : -1;
                upper[i] = svm ? Math.max(0, target) : 1;
            }
        }
        System.out.println("loaded");
        long start = System.nanoTime();
        cost[m] = ball ? Double.parseDouble(args[4]) : 0;
        upper[m] = ball ? Double.POSITIVE_INFINITY : 0;
        LinearSolver.Builder lp = LinearSolver.newBuilder(cost).lower(lower).upper(upper);
        for (double[] column : columns) {
            if (ball) {
                double[] negated = Arrays.stream(column).map(v -> -v).toArray();
                column[m] = -1;
                negated[m] = -1;
                lp.inequality(0, column);
                lp.inequality(0, negated);
            } else {
                lp.equality(0, column);
            }
        }
        Optimisation.Options options = new Optimisation.Options();
        options.sparse = false;
        Optimisation.Result result = lp.build(options).solve();
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("ojAlgo says " + result.getState());
        }
        System.out.println((System.nanoTime() - start) / 1e9 + " " + -result.getValue());
    }
}

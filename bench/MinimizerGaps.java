import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Minimizer;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;

/**
 * Compares Minimizer, given only its number of calls, with the best of four normalised steps α/√k on ten standard
 * nonsmooth problems. Each is also run with h, and with all lengths, multiplied by 1e6 and 1e-6. The four α are scaled with
 * the lengths, so they stay tuned. Exits with 1 unless, at every scale, Minimizer's gap is never over ten times theirs and
 * is a thousand times smaller on six problems.
 */
public final class MinimizerGaps {
    private static final int CALLS = 40_000;

    /** A gap below this share of the start's is rounding, and counts as this. */
    private static final double FLOOR = 1e-16;

    private MinimizerGaps() {}

    /** Returns h(x), and adds a subgradient to g. */
    private interface Oracle {
        double at(double[] x, double[] g);
    }

    private record Problem(String name, double[] start, double optimum, Oracle oracle) {}

    /** The function height·h(x/length). */
    private record Scaled(Problem problem, double height, double length) implements Objective {
        @Override
        public int dimension() {
            return problem.start().length;
        }

        @Override
        public double value(double[] x) {
            return height * problem.oracle().at(vector(x.length, i -> x[i] / length), new double[x.length]);
        }

        @Override
        public void subgradient(double[] x, double[] into) {
            double[] g = new double[x.length];
            problem.oracle().at(vector(x.length, i -> x[i] / length), g);
            Arrays.setAll(into, i -> height / length * g[i]);
        }

        double[] start() {
            return vector(dimension(), i -> length * problem.start()[i]);
        }

        double gap(double value) {
            double gap = (value / height - problem.optimum()) / (value(start()) / height - problem.optimum());
            if (gap < -1e-12) {
                throw new IllegalStateException(problem.name() + " has a value below its stated optimum");
            }
            return Math.max(FLOOR, gap);
        }

        double minimizerGap() {
            return gap(Minimizer.of(this, new WholeSpace())
                    .maxCalls(CALLS)
                    .minimize(start())
                    .value());
        }

        /** The steps α/√k are judged by their best point too. */
        double tunedGap() {
            double[] least = {value(start())};
            DoubleStream.of(0.01, 0.1, 1, 10)
                    .forEach(alpha -> Solver.run(
                            StepRule.normalized(this, new WholeSpace()),
                            new Decaying(alpha * length, 0.5, CALLS),
                            start(),
                            (k, size, x) -> {
                                least[0] = Math.min(least[0], value(x));
                                return true;
                            }));
            return gap(least[0]);
        }
    }

    public static void main(String[] args) {
        double[][] scales = {{1, 1}, {1e6, 1}, {1e-6, 1}, {1, 1e6}, {1, 1e-6}};
        double[] worst = new double[scales.length];
        int[] wins = new int[scales.length];
        System.out.println("| problem | as stated | h × 1e6 | h × 1e-6 | lengths × 1e6 | lengths × 1e-6 |");
        for (Problem problem : problems()) {
            System.out.printf(Locale.ROOT, "| %s, n = %d |", problem.name(), problem.start().length);
            for (int s = 0; s < scales.length; s++) {
                Scaled h = new Scaled(problem, scales[s][0], scales[s][1]);
                double ours = h.minimizerGap();
                double tuned = h.tunedGap();
                worst[s] = Math.max(worst[s], ours / tuned);
                wins[s] += 1000 * ours <= tuned ? 1 : 0;
                System.out.printf(Locale.ROOT, " %.0e / %.0e |", ours, tuned);
            }
            System.out.println();
        }
        System.out.println("largest ratio: " + Arrays.toString(worst));
        System.out.println("a thousand times smaller: " + Arrays.toString(wins));
        System.exit(
                Arrays.stream(worst).allMatch(r -> r <= 10)
                                && Arrays.stream(wins).allMatch(w -> w >= 6)
                        ? 0
                        : 1);
    }

    private static List<Problem> problems() {
        double[] alternating = vector(20, i -> i < 10 ? i + 1 : -(i + 1));
        double[][] goffin = matrix(50, 50, (i, j) -> (i == j ? 50 : 0) - 1);
        double[][] hilbert = matrix(50, 50, (i, j) -> 1.0 / (i + j + 1));
        double[] ones = vector(50, i -> 1);
        return List.of(
                new Problem("Goffin", vector(50, i -> i - 24.5), 0, oracle(new MaxAffine(goffin, new double[50]))),
                new Problem("MAXQ", alternating, 0, MinimizerGaps::maxq),
                new Problem("MAXL", alternating, 0, maxAbs(matrix(20, 20, (i, j) -> i == j ? 1 : 0))),
                new Problem("chained LQ", vector(50, i -> -0.5), -49 * Math.sqrt(2), MinimizerGaps::chainedLq),
                ladWithOutliers(),
                new Problem("MXHILB", ones, 0, maxAbs(hilbert)),
                new Problem("L1HILB", ones, 0, oracle(new Lad(hilbert, new double[50]))),
                new Problem("chained CB3 I", vector(50, i -> 2), 2 * 49, MinimizerGaps::chainedCb3),
                maxquad(),
                rosenSuzuki());
    }

    private static double maxq(double[] x, double[] g) {
        int i = largest(vector(x.length, j -> x[j] * x[j]));
        g[i] += 2 * x[i];
        return x[i] * x[i];
    }

    private static double chainedLq(double[] x, double[] g) {
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            double excess = x[i] * x[i] + x[i + 1] * x[i + 1] - 1;
            sum += -x[i] - x[i + 1] + Math.max(0, excess);
            g[i] += excess > 0 ? 2 * x[i] - 1 : -1;
            g[i + 1] += excess > 0 ? 2 * x[i + 1] - 1 : -1;
        }
        return sum;
    }

    private static double chainedCb3(double[] x, double[] g) {
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            double a = x[i];
            double b = x[i + 1];
            double[] pieces = {a * a * a * a + b * b, (2 - a) * (2 - a) + (2 - b) * (2 - b), 2 * Math.exp(b - a)};
            double[][] slopes = {{4 * a * a * a, 2 * b}, {2 * a - 4, 2 * b - 4}, {-pieces[2], pieces[2]}};
            int j = largest(pieces);
            sum += pieces[j];
            g[i] += slopes[j][0];
            g[i + 1] += slopes[j][1];
        }
        return sum;
    }

    /** Ten of the 100 targets are outliers. The planted point is taken for the optimum; a run that goes below it is an error. */
    private static Problem ladWithOutliers() {
        Random random = new Random(1);
        double[][] rows = matrix(100, 20, (i, j) -> random.nextGaussian());
        double[] planted = vector(20, j -> random.nextGaussian());
        Lad h = new Lad(rows, vector(100, i -> dot(rows[i], planted) + (i < 10 ? 10 * random.nextGaussian() : 0)));
        return new Problem("LAD with outliers", new double[20], h.value(planted), oracle(h));
    }

    /** Lemaréchal's five quadratics, from the origin, where all of them tie. */
    private static Problem maxquad() {
        double[][][] a = new double[5][][];
        for (int piece = 0; piece < 5; piece++) {
            int k = piece + 1;
            a[piece] = matrix(
                    10,
                    10,
                    (i, j) -> i == j
                            ? 0
                            : Math.exp((Math.min(i, j) + 1.0) / (Math.max(i, j) + 1))
                                    * Math.cos((i + 1) * (j + 1))
                                    * Math.sin(k));
            for (int i = 0; i < 10; i++) {
                a[piece][i][i] = (i + 1) / 10.0 * Math.abs(Math.sin(k))
                        + Arrays.stream(a[piece][i]).map(Math::abs).sum();
            }
        }
        double[][] b = matrix(5, 10, (k, i) -> -Math.exp((i + 1.0) / (k + 1)) * Math.sin((i + 1) * (k + 1)));
        return new Problem("MAXQUAD", new double[10], -0.8414083345964181, maxOfQuadratics(a, b, new double[5]));
    }

    /** The objective, and the objective plus ten times each of three constraints. */
    private static Problem rosenSuzuki() {
        double[][] squares = {{1, 1, 2, 1}, {11, 11, 12, 11}, {11, 21, 12, 21}, {11, 11, 12, 1}};
        double[][] b = {{-5, -5, -21, 7}, {5, -15, -11, -3}, {-15, -5, -21, -3}, {15, -15, -21, -3}};
        double[][][] a = Arrays.stream(squares)
                .map(d -> matrix(4, 4, (i, j) -> i == j ? d[i] : 0))
                .toArray(double[][][]::new);
        return new Problem("Rosen-Suzuki", new double[4], -44, maxOfQuadratics(a, b, new double[] {0, -80, -100, -50}));
    }

    /** The largest of x·A_k·x + b_k·x + c_k, for symmetric A_k. */
    private static Oracle maxOfQuadratics(double[][][] a, double[][] b, double[] c) {
        return (x, g) -> {
            double[][] ax = matrix(c.length, x.length, (k, i) -> dot(a[k][i], x));
            double[] pieces = vector(c.length, k -> dot(ax[k], x) + dot(b[k], x) + c[k]);
            int k = largest(pieces);
            Arrays.setAll(g, i -> 2 * ax[k][i] + b[k][i]);
            return pieces[k];
        };
    }

    private static Oracle maxAbs(double[][] rows) {
        int m = rows.length;
        return oracle(new MaxAffine(
                matrix(2 * m, rows[0].length, (i, j) -> i < m ? rows[i][j] : -rows[i - m][j]), new double[2 * m]));
    }

    private static Oracle oracle(Objective h) {
        return (x, g) -> {
            h.subgradient(x, g);
            return h.value(x);
        };
    }

    private static int largest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        return largest;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double[] vector(int length, IntToDoubleFunction entry) {
        double[] vector = new double[length];
        Arrays.setAll(vector, entry);
        return vector;
    }

    private interface Entry {
        double at(int i, int j);
    }

    private static double[][] matrix(int rows, int columns, Entry entry) {
        return IntStream.range(0, rows)
                .mapToObj(i -> vector(columns, j -> entry.at(i, j)))
                .toArray(double[][]::new);
    }
}

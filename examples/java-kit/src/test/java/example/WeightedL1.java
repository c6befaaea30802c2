package example;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Objective;

/** Σ w_i·|x_i| on a ball. The solution is 0, and h(x) ≥ min w·‖x‖₁ ≥ min w·‖x‖, so θ = 1, c = min w and G = ‖w‖. */
final class WeightedL1 implements Family {
    @Override
    public String name() {
        return "weighted-l1";
    }

    @Override
    public Exponents exponents() {
        return Exponents.only(1);
    }

    @Override
    public Problem draw(int dimension, double theta, Knobs knobs) {
        double[] w = new double[dimension];
        Arrays.setAll(w, i -> knobs.between(1, 3));
        double c = Arrays.stream(w).min().orElseThrow();
        double bound = Math.sqrt(Arrays.stream(w).map(v -> v * v).sum());
        Box origin = new Box(new double[dimension], new double[dimension]);
        Certificate truth = new Certificate(0, origin, new Constants(c, bound, 1));
        return new Problem(name(), new Sum(w), new L2Ball(knobs.logBetween(1, 100)), truth);
    }

    private record Sum(double[] w) implements Objective {
        @Override
        public int dimension() {
            return w.length;
        }

        @Override
        public double value(double[] x) {
            return IntStream.range(0, w.length)
                    .mapToDouble(i -> w[i] * Math.abs(x[i]))
                    .sum();
        }

        @Override
        public void subgradient(double[] x, double[] into) {
            Arrays.setAll(into, i -> w[i] * Math.signum(x[i]));
        }
    }
}

package example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Example;
import org.hebverify.kit.ConvexSetContract;
import org.hebverify.kit.ObjectiveContract;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Simplex;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Minimizer;
import org.hebverify.solver.Minimum;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;

/**
 * Robust regression over a simplex: which shares of five substances gave a spectrum that has spikes in it? The class
 * inherits the laws for its own loss and its own set, and then minimises the one over the other.
 */
class UnmixingTest implements ObjectiveContract, ConvexSetContract {
    private static final double[] SHARES = {0.5, 0.3, 0, 0.15, 0.05};
    private static final double[] EVEN = {0.2, 0.2, 0.2, 0.2, 0.2};

    /** Five overlapping peaks on 60 channels. Every seventh channel has a spike, far taller than the peaks. */
    @Override
    public Objective objective() {
        double[][] pure = new double[60][SHARES.length];
        double[] measured = new double[60];
        for (int channel = 0; channel < 60; channel++) {
            measured[channel] = channel % 7 == 0 ? 20 : 0;
            for (int j = 0; j < SHARES.length; j++) {
                pure[channel][j] = Math.exp(-Math.pow((channel - 10.0 * (j + 1)) / 9, 2));
                measured[channel] += SHARES[j] * pure[channel][j];
            }
        }
        return new SpikeLoss(pure, measured);
    }

    @Override
    public ConvexSet set(int dimension) {
        return new CappedSimplex(0.4);
    }

    /** Fewer than three shares of at most 0.4 cannot sum to 1. */
    @Override
    public List<Integer> dimensions() {
        return List.of(3, 5, 20);
    }

    @Example
    void theSharesAreFoundDespiteTheSpikes() {
        Minimum result =
                Minimizer.of(objective(), new Simplex()).maxCalls(10_000).minimize(EVEN);
        assertArrayEquals(SHARES, result.point(), 1e-9);
        assertEquals(Minimum.Stop.MAX_CALLS, result.stop());
    }

    @Example
    void aCapHoldsTheLargestShareDown() {
        Minimum result = Minimizer.of(objective(), set(5)).maxCalls(10_000).minimize(EVEN);
        assertEquals(0.4, result.point()[0], 1e-9);
    }

    /** The penalty f = ½λ‖x − EVEN‖² on the simplex. It is alike in all directions, so its operator shrinks and then projects. */
    @Example
    void aProximalStepDrawsTheSharesTowardsAPrior() {
        double lambda = 1000;
        StepRule rule = StepRule.proximal(objective(), (y, alpha) -> {
            Arrays.setAll(y, j -> (y[j] + alpha * lambda * EVEN[j]) / (1 + alpha * lambda));
            new Simplex().project(y);
        });
        double[] shares = Solver.run(rule, new Decaying(1 / lambda, 1, 2000), SHARES);
        assertArrayEquals(EVEN, shares, 0.02);
        assertTrue(objective().value(shares) < objective().value(EVEN));
    }

    /** A common shortcut. It lands in the simplex, but not at the nearest point, so a solver would settle in the wrong place. */
    @Example
    void clippingAndDividingIsNoProjection() {
        ConvexSetContract shortcut = dimension -> new ConvexSet() {
            @Override
            public void project(double[] x) {
                double sum = Arrays.stream(x).filter(v -> v > 0).sum();
                Arrays.setAll(x, j -> sum > 0 ? Math.max(0, x[j]) / sum : 1.0 / x.length);
            }

            @Override
            public double squaredDiameter() {
                return 2;
            }
        };
        String report =
                assertThrows(AssertionError.class, shortcut::setObeysTheLaws).getMessage();
        assertTrue(report.contains("`project` does not give the nearest point"), report);
    }
}

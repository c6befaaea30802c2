package example;

import java.util.Arrays;
import org.hebverify.problem.Objective;

/**
 * How badly a mixture of pure spectra explains a measured one. Spikes only add to a measurement, so a reading above the
 * mixture costs a third as much as one below it. This is quantile regression.
 *
 * @param pure one row for each channel, with one entry for each substance
 * @param measured one reading for each channel
 */
record SpikeLoss(double[][] pure, double[] measured) implements Objective {
    @Override
    public int dimension() {
        return pure[0].length;
    }

    @Override
    public double value(double[] shares) {
        double sum = 0;
        for (int channel = 0; channel < pure.length; channel++) {
            double residual = residual(channel, shares);
            sum += slope(residual) * residual;
        }
        return sum;
    }

    @Override
    public void subgradient(double[] shares, double[] into) {
        Arrays.fill(into, 0);
        for (int channel = 0; channel < pure.length; channel++) {
            double slope = slope(residual(channel, shares));
            for (int j = 0; j < into.length; j++) {
                into[j] += slope * pure[channel][j];
            }
        }
    }

    private static double slope(double residual) {
        return residual > 0 ? 0.75 : -0.25;
    }

    private double residual(int channel, double[] shares) {
        double residual = -measured[channel];
        for (int j = 0; j < shares.length; j++) {
            residual += pure[channel][j] * shares[j];
        }
        return residual;
    }
}

package org.hebverify.solver;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hebverify.internal.base.Require;
import org.hebverify.problem.Constants;

/**
 * Algorithm DS-SG, descending stairs: each stair is FixedSG with a smaller step, and divides the error bound by β.
 *
 * @param beta above 1
 * @param stairs the number of stairs, M
 * @param omega Ω_1, a bound on the squared distance from the start to the solutions
 * @param constants c, G and θ
 */
public record DsSg(double beta, int stairs, double omega, Constants constants) implements Schedule {
    /** Checks the ranges. */
    public DsSg {
        Require.that(beta > 1 && Double.isFinite(beta), "beta", "finite and above 1", beta);
        Require.nonNegative("stairs", stairs);
        Require.positive("omega", omega);
        Require.positive("G", constants.G());
    }

    @Override
    public Stream<Stage> stages() {
        double theta = constants.theta();
        double gamma = constants.gamma();
        double kappa = constants.kappa();
        double k1 = theta * kappa * kappa * Math.pow(beta, gamma) * Math.log(2 * beta) * Math.pow(omega, 1 - 1 / theta);
        double alpha1 = 2 * constants.c() / (constants.G() * constants.G()) * Math.pow(omega / (2 * beta), gamma);
        return IntStream.range(0, stairs).mapToObj(m -> {
            long steps = (long) Math.ceil(Math.pow(beta, m * (1 - theta) / theta) * k1);
            double alpha = Math.pow(beta, -m * gamma) * alpha1;
            return new Stage(steps, k -> alpha);
        });
    }
}

package org.hebverify.solver;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hebverify.internal.base.Require;
import org.hebverify.problem.Constants;

/**
 * The steps that make the key recursion least: α_k = c·E_k^γ/G², where E_1 = Ω and E_(k+1) = E_k − E_k^(2γ)/κ². Then
 * e_k ≤ E_k, if Ω^(2γ−1) ≤ min(θ, ½)·κ². For θ = 1 they are Goffin's geometric steps.
 *
 * @param constants c, G and θ
 * @param omega Ω, a bound on the squared distance from the start to the solutions; Ω^(2γ−1) is at most κ²
 * @param steps the number of steps
 */
public record OptimalSteps(Constants constants, double omega, long steps) implements Schedule {
    /** Checks the ranges. */
    public OptimalSteps {
        Require.positive("omega", omega);
        Require.positive("G", constants.G());
        Require.nonNegative("steps", (double) steps);
        Require.that(gain(constants, omega) <= 1, "omega", "small enough that E_2 is not negative", omega);
    }

    /** The bounds E_1, E_2, … on the error, one more than there are steps. */
    public DoubleStream errors() {
        return DoubleStream.iterate(omega, e -> e * (1 - gain(constants, e))).limit(steps + 1);
    }

    private static double gain(Constants constants, double error) {
        // Squared last, since κ² alone may overflow.
        return Math.pow(Math.pow(error, constants.gamma() - 0.5) / constants.kappa(), 2);
    }

    @Override
    public Stream<Stage> stages() {
        double factor = constants.c() / (constants.G() * constants.G());
        return errors().limit(steps)
                .map(e -> factor * Math.pow(e, constants.gamma()))
                .mapToObj(alpha -> new Stage(1, k -> alpha));
    }
}

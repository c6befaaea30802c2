package org.hebverify.internal.tool.reproduce;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.LinearProgram;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.internal.instance.truth.Spectrum;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Svm;

/**
 * A problem of the experiments, with its optimum from the LP.
 *
 * @param bound G, the bound on subgradients that the methods are told
 */
record Instance(Polyhedral f, L1Ball ball, double bound, LinearProgram.Optimum optimum) {
    private static final int ROWS = 100;
    private static final int COLUMNS = 50;

    /** G = √m·‖E‖₂ gives the paper's G = 160; the sum of the column norms, which it names, is about 500. */
    static Instance of(Lad lad, double tau) {
        return solved(lad, tau, Math.sqrt(lad.terms()) * Spectrum.of(lad.rows()).greatest());
    }

    /** G is the sum of the row norms, as in the paper. */
    static Instance of(Svm svm, double tau) {
        return solved(
                svm, tau, Arrays.stream(svm.rows()).mapToDouble(Vectors::norm).sum());
    }

    static Instance randomLad(long seed) {
        Random random = new Random(Seeds.derive(seed, 1));
        return of(new Lad(matrix(random), normal(random, ROWS)), 1);
    }

    static Instance randomSvm(long seed) {
        Random random = new Random(Seeds.derive(seed, 2));
        double[][] rows = matrix(random);
        return of(
                new Svm(
                        rows,
                        Arrays.stream(normal(random, ROWS))
                                .map(v -> v < 0 ? -1 : 1)
                                .toArray()),
                2);
    }

    double omega() {
        return ball.squaredDiameter();
    }

    Constants constants(double c) {
        return new Constants(c, bound, 1);
    }

    /** Gaussian data have one solution, so this is d(x, X)². */
    double squaredDistance(double[] x) {
        double distance = Vectors.distance(x, optimum.x());
        return distance * distance;
    }

    private static Instance solved(Objective h, double tau, double bound) {
        Polyhedral f = Families.polyhedral(h).orElseThrow();
        L1Ball ball = new L1Ball(tau);
        return new Instance(f, ball, bound, LinearProgram.solve(f, ball));
    }

    private static double[][] matrix(Random random) {
        return Vectors.rows(ROWS, i -> normal(random, COLUMNS));
    }

    /** {@link Random} specifies this algorithm, so it draws the same numbers on every JDK. */
    private static double[] normal(Random random, int count) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }
}

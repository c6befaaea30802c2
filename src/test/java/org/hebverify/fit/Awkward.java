package org.hebverify.fit;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Svm;

/** Seeded data of the kinds that trouble a fit. The last column is all ones. */
record Awkward(double[][] rows, double[] targets) {
    enum Features {
        GAUSSIAN,
        BINARY,
        HEAVY_TAILED,
        RARE,
        COLLINEAR,
        NEARLY_COLLINEAR,
        CONSTANT,
        BADLY_SCALED,
        REPEATED_ROWS
    }

    enum Noise {
        NONE,
        GAUSSIAN,
        WHOLE,
        OUTLIERS,
        NEARLY_TIED
    }

    static Awkward of(Features features, Noise noise, int m, int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] scale = new double[n];
        Arrays.setAll(
                scale, j -> features == Features.BADLY_SCALED && j < n - 1 ? Math.pow(10, random.nextInt(-6, 7)) : 1);
        double[] planted = new double[n];
        Arrays.setAll(planted, j -> random.nextInt(-2, 3) / scale[j]);
        double[][] rows = new double[m][n];
        double[] targets = new double[m];
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n - 1; j++) {
                double normal = random.nextGaussian();
                rows[i][j] = switch (features) {
                    case GAUSSIAN, BADLY_SCALED -> normal * scale[j];
                    case BINARY -> normal > 0 ? 1 : 0;
                    case HEAVY_TAILED -> Math.exp(3 * normal);
                    case RARE -> j % 2 == 0 ? normal : random.nextInt(m) < 3 ? 1 : 0;
                    case COLLINEAR -> j % 3 == 2 ? rows[i][j - 1] - 0.3 * rows[i][j - 2] : normal;
                    case NEARLY_COLLINEAR -> j == 1 ? rows[i][0] + 1e-4 * normal : normal;
                    case CONSTANT -> j < 2 ? 3 * j : normal;
                    case REPEATED_ROWS -> i % 3 > 0 ? rows[i - 1][j] : normal;
                };
            }
            rows[i][n - 1] = 1;
            targets[i] = Vectors.dot(rows[i], planted) + draw(noise, random);
        }
        return new Awkward(rows, targets);
    }

    private static double draw(Noise noise, SplittableRandom random) {
        return switch (noise) {
            case NONE -> 0;
            case GAUSSIAN -> random.nextGaussian();
            case WHOLE -> random.nextInt(-1, 2);
            case OUTLIERS -> random.nextInt(10) == 0 ? 1e6 * random.nextGaussian() : 0;
            case NEARLY_TIED -> (random.nextInt(10) == 0 ? 1 : 1e-7) * random.nextGaussian();
        };
    }

    Objective loss(boolean svm) {
        return svm
                ? new Svm(rows, Arrays.stream(targets).map(y -> y > 0 ? 1 : -1).toArray())
                : new Lad(rows, targets);
    }
}

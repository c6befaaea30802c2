package org.hebverify.internal.instance.random;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.EnumSet;
import java.util.Set;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Problem;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.Spectrum;
import org.hebverify.problem.Objective;

/**
 * How hard a problem is, read from its numbers.
 *
 * @param condition the largest singular value of its matrix over the least; NaN if it has no matrix
 * @param zeros the share of that matrix's entries that are zero
 * @param height |h*| over G times the set's diameter, which is the most that h can vary there
 */
public record Difficulty(double condition, double zeros, int rows, double height) {
    public static final double ILL_CONDITIONED = 100;
    public static final double SPARSE = 0.9;
    public static final int TALL = 200;
    public static final double FAR = 1e4;

    /** Each of these makes a problem hard. */
    public enum Trait {
        ILL_CONDITIONED("ill-conditioned"),
        SPARSE("sparse"),
        TALL("tall"),
        FAR("h* far from 0");

        private final String words;

        Trait(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public static Difficulty of(Problem problem) {
        Certificate certificate = problem.certificate();
        double variation = certificate.constants().G() * sqrt(problem.set().squaredDiameter());
        double height = abs(certificate.optimum()) / variation;
        Objective h = Composite.split(problem.objective()).base();
        double[][] matrix = Families.find(h).map(family -> family.matrix(h)).orElse(new double[0][]);
        if (matrix.length == 0) {
            return new Difficulty(Double.NaN, 0, 0, height);
        }
        double zeros = 0;
        for (double[] row : matrix) {
            for (double entry : row) {
                zeros += entry == 0 ? 1 : 0;
            }
        }
        int n = h.dimension();
        return new Difficulty(
                n == 1 ? 1 : Spectrum.of(matrix).condition(), zeros / (matrix.length * n), matrix.length, height);
    }

    private boolean has(Trait trait) {
        return switch (trait) {
            case ILL_CONDITIONED -> condition >= ILL_CONDITIONED;
            case SPARSE -> zeros >= SPARSE;
            case TALL -> rows >= TALL;
            case FAR -> height >= FAR;
        };
    }

    public Set<Trait> traits() {
        Set<Trait> traits = EnumSet.allOf(Trait.class);
        traits.removeIf(trait -> !has(trait));
        return traits;
    }

    public boolean isHard() {
        return !traits().isEmpty();
    }
}

package org.hebverify.internal.instance.family;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Vectors.times;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.family.PlantedMinimizer.Place;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.internal.instance.truth.Spectrum;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.LdRegression;

/** L_d regression with d = 1/θ: an exact fit for any d, or for d ≥ 2 residuals that balance at the planted minimiser. */
final class LdFamily extends GeneratedFamily<LdRegression> {
    LdFamily(boolean composite) {
        super("ld", LdRegression.class, Exponents.ALL.below(1), composite, "rows", "targets", "d", "minimizer");
    }

    @Override
    public double roundTheta(double theta) {
        return 1 / Numbers.tidy(1 / theta);
    }

    @Override
    public Problem draw(int n, double theta, Knobs knobs) {
        PlantedMinimizer planted = PlantedMinimizer.draw(n, false, composite ? Place.ORIGIN : Place.ANYWHERE, knobs);
        double[] z = planted.point();
        double d = power(theta);
        double scale = PlantedMinimizer.decade(knobs);
        List<double[]> matrix = Matrices.frame(n, scale, knobs.logBetween(1, 2), knobs);
        for (int extra = knobs.choice(4); extra > 0; extra--) {
            matrix.add(Matrices.gaussian(n, scale / 2 / sqrt(n), knobs));
        }
        double residual = residual(d, scale * planted.length(), knobs);
        RowsBuilder rows = new RowsBuilder();
        for (double[] row : matrix) {
            rows.add(row, Vectors.dot(row, z) - residual);
            if (residual > 0) {
                // Half the row needs 2^(1/(d − 1)) times the residual to pull back as hard.
                double[] half = times(0.5, row);
                rows.add(half, Vectors.dot(half, z) + residual * pow(2, 1 / (d - 1)));
            }
        }
        if (residual > 0 && Vectors.norm(planted.normal()) > 0) {
            double[] outwards = times(scale, planted.normal());
            rows.add(outwards, Vectors.dot(outwards, z) + residual);
        }
        double slope = scale * pow(scale * planted.length(), d - 1);
        double l1 = l1(slope, knobs);
        return Certifier.certify(Composite.of(new LdRegression(rows.matrix(), rows.column(), d, z), l1), planted.set());
    }

    /** The first 2n rows balance in pairs, and the others fit exactly. What lifts h is a row of zeros with a far target. */
    @Override
    public Problem draw(int n, double theta, Knobs knobs, Hardship hardship) {
        PlantedMinimizer planted = PlantedMinimizer.draw(n, false, composite ? Place.ORIGIN : Place.ANYWHERE, knobs);
        double[] z = planted.point();
        double d = power(theta);
        double scale = PlantedMinimizer.decade(knobs);
        double[][] matrix = hardship.matrix(n, scale, knobs);
        double residual = residual(d, scale * planted.length(), knobs);
        RowsBuilder rows = new RowsBuilder();
        for (int i = 0; i < matrix.length; i++) {
            double share = i < n ? 1 : i < 2 * n && residual > 0 ? pow(2, 1 / (d - 1)) : 0;
            rows.add(matrix[i], Vectors.dot(matrix[i], z) - share * residual);
        }
        double l1 = l1(scale * pow(scale * planted.length(), d - 1), knobs);
        Supplier<Problem> certified = () -> Certifier.certify(
                Composite.of(new LdRegression(rows.matrix(), rows.column(), d, z), l1), planted.set());
        if (hardship.height() > 0) {
            double lift =
                    hardship.lift(certified.get().certificate().constants().G(), planted.set(), knobs);
            rows.add(new double[n], pow(lift, 1 / d));
        }
        return certified.get();
    }

    private double power(double theta) {
        return roundTheta(theta) == theta ? Numbers.tidy(1 / theta) : 1 / theta;
    }

    /** Half of the problems with d ≥ 2 are no exact fit. */
    private static double residual(double d, double height, Knobs knobs) {
        return d < 2 ? 0 : height * max(0, knobs.between(-0.5, 0.5));
    }

    /** A row of zeros only adds a constant to h, so it takes no part in c and G. */
    @Override
    Certificate certify(LdRegression h, Certifier on) {
        RowsBuilder rows = new RowsBuilder();
        double constant = 0;
        for (int i = 0; i < h.terms(); i++) {
            if (Vectors.maxAbs(h.rows()[i]) > 0) {
                rows.add(h.rows()[i], h.targets()[i]);
            } else {
                constant += pow(abs(h.targets()[i]), h.d());
            }
        }
        if (rows.vectors().isEmpty()) {
            throw Uncertifiable.constant();
        }
        return certify(new LdRegression(rows.matrix(), rows.column(), h.d(), h.minimizer()), constant, on);
    }

    /**
     * With σ the least singular value and y = x − x*: Σ|a_i·y|^d ≥ σ^d·‖y‖^d for d ≤ 2, and m^(1 − d/2) times that
     * above. With a residual at x*, |t|^d lies 2^(1 − d)·|Δt|^d above its tangent for d > 2, and Δt² for d = 2.
     */
    private static Certificate certify(LdRegression h, double constant, Certifier on) {
        double[] z = h.minimizer();
        double d = h.d();
        int m = h.terms();
        double[] residuals = residuals(h);
        double[] sizes = sizes(h);
        boolean exactFit = fitsExactly(h);
        double[] gradient = new double[z.length];
        double gradientSize = 0;
        if (!exactFit) {
            if (d < 2) {
                throw new Uncertifiable("for d < 2 the minimizer leaves no residual");
            }
            h.subgradient(z, gradient);
            for (int i = 0; i < m; i++) {
                gradientSize += d * d * pow(abs(residuals[i]), d - 2) * sizes[i] * Vectors.norm(h.rows()[i]);
            }
        }
        double miss = on.requireStationary("minimizer", z, gradient, gradientSize);
        Spectrum spectrum = Certifier.fullRank(h.rows());
        double c = pow(spectrum.least(), d) * min(1, pow(m, 1 - d / 2));
        c *= exactFit || d == 2 ? 1 : pow(2, 1 - d);

        double[] slopes = termSlopes(h, on.set());
        double widest = Vectors.norm(residuals) + spectrum.greatest() * Geometry.farthest(on.set(), z);
        double byNorm = d * pow(widest, d - 1) * max(1, pow(m, 1 - d / 2));
        double bound = spectrum.greatest() * min(byNorm, Vectors.norm(slopes));
        return new Certificate(
                constant + (exactFit ? 0 : h.value(z)) + on.l1() * Vectors.norm1(z),
                Geometry.point(z),
                on.constants(c, bound, 1 / d, z),
                d == 2,
                exactFit ? Vectors.norm(residuals) / spectrum.least() : drift(h, residuals, c, miss),
                Vectors.norm(sizes) / spectrum.least());
    }

    /**
     * How far a slope of {@code miss} can move the minimiser, for d ≥ 2. The slope of |t|^d changes by at least
     * |r|^(d − 2) per unit from t = r; where residuals vanish, the growth alone bounds it.
     */
    private static double drift(LdRegression h, double[] residuals, double c, double miss) {
        if (miss == 0) {
            return 0;
        }
        double[][] weighted =
                Vectors.rows(residuals.length, i -> times(pow(Math.abs(residuals[i]), h.d() / 2 - 1), h.rows()[i]));
        double least = Spectrum.of(weighted).least();
        return min(miss / least / least, pow(miss / c, 1 / (h.d() - 1)));
    }

    private static double[] residuals(LdRegression h) {
        return Vectors.of(h.terms(), i -> h.residual(i, h.minimizer()));
    }

    /** The size of the numbers in each residual. */
    private static double[] sizes(LdRegression h) {
        return Vectors.of(h.terms(), i -> Polyhedral.magnitude(h.rows()[i], h.targets()[i], h.minimizer()));
    }

    /** Row by row, or one large row would excuse a real residual in the others. */
    private static boolean fitsExactly(LdRegression h) {
        double[] residuals = residuals(h);
        double[] sizes = sizes(h);
        return IntStream.range(0, sizes.length)
                .allMatch(i -> Math.abs(residuals[i]) <= Certifier.tolerance(h.minimizer()) * sizes[i]);
    }

    /** For each row, the largest d·|residual|^(d − 1) on the set. */
    private static double[] termSlopes(LdRegression h, ConvexSet set) {
        return Vectors.of(h.terms(), i -> h.d() * pow(Geometry.swing(set, h.rows()[i], h.targets()[i]), h.d() - 1));
    }

    @Override
    double termBound(LdRegression h, ConvexSet set) {
        double[] slopes = termSlopes(h, set);
        Arrays.setAll(slopes, i -> slopes[i] * Vectors.norm(h.rows()[i]));
        return Vectors.maxAbs(slopes);
    }

    @Override
    public LdRegression rescaled(LdRegression h, double s, double factor) {
        double root = pow(factor, 1 / h.d());
        return new LdRegression(
                Matrices.times(root / s, h.rows()), times(root, h.targets()), h.d(), times(s, h.minimizer()));
    }

    @Override
    public double[][] matrix(LdRegression h) {
        return h.rows();
    }

    @Override
    public double stepCost(LdRegression h) {
        return h.terms() * (h.dimension() + 30.0);
    }

    @Override
    public String shape(LdRegression h, Certificate certificate) {
        return fitsExactly(h) ? "exact-fit" : "residuals";
    }

    @Override
    public Digits[] term(LdRegression h, int i, Digits[] x) {
        Digits[] row = Digits.of(h.rows()[i]);
        Digits r = Digits.dot(row, x).minus(Digits.of(h.targets()[i]));
        Digits d = Digits.of(h.d());
        Digits slope = d.times(r.abs().pow(d.minus(Digits.ONE))).times(Digits.of(r.signum()));
        return Digits.scaled(slope, row);
    }
}

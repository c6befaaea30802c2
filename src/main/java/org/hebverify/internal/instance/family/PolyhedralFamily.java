package org.hebverify.internal.instance.family;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Vectors.times;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.PlantedMinimizer.Place;
import org.hebverify.internal.instance.truth.Polyhedral;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.FiniteSum;
import org.hebverify.problem.Objective;

/**
 * What the three families with θ = 1 share: each is a matrix and a column. A planted problem is built around a chosen
 * minimiser, which keeps κ small enough for DS-SG. A flat one has a segment or a face of solutions. One of whole or
 * Gaussian numbers is unplanted and keeps the suite honest. The certifier is told none of this.
 */
abstract class PolyhedralFamily<H extends Objective> extends GeneratedFamily<H> {
    /** Flat solution sets are certified by listing vertices, which is quick up to here. */
    private static final int FLAT_DIMENSIONS = 3;

    enum Shape {
        PLANTED,
        FLAT,
        WHOLE_NUMBERS,
        GAUSSIAN
    }

    /**
     * How to build an objective. A planted one has a core that bends at the minimiser in every direction, a pull
     * outwards if that is on the boundary, and some extra rows too weak to move it.
     */
    record Recipe(PlantedMinimizer planted, Shape shape, double scale, int extra, double spread, Knobs knobs) {
        double[] pull() {
            return times(scale / 2, planted.normal());
        }

        /** A typical change of h across the set. */
        double height() {
            return scale * planted.length();
        }

        /** A row of which three together are under half of the core's strength. */
        double[] weak(double strength) {
            return Matrices.row(planted.point().length, strength / 8, knobs);
        }
    }

    PolyhedralFamily(String name, Class<H> type, boolean composite, String matrix, String column) {
        super(name, type, Exponents.only(1), composite, matrix, column);
    }

    abstract H of(double[][] matrix, double[] column);

    abstract Polyhedral form(H h);

    abstract void plant(Recipe recipe, RowsBuilder rows);

    /** A hard objective on a matrix of {@link Hardship}, whose rows are about {@code scale} long. */
    abstract H on(double[][] matrix, double scale, PlantedMinimizer planted, Hardship hardship, Knobs knobs);

    /** Whether the column holds labels. They fix the scale of h, and keep its minimiser off the origin. */
    boolean labelled() {
        return false;
    }

    @Override
    public Problem draw(int n, double theta, Knobs knobs) {
        Recipe recipe = recipe(n, knobs);
        Objective h = Composite.of(build(recipe), l1(recipe.scale(), knobs));
        return Certifier.certifyQuickly(h, recipe.planted().set());
    }

    @Override
    public Problem draw(int n, double theta, Knobs knobs, Hardship hardship) {
        // On the whole space h varies without bound, so no h* is far from 0.
        PlantedMinimizer planted =
                PlantedMinimizer.draw(n, hardship.height() == 0, labelled() ? Place.OFF_ORIGIN : Place.ANYWHERE, knobs);
        // Labels fix the size of h, so only tiny rows make it large beside its variation.
        double scale =
                labelled() ? 1 / planted.length() / max(1, 4 * hardship.height()) : PlantedMinimizer.decade(knobs);
        H h = on(hardship.matrix(n, scale, knobs), scale, planted, hardship, knobs);
        return Certifier.certifyQuickly(Composite.of(h, l1(scale, knobs)), planted.set());
    }

    Recipe recipe(int n, Knobs knobs) {
        Place place = labelled() ? Place.OFF_ORIGIN : Place.ANYWHERE;
        PlantedMinimizer planted = PlantedMinimizer.draw(n, true, place, knobs);
        Shape shape = Shape.values()[max(0, knobs.choice(6) - 2)];
        if (n > FLAT_DIMENSIONS && shape == Shape.FLAT) {
            shape = Shape.PLANTED;
        }
        double scale = labelled() ? 1 / planted.length() : PlantedMinimizer.decade(knobs);
        return new Recipe(planted, shape, scale, knobs.choice(4), knobs.logBetween(1, n == 1 ? 10 : 3), knobs);
    }

    H build(Recipe r) {
        RowsBuilder rows = new RowsBuilder();
        int n = r.planted().point().length;
        if (r.shape() == Shape.PLANTED || r.shape() == Shape.FLAT) {
            plant(r, rows);
        } else {
            for (int i = 0; i < 2 * (n + r.extra()); i++) {
                double[] v = r.shape() == Shape.GAUSSIAN
                        ? Matrices.gaussian(n + 1, r.scale(), r.knobs())
                        : Matrices.whole(n + 1, r.scale(), r.knobs());
                double number = labelled()
                        ? Matrices.sign(r.knobs())
                        : v[n] * r.planted().length();
                rows.add(Arrays.copyOf(v, n), number);
            }
        }
        rows.vectors().replaceAll(row -> Matrices.roundIfShrunk(row, r.knobs()));
        return of(rows.matrix(), Matrices.roundIfShrunk(rows.column(), r.knobs()));
    }

    @Override
    Certificate certify(H h, Certifier on) {
        return on.polyhedral().certify(form(h), on.l1(), on.set(), on.hint());
    }

    @Override
    public double[][] matrix(H h) {
        return h instanceof FiniteSum ? form(h).rows() : form(h).slopes();
    }

    @Override
    public double stepCost(H h) {
        return (h instanceof FiniteSum sum ? sum.terms() : form(h).slopes().length / 2.0) * (h.dimension() + 4.0);
    }

    /** Two LPs for each dimension, and more for more rows than an easy problem has. */
    @Override
    public double certificateCost(H h) {
        int n = h.dimension();
        return 6.0 * n * max(1, pow(n / 5.0, 2)) * max(1, matrix(h).length / (4.0 * n + 8));
    }

    @Override
    double termBound(H h, ConvexSet set) {
        return h instanceof FiniteSum ? Vectors.maxNorm(form(h).rows()) : Double.POSITIVE_INFINITY;
    }

    /** Gaussian rows are in general position. Planted ones have two that are parallel, or a kink that was made. */
    @Override
    public String shape(H h, Certificate certificate) {
        Polyhedral f = form(h);
        double[][] rows = matrix(h);
        double unit = Arrays.stream(rows).mapToDouble(Vectors::maxAbs).max().orElseThrow() / 2;
        if (rows.length >= 2 * h.dimension()
                && Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(v -> v % unit == 0)) {
            return "whole";
        }
        boolean parallel = IntStream.range(0, rows.length)
                .anyMatch(i -> IntStream.range(0, i).anyMatch(j -> Matrices.cosine(rows[i], rows[j]) > 1 - 1e-14));
        if (parallel) {
            return sqrt(certificate.solutions().squaredDiameter()) <= 1e-9 * certificate.length() ? "planted" : "flat";
        }
        return hasPlantedKink(f, certificate.nearest(new double[h.dimension()]), 1e-9 * certificate.length())
                ? "planted"
                : "gaussian";
    }

    /** Whether more than n + 1 pieces meet near the minimiser z, or n rows that are at right angles to four digits. */
    private static boolean hasPlantedKink(Polyhedral f, double[] z, double near) {
        double least = f.value(z) - near * Vectors.maxNorm(f.slopes());
        long pieces = IntStream.range(0, f.slopes().length)
                .filter(j -> f.piece(j, z) >= least)
                .count();
        List<double[]> bent = IntStream.range(0, f.rows().length)
                .filter(i -> Math.abs(f.residual(i, z)) <= near * Vectors.norm(f.rows()[i]))
                .mapToObj(i -> f.rows()[i])
                .toList();
        return pieces > z.length + 1
                || (bent.size() >= z.length
                        && bent.stream().skip(1).allMatch(row -> Matrices.cosine(row, bent.get(0)) < 1e-3));
    }
}

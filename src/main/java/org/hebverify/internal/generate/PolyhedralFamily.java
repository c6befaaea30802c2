package org.hebverify.internal.generate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.family.Composite;
import org.hebverify.internal.truth.Certifier;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Svm;

/**
 * The three families with θ = 1. A planted problem is built around a chosen minimiser, which keeps κ small enough for
 * DS-SG. An unplanted one is random and keeps the suite honest. A flat one has a segment or a face of solutions. The
 * certifier is told none of this: it solves each from its data.
 */
record PolyhedralFamily(String name, boolean composite) implements Family {
    /** Flat solution sets are certified by listing vertices, which is quick up to here. */
    private static final int FLAT_DIMENSIONS = 3;

    enum Shape {
        PLANTED,
        FLAT,
        WHOLE_NUMBERS,
        GAUSSIAN
    }

    /** An objective and its set, before they are certified. */
    record Drawn(Objective objective, Site site, Shape shape) {}

    @Override
    public Exponents exponents() {
        return Exponents.only(1);
    }

    @Override
    public Problem draw(int n, double theta, Knobs knobs) {
        Drawn drawn = uncertified(n, knobs);
        return Certifier.certifyQuickly(drawn.objective(), drawn.site().set());
    }

    Drawn uncertified(int n, Knobs knobs) {
        boolean svm = name.equals("svm");
        Site site = Site.draw(n, true, svm ? Site.Place.OFF_ORIGIN : Site.Place.ANYWHERE, knobs);
        Shape shape = Shape.values()[Math.max(0, knobs.choice(6) - 2)];
        if (n > FLAT_DIMENSIONS && shape == Shape.FLAT) {
            shape = Shape.PLANTED;
        }
        double scale = svm ? 1 / site.length() : Site.decade(knobs);
        int extra = knobs.choice(4);
        double spread = knobs.logBetween(1, n == 1 ? 10 : 3);
        Objective h;
        if (shape == Shape.WHOLE_NUMBERS || shape == Shape.GAUSSIAN) {
            h = unplanted(site, scale, 2 * n + 2 * extra, shape, knobs.random());
        } else {
            Planting planting = new Planting(site, scale, spread, extra, shape == Shape.FLAT, knobs.random());
            h = svm ? planting.svm() : name.equals("lad") ? planting.lad() : planting.maxAffine();
        }
        return new Drawn(Composite.of(h, composite ? Numbers.tidy(scale * knobs.logBetween(2, 0.02)) : 0), site, shape);
    }

    private Objective unplanted(Site site, double scale, int m, Shape shape, RandomGenerator random) {
        Rows rows = new Rows();
        for (int i = 0; i < m; i++) {
            int n = site.dimension();
            double[] v = shape == Shape.GAUSSIAN
                    ? Matrices.gaussian(n + 1, scale, random)
                    : Matrices.whole(n + 1, scale, random);
            rows.add(Arrays.copyOf(v, n), name.equals("svm") ? (random.nextBoolean() ? 1 : -1) : v[n] * site.length());
        }
        return switch (name) {
            case "lad" -> new Lad(rows.matrix(), rows.column());
            case "svm" -> new Svm(rows.matrix(), rows.column());
            default -> new MaxAffine(rows.matrix(), rows.column());
        };
    }
}

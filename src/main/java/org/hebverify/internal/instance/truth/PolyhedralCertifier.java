package org.hebverify.internal.instance.truth;

import java.util.Arrays;
import java.util.Optional;
import org.hebverify.claim.Certificate;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.WholeSpace;
import org.jspecify.annotations.Nullable;

/**
 * Certifies max-affine, lad and svm problems, where θ = 1. ojAlgo proposes a minimiser. Usually the vertex next to it can
 * be proved to be the only one where it stands; otherwise an exact walk takes over from there.
 *
 * @param quick whether to give up sooner on a problem that is unlikely to get a certificate
 */
public record PolyhedralCertifier(boolean quick) {
    public static final PolyhedralCertifier THOROUGH = new PolyhedralCertifier(false);

    /** A few rare draws would otherwise take most of the suite's time. */
    public static final PolyhedralCertifier QUICK = new PolyhedralCertifier(true);

    /** The walk's budget, in products of short numbers: some seconds. */
    private static final long THOROUGH_WALK = 50_000_000;

    private static final long QUICK_WALK = 200_000;
    private static final int QUICK_DIMENSIONS = 5;
    private static final double CLEARLY_OUTSIDE = 1.001;

    /** Up to this dimension, and this many lines through the vertex, exact edges cost little and leave a round c round. */
    private static final int FEW_DIMENSIONS = 4;

    private static final double FEW_LINES = 500;

    /** Beyond this dimension the walk is too slow to prefer the data as given to data a few ulps away. */
    private static final int WALKING_DIMENSIONS = 24;

    /** A c below this share of G may be a level edge, tilted by rounding. */
    private static final double NEARLY_LEVEL = 1e-13;

    private static final int MOST_DIMENSIONS = 120;
    private static final double MOST_LP_ENTRIES = 250_000;

    /** A {@code hint} in the set, a minimiser found elsewhere, takes the place of the LP's. */
    public Certificate certify(Polyhedral base, double l1, ConvexSet set, double @Nullable [] hint) {
        Polyhedral f = base.plusL1(l1);
        int n = f.dimension();
        if (f.steepness() == 0 || set.squaredDiameter() == 0) {
            throw Uncertifiable.constant();
        }
        if ((set instanceof Box || (set instanceof L1Ball ball && ball.free() == 0))
                && Double.isInfinite(set.squaredDiameter())) {
            throw new Uncertifiable(
                    "the set's squared diameter fits in a double; use the kind 'all' for no constraint");
        }
        if (n > MOST_DIMENSIONS) {
            throw new Uncertifiable("a polyhedral problem has at most " + MOST_DIMENSIONS + " variables");
        }
        double bound = (n == 1 && f.rows().length == 0 ? steepestOnInterval(f, set) : subgradientBound(base))
                + l1 * Math.sqrt(n);
        double[] given = hint != null && set.contains(hint) ? hint : null;
        Sharpness sharpness = set instanceof L2Ball ball ? onBall(f, ball, given) : sharpness(f, set, given);
        double[] x = sharpness.point();
        double c = Math.min(sharpness.c(), bound);
        double optimum = f.value(x);
        if (!(c > 0 && Double.isFinite(bound + optimum))) {
            throw new Uncertifiable("h*, c and G are numbers that a double can hold");
        }
        return new Certificate(
                optimum,
                given == null ? sharpness.solutions() : new Hinted(given, sharpness.solutions()),
                new Constants(c, bound, 1),
                false,
                sharpness.slack() / c,
                Vectors.norm(x) + f.magnitudeNearKinks(x) / bound);
    }

    private static double subgradientBound(Polyhedral f) {
        if (f.rows().length == 0) {
            return f.steepness();
        }
        return Math.min(
                f.steepness(),
                Math.sqrt(f.rows().length) * Spectrum.of(f.rows()).greatest());
    }

    /** Slopes rise along the line, so the steepest is at an end. A piece that rounding could lift to the top there counts. */
    private static double steepestOnInterval(Polyhedral f, ConvexSet set) {
        double steepest = 0;
        for (int side = -1; side <= 1; side += 2) {
            double[] end = {side * Geometry.support(set, new double[] {side})};
            double lowest = f.top(end) - 16 * Numbers.ULP * f.magnitude(end);
            for (int j = 0; j < f.slopes().length; j++) {
                if (!(f.piece(j, end) < lowest)) {
                    steepest = Math.max(steepest, Math.abs(f.slopes()[j][0]));
                }
            }
        }
        return steepest;
    }

    /** On a sphere the growth is no longer linear, so in two or more dimensions the ball must not bind. */
    private Sharpness onBall(Polyhedral f, L2Ball ball, double @Nullable [] hint) {
        if (f.dimension() == 1) {
            return sharpness(f, new L1Ball(ball.radius()), hint);
        }
        String unmet = "a polyhedral objective has all its unconstrained minimisers inside the l2-ball";
        try {
            double[] x = proposal(f, new WholeSpace(), hint);
            if (!(quick && Vectors.norm(x) > CLEARLY_OUTSIDE * ball.radius())) {
                Sharpness free = sharpness(f, new WholeSpace(), x);
                if (Arrays.stream(((Hull) free.solutions()).points()).allMatch(ball::contains)) {
                    return free;
                }
            }
        } catch (Uncertifiable e) {
            throw new Uncertifiable(unmet + "; without the ball, " + e.getMessage());
        }
        throw new Uncertifiable(unmet);
    }

    private Sharpness sharpness(Polyhedral f, ConvexSet set, double @Nullable [] hint) {
        double[] x = proposal(f, set, hint);
        Arrangement arrangement = new Arrangement(f, set);
        Optional<RoundedVertex> vertex = RoundedVertex.near(arrangement, x)
                .filter(near -> near.ties().apart() || arrangement.n > WALKING_DIMENSIONS);
        // A vertex that cannot be proved the only minimiser is most likely one of many.
        long budget = !quick ? THOROUGH_WALK : vertex.isPresent() && arrangement.n > QUICK_DIMENSIONS ? 0 : QUICK_WALK;
        return vertex.flatMap(near -> onlyMinimizer(arrangement, near))
                .orElseGet(() -> new EdgeWalk(arrangement, budget).from(x));
    }

    /** ojAlgo fails on nearly dependent rows. The walk can start anywhere, and it decides whether there is a minimum. */
    private double[] proposal(Polyhedral f, ConvexSet set, double @Nullable [] hint) {
        double[] x = hint == null ? new double[f.dimension()] : hint.clone();
        if (hint == null) {
            if ((double) (f.rows().length + f.slopes().length) * f.dimension() > MOST_LP_ENTRIES) {
                throw new Uncertifiable(Numbers.fill("the matrix has at most {} entries, for the LP", MOST_LP_ENTRIES));
            }
            try {
                x = RowGeneration.minimizer(f, set);
            } catch (Fault | Uncertifiable e) {
                if (quick && e instanceof Uncertifiable) {
                    throw e;
                }
            }
        }
        set.project(x);
        return x;
    }

    private static Optional<Sharpness> onlyMinimizer(Arrangement arrangement, RoundedVertex vertex) {
        LocalCone cone = new LocalCone(arrangement, vertex.ties().sides());
        double c = arrangement.n <= FEW_DIMENSIONS && cone.lines() <= FEW_LINES
                ? Edges.leastGrade(
                        new Edges(cone, work -> {}).list(edge -> edge.slope().signum() <= 0))
                : Subdifferential.inradius(cone);
        return c > (arrangement.n <= WALKING_DIMENSIONS ? NEARLY_LEVEL * arrangement.steepness : 0)
                ? Optional.of(new Sharpness(
                        Geometry.point(vertex.x()), vertex.x(), c, vertex.ties().slack()))
                : Optional.empty();
    }
}

package org.hebverify.internal.instance.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;

/**
 * The planes on which a polyhedral problem bends or ends. A point z is x, followed by a height t if h has pieces; then
 * t stands for their maximum, and each piece is a wall under it.
 *
 * <p>The planes come in this order: rows, pieces, the set. An L1 ball has too many facets to list, so it gives the planes
 * x_j = 0 and, last, the one facet of the point's orthant.
 */
final class Arrangement {
    /** A residual or slope is a tie if moving each entry by this share of itself would make it zero. */
    static final double TIE = 8 * Numbers.ULP;

    /** A residual between a tie and this share of its terms shows that the data's own detail goes down to rounding. */
    private static final double APART = 1e-10;

    /** The term max(below·r, above·r) of the residual r = normal·z − offset. Both factors are whole or infinite. */
    record Plane(double[] normal, double offset, double below, double above) {
        static Plane wall(double[] normal, double offset) {
            return new Plane(normal, offset, 0, Double.POSITIVE_INFINITY);
        }

        boolean isWall() {
            return above == Double.POSITIVE_INFINITY;
        }
    }

    /** The dimension of x. */
    final int n;

    /** The dimension of z. */
    final int size;

    final List<Plane> planes = new ArrayList<>();
    final int firstPiece;
    final int firstOfSet;

    /** How many coordinates lie in an L1 ball. */
    final int inBall;

    final Polyhedral f;
    final ConvexSet set;
    final double steepness;

    /** The set is the whole space, a box or an L1 ball. */
    Arrangement(Polyhedral f, ConvexSet set) {
        this.f = f;
        this.set = set;
        n = f.dimension();
        size = f.slopes().length > 0 ? n + 1 : n;
        steepness = f.steepness();
        for (int i = 0; i < f.rows().length; i++) {
            if (Vectors.maxAbs(f.rows()[i]) > 0) {
                planes.add(
                        new Plane(Arrays.copyOf(f.rows()[i], size), f.targets()[i], -f.weight(i, 1), -f.weight(i, -1)));
            }
        }
        firstPiece = planes.size();
        for (int i = 0; i < f.slopes().length; i++) {
            double[] normal = Arrays.copyOf(f.slopes()[i], size);
            normal[n] = -1;
            planes.add(Plane.wall(normal, -f.offsets()[i]));
        }
        firstOfSet = planes.size();
        inBall = set instanceof L1Ball ball ? Math.max(0, n - ball.free()) : 0;
        for (int j = 0; j < n; j++) {
            if (set instanceof Box box) {
                planes.add(Plane.wall(Vectors.axis(size, j, 1), box.upper()[j]));
                planes.add(Plane.wall(Vectors.axis(size, j, -1), -box.lower()[j]));
            } else if (j < inBall) {
                planes.add(new Plane(Vectors.axis(size, j, 1), 0, 0, 0));
            }
        }
        if (inBall > 0) {
            planes.add(Plane.wall(new double[size], ((L1Ball) set).radius()));
        }
    }

    /** The index of the ball's facet, whose listed normal is zero; −1 without a ball. */
    int facet() {
        return inBall > 0 ? planes.size() - 1 : -1;
    }

    /** Whether plane i is one of the ball's planes x_j = 0. */
    boolean partsOrthants(int i) {
        return i >= firstOfSet && i < facet();
    }

    /** The normal of plane i in the orthant of z. */
    double[] normal(int i, double[] z) {
        if (i != facet()) {
            return planes.get(i).normal();
        }
        return Vectors.of(size, j -> j < inBall ? Math.signum(z[j]) : 0);
    }

    /** Every normal times 2^shift is whole. */
    int shift() {
        int shift = 0;
        for (Plane plane : planes) {
            shift = Math.max(shift, Dyadic.shift(plane.normal()));
        }
        return shift;
    }

    double[] lift(double[] x) {
        double[] z = Arrays.copyOf(x, size);
        if (size > n) {
            z[n] = f.top(x);
        }
        return z;
    }

    /** The size of the terms in plane i's residual. */
    double magnitude(int i, double[] z) {
        return partsOrthants(i)
                ? planes.get(facet()).offset()
                : Polyhedral.magnitude(normal(i, z), planes.get(i).offset(), z);
    }

    private static boolean isExact(Plane plane) {
        return Dyadic.rounding(plane.offset()) == 0
                && Arrays.stream(plane.normal()).allMatch(v -> Dyadic.rounding(v) == 0);
    }

    /** How much a tie may change plane i's product with a direction. Whole numbers do not move. */
    double leeway(int i, double[] direction) {
        double[] normal = planes.get(i).normal();
        double terms = 0;
        for (int j = 0; j < direction.length; j++) {
            terms += Dyadic.rounding(normal[j]) == 0 ? 0 : Math.abs(normal[j] * direction[j]);
        }
        return TIE * terms;
    }

    /**
     * Which planes pass through a point, once the data is moved by a few ulps.
     *
     * @param sides the sign of each residual, and 0 for a tie
     * @param slack how much the move can change h near the point
     * @param apart whether the ties stand well apart from every other residual, so that rounding explains them
     */
    record Ties(int[] sides, double slack, boolean apart) {}

    Ties ties(double[] z, double[] residuals) {
        int[] sides = new int[planes.size()];
        boolean onFacet = inBall > 0 && Math.abs(residuals[facet()]) <= TIE * magnitude(facet(), z);
        boolean apart = true;
        double slack = 0;
        double piecesSlack = 0;
        for (int i = 0; i < sides.length; i++) {
            double miss = Math.abs(residuals[i]);
            double magnitude = partsOrthants(i) && !onFacet ? 0 : magnitude(i, z);
            if (!(miss <= TIE * magnitude)) {
                sides[i] = residuals[i] < 0 ? -1 : 1;
                apart &= miss > APART * magnitude;
            } else if (i >= firstPiece && i < firstOfSet) {
                piecesSlack = Math.max(piecesSlack, 2 * miss);
            } else {
                // Whole numbers have no rounding, so only that of the point itself can explain their miss.
                apart &= miss <= APART || i >= firstPiece || !isExact(planes.get(i));
                slack += 2 * miss * (i < firstPiece ? 1 : steepness);
            }
        }
        return new Ties(sides, slack + piecesSlack, apart);
    }
}

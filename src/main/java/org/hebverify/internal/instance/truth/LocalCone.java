package org.hebverify.internal.instance.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Arrangement.Plane;

/**
 * The directional derivative at a point, h′(d) = g·d + Σ max(below·a·d, above·a·d), summed over the planes through it.
 * By convexity h′ ≥ c‖d‖ is the same as growth c from that point on the whole set.
 *
 * <p>On an L1 ball's boundary, each zero coordinate adds a variable s_j ≥ |d_j|, so one wall stands for all the facets.
 */
final class LocalCone {
    final Arrangement arrangement;
    final int dimension;

    /** Those through the point, with equal ones merged. Their offsets mean nothing. */
    final List<Plane> planes;

    /** The coordinate that each added variable belongs to. */
    final List<Integer> zeros = new ArrayList<>();

    /** The gradient g is Σ weight·normal over the rows, plus 1 for the height. Each weight is −1, 0 or 1. */
    final double[] weights;

    /** {@code sides} has the sign of each of the arrangement's residuals. */
    LocalCone(Arrangement arrangement, int[] sides) {
        this.arrangement = arrangement;
        int facet = arrangement.facet();
        boolean onFacet = facet >= 0 && sides[facet] == 0;
        for (int j = 0; onFacet && j < arrangement.inBall; j++) {
            if (sides[arrangement.firstOfSet + j] == 0) {
                zeros.add(j);
            }
        }
        dimension = arrangement.size + zeros.size();
        weights = new double[arrangement.firstPiece];
        List<Plane> through = new ArrayList<>();
        for (int i = 0; i < (onFacet ? arrangement.firstOfSet : sides.length); i++) {
            Plane plane = arrangement.planes.get(i);
            if (sides[i] == 0) {
                through.add(new Plane(Arrays.copyOf(plane.normal(), dimension), 0, plane.below(), plane.above()));
            } else if (i < weights.length) {
                weights[i] = sides[i] < 0 ? plane.below() : plane.above();
            }
        }
        if (onFacet) {
            addFacets(through, sides);
        }
        planes = through.size() > 2 * dimension ? merged(through) : through;
    }

    private void addFacets(List<Plane> through, int[] sides) {
        double[] facet = Vectors.of(dimension, j -> j < arrangement.inBall ? sides[arrangement.firstOfSet + j] : 0);
        for (int k = 0; k < zeros.size(); k++) {
            facet[arrangement.size + k] = 1;
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] normal = Vectors.axis(dimension, zeros.get(k), sign);
                normal[arrangement.size + k] = -1;
                through.add(Plane.wall(normal, 0));
            }
        }
        through.add(Plane.wall(facet, 0));
    }

    /** Data with few distinct rows has thousands of ties, but few planes. */
    private static List<Plane> merged(List<Plane> planes) {
        Map<List<Double>, Plane> distinct = new LinkedHashMap<>();
        for (Plane plane : planes) {
            distinct.merge(
                    Arrays.stream(plane.normal()).boxed().toList(),
                    plane,
                    (a, b) -> new Plane(a.normal(), 0, a.below() + b.below(), a.above() + b.above()));
        }
        return List.copyOf(distinct.values());
    }

    /** At most this many lines lie in dimension − 1 of the planes. */
    double lines() {
        double count = 1;
        for (int i = 0; i < dimension - 1; i++) {
            count *= (planes.size() - i) / (i + 1.0);
        }
        return count;
    }
}

package org.hebverify.internal.instance.truth;

import java.util.Arrays;
import java.util.Optional;
import org.hebverify.internal.base.Vectors;

/**
 * A vertex to the nearest doubles, and the planes through it. It is an exact vertex of data that is a few ulps away in each
 * entry (Oettli and Prager), however it was found: the residuals that show this are computed in twice the precision.
 */
record RoundedVertex(double[] x, Arrangement.Ties ties) {
    /** About how well an LP's answer fits its planes. Among planes this near, the best conditioned are chosen. */
    private static final double NEAR = 1e-12;

    /** The set's planes go first, so that it is rather the data that moves. */
    private static final double SET_FIRST = 1e-2;

    private static final int REFINEMENTS = 3;

    /** The vertex of the planes nearest to x. Empty if it is outside the set. */
    static Optional<RoundedVertex> near(Arrangement arrangement, double[] x) {
        double[] z = arrangement.lift(x);
        int count = arrangement.planes.size();
        double[] residuals = Vectors.of(count, i -> residual(arrangement, i, z));
        int facet = arrangement.facet();
        boolean onFacet = facet >= 0 && -residuals[facet] <= 1e3 * NEAR * arrangement.magnitude(facet, z);
        double length = Vectors.maxAbs(x) + arrangement.f.magnitude(x) / arrangement.steepness;
        double[][] normals = new double[count][];
        double[] priorities = new double[count];
        for (int i = 0; i < count; i++) {
            normals[i] = arrangement.normal(i, z);
            // The second term ranks planes through the origin, whose own terms vanish there.
            double magnitude = arrangement.magnitude(i, z)
                    + 1e-3
                            * (i < arrangement.firstOfSet ? arrangement.steepness / count : 1)
                            * (length > 0 ? length : 1);
            double near = NEAR * magnitude * (i < arrangement.firstOfSet ? 1 : SET_FIRST);
            priorities[i] = arrangement.partsOrthants(i) && !onFacet ? 0 : 1 / (Math.abs(residuals[i]) + near);
        }
        Optional<Basis> basis = Basis.of(normals, priorities, arrangement.size);
        if (basis.isEmpty()) {
            return Optional.empty();
        }
        for (int round = 0; round < REFINEMENTS; round++) {
            refine(arrangement, basis.get(), z);
        }
        Arrays.setAll(residuals, i -> residual(arrangement, i, z));
        Arrangement.Ties ties = arrangement.ties(z, residuals);
        int[] sides = ties.sides();
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(residuals[i])
                    || (sides[i] > 0 && arrangement.planes.get(i).isWall())) {
                return Optional.empty();
            }
            if (sides[i] == 0 && arrangement.partsOrthants(i) && sides[facet] != 0) {
                // Inside the ball nothing bends there.
                sides[i] = 1;
            }
        }
        double[] vertex = Arrays.copyOf(z, arrangement.n);
        arrangement.set.project(vertex);
        return Optional.of(new RoundedVertex(vertex, ties));
    }

    private static double residual(Arrangement arrangement, int i, double[] z) {
        return CompensatedSum.dot(arrangement.normal(i, z), z)
                .add(arrangement.planes.get(i).offset(), -1)
                .value();
    }

    /** A Newton step. A coordinate that it all but cancels is zero, which further steps would only approach. */
    private static void refine(Arrangement arrangement, Basis basis, double[] z) {
        double[] residuals = Vectors.of(z.length, k -> residual(arrangement, basis.rows()[k], z));
        for (int j = 0; j < z.length; j++) {
            double step = 0;
            double terms = 0;
            for (int k = 0; k < z.length; k++) {
                step += basis.edges()[k][j] * residuals[k];
                terms += Math.abs(basis.edges()[k][j] * residuals[k]);
            }
            z[j] = Math.abs(z[j] - step) <= 1e-9 * terms ? 0 : z[j] - step;
        }
    }
}

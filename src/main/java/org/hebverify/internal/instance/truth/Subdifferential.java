package org.hebverify.internal.instance.truth;

import java.util.Arrays;
import java.util.List;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Arrangement.Plane;

/**
 * Bounds c from below at a vertex in floating point, with every error enclosed. Let S be the subdifferential there plus
 * the normal cone of the set; c is the radius of the largest ball about zero inside S.
 *
 * <p>Where no more planes meet than must, one inverse gives the edges, and c itself. Otherwise an LP for each axis and sign
 * finds how far S reaches, t_j. Then S holds a cross-polytope, whose inradius is (Σ t_j^−2)^−½, at least c/√n. Each answer
 * is a combination of subgradients that is summed again here, so the LPs can make the bound worse but not wrong.
 */
final class Subdifferential {
    /** At a vertex of the set S is unbounded. This many times G is as good as infinite. */
    private static final double FAR = 1024;

    private final LocalCone cone;
    private final List<Plane> planes;
    private final double[][] normals;
    private final int n;
    private final int size;
    private final double far;
    private final CompensatedSum[] gradient;

    /** Bounds the height's change by each coordinate's. */
    private final double[] steepest;

    private Subdifferential(LocalCone cone) {
        this.cone = cone;
        Arrangement arrangement = cone.arrangement;
        planes = cone.planes;
        n = arrangement.n;
        size = cone.dimension;
        far = FAR * arrangement.steepness;
        // The set's walls are scaled like the rows, so that all weights are near 1.
        double unit = OjAlgoLp.unit(arrangement.steepness / arrangement.firstOfSet);
        normals = planes.stream()
                .map(plane -> plane.isWall() && plane.below() == 0 && (arrangement.size == n || plane.normal()[n] == 0)
                        ? Vectors.times(unit, plane.normal())
                        : plane.normal())
                .toArray(double[][]::new);
        steepest = new double[n];
        for (double[] piece : arrangement.f.slopes()) {
            Arrays.setAll(steepest, j -> Math.max(steepest[j], Math.abs(piece[j])));
        }
        gradient = new CompensatedSum[size];
        Arrays.setAll(gradient, j -> new CompensatedSum().add(1, j == n && arrangement.size > n ? 1 : 0));
        for (int i = 0; i < cone.weights.length; i++) {
            for (int j = 0; j < n; j++) {
                gradient[j].add(cone.weights[i], arrangement.planes.get(i).normal()[j]);
            }
        }
    }

    /** Positive only if that proves the vertex to be the only minimiser. */
    static double inradius(LocalCone cone) {
        Subdifferential s = new Subdifferential(cone);
        double[] priorities =
                Arrays.stream(s.normals).mapToDouble(a -> 1 / Vectors.maxAbs(a)).toArray();
        double c = Basis.of(s.normals, priorities, s.size)
                .map(basis -> s.planes.size() == s.size ? s.byEdges(basis) : s.byAxes(basis))
                .orElse(0.0);
        return c > 0 ? Math.min(s.far, c) * (1 - (s.size + 8) * Numbers.ULP) : 0;
    }

    private CompensatedSum slope(double[] direction) {
        CompensatedSum slope = new CompensatedSum();
        for (int j = 0; j < size; j++) {
            slope.add(gradient[j], direction[j]);
        }
        return slope;
    }

    /**
     * Along Σ w_k·edge_k, h′ is at least the sum of its slopes along each, less what each edge misses the other planes by.
     * A wall counts as a steep row, which can only lower h′.
     */
    private double byEdges(Basis basis) {
        double[][] edges = basis.edges();
        double[] above = new double[size];
        double[] lengths = new double[size];
        for (int k = 0; k < size; k++) {
            lengths[k] = Vectors.norm(Arrays.copyOf(edges[k], n));
            Plane plane = planes.get(basis.rows()[k]);
            above[k] = plane.isWall()
                    ? 2 * slope(edges[k]).bound() + cone.arrangement.steepness * lengths[k]
                    : plane.above();
        }
        double c = Double.POSITIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            double miss = 0;
            for (int i = 0; i < size; i++) {
                double off = CompensatedSum.dot(normals[basis.rows()[i]], edges[k])
                        .add(i == k ? 1 : 0, -1)
                        .bound();
                miss += off * Math.max(above[i], -planes.get(basis.rows()[i]).below());
            }
            CompensatedSum up = slope(edges[k]).add(above[k], 1);
            CompensatedSum down =
                    slope(edges[k]).add(planes.get(basis.rows()[k]).below(), 1);
            double least = Math.min(up.value() - up.error(), -down.value() - down.error()) - 2 * miss;
            c = Math.min(c, least > 0 ? least / lengths[k] : 0);
        }
        return c;
    }

    private double byAxes(Basis basis) {
        WeightTableau balanced = tableau(basis);
        double[] balance = Vectors.of(size, k -> -slope(basis.edges()[k]).value());
        if (balanced.push(balance, 1) < 1) {
            return 0;
        }
        double[] inverses = new double[n];
        double[][] misses = new double[2 * n][];
        for (int j = 0; j < n; j++) {
            double reach = far;
            for (int way = 0; way < 2; way++) {
                int sign = 2 * way - 1;

                WeightTableau pushed = balanced.copy();
                pushed.push(Vectors.times(sign, Vectors.column(basis.edges(), j)), reach);
                double[] weights = pushed.weights();
                reach = Math.min(reach, weights[planes.size()]);
                if (!(reach > 0)) {
                    return 0;
                }
                misses[2 * j + way] = miss(weights, j, sign * reach);
            }
            inverses[j] = 1 / reach;
        }
        // Measured against the reach along each axis, so that columns of unlike sizes do not swamp each other.
        double shrink = 0;
        for (double[] miss : misses) {
            shrink = Math.max(shrink, Vectors.dot(miss, inverses));
        }
        return (1 - 2 * shrink) / Vectors.norm(inverses);
    }

    /** The planes in the coordinates of the basis's edges, where they are well conditioned however the columns lie. */
    private WeightTableau tableau(Basis basis) {
        int count = planes.size();
        double[][] rates = new double[size][count + 1];
        double[] lower = new double[count + 1];
        double[] upper = new double[count + 1];
        for (int i = 0; i < count; i++) {
            lower[i] = planes.get(i).below();
            upper[i] = planes.get(i).above();
            for (int k = 0; k < size; k++) {
                rates[k][i] = CompensatedSum.dot(normals[i], basis.edges()[k]).value();
            }
        }
        for (int k = 0; k < size; k++) {
            for (int other = 0; other < size; other++) {
                rates[other][basis.rows()[k]] = other == k ? 1 : 0;
            }
        }
        return new WeightTableau(rates, basis.rows(), lower, upper);
    }

    /** By how much, at most, the weights' point of S differs from t times the axis in each coordinate of x. */
    private double[] miss(double[] weights, int axis, double t) {
        CompensatedSum[] sums = new CompensatedSum[size];
        Arrays.setAll(sums, j -> new CompensatedSum().add(gradient[j], 1).add(j == axis ? t : 0, -1));
        for (int i = 0; i < normals.length; i++) {
            double weight =
                    Math.max(planes.get(i).below(), Math.min(planes.get(i).above(), weights[i]));
            for (int j = 0; j < size && weight != 0; j++) {
                sums[j].add(normals[i][j], weight);
            }
        }
        double[] miss = new double[n];
        for (int j = 0; j < size; j++) {
            if (j == n && cone.arrangement.size > n) {
                Vectors.add(miss, sums[j].bound(), steepest);
            } else {
                miss[j < n ? j : cone.zeros.get(j - cone.arrangement.size)] += sums[j].bound();
            }
        }
        return miss;
    }
}

package org.hebverify.internal.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.ConvexSet;

/**
 * The convex hull of a few points, with Wolfe's nearest-point algorithm. ojAlgo's QP is too slow to call at every
 * iterate, and has returned NaN as optimal on the degenerate faces that solution sets are.
 */
record Hull(double[][] points) implements ConvexSet {
    @Override
    public void project(double[] x) {
        double[] best = points[0];
        if (points.length > 1) {
            best = nearest(x);
        }
        System.arraycopy(best, 0, x, 0, x.length);
    }

    private double[] nearest(double[] x) {
        List<double[]> corral = new ArrayList<>();
        corral.add(points[0]);
        double[] weights = {1};
        double[] best = points[0];
        while (true) {
            double[] entering = mostTowards(x, best, corral);
            if (entering.length == 0) {
                return best;
            }
            corral.add(entering);
            weights = descend(x, corral, Arrays.copyOf(weights, corral.size()));
            double[] next = new double[x.length];
            for (int i = 0; i < weights.length; i++) {
                Vectors.add(next, weights[i], corral.get(i));
            }
            // In exact arithmetic each round gets nearer, so one that does not is rounding.
            if (!(Vectors.distance(x, next) < Vectors.distance(x, best))) {
                return best;
            }
            best = next;
        }
    }

    /** The point that reaches furthest from {@code best} towards x; empty if none does. */
    private double[] mostTowards(double[] x, double[] best, List<double[]> corral) {
        double[] towards = Vectors.minus(x, best);
        double[] most = {};
        double reach = 0;
        for (double[] point : points) {
            double along = Vectors.dot(towards, Vectors.minus(point, best));
            if (along > reach && !corral.contains(point)) {
                reach = along;
                most = point;
            }
        }
        return most;
    }

    /** Moves towards the nearest point of the corral's affine hull, dropping each point whose weight reaches zero. */
    private static double[] descend(double[] x, List<double[]> corral, double[] start) {
        double[] weights = start;
        while (true) {
            double[] target = affineWeights(x, corral);
            int leaving = -1;
            double step = 1;
            for (int i = 0; i < target.length; i++) {
                if (target[i] < 0 && weights[i] / (weights[i] - target[i]) <= step) {
                    step = weights[i] / (weights[i] - target[i]);
                    leaving = i;
                }
            }
            if (leaving < 0) {
                return target;
            }
            corral.remove(leaving);
            double[] kept = new double[corral.size()];
            for (int i = 0; i < kept.length; i++) {
                int old = i < leaving ? i : i + 1;
                kept[i] = Math.max(0, weights[old] + step * (target[old] - weights[old]));
            }
            weights = kept;
        }
    }

    /** Least squares on the edges from the first point, by modified Gram–Schmidt. A dependent edge gets weight zero. */
    private static double[] affineWeights(double[] x, List<double[]> corral) {
        int size = corral.size();
        double[][] q = new double[size + 1][];
        double[][] r = new double[size][size + 1];
        for (int j = 1; j <= size; j++) {
            q[j] = Vectors.minus(j < size ? corral.get(j) : x, corral.get(0));
            double length = Vectors.norm(q[j]);
            for (int i = 1; i < j; i++) {
                r[i][j] = Vectors.dot(q[i], q[j]);
                Vectors.add(q[j], -r[i][j], q[i]);
            }
            if (j < size) {
                double left = Vectors.norm(q[j]);
                r[j][j] = left > 1e-14 * length ? left : Double.POSITIVE_INFINITY;
                Vectors.scale(q[j], 1 / r[j][j]);
            }
        }
        double[] weights = new double[size];
        weights[0] = 1;
        for (int i = size - 1; i >= 1; i--) {
            double sum = r[i][size];
            for (int j = i + 1; j < size; j++) {
                sum -= r[i][j] * weights[j];
            }
            weights[i] = sum / r[i][i];
            weights[0] -= weights[i];
        }
        return weights;
    }

    @Override
    public double squaredDiameter() {
        double diameter = 0;
        for (double[] a : points) {
            for (double[] b : points) {
                diameter = Math.max(diameter, Vectors.distance(a, b));
            }
        }
        return diameter * diameter;
    }
}

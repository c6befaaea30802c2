package org.hebverify.internal.instance.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hebverify.internal.base.Printed;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.ConvexSet;

/**
 * The convex hull of a few points, with Wolfe's nearest-point algorithm. ojAlgo's QP is too slow to call at every
 * iterate, and has returned NaN as optimal on the degenerate faces that solution sets are.
 */
record Hull(double[][] points) implements ConvexSet {
    /** Each round comes strictly nearer, and about one for each dimension is usual. */
    private static final int ROUNDS_EACH = 16;

    @Override
    public void project(double[] x) {
        double[] best = points[0];
        if (points.length > 1) {
            best = nearest(x);
        }
        System.arraycopy(best, 0, x, 0, x.length);
    }

    @Override
    public String toString() {
        return "Hull" + Printed.value(points);
    }

    /** A convex combination of a few of the points, and its distance from x. */
    private record Mix(List<double[]> corral, double[] weights, double[] point, double distance) {}

    private double[] nearest(double[] x) {
        Mix best = new Mix(List.of(points[0]), new double[] {1}, points[0], Vectors.distance(x, points[0]));
        for (int round = 0; round < ROUNDS_EACH * (points.length + x.length); round++) {
            Optional<Mix> next = nearer(x, best);
            if (next.isEmpty()) {
                break;
            }
            best = next.get();
        }
        return best.point();
    }

    /** Adds a point that lies towards x. Rounding can make a far one seem to, so each gets its try, the best aimed first. */
    private Optional<Mix> nearer(double[] x, Mix from) {
        double[] towards = Vectors.minus(x, from.point());
        double[] aim = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            double[] edge = Vectors.minus(points[i], from.point());
            double along = Vectors.dot(towards, edge);
            aim[i] = along > 0 && !from.corral().contains(points[i]) ? along / Vectors.norm(edge) : 0;
        }
        for (int tried = 0; tried < points.length; tried++) {
            int entering = 0;
            for (int i = 1; i < aim.length; i++) {
                entering = aim[i] > aim[entering] ? i : entering;
            }
            if (aim[entering] == 0) {
                break;
            }
            aim[entering] = 0;
            List<double[]> corral = new ArrayList<>(from.corral());
            corral.add(points[entering]);
            double[] weights = descend(x, corral, Arrays.copyOf(from.weights(), corral.size()));
            double[] point = new double[x.length];
            for (int i = 0; i < weights.length; i++) {
                Vectors.add(point, weights[i], corral.get(i));
            }
            double distance = Vectors.distance(x, point);
            if (distance < from.distance()) {
                return Optional.of(new Mix(corral, weights, point, distance));
            }
        }
        return Optional.empty();
    }

    /** Moves towards the nearest point of the corral's affine hull, dropping each point whose weight reaches zero. */
    private static double[] descend(double[] x, List<double[]> corral, double[] start) {
        double[] weights = start;
        while (corral.size() > 1) {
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
        return new double[] {1};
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

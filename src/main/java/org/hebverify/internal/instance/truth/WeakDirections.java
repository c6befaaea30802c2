package org.hebverify.internal.instance.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;

/**
 * Points around a solution at which h may grow least, to test a certificate with. They come from the problem's data, never
 * from the certificate's c or from the planes that the certifier took for active. They may lie outside the set.
 */
public final class WeakDirections {
    /** Planes this near, relative to their terms, are chosen among at random. */
    private static final double NEAR = 1e-13;

    private static final int INVERSE_ITERATIONS = 24;

    private WeakDirections() {}

    /** Both ways along each edge of the planes nearest to the solution, nearly to the next plane, or else for {@code length}. */
    public static List<double[]> alongEdges(
            Polyhedral f, ConvexSet set, double[] solution, double length, RandomGenerator random) {
        Arrangement arrangement = new Arrangement(f, set);
        List<double[]> points = new ArrayList<>();
        double[] z = arrangement.lift(solution);
        double[] nudge =
                random.doubles(z.length, -Double.MIN_NORMAL, Double.MIN_NORMAL).toArray();
        // An L1 ball has a facet on each side of a zero coordinate.
        for (int side = 0; side < (arrangement.inBall > 0 ? 2 : 1); side++) {
            Vectors.add(z, side == 0 ? 1 : -2, nudge);
            int count = arrangement.planes.size();
            double[][] normals = new double[count][];
            double[] clearances = new double[count];
            double[] priorities = new double[count];
            for (int i = 0; i < count; i++) {
                normals[i] = arrangement.normal(i, z);
                double miss = Math.abs(
                        Vectors.dot(normals[i], z) - arrangement.planes.get(i).offset());
                double near = NEAR * (arrangement.magnitude(i, z) + 1e-6 * Vectors.maxAbs(normals[i]) * length);
                clearances[i] = miss > near ? miss : Double.POSITIVE_INFINITY;
                priorities[i] = 1 / (miss + near * Math.exp(random.nextDouble(-3, 3)));
            }
            for (double[] edge :
                    Basis.of(normals, priorities, z.length).map(Basis::edges).orElse(new double[0][])) {
                double[] direction = Arrays.copyOf(edge, solution.length);
                double step = Double.POSITIVE_INFINITY;
                for (int i = 0; i < count; i++) {
                    step = Math.min(step, 0.9 * clearances[i] / Math.abs(Vectors.dot(normals[i], edge)));
                }
                addBoth(
                        points,
                        solution,
                        step < 1e9 * length / Vectors.norm(direction) ? step : length / Vectors.norm(direction),
                        direction);
            }
        }
        return points;
    }

    /** Both ways along the direction in which the subgradient changes least over this length, by inverse iteration. */
    public static List<double[]> leastCurved(
            Objective h, ConvexSet set, double[] solution, double length, RandomGenerator random) {
        int n = solution.length;
        double[][] changes = new double[n][n];
        for (int j = 0; j < n; j++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] x = solution.clone();
                x[j] += sign * length;
                set.project(x);
                double[] g = new double[n];
                h.subgradient(x, g);
                Vectors.add(changes[j], sign, g);
            }
        }
        List<double[]> points = new ArrayList<>();
        Basis.of(changes, Vectors.filled(n, 1), n).ifPresent(inverse -> {
            double[] v = random.doubles(n, -1, 1).toArray();
            for (int round = 0; round < INVERSE_ITERATIONS; round++) {
                double[] next = new double[n];
                for (int k = 0; k < n; k++) {
                    Vectors.add(next, v[inverse.rows()[k]], inverse.edges()[k]);
                }
                v = Vectors.times(1 / Vectors.norm(next), next);
            }
            addBoth(points, solution, length, v);
        });
        return points;
    }

    private static void addBoth(List<double[]> points, double[] from, double step, double[] direction) {
        for (int sign = -1; sign <= 1; sign += 2) {
            double[] point = Vectors.plus(from, sign * step, direction);
            if (Double.isFinite(Vectors.norm1(point))) {
                points.add(point);
            }
        }
    }
}

package org.hebverify.internal.suite.adversary;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Vectors;

/** Where the optimisation begins. Adaptive steps have several local maxima, and no one kind of start finds them all. */
final class StartingPoints {
    private StartingPoints() {}

    /** Cuts like those of the classical lower bound, each mostly along its own new axis, with noise. */
    static void cold(Unknowns unknowns, Target target, RandomGenerator random) {
        double size = 1 / Math.sqrt(unknowns.slopes.length);
        for (double[] slope : unknowns.slopes) {
            slope[0] = size;
            slope[slope.length - 1] = 1;
        }
        unknowns.rim[0] = target.isStronglyConvex() ? 0.5 : 1;
        unknowns.scaleCuts(1);
        shake(unknowns, 0.3, random);
    }

    /**
     * The cuts that answer a real run, turned so that the start lies on the first axis and each call opens the next.
     *
     * @param points where the function was asked
     */
    static void warm(Unknowns unknowns, Target target, Case known, List<double[]> points, RandomGenerator random) {
        double[] solution = known.problem().certificate().nearest(known.start());
        double length = Math.sqrt(target.isBounded() ? target.squaredDiameter() : known.e1());
        double growth = target.isStronglyConvex() ? known.constants().c() : 0;
        List<double[]> axes = new ArrayList<>();
        for (int j = 0; j < unknowns.slopes.length; j++) {
            double[] x = points.get(min(j, points.size() - 1));
            double[] offset = Vectors.minus(x, solution);
            if (j == 0 || target.isBounded()) {
                addAxis(axes, offset);
            }
            double[] slope = new double[x.length];
            known.objective().subgradient(x, slope);
            Vectors.add(slope, -2 * growth, offset);
            addAxis(axes, slope);
            Arrays.setAll(
                    unknowns.slopes[j],
                    t -> Vectors.dot(axes.get(t), slope) / known.constants().G());
            double height = known.gap(x) - growth * Vectors.dot(offset, offset);
            unknowns.drops[j] =
                    (Vectors.dot(slope, offset) - height) / (known.constants().G() * length);
            unknowns.rim[0] = max(
                    unknowns.rim[0],
                    Vectors.norm(offset)
                            * (growth > 0 ? 2 * growth / known.constants().G() : 1 / length));
        }
        shake(unknowns, 0.02, random);
    }

    /** Appends the part of a vector that is orthogonal to the axes, as a unit vector; or 0 if it has none. */
    private static void addAxis(List<double[]> axes, double[] vector) {
        double[] rest = vector.clone();
        axes.forEach(axis -> Vectors.add(rest, -Vectors.dot(axis, rest), axis));
        double norm = Vectors.norm(rest);
        axes.add(Vectors.times(norm > 1e-7 * Vectors.norm(vector) ? 1 / norm : 0, rest));
    }

    /** An axis on which every vector is 0 is a saddle that the gradient never leaves. */
    private static void shake(Unknowns unknowns, double strength, RandomGenerator random) {
        double size = strength / Math.sqrt(unknowns.slopes.length);
        for (int j = 0; j < unknowns.slopes.length; j++) {
            double[] slope = unknowns.slopes[j];
            double own = size * Vectors.norm(slope);
            Arrays.setAll(slope, t -> slope[t] + own * random.nextGaussian());
            Arrays.setAll(unknowns.normals[j], t -> size * size * random.nextGaussian());
        }
    }
}

package org.hebverify.internal.instance.random;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Matrices;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;

/** Draws a start, and the constants that the method is given. */
public final class Starts {
    private Starts() {}

    /** From the far edge of the set to a thousandth of the way there, and sometimes at a solution. */
    public static Case draw(Problem problem, Knobs knobs) {
        Certificate certificate = problem.certificate();
        ConvexSet set = problem.set();
        int n = problem.objective().dimension();
        double[] solution = certificate.nearest(new double[n]);
        double size = Double.isFinite(set.squaredDiameter()) ? 4 * sqrt(set.squaredDiameter()) : certificate.length();
        double[] direction = Matrices.direction(n, knobs);
        double[] far = outwards(set, solution, size > 0 ? size : 1, direction);
        double[] opposite = outwards(set, solution, size > 0 ? -size : -1, direction);
        boolean fartherSide = !knobs.chance(0.25);
        if ((certificate.distance(opposite) > certificate.distance(far)) == fartherSide
                && certificate.distance(opposite) > 0) {
            far = opposite;
        }
        double share = knobs.chance(0.04) ? 0 : min(1, knobs.logBetween(4, 1e-3));
        double[] start = share == 1 ? far : certificate.nearest(far);
        if (share > 0 && share < 1) {
            Vectors.add(start, share, Vectors.minus(far, start));
        }
        start = Matrices.roundIfShrunk(start, knobs);
        set.project(start);
        Case testCase = new Case(problem, start);
        Constants constants = testCase.constants();
        // Users know only bounds on c and G, and the theorems must hold for those too.
        return knobs.chance(0.2)
                ? testCase.with(new Constants(
                        constants.c() * knobs.between(1, 0.3), constants.G() * knobs.between(1, 2), constants.theta()))
                : testCase;
    }

    private static double[] outwards(ConvexSet set, double[] from, double length, double[] direction) {
        double[] x = Vectors.plus(from, length, direction);
        set.project(x);
        return x;
    }
}

package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.CurvedResisting;
import org.hebverify.internal.theorems.parameters.RunLength;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;

/**
 * Strongly convex functions against given step sizes. The term c‖x‖² only shrinks the iterate, by 1 − 2cα at each step. So
 * the cuts are those of {@link LastGap}, for what is left of each step at the end.
 */
final class CurvedFunctions {
    private CurvedFunctions() {}

    /** For the iterate k. A smaller ball leaves more of G to the cuts, but holds the run back. */
    static List<Supplier<Case>> of(Case scalarCase, double[] sizes, int k) {
        List<Supplier<Case>> all = new ArrayList<>();
        for (double share : new double[] {0.5, 0.125, 0.03125}) {
            all.add(() -> forGap(scalarCase, sizes, k, share));
        }
        // This ball stops holding back steps of about 1/(2ck) at about half of the run.
        all.add(() -> forDistance(scalarCase, sizes, k, min(0.5, sqrt(2.0 / k))));
        return all;
    }

    /** Each cut is all but orthogonal to its iterate, so the whole of it moves the run away. */
    private static Case forDistance(Case scalarCase, double[] sizes, int k, double share) {
        Constants constants = scalarCase.constants();
        double steepness = (1 - share) * constants.G();
        double radius = share * constants.G() / (2 * constants.c());
        double[] slopes = Vectors.filled(k, 1e-6 * steepness);
        double[] turns = new double[k];
        double distance = min(radius, sqrt(scalarCase.e1()));
        for (int i = 0; i < k - 1; i++) {
            double along = (1 - 2 * constants.c() * sizes[i]) * distance - sizes[i] * slopes[i];
            turns[i] = Math.atan2(sizes[i] * steepness, along);
            distance = min(radius, Math.hypot(along, sizes[i] * steepness));
        }
        return onBall(scalarCase, share, slopes, turns);
    }

    /** The quadratic's slope takes that share of G. */
    private static Case forGap(Case scalarCase, double[] sizes, int k, double share) {
        Constants constants = scalarCase.constants();
        double[] left = new double[k];
        double kept = 1;
        for (int i = k - 2; i >= 0; i--) {
            left[i] = sizes[i] * kept;
            kept *= max(0, 1 - 2 * constants.c() * sizes[i]);
        }
        double[] horizons = LastGap.horizons(left, k - 1);
        double steepness = (1 - share) * constants.G();
        double[] slopes = new double[k];
        double[] turns = new double[k];
        // A_i and r_i of docs/theory/worst-cases.md. With r_i above A_i, even a step that is all but forgotten raises
        // the later
        // cuts.
        double seen = 1 / (16.0 * k);
        for (int i = 0; i < k - 1; i++) {
            double r = max(0.25 / k, left[i] > 0 ? left[i] / max(horizons[i + 1], ResistingOracle.LIFT * left[i]) : 0);
            double next = seen + r * r * (1 - seen);
            slopes[i] = steepness * sqrt(seen);
            turns[i] = Math.acos(sqrt(seen / next) / ResistingOracle.LIFT);
            seen = next;
        }
        slopes[k - 1] = steepness * sqrt(seen);
        return onBall(scalarCase, share, slopes, turns);
    }

    private static Case onBall(Case scalarCase, double share, double[] slopes, double[] turns) {
        Constants constants = scalarCase.constants();
        int k = slopes.length;
        double radius = share * constants.G() / (2 * constants.c());
        double[] start = Vectors.axis(k + 1, 0, Math.min(radius, sqrt(scalarCase.e1())));
        CurvedResisting h = new CurvedResisting(constants.c(), (1 - share) * constants.G(), slopes, turns);
        Case testCase = new Case(Certifier.certify(h, new L2Ball(radius)), start, constants, scalarCase.parameters());
        return RunLength.endingAt(testCase, k).orElse(testCase);
    }
}

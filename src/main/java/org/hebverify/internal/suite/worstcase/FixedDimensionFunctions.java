package org.hebverify.internal.suite.worstcase;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Vectors.filled;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.MaxNorm;
import org.hebverify.internal.instance.family.Resisting;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;

/** Hard functions whose dimension does not grow with the run. Each has the constants, e_1 and diameter of a given scalar case. */
public final class FixedDimensionFunctions {
    private FixedDimensionFunctions() {}

    /** Those that the constants allow, the cube in at most that many dimensions. */
    public static List<Supplier<Case>> of(Case scalarCase, double dimensions) {
        Constants constants = scalarCase.constants();
        List<Supplier<Case>> all = new ArrayList<>();
        all.add(() -> scalarCase);
        // The sharpest kink: the least growth on the start's side, and the steepest slope beyond the minimiser.
        all.add(() -> resisting(scalarCase, -1, new double[] {constants.G()}, new double[1]));
        if (constants.theta() == 1 && center(scalarCase) == 0) {
            // A wedge: Polyak's step zigzags between two cuts, and gains no more than the growth demands.
            double[] slopes = {min(constants.G(), ResistingOracle.LIFT * constants.c()), constants.G()};
            all.add(() -> resisting(scalarCase, 1, slopes, new double[] {Math.PI / 2, 0}));
        }
        double most = mostDimensions(scalarCase);
        if (most >= 1) {
            all.add(() -> cube(scalarCase, 1));
        }
        if (min(most, dimensions) >= 2) {
            all.add(() -> cube(scalarCase, (int) min(most, dimensions)));
        }
        return all;
    }

    private static Case resisting(Case scalarCase, double side, double[] slopes, double[] turns) {
        Constants constants = scalarCase.constants();
        Objective h = new Resisting(
                constants.c(), constants.theta(), constants.G(), side * center(scalarCase) + 0.0, slopes, turns);
        return on(
                h,
                scalarCase.set(),
                Vectors.axis(h.dimension(), 0, side * scalarCase.start()[0]),
                scalarCase);
    }

    /**
     * G·‖x‖∞, from a corner of a cube. A step moves one coordinate, so n − 1 steps of any size leave the gap as it was.
     * Later all coordinates settle near αG/2, which for θ = 1 and n = κ² is the error floor of the key recursion.
     */
    public static Case cube(Case scalarCase, int n) {
        double corner = sqrt(scalarCase.e1() / n);
        double edge = sqrt(scalarCase.set().squaredDiameter() / n);
        ConvexSet set =
                Double.isFinite(edge) ? new Box(filled(n, min(0, corner - edge)), filled(n, corner)) : new WholeSpace();
        return on(
                new MaxNorm(scalarCase.constants().G(), scalarCase.constants().theta(), n),
                set,
                filled(n, corner),
                scalarCase);
    }

    /** In more dimensions than this, the cube grows more slowly than c allows. */
    static double mostDimensions(Case scalarCase) {
        Constants constants = scalarCase.constants();
        double distance = sqrt(scalarCase.e1());
        double reach = max(distance, sqrt(scalarCase.set().squaredDiameter()) - distance);
        return Math.floor(Math.pow(constants.kappa() / Math.pow(reach, 1 / constants.theta() - 1), 2) * (1 + 1e-14));
    }

    public static double center(Case scalarCase) {
        return scalarCase.problem().certificate().nearest(scalarCase.start())[0];
    }

    private static Case on(Objective h, ConvexSet set, double[] start, Case scalarCase) {
        return new Case(Certifier.certify(h, set), start, scalarCase.constants(), scalarCase.parameters());
    }
}

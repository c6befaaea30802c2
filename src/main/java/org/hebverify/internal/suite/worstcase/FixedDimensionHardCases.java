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

/** Hard functions whose dimension does not grow with the run. Each has the constants, e_1 and diameter of a given line. */
public final class FixedDimensionHardCases {
    private FixedDimensionHardCases() {}

    /** Those that the constants allow, the cube in at most that many dimensions. */
    public static List<Supplier<Case>> of(Case line, double dimensions) {
        Constants s = line.constants();
        List<Supplier<Case>> all = new ArrayList<>();
        all.add(() -> line);
        // The sharpest kink: the least growth on the start's side, and the steepest slope beyond the minimiser.
        all.add(() -> resisting(line, -1, new double[] {s.G()}, new double[1]));
        if (s.theta() == 1 && center(line) == 0) {
            // A wedge: Polyak's step zigzags between two cuts, and gains no more than the growth demands.
            double[] slopes = {min(s.G(), Adversary.LIFT * s.c()), s.G()};
            all.add(() -> resisting(line, 1, slopes, new double[] {Math.PI / 2, 0}));
        }
        double most = mostDimensions(line);
        if (most >= 1) {
            all.add(() -> cube(line, 1));
        }
        if (min(most, dimensions) >= 2) {
            all.add(() -> cube(line, (int) min(most, dimensions)));
        }
        return all;
    }

    private static Case resisting(Case line, double side, double[] slopes, double[] turns) {
        Constants s = line.constants();
        Objective h = new Resisting(s.c(), s.theta(), s.G(), side * center(line) + 0.0, slopes, turns);
        return on(h, line.set(), Vectors.axis(h.dimension(), 0, side * line.start()[0]), line);
    }

    /**
     * G·‖x‖∞, from a corner of a cube. A step moves one coordinate, so n − 1 steps of any size leave the gap as it was.
     * Later all coordinates settle near αG/2, which for θ = 1 and n = κ² is the error floor of the key recursion.
     */
    static Case cube(Case line, int n) {
        double corner = sqrt(line.e1() / n);
        double edge = sqrt(line.set().squaredDiameter() / n);
        ConvexSet set =
                Double.isFinite(edge) ? new Box(filled(n, min(0, corner - edge)), filled(n, corner)) : new WholeSpace();
        return on(new MaxNorm(line.constants().G(), line.constants().theta(), n), set, filled(n, corner), line);
    }

    /** In more dimensions than this, the cube grows more slowly than c allows. */
    static double mostDimensions(Case line) {
        Constants s = line.constants();
        double distance = sqrt(line.e1());
        double reach = max(distance, sqrt(line.set().squaredDiameter()) - distance);
        return Math.floor(Math.pow(s.kappa() / Math.pow(reach, 1 / s.theta() - 1), 2) * (1 + 1e-14));
    }

    public static double center(Case line) {
        return line.problem().certificate().nearest(line.start())[0];
    }

    private static Case on(Objective h, ConvexSet set, double[] start, Case line) {
        return new Case(Certifier.certify(h, set), start, line.constants(), line.parameters());
    }
}

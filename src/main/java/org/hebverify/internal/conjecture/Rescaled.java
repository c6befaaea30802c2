package org.hebverify.internal.conjecture;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Vectors.times;

import java.util.Arrays;
import org.hebverify.claim.Case;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.family.LdRegression;
import org.hebverify.internal.family.StronglyConvex;
import org.hebverify.internal.truth.Certifier;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;
import org.hebverify.problem.Svm;

/** A generated case in other units of x and h. It is certified anew, so a slip here cannot make a counterexample. */
final class Rescaled {
    /** Keeps the rounding of the new certificate from crossing the wanted constants. */
    private static final double MARGIN = 1 + 1e-11;

    private Rescaled() {}

    /** The squared diameter; for an unbounded set, a squared length that scales like it. */
    static double size(Case c) {
        double omega = c.set().squaredDiameter();
        return Double.isFinite(omega) ? omega : c.e1() > 0 ? c.e1() : 1;
    }

    /** As near to these values as the problem allows. One of c and G stays sharp: G if {@code keepsG}. */
    static Case to(Case c, Constants wanted, double e1, double size, boolean keepsG) {
        Constants old = c.problem().certificate().constants();
        double s = sqrt(size / size(c));
        double least = wanted.c() * pow(s, 1 / old.theta()) / old.c();
        double most = wanted.G() * s / old.G();
        double middle = sqrt(least) * sqrt(most);
        double factor = keepsG ? Math.max(most / MARGIN, middle) : Math.min(least * MARGIN, middle);
        Problem problem = Certifier.certify(objective(c.objective(), s, factor), set(c.set(), s));

        double[] far = times(s, c.start());
        double[] start = problem.certificate().nearest(far);
        double share = sqrt(e1) / Vectors.distance(far, start);
        if (share < 1) {
            Vectors.add(start, share, Vectors.minus(far, start));
        } else {
            start = far;
        }
        problem.set().project(start);
        Constants now = problem.certificate().constants();
        Constants told = new Constants(Math.min(wanted.c(), now.c()), Math.max(wanted.G(), now.G()), now.theta());
        return new Case(problem, start, told, c.parameters());
    }

    /** The function factor·h(x/s). The hinge loss has no factor. */
    private static Objective objective(Objective h, double s, double factor) {
        if (h instanceof Power f) {
            return new Power(
                    factor * f.scale() / pow(s, 1 / f.theta()), f.theta(), times(s, f.center()), s * f.radius());
        }
        if (h instanceof MaxAffine f) {
            return new MaxAffine(rows(factor / s, f.slopes()), times(factor, f.offsets()));
        }
        if (h instanceof Lad f) {
            return new Lad(rows(factor / s, f.rows()), times(factor, f.targets()));
        }
        if (h instanceof Svm f) {
            return new Svm(rows(1 / s, f.rows()), f.labels());
        }
        if (h instanceof StronglyConvex f) {
            return new StronglyConvex(
                    rows(sqrt(factor) / s, f.matrix()),
                    times(s, f.center()),
                    times(factor / s, f.tilt()),
                    rows(factor / s, f.kinks()));
        }
        LdRegression f = (LdRegression) h;
        double root = pow(factor, 1 / f.d());
        return new LdRegression(rows(root / s, f.rows()), times(root, f.targets()), f.d(), times(s, f.minimizer()));
    }

    private static double[][] rows(double factor, double[][] rows) {
        return Arrays.stream(rows).map(row -> times(factor, row)).toArray(double[][]::new);
    }

    private static ConvexSet set(ConvexSet set, double s) {
        if (set instanceof Box box) {
            return new Box(times(s, box.lower()), times(s, box.upper()));
        }
        if (set instanceof L1Ball ball) {
            return new L1Ball(s * ball.radius(), ball.free());
        }
        return set instanceof L2Ball ball ? new L2Ball(s * ball.radius()) : set;
    }
}

package org.hebverify.internal.theorems.parameters;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.internal.base.Vectors.times;

import org.hebverify.claim.Case;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Objective;

/** A generated case in other units of x and h. It is certified anew, so a slip here cannot make a counterexample. */
public final class Rescaled {
    /** Keeps the rounding of the new certificate from crossing the wanted constants. */
    private static final double MARGIN = 1 + 1e-11;

    private Rescaled() {}

    /** The squared diameter; for an unbounded set, a squared length that scales like it. */
    static double size(Case testCase) {
        double omega = testCase.set().squaredDiameter();
        return Double.isFinite(omega) ? omega : testCase.e1() > 0 ? testCase.e1() : 1;
    }

    /** As near to these values as the problem allows. One of c and G stays sharp: G if {@code keepsG}. */
    static Case to(Case testCase, Constants wanted, double e1, double size, boolean keepsG) {
        Constants old = testCase.problem().certificate().constants();
        double s = sqrt(size / size(testCase));
        double least = wanted.c() * pow(s, 1 / old.theta()) / old.c();
        double most = wanted.G() * s / old.G();
        double middle = sqrt(least) * sqrt(most);
        double factor = keepsG ? Math.max(most / MARGIN, middle) : Math.min(least * MARGIN, middle);
        Objective h = Families.of(testCase.objective()).rescaled(testCase.objective(), s, factor);
        Problem problem = Certifier.certify(h, set(testCase.set(), s));

        double[] far = times(s, testCase.start());
        double[] start = problem.certificate().nearest(far);
        double share = sqrt(e1) / Vectors.distance(far, start);
        if (share < 1) {
            Vectors.add(start, share, Vectors.minus(far, start));
        } else {
            start = far;
        }
        problem.set().project(start);
        Constants now = problem.certificate().constants();
        Constants given = new Constants(Math.min(wanted.c(), now.c()), Math.max(wanted.G(), now.G()), now.theta());
        return new Case(problem, start, given, testCase.parameters());
    }

    /** The problem and the start, with lengths multiplied by {@code s} and h by {@code factor}. */
    public static Case by(Case testCase, double s, double factor) {
        Objective h = Families.of(testCase.objective()).rescaled(testCase.objective(), s, factor);
        return new Case(Certifier.certify(h, set(testCase.set(), s)), times(s, testCase.start()));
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

package org.hebverify.internal.truth;

import java.util.Arrays;
import java.util.Optional;
import org.hebverify.claim.Certificate;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.family.Composite;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.WholeSpace;
import org.jspecify.annotations.Nullable;

/**
 * Certifies max-affine, lad and svm problems, where θ = 1. The method that gives c also proves the optimum, and it
 * must agree with the LP wherever that was solved.
 *
 * @param mostVertices how many vertices to visit, at most, for a problem with several minimisers
 */
record PolyhedralCertifier(double mostVertices) {
    static final PolyhedralCertifier THOROUGH = new PolyhedralCertifier(2e6);

    /** A few rare draws would otherwise take nearly half of the suite's time. */
    static final PolyhedralCertifier QUICK = new PolyhedralCertifier(5e4);

    /** Up to this many vertices, visiting all is quicker than 2n LPs, and exact. */
    private static final double FEW_VERTICES = 3000;

    /** The most arithmetic that we spend on visiting vertices: a few seconds. */
    private static final double MOST_VERTEX_WORK = 1e9;

    private static final int MOST_DIMENSIONS = 120;
    private static final double MOST_LP_ENTRIES = 250_000;

    /** With a {@code hint}, a minimiser found elsewhere, the LP is skipped if the hint can be proved right. */
    Certificate certify(Composite h, ConvexSet set, double @Nullable [] hint) {
        Polyhedral base = Polyhedral.of(h.base());
        Polyhedral f = base.plusL1(h.l1());
        int n = f.dimension();
        if (f.steepness() == 0 || set.squaredDiameter() == 0) {
            throw Uncertifiable.constant();
        }
        if ((set instanceof Box || (set instanceof L1Ball ball && ball.free() == 0))
                && Double.isInfinite(set.squaredDiameter())) {
            throw new Uncertifiable(
                    "the set's squared diameter fits in a double; use the kind 'all' for no constraint");
        }
        if (n > MOST_DIMENSIONS) {
            throw new Uncertifiable("a polyhedral problem has at most " + MOST_DIMENSIONS + " variables");
        }
        double bound = subgradientBound(base);
        Sharpness sharpness;
        if (n == 1 && affordable(f, set)) {
            Breakpoints line = new Breakpoints(f, set);
            sharpness = line.sharpness();
            bound = f.rows().length == 0 ? line.steepest() : bound;
            Optional<LinearProgram.Optimum> optimum =
                    solve(f, set instanceof L2Ball ball ? new L1Ball(ball.radius()) : set);
            agree(f, sharpness, optimum);
        } else if (set instanceof L2Ball ball) {
            sharpness = insideBall(f, ball);
        } else {
            sharpness = sharpness(f, set, hint);
        }
        bound += h.l1() * Math.sqrt(n);
        double length = Vectors.norm(sharpness.point()) + f.magnitude(sharpness.point()) / bound;
        Constants constants = new Constants(Math.min(sharpness.c(), bound), bound, 1);
        return new Certificate(
                sharpness.optimum(),
                sharpness.solutions(),
                constants,
                false,
                sharpness.slack() / constants.c(),
                length);
    }

    /** ojAlgo fails on nearly dependent rows. That is a fault unless the vertices can be listed, which needs no LP. */
    private Optional<LinearProgram.Optimum> solve(Polyhedral f, ConvexSet set) {
        try {
            return Optional.of(LinearProgram.solve(f, set));
        } catch (Fault e) {
            if (affordable(f, set)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static double subgradientBound(Polyhedral f) {
        if (f.rows().length == 0) {
            return f.steepness();
        }
        return Math.min(
                f.steepness(),
                Math.sqrt(f.rows().length) * Spectrum.of(f.rows()).greatest());
    }

    /** On a sphere the growth is no longer linear, so the ball must not bind. */
    private Sharpness insideBall(Polyhedral f, L2Ball ball) {
        String unmet = "a polyhedral objective has all its unconstrained minimisers inside the l2-ball";
        Sharpness free;
        try {
            free = sharpness(f, new WholeSpace(), null);
        } catch (Uncertifiable e) {
            throw new Uncertifiable(unmet + "; " + e.getMessage());
        }
        if (!Arrays.stream(((Hull) free.solutions()).points()).allMatch(ball::contains)) {
            throw new Uncertifiable(unmet);
        }
        return free;
    }

    private Sharpness sharpness(Polyhedral f, ConvexSet set, double @Nullable [] hint) {
        boolean hinted = hint != null && set.contains(hint) && Vertices.count(f, set) > FEW_VERTICES;
        if (hint != null && hinted) {
            Optional<Sharpness> proved = Subdifferential.sharpness(f, set, hint);
            if (proved.isPresent()) {
                Sharpness s = proved.get();
                return new Sharpness(s.optimum(), new Hinted(hint), hint, s.c(), s.slack());
            }
        }
        if (hinted && !affordable(f, set)) {
            throw notUnique();
        }
        if ((double) (f.rows().length + f.slopes().length) * f.dimension() > MOST_LP_ENTRIES) {
            throw new Uncertifiable(Numbers.fill("the matrix has at most {} entries, for the LP", MOST_LP_ENTRIES));
        }
        Optional<LinearProgram.Optimum> optimum = solve(f, set);
        double[] x = optimum.map(LinearProgram.Optimum::x).orElse(new double[f.dimension()]);
        Optional<Sharpness> unique = optimum.isEmpty() || Vertices.count(f, set) <= FEW_VERTICES
                ? Optional.empty()
                : Subdifferential.sharpness(f, set, x);
        if (unique.isEmpty() && !affordable(f, set)) {
            throw notUnique();
        }
        Sharpness sharpness = unique.orElseGet(() -> Vertices.sharpness(f, set, x));
        agree(f, sharpness, optimum);
        return sharpness;
    }

    private static Uncertifiable notUnique() {
        return new Uncertifiable(
                "the minimiser can be proved unique, or the problem is small enough to list its solution set");
    }

    private boolean affordable(Polyhedral f, ConvexSet set) {
        double n = f.dimension();
        double count = Vertices.count(f, set);
        return count <= mostVertices && count * (f.rows().length + f.slopes().length + n * n) * n <= MOST_VERTEX_WORK;
    }

    private static void agree(Polyhedral f, Sharpness sharpness, Optional<LinearProgram.Optimum> lp) {
        if (lp.isEmpty()) {
            return;
        }
        LinearProgram.Optimum optimum = lp.get();
        double size = f.magnitude(optimum.x()) + f.magnitude(sharpness.point());
        double rounding = 1e-10 * size + 64 * sharpness.slack();
        if (!(sharpness.optimum() <= optimum.value() + rounding
                && sharpness.optimum() >= optimum.lowerBound() - rounding)) {
            throw new Fault("the optimum " + Numbers.exact(sharpness.optimum()) + " is outside the LP's bracket, from "
                    + Numbers.exact(optimum.lowerBound()) + " to " + Numbers.exact(optimum.value()));
        }
    }
}

package org.hebverify.internal.generate;

import org.hebverify.claim.Problem;
import org.hebverify.internal.family.Composite;
import org.hebverify.internal.family.LdRegression;
import org.hebverify.internal.family.StronglyConvex;
import org.hebverify.internal.truth.Geometry;
import org.hebverify.internal.truth.Polyhedral;
import org.hebverify.problem.FiniteSum;
import org.hebverify.problem.MaxAffine;
import org.hebverify.problem.Objective;

/** An estimate of what a run costs, in arithmetic operations. Budgets count these, not seconds, so verdicts repeat. */
public final class Work {
    /** What a generated case aims to stay under. */
    static final double USUAL = 4e5;

    /** Above this a generated case is over budget. */
    public static final double GENERATED = 1e7;

    /** Above this a case file is over budget: a few seconds. */
    public static final double CHECKED = 4e9;

    /** What drawing a case costs when its certificate has a closed form. */
    public static final double LEAST_TO_BUILD = 1.5e4;

    private Work() {}

    /** Drawing and certifying a problem; a polyhedral one takes two LPs for each dimension. */
    public static double toBuild(Problem problem) {
        Objective h = Composite.split(problem.objective()).base();
        return LEAST_TO_BUILD
                * (Polyhedral.holds(h) ? 6.0 * h.dimension() * Math.max(1, Math.pow(h.dimension() / 5.0, 2)) : 1);
    }

    /** One step, with its check. */
    public static double perStep(Problem problem) {
        Objective h = Composite.split(problem.objective()).base();
        double n = h.dimension();
        double rows = 0;
        if (h instanceof FiniteSum sum) {
            rows = sum.terms();
        } else if (h instanceof MaxAffine max) {
            rows = max.slopes().length / 2.0;
        } else if (h instanceof StronglyConvex quadratic) {
            rows = quadratic.matrix().length + quadratic.kinks().length;
        }
        double perRow = n + (h instanceof LdRegression ? 30 : 4);
        return 100
                + 10 * n
                + rows * perRow
                + Geometry.projectionCost(problem.certificate().solutions());
    }
}

package org.hebverify.internal.instance.random;

import org.hebverify.claim.Problem;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.problem.FiniteSum;
import org.hebverify.problem.Objective;

/** An estimate of what a run costs, in arithmetic operations. Budgets count these, not seconds, so verdicts repeat. */
public final class Work {
    /** What a generated case aims to stay under. */
    public static final double USUAL = 4e5;

    /** Above this a generated case is over budget. */
    public static final double GENERATED = 1e7;

    /** Above this a case file is over budget: a few seconds. */
    public static final double CHECKED = 4e9;

    /** What drawing a case costs when its certificate has a closed form. */
    public static final double LEAST_TO_BUILD = 1.5e4;

    private Work() {}

    /** Drawing and certifying a problem. */
    public static double toBuild(Problem problem) {
        Objective h = Composite.split(problem.objective()).base();
        return LEAST_TO_BUILD
                * Families.find(h).map(family -> family.certificateCost(h)).orElse(1.0);
    }

    /** One step, with its check. */
    public static double perStep(Problem problem) {
        Objective h = Composite.split(problem.objective()).base();
        double n = h.dimension();
        double rows = Families.find(h)
                .map(family -> family.stepCost(h))
                .orElse(h instanceof FiniteSum sum ? sum.terms() * (n + 4) : 0.0);
        return 100
                + 10 * n
                + rows
                + Geometry.projectionCost(problem.set())
                + Geometry.projectionCost(problem.certificate().solutions());
    }
}

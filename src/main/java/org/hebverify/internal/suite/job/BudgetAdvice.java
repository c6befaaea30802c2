package org.hebverify.internal.suite.job;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Problem;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.Attempt;
import org.hebverify.internal.suite.search.Effort;
import org.hebverify.internal.suite.search.Engine;
import org.hebverify.internal.suite.search.Experiment;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;

/**
 * The least budget that tests a claim on a given problem. A larger budget also changes the draws, so it is no sum: the
 * very draws of the advised run are made, and judged in all but the run.
 */
record BudgetAdvice(SuiteClaim claim, Problem problem, double budget) implements Experiment<Case, Attempt> {
    /** The advised run takes about this much work in all, unless one case takes more. */
    private static final double WORK = 2e10;

    /** Budgets are 1, 2 and 5 times a power of ten, up to 1e24. */
    private static final int RUNGS = 3 * 24;

    /** The end of a reason, with the flags; empty if no budget will do. */
    static String of(SuiteClaim claim, Problem problem, long seed, int cases, double tried) {
        int low = (int) Math.floor(3 * Math.log10(Math.max(1, tried)));
        int high = RUNGS + 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            // Twice the cases, since rounding may hide some.
            Effort effort = new Effort(seed, 2 * cases(middle, cases) + 1, Effort.Goal.VERIFY, 0);
            if (Engine.run(new BudgetAdvice(claim, problem, budget(middle)), effort)
                    .whyUntested()
                    .isEmpty()) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high > RUNGS
                ? ""
                : "; to test it: --claim " + claim.id() + " --budget " + text(high) + " --cases " + cases(high, cases);
    }

    private static String text(int rung) {
        return "125".charAt(rung % 3) + "e" + rung / 3;
    }

    private static double budget(int rung) {
        return Double.parseDouble(text(rung));
    }

    private static int cases(int rung, int most) {
        return (int) Math.max(1, Math.min(most, WORK / budget(rung)));
    }

    @Override
    public String id() {
        return claim.id();
    }

    @Override
    public List<Stratum<Case>> strata() {
        return ClaimCases.on(claim, problem, budget);
    }

    @Override
    public Attempt attempt(Case testCase) {
        CaseResult unrun = new Judge(claim, -1).judge(testCase);
        boolean counts = unrun.verdict() == CaseVerdict.OVER_BUDGET
                && unrun.work() <= budget
                && !claim.startsWithinTarget(testCase);
        return () -> counts ? CaseVerdict.HOLDS : CaseVerdict.NOT_APPLICABLE;
    }
}

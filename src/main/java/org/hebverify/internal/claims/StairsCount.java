package org.hebverify.internal.claims;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.solver.Schedule;

/** What both counts of Theorem 3 share: the run of DS-SG whose calls they bound. */
abstract class StairsCount extends CallCount {
    StairsCount(String id, String bound, Exponents exponents) {
        super(id, bound, exponents, BETA, OMEGA, EPSILON);
    }

    @Override
    public final List<Hypothesis> hypotheses(Case c) {
        return Stairs.ofDsSg(c);
    }

    @Override
    public final Schedule schedule(Case c) {
        return Stairs.known(c).schedule();
    }

    @Override
    public final Case draw(Case blank, Knobs knobs, double maxSteps) {
        return StairsDraws.dsSg(blank, knobs, maxSteps);
    }
}

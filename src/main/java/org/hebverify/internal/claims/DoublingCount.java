package org.hebverify.internal.claims;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.Schedule;

/**
 * What both counts of Theorem 4 share. The proof sums the rounds' lengths to (4^L − 1)/3 times the first and takes that
 * for (4/3)(c_1/c)². But L is rounded up, so 4^(L−1) can approach 4(c_1/c)², and the factor must be 16/3.
 */
abstract class DoublingCount extends CallCount {
    private final Form form;

    DoublingCount(String id, Form form, String bound, Exponents exponents) {
        super(id + form.suffix(), form.choose("4/3*", "16/3*") + bound, exponents, BETA, OMEGA, EPSILON, C1);
        this.form = form;
    }

    /** Three times the leading factor. */
    final double thirds() {
        return form.choose(4, 16);
    }

    /** κ̄ = max(κ, κ_1). */
    static double kappaBar(Case c) {
        return c.constants().G() / min(c.constants().c(), c.number("c1"));
    }

    /** κ̄/κ_1. */
    static double excess(Case c) {
        return max(1, c.number("c1") / c.constants().c());
    }

    @Override
    public final List<Hypothesis> hypotheses(Case c) {
        return Stairs.ofDs2Sg(c);
    }

    @Override
    public final Schedule schedule(Case c) {
        return new Ds2Sg(Stairs.guessed(c).schedule(), Stairs.rounds(c));
    }

    @Override
    public final Case draw(Case blank, Knobs knobs, double maxSteps) {
        return StairsDraws.ds2Sg(blank, knobs, maxSteps);
    }
}

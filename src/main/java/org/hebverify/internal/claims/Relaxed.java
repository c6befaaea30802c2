package org.hebverify.internal.claims;

import static java.lang.Math.sqrt;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.problem.Constants;
import org.hebverify.solver.StepRule;

/** The relaxed step (1 − t)x + t·P(x − αg), for which the paper gives no constants: t·c and t·G²/(2 − t) serve. */
final class Relaxed implements Variant {
    @Override
    public String changes() {
        return "t*c for c and t*G^2/(2 - t) for G^2";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(new Parameter("t", Parameter.Kind.POSITIVE));
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(Hypothesis.that("t is at most 1", c.number("t") <= 1));
    }

    @Override
    public Constants constants(Case c) {
        Constants s = c.constants();
        double t = c.number("t");
        return new Constants(t * s.c(), s.G() * sqrt(t / (2 - t)), s.theta());
    }

    @Override
    public StepRule rule(Case c) {
        return StepRule.relaxed(c.objective(), c.set(), c.number("t"));
    }

    @Override
    public Case draw(Case blank, Knobs knobs) {
        return blank.with("t", knobs.logBetween(1, 0.05));
    }

    @Override
    public double drawnC(Case c, double told) {
        return told / c.number("t");
    }
}

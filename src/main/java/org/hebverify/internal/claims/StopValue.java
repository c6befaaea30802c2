package org.hebverify.internal.claims;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.hebverify.claim.Hypothesis.atMost;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Rounding;
import org.hebverify.problem.Constants;

/** The first stopping test after Theorem 4, and the recipe for Ω_1 before Theorem 3: d ≤ ((h(x) − lowerBound)/c)^θ. */
final class StopValue extends AtStart {
    StopValue() {
        super(
                "stop.value",
                "d <= ((h(x) - lowerBound)/c)^theta",
                Exponents.ALL,
                new Parameter("lowerBound", Parameter.Kind.NUMBER));
    }

    @Override
    public boolean needsBoundedSubgradients() {
        return false;
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(atMost(
                "lowerBound is at most h*",
                c.number("lowerBound"),
                c.problem().certificate().optimum()));
    }

    @Override
    Check check(Case c, Point x) {
        Constants s = c.constants();
        double value = c.objective().value(c.start());
        double lower = c.number("lowerBound");
        double gap = max(0, value - lower);
        double bound = pow(gap / s.c(), s.theta());
        double widest = pow((gap + new Rounding(c).gap(c.start(), gap, x.norm())) / s.c(), s.theta());
        return new Check(
                1,
                x.d(),
                bound,
                widest - bound + x.dError(),
                () -> fill("(({} - {})/{})^{}", value, lower, s.c(), s.theta()));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        double below = abs(blank.gap(blank.start())) * max(0, knobs.between(-2, 2));
        return blank.with("lowerBound", blank.problem().certificate().optimum() - below);
    }
}

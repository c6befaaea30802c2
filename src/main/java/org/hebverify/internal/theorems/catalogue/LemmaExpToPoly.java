package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.hebverify.internal.base.Numbers.fill;

import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.theorems.run.CheckSink;

/** Lemma 4, with the least constant that it allows: exp(−x) ≤ e^−δ·δ^δ·x^−δ for x, δ > 0. */
final class LemmaExpToPoly extends Lemma {
    LemmaExpToPoly(Origin origin) {
        super(
                origin,
                "exp(-x) <= exp(-delta)*(delta/x)^delta",
                new Parameter("delta", Parameter.Kind.POSITIVE),
                new Parameter("x", Parameter.Kind.POSITIVE));
    }

    @Override
    public double steps(Case testCase) {
        return 1;
    }

    @Override
    public void run(Case testCase, Runner runner, CheckSink out) {
        double delta = testCase.number("delta");
        double x = testCase.number("x");
        double bound = exp(delta * (log(delta / x) - 1));
        if (!inRange(delta / x)) {
            out.abandon(IN_RANGE);
        }
        out.accept(new Check(
                1,
                exp(-x),
                bound,
                new Rounding(testCase).of(bound * (1 + delta + x)) + TINY,
                () -> fill("exp(-{})*({}/{})^{}", delta, delta, x, delta)));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        double delta = knobs.logBetween(50, 0.01);
        return blank.with("delta", delta).with("x", Numbers.tidy(delta * knobs.logBetween(10, 0.01)));
    }
}

package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.pow;
import static org.hebverify.claim.Hypothesis.above;
import static org.hebverify.claim.Hypothesis.atLeast;
import static org.hebverify.claim.Hypothesis.atMost;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;
import org.hebverify.internal.theorems.parameters.ParameterSampler;
import org.hebverify.internal.theorems.run.CheckSink;

/** Lemma 3: Σ_(i=k_0)^k i^−p is at least the integral of t^−p from k_0 to k + 1, for 0 &lt; p ≤ 1. */
final class LemmaStepSums extends Lemma {
    LemmaStepSums(Origin origin) {
        super(
                origin,
                "((k + 1)^(1 - p) - k0^(1 - p))/(1 - p), or ln((k + 1)/k0) at p = 1, <= k0^-p + ... + k^-p",
                new Parameter("p", Parameter.Kind.NUMBER),
                new Parameter("k0", Parameter.Kind.COUNT),
                new Parameter("steps", Parameter.Kind.COUNT));
    }

    @Override
    public List<Hypothesis> hypotheses(Case testCase) {
        return List.of(
                above("p is above 0", testCase.number("p"), 0),
                atMost("p is at most 1", testCase.number("p"), 1),
                atLeast("k0 is at least 1", testCase.number("k0"), 1));
    }

    @Override
    public double steps(Case testCase) {
        return testCase.number("steps");
    }

    @Override
    public void run(Case testCase, Runner runner, CheckSink out) {
        double p = testCase.number("p");
        double first = testCase.number("k0");
        double sum = 0;
        for (long terms = 1; (double) terms <= steps(testCase); terms++) {
            double k = first + terms - 1;
            sum += pow(k, -p);
            double logRatio = Math.log1p(terms / first);
            double integral = p == 1 ? logRatio : pow(first, 1 - p) * Math.expm1((1 - p) * logRatio) / (1 - p);
            out.accept(new Check(
                    (long) k,
                    integral,
                    sum,
                    terms * new Rounding(testCase).of(sum),
                    () -> fill("{}^-{} + ... + {}^-{}", first, p, k, p)));
        }
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        Case testCase = blank.with("p", knobs.between(1, 0.001)).with("k0", Math.rint(knobs.logBetween(1, 1e6)));
        return ParameterSampler.steps(testCase, knobs, 1, maxSteps);
    }
}

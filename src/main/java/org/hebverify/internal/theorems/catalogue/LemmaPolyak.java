package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.exp;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.hebverify.claim.Hypothesis.atMost;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.Arrays;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.theorems.run.CheckSink;

/**
 * Lemma 2, Polyak's: if 0 ≤ u_(k+1) ≤ u_k − γ_k·u_k^(1+q), then u_k ≤ u_0·(1 + q·u_0^q·Σ_(i&lt;k) γ_i)^(−1/q). Here u_(k+1)
 * is {@code keep} times the right side, so the default of 1 is the tightest sequence.
 */
final class LemmaPolyak extends Lemma {
    LemmaPolyak(Origin origin) {
        super(
                origin,
                "u_k <= u_0*(1 + q*u_0^q*(gamma_0 + ... + gamma_(k-1)))^(-1/q)",
                new Parameter("u0", Parameter.Kind.POSITIVE),
                new Parameter("q", Parameter.Kind.POSITIVE),
                new Parameter("gammas", Parameter.Kind.SIZES),
                new Parameter("keep", Parameter.Kind.POSITIVE).optional());
    }

    private static double[] sequence(Case testCase) {
        double[] gammas = testCase.parameters().vector("gammas");
        double[] u = new double[gammas.length + 1];
        u[0] = testCase.number("u0");
        for (int k = 0; k < gammas.length; k++) {
            u[k + 1] =
                    testCase.parameters().number("keep", 1) * u[k] * (1 - gammas[k] * pow(u[k], testCase.number("q")));
        }
        return u;
    }

    @Override
    public List<Hypothesis> hypotheses(Case testCase) {
        return List.of(
                atMost("keep is at most 1", testCase.parameters().number("keep", 1), 1),
                Hypothesis.that(
                        "every u_k is at least 0",
                        Arrays.stream(sequence(testCase)).allMatch(u -> u >= 0)));
    }

    @Override
    public double steps(Case testCase) {
        return testCase.parameters().vector("gammas").length;
    }

    @Override
    public void run(Case testCase, Runner runner, CheckSink out) {
        double[] u = sequence(testCase);
        double q = testCase.number("q");
        double sum = 0;
        for (int k = 1; k < u.length; k++) {
            sum += testCase.parameters().vector("gammas")[k - 1];
            double total = sum;
            double pull = q * pow(u[0], q) * total;
            double bound = u[0] * exp(-Math.log1p(pull) / q);
            // Where u^q underflows the sequence stops falling, while its bound goes on.
            boolean stuck = u[k] > bound && !inRange(pow(u[k - 1], q));
            if (stuck || !inRange(pull) || !inRange(q * pow(u[0], q))) {
                out.abandon(IN_RANGE);
            }
            out.accept(new Check(
                    k,
                    u[k],
                    bound,
                    k * new Rounding(testCase).of(bound) + TINY,
                    () -> fill("{}*(1 + {}*{}^{}*{})^(-1/{})", u[0], q, u[0], q, total, q)));
        }
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        double u0 = knobs.logBetween(1e3, 1e-3);
        double q = knobs.logBetween(5, 0.05);
        double most = knobs.logBetween(0.99, 1e-3) / pow(u0, q);
        double[] gammas = Vectors.of(
                (int) knobs.logBetween(1, 200),
                k -> Numbers.tidy(most * knobs.random().nextDouble(0.01, 1)));
        return blank.with(blank.parameters()
                .with("u0", u0)
                .with("q", q)
                .with("gammas", gammas)
                .with("keep", min(1, knobs.between(1.5, 0.5))));
    }
}

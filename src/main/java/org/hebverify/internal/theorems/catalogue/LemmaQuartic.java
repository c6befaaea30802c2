package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.pow;
import static org.hebverify.claim.Hypothesis.atMost;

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

/** On h = c·x⁴, from x_1 = 1 with the steps k^−0.7/4, every later error is above the printed bound of Theorem 7. */
final class LemmaQuartic extends Lemma {
    private static final double LARGEST_C = 0.01;

    LemmaQuartic(Origin origin) {
        super(
                origin,
                "1.2*k^-0.3 <= x_k^2 for k >= 2, where x_1 = 1 and x_(k+1) = x_k - scale*k^-0.7*x_k^3",
                new Parameter("scale", Parameter.Kind.POSITIVE),
                new Parameter("steps", Parameter.Kind.COUNT));
    }

    @Override
    public List<Hypothesis> hypotheses(Case testCase) {
        return List.of(atMost("the scale c is at most 0.01", testCase.number("scale"), LARGEST_C));
    }

    @Override
    public double steps(Case testCase) {
        return testCase.number("steps");
    }

    @Override
    public void run(Case testCase, Runner runner, CheckSink out) {
        double c = testCase.number("scale");
        double steps = steps(testCase);
        Rounding rounding = new Rounding(testCase);
        double x = 1;
        for (long k = 1; (double) k <= steps; k++) {
            x -= c * pow((double) k, -0.7) * x * x * x;
            out.accept(new Check(k + 1, 1.2 * pow(k + 1.0, -0.3), x * x, (k + 1.0) * rounding.of(1)));
        }
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        Case testCase = blank.with("scale", Math.min(LARGEST_C, knobs.logBetween(2 * LARGEST_C, 1e-5)));
        return ParameterSampler.steps(testCase, knobs, 1, maxSteps);
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.hebverify.claim.Hypothesis.above;
import static org.hebverify.claim.Hypothesis.below;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.Numbers;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Schedule;

/** Theorem 8: for θ ≥ ½, any α and 0 &lt; p &lt; 1, e_k ≤ 4·max(C_1, C_3, C_4, C_5)·k^−2pθ from k = 4. */
final class DecayLargeTheta extends ErrorBound {
    /** Near p = 1 the bound is finite but beyond any double. Checking this smaller number in its place is safe. */
    private static final double LARGEST = 1e300;

    DecayLargeTheta() {
        super(
                "decay.large-theta",
                "e_k <= 4*max(C_1, C_3, C_4, C_5)*k^(-2p*theta) for k >= 4",
                FROM_HALF,
                ALPHA,
                P,
                STEPS);
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(
                above("p is above 0", c.number("p"), 0), below("p is below 1", c.number("p"), 1), Fixed.reaches(c, 4));
    }

    @Override
    public Schedule schedule(Case c) {
        return new Decaying(c.number("alpha"), c.number("p"), stepsOf(c));
    }

    @Override
    public Promise promise(Case c) {
        double theta = c.constants().theta();
        double p = c.number("p");
        double drive = c.number("alpha") * c.constants().c() * Math.E;
        double delta = 2 * p * theta / (1 - p);
        double power = (1 + 2 * p * (theta - 1)) / (1 - p);
        double logC1 = new Polynomial(c.constants(), c.number("alpha"), p).logC1();
        double logC3 = power * logC1 - delta * log(drive * (1 - pow(2, p - 1)) / (4 * p * theta));
        double logC4 = log(16) + 2 * theta * (logC1 + log(8 * theta / drive));
        double logC5 = power * log(c.e1()) - delta * log(drive / (4 * p * theta));
        double logFactor = log(4) + max(max(logC1, logC3), max(logC4, logC5));
        return Promise.from(
                4,
                c,
                k -> min(LARGEST, exp(logFactor - 2 * p * theta * log((double) k))),
                k -> logFactor > log(LARGEST)
                        ? fill("the least of 1e300 and exp({})*{}^-{}", logFactor, (double) k, 2 * p * theta)
                        : fill(
                                "4*max({}, {}, {}, {})*{}^-{}",
                                exp(logC1),
                                exp(logC3),
                                exp(logC4),
                                exp(logC5),
                                (double) k,
                                2 * p * theta));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        double odds = knobs.logBetween(99, 1e-4);
        Case c = blank.with("alpha", Draws.alpha(blank, knobs)).with("p", Numbers.tidy(odds / (1 + odds)));
        return Draws.steps(c, knobs, 3, maxSteps);
    }
}

package org.hebverify.internal.claims;

import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.TunedDecay;

/** Proposition 2: for θ = ½ and the steps of {@link TunedDecay}, e_k ≤ e_1/k² + κ²/k from k = 2. */
final class QuadraticTuned extends ErrorBound {
    QuadraticTuned() {
        super("quadratic.tuned", "e_k <= e_1/k^2 + kappa^2/k for k >= 2", QUADRATIC, STEPS);
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(Fixed.reaches(c, 2));
    }

    @Override
    public Schedule schedule(Case c) {
        return new TunedDecay(c.constants().c(), stepsOf(c));
    }

    @Override
    public Promise promise(Case c) {
        double kappa = c.constants().kappa();
        double e1 = c.e1();
        return Promise.from(
                2,
                c,
                k -> e1 / k / k + kappa * kappa / k,
                k -> fill("{}/{}^2 + {}^2/{}", e1, (double) k, kappa, (double) k));
    }

    @Override
    public Case draw(Case blank, Knobs knobs, double maxSteps) {
        return Draws.steps(blank, knobs, 1, maxSteps);
    }
}

package org.hebverify.internal.claims;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hebverify.claim.Hypothesis.atLeast;
import static org.hebverify.claim.Hypothesis.atMost;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.problem.Constants;
import org.hebverify.solver.OptimalDecay;
import org.hebverify.solver.Schedule;

/** What Theorems 5 and 6 share: the steps of {@link OptimalDecay}, and the rate (rκ²/k)^r. */
abstract class OptimalRate extends ErrorBound {
    /** Near θ = 1 the first step is astronomically long, and from here its arithmetic would overflow. */
    private static final double LONGEST_STEP = 1e100;

    OptimalRate(String id, String inequality, Exponents exponents, Parameter... parameters) {
        super(id, inequality, exponents, parameters);
    }

    /** The least κ that Theorem 5 allows, √3·Ω^(1/2r). */
    static double leastKappa(Case c) {
        return sqrt(3) * pow(c.number("omega"), 0.5 / c.constants().r());
    }

    static List<Hypothesis> ofTheorem5(Case c) {
        return List.of(
                covers(c),
                atLeast(
                        "kappa is at least sqrt(3)*omega^(1/(2r))",
                        c.constants().kappa(),
                        leastKappa(c)),
                representable(c.constants()));
    }

    static Hypothesis representable(Constants s) {
        return atMost(
                "the first step can be computed in doubles",
                Boxes.sizes(new OptimalDecay(s, 1)).nextDouble() * s.G(),
                LONGEST_STEP);
    }

    static Promise rate(double from, Case c) {
        double r = c.constants().r();
        double kappa = c.constants().kappa();
        return Promise.from(
                from, c, k -> pow(r * kappa * kappa / k, r), k -> fill("({}*{}^2/{})^{}", r, kappa, (double) k, r));
    }

    /** Runs long enough, where the budget allows, to pass the k at which the bound falls below Ω and starts to bite. */
    static Case drawSteps(Case c, Knobs knobs, double from, double maxSteps) {
        Constants s = c.constants();
        double bites = s.r() * s.kappa() * s.kappa() * pow(c.number("omega"), -1 / s.r());
        return Draws.steps(c, knobs, max(from, min(bites, maxSteps / 2)), maxSteps);
    }

    @Override
    public final Schedule schedule(Case c) {
        return new OptimalDecay(c.constants(), stepsOf(c));
    }
}

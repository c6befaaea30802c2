package org.hebverify.internal.claims;

import static java.lang.Math.pow;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.internal.base.Numbers;
import org.hebverify.problem.Constants;

/** The second stopping test after Theorem 4: outside the solutions, c·d^(1/θ − 1) ≤ ‖g‖. */
final class StopGradient extends AtStart {
    StopGradient() {
        super("stop.gradient", "c*d^(1/theta - 1) <= |g|", Exponents.ALL);
    }

    @Override
    public boolean needsBoundedSubgradients() {
        return false;
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(outsideSolutions(c));
    }

    @Override
    Check check(Case c, Point x) {
        Constants s = c.constants();
        double least = s.c() * pow(x.d(), 1 / s.theta() - 1);
        return new Check(1, least, x.norm(), x.error(least, s) + x.normError(), () -> "|" + Numbers.brief(x.g()) + "|");
    }
}

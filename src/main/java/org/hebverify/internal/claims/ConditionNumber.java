package org.hebverify.internal.claims;

import static org.hebverify.internal.base.Numbers.fill;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.internal.base.Vectors;

/** Goffin's condition number: for θ = 1 the cosine between g and x − P_X(x) is at least c/G, and it is at most 1. */
final class ConditionNumber extends AtStart {
    ConditionNumber() {
        super("normalized.condition-number", "c/G <= <g, x - P_X(x)>/(|g|*d)", SHARP);
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(outsideSolutions(c));
    }

    @Override
    Check check(Case c, Point x) {
        double along = Vectors.dot(
                x.g(), Vectors.minus(c.start(), c.problem().certificate().nearest(c.start())));
        double cosine = along / (x.norm() * x.d());
        double allowance = x.error(1, c.constants()) + x.normError() / x.norm();
        Check atMostOne = new Check(1, cosine, 1, allowance, () -> "the side statement that mu is at most 1");
        return atMostOne.holds()
                ? new Check(
                        1,
                        1 / c.constants().kappa(),
                        cosine,
                        allowance,
                        () -> fill("{}/({}*{})", along, x.norm(), x.d()))
                : atMostOne;
    }
}

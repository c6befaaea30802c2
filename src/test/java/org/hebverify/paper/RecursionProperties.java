package org.hebverify.paper;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hebverify.claim.Case;
import org.hebverify.claim.Rounding;
import org.hebverify.problem.Constants;
import org.hebverify.solver.Decaying;

/** The key recursion, on which every theorem of the paper rests. */
class RecursionProperties extends PaperCases {
    /** Proposition 1: e_(k+1) ≤ e_k − 2α_k·c·e_k^(1/2θ) + α_k²G², for any step sizes. */
    @Property
    void proposition1(
            @ForAll("anyTheta") Case testCase,
            @ForAll @DoubleRange(min = 0.01, max = 3) double size,
            @ForAll @DoubleRange(min = 0, max = 2) double p) {
        Constants constants = testCase.constants();
        List<Iterate> run = Iterate.run(testCase, new Decaying(size * sqrt(testCase.e1()) / constants.G(), p, STEPS));

        for (int k = 1; k <= STEPS; k++) {
            Iterate x = run.get(k - 1);
            Iterate next = run.get(k);
            double e = x.error();
            double alpha = next.alpha();
            double bound =
                    e - 2 * alpha * constants.c() * pow(e, 1 / (2 * constants.theta())) + pow(alpha * constants.G(), 2);
            double rounding = new Rounding(testCase).recursion(x.x(), e, alpha * constants.G());
            assertThat(next.error()).as("%s", next).isLessThanOrEqualTo(bound + rounding);
        }
    }
}

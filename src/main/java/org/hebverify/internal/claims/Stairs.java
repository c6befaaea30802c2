package org.hebverify.internal.claims;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.hebverify.claim.Hypothesis.above;
import static org.hebverify.claim.Hypothesis.atLeast;
import static org.hebverify.claim.Hypothesis.below;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.internal.base.Numbers;
import org.hebverify.problem.Constants;
import org.hebverify.solver.DsSg;

/**
 * What Theorems 3 and 4 share, read as their proofs use them: ε &lt; Ω and M = ⌈ln(Ω/ε)/ln β⌉. They allow a larger M,
 * but then no count can hold.
 *
 * @param s the constants that DS-SG is told; for DS2-SG those of the first round
 */
public record Stairs(Constants s, double beta, double omega, double epsilon) {
    static Stairs known(Case c) {
        return new Stairs(c.constants(), c.number("beta"), c.number("omega"), c.number("epsilon"));
    }

    static Stairs guessed(Case c) {
        return known(c.with(c.constants().withC(c.number("c1"))));
    }

    /** ln(Ω/ε)/ln β. */
    double depth() {
        return (log(omega) - log(epsilon)) / log(beta);
    }

    /** M. Where Ω/ε is a power of β, rounding must not add a stair. */
    int count() {
        double nearest = Math.rint(depth());
        boolean exact = abs(omega * pow(beta, -nearest) - epsilon) <= 4 * Numbers.ULP * epsilon;
        return (int) max(1, exact ? nearest : ceil(depth()));
    }

    DsSg schedule() {
        return new DsSg(beta, count(), omega, s);
    }

    /** The least β that Theorem 3 allows for θ &lt; 1. */
    public static double leastBeta(Constants s, double omega) {
        double theta = s.theta();
        return max(
                pow(s.kappa() * s.kappa() / 4, -s.r()) * omega / 2,
                pow(theta, -2 * theta) * pow(s.kappa(), -4 * theta) * pow(omega, 2 * (1 - theta)));
    }

    private List<Hypothesis> hypotheses(Hypothesis onOmega, String kappa) {
        return List.of(
                onOmega,
                below("epsilon is below omega", epsilon, omega),
                above("beta is above 1", beta, 1),
                s.theta() == 1
                        ? atLeast(kappa + " is at least 2", s.kappa(), 2)
                        : atLeast(
                                "beta is at least its lower bound for omega and " + kappa, beta, leastBeta(s, omega)));
    }

    static List<Hypothesis> ofDsSg(Case c) {
        return known(c).hypotheses(PaperClaim.startsWithinOmega(c), "kappa = G/c");
    }

    static List<Hypothesis> ofDs2Sg(Case c) {
        return guessed(c).hypotheses(PaperClaim.covers(c), "kappa_1 = G/c1");
    }

    /** L = max(0, ⌈log₂(c_1/c)⌉) + 1, the first round whose guess is at most c. Halving is exact; a logarithm is not. */
    static int rounds(Case c) {
        int rounds = 1;
        for (double guess = c.number("c1"); guess > c.constants().c() * (1 + 4 * Numbers.ULP); guess /= 2) {
            rounds++;
        }
        return rounds;
    }

    /** The calls of DS-SG for θ &lt; 1, less those from rounding up and without the factor κ². */
    double holderCalls() {
        double theta = s.theta();
        return theta
                * pow(beta, 3 / (2 * theta) - 1)
                * log(2 * beta)
                / Math.expm1((1 / theta - 1) * log(beta))
                * pow(epsilon, 1 - 1 / theta);
    }
}

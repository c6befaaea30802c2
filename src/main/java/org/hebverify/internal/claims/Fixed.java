package org.hebverify.internal.claims;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.hebverify.claim.Hypothesis.atLeast;
import static org.hebverify.internal.base.Numbers.fill;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Rounding;
import org.hebverify.problem.Constants;
import org.hebverify.solver.FixedSg;

/** The quantities of Theorem 1, for a constant step α. */
record Fixed(Constants s, double alpha, double e1) {
    Fixed(Case c) {
        this(c.constants(), c.number("alpha"), c.e1());
    }

    /** The error floor e* = (αG²/2c)^2θ. */
    double floor() {
        return pow(alpha * s.G() * s.G() / (2 * s.c()), 2 * s.theta());
    }

    /** α²G², the most that one step adds to the error. */
    double overshoot() {
        return pow(alpha * s.G(), 2);
    }

    /** D = max(e_1, e* + α²G²). */
    double ceiling() {
        return max(e1, floor() + overshoot());
    }

    /** 1 − q, where q = 1 − (αc/θ)·level^(γ − 1): q_1 at the level e*, and q_2 at the level D. */
    double contraction(double level) {
        return alpha * s.c() / s.theta() * pow(level, s.gamma() - 1);
    }

    /** Passes on a failure of q ∈ [0, 1). */
    static void requireRate(Case c, double contraction, Consumer<Check> out) {
        double allowance = new Rounding(c).of(16 / c.constants().theta());
        Supplier<String> words = () -> "the side statement that 1 - q is in (0, 1]";
        Stream.of(new Check(1, contraction, 1, allowance, words), new Check(1, 0, contraction, 0, words))
                .filter(side -> !side.holds())
                .forEach(out);
    }

    /** The step of Theorem 2, α = 2c·ε^γ/G², whose floor is ε. */
    static FixedSg forAccuracy(Case c) {
        Constants s = c.constants();
        return new FixedSg(2 * s.c() * pow(c.number("epsilon"), s.gamma()) / (s.G() * s.G()), PaperClaim.stepsOf(c));
    }

    /** The promise of Theorem 2: an error of at most 2ε once K steps are taken. */
    static Promise twiceEpsilon(Case c, double enough) {
        double epsilon = c.number("epsilon");
        return Promise.from(enough + 1, c, k -> 2 * epsilon, k -> fill("2*{}, with K = {}", epsilon, enough));
    }

    static Hypothesis reaches(Case c, double first) {
        return atLeast("the run reaches the first iterate that the bound covers", c.number("steps") + 1, (double)
                Promise.firstIterate(first));
    }
}

package org.hebverify.internal.instance.random;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.family.GeneratedFamily;

/**
 * The problems of some families with θ in a range. The suite's cases and the public generators' both come from here.
 *
 * @param families only those that have such a θ are kept; a draw's family is an index into them
 */
public record Population(List<Family> families, Exponents exponents) {
    /** Below this θ, powers of a few decades leave the range of doubles. */
    public static final double LEAST_THETA = 0.1;

    /** How far to stay from an open end, where constants such as r = θ/(1 − θ) blow up. */
    private static final double MARGIN = 0.02;

    public Population {
        families = families.stream()
                .filter(family -> !family.exponents().and(exponents).isEmpty())
                .toList();
    }

    /** A problem and a start, without parameters. Throws {@code Uncertifiable} if the problem has no certificate. */
    public Case blank(int index, int dimension, Draw.Choices knobs) {
        Family family = families.get(index);
        Exponents range = family.exponents().and(exponents);
        double theta = theta(range, knobs.start());
        double rounder = family instanceof GeneratedFamily<?> builtIn ? builtIn.roundTheta(theta) : theta;
        Problem problem = family.draw(dimension, range.contains(rounder) ? rounder : theta, knobs.problem());
        return Starts.draw(problem, knobs.start());
    }

    /** The two cases of practice, 1 and ½, come up often. */
    public static double theta(Exponents range, Knobs knobs) {
        if (range.low() == range.high()) {
            return range.low();
        }
        double above = Math.nextUp(range.high());
        double high = Numbers.tidy(above) == above ? max(range.low(), Numbers.tidy(above - MARGIN)) : range.high();
        double theta = knobs.between(high, min(high, max(LEAST_THETA, range.low())));
        return knobs.chance(0.2) && range.contains(0.5) ? 0.5 : theta;
    }
}

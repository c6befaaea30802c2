package org.hebverify.internal.instance.random;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.Optional;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.family.GeneratedFamily;
import org.hebverify.internal.instance.family.Hardship;
import org.hebverify.internal.instance.truth.Discard;

/**
 * The problems of some families with θ in a range. The suite's cases and the public generators' both come from here.
 *
 * @param families only those that have such a θ are kept; a draw's family is an index into them
 */
public record Population(List<Family> families, Exponents exponents, Mix mix) {
    /** Below this θ, powers of a few decades leave the range of doubles. */
    public static final double LEAST_THETA = 0.1;

    /** How far to stay from an open end, where constants such as r = θ/(1 − θ) blow up. */
    private static final double MARGIN = 0.02;

    public Population {
        families = families.stream()
                .filter(family -> !family.exponents().and(exponents).isEmpty())
                .toList();
    }

    /** With the usual share of hard problems. */
    public Population(List<Family> families, Exponents exponents) {
        this(families, exponents, Mix.USUAL);
    }

    /** A problem and a start, without parameters. Throws {@link Discard} if it has no certificate or is not of the mix. */
    public Case blank(int index, int dimension, Draw.Choices knobs) {
        Family family = families.get(index);
        Exponents range = family.exponents().and(exponents);
        double theta = theta(range, knobs.start());
        double rounder = family instanceof GeneratedFamily<?> builtIn ? builtIn.roundTheta(theta) : theta;
        double chosen = range.contains(rounder) ? rounder : theta;
        Optional<Hardship> hardship = mix.draw(dimension, knobs.hardship());
        Problem problem = hardship.isPresent() && family instanceof GeneratedFamily<?> builtIn
                ? builtIn.draw(dimension, chosen, knobs.problem(), hardship.get())
                : family.draw(dimension, chosen, knobs.problem());
        if (!mix.admits(problem)) {
            throw new Discard("the problem is as easy or as hard as was asked for");
        }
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

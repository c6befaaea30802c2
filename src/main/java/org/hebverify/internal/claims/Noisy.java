package org.hebverify.internal.claims;

import static java.lang.Math.sqrt;
import static org.hebverify.claim.Hypothesis.atLeast;
import static org.hebverify.claim.Hypothesis.below;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Constants;
import org.hebverify.solver.StepRule;

/**
 * For θ = 1, noise of norm R &lt; c on each subgradient: c becomes c − R, and G² becomes 2(G² + R²). The noise points
 * straight against progress, or with a {@code noiseSeed} in random directions.
 */
final class Noisy implements Variant {
    @Override
    public String changes() {
        return "c - R for c and 2*(G^2 + R^2) for G^2";
    }

    @Override
    public Exponents exponents() {
        return PaperClaim.SHARP;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("R", Parameter.Kind.NUMBER), new Parameter("noiseSeed", Parameter.Kind.COUNT).optional());
    }

    @Override
    public List<Hypothesis> hypotheses(Case c) {
        return List.of(
                atLeast("the noise R is at least 0", c.number("R"), 0),
                below("the noise R is below c", c.number("R"), c.constants().c()));
    }

    @Override
    public Constants constants(Case c) {
        Constants s = c.constants();
        double noise = c.number("R");
        return new Constants(s.c() - noise, sqrt(2 * (s.G() * s.G() + noise * noise)), 1);
    }

    @Override
    public StepRule rule(Case c) {
        double size = c.number("R");
        boolean aimed = !c.parameters().has("noiseSeed");
        RandomGenerator random = new SplittableRandom((long) c.parameters().number("noiseSeed", 0));
        double[] direction = new double[c.start().length];
        return StepRule.noisy(c.objective(), c.set(), (x, g) -> {
            double[] nearest = c.problem().certificate().nearest(x);
            Arrays.setAll(direction, j -> aimed ? nearest[j] - x[j] : random.nextGaussian());
            double norm = Vectors.norm(direction);
            // At a solution every direction is as bad as any other.
            if (norm < Double.MIN_NORMAL) {
                g[0] += size;
            } else {
                Arrays.setAll(g, j -> g[j] + size * (direction[j] / norm));
            }
        });
    }

    @Override
    public double cost(Case c) {
        return 2;
    }

    @Override
    public Case draw(Case blank, Knobs knobs) {
        Case c = blank.with("R", Numbers.tidy(blank.constants().c() * knobs.between(0.01, 0.95)));
        return knobs.chance(0.4) ? c.with("noiseSeed", knobs.random().nextInt(1000)) : c;
    }

    @Override
    public double drawnC(Case c, double told) {
        return told + c.number("R");
    }
}

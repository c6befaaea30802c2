package org.hebverify.internal.theorems.catalogue;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.internal.instance.family.Tilted;
import org.hebverify.internal.theorems.run.ExactProblem;
import org.hebverify.internal.theorems.run.ExactRun;
import org.hebverify.problem.FiniteSum;
import org.hebverify.solver.StepRule;
import org.jspecify.annotations.Nullable;

/** Another step rule, by the name that a block's {@code variant} gives. The block says what c and G become. */
enum Variant {
    /** The noise, of norm R, points straight against progress, or with a {@code noiseSeed} in random directions. */
    NOISY(2, new Parameter("noiseSeed", Parameter.Kind.COUNT).optional()) {
        @Override
        StepRule rule(Case c) {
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
        List<String> drawnNames() {
            return List.of("R");
        }

        @Override
        Case draw(Case blank, Knobs knobs) {
            Case c = blank.with("R", Numbers.tidy(blank.constants().c() * knobs.between(0.01, 0.95)));
            return knobs.chance(0.4) ? c.with("noiseSeed", knobs.random().nextInt(1000)) : c;
        }
    },

    /** A step for each term of h. The terms are h/m + tilts_i·x, or without {@code tilts} the rows of h. */
    INCREMENTAL(4, new Parameter("tilts", Parameter.Kind.VECTORS).optional()) {
        private FiniteSum terms(Case c) {
            return c.parameters().has("tilts") ? new Tilted(c.objective(), tilts(c)) : (FiniteSum) c.objective();
        }

        private double[][] tilts(Case c) {
            return c.parameters().vectors("tilts");
        }

        @Override
        List<Hypothesis> hypotheses(Case c) {
            if (!c.parameters().has("tilts")) {
                return List.of(Hypothesis.that(
                        "h is a sum over rows, or tilts are given", c.objective() instanceof FiniteSum));
            }
            double[] sum = new double[c.start().length];
            Arrays.stream(tilts(c)).forEach(tilt -> Vectors.add(sum, 1, tilt));
            double rounding = tilts(c).length * Numbers.ULP * Vectors.maxNorm(tilts(c));
            return List.of(Hypothesis.atMost("the tilts sum to zero, to rounding", Vectors.norm(sum), rounding));
        }

        @Override
        List<String> names() {
            return List.of("m", "GHat");
        }

        @Override
        Map<String, Double> values(Case c) {
            double m = terms(c).terms();
            double everyTerm = c.parameters().has("tilts")
                    ? c.constants().G() / m + Vectors.maxNorm(tilts(c))
                    : Certifier.termBound(c.objective(), c.set());
            return Map.of("m", m, "GHat", everyTerm);
        }

        @Override
        StepRule rule(Case c) {
            return StepRule.incremental(terms(c), c.set());
        }

        @Override
        ExactRun.Step exactRule(Case c) {
            ExactProblem problem = new ExactProblem(c);
            int m = terms(c).terms();
            return (from, alpha) -> {
                Digits[] x = from;
                for (int i = 0; i < m; i++) {
                    Digits[] g = c.parameters().has("tilts")
                            ? Digits.add(Digits.of(tilts(c)[i]), Digits.ONE.over(Digits.of(m)), problem.subgradient(x))
                            : problem.term((FiniteSum) c.objective(), i, x);
                    x = problem.step(x, alpha, g);
                }
                return x;
            };
        }

        @Override
        double cost(Case c) {
            return c.parameters().has("tilts") ? tilts(c).length : super.cost(c);
        }

        @Override
        Case draw(Case blank, Knobs knobs) {
            if (!knobs.chance(0.5) && blank.objective() instanceof FiniteSum) {
                return blank;
            }
            double[][] tilts = new double[2 + knobs.choice(3)][blank.start().length];
            double size = blank.constants().G() * knobs.logBetween(20, 0.01) / sqrt(blank.start().length);
            for (int i = 0; i < tilts.length - 1; i++) {
                Arrays.setAll(tilts[i], j -> Numbers.tidy(size * knobs.random().nextGaussian()));
                Vectors.add(tilts[tilts.length - 1], -1, tilts[i]);
            }
            return blank.with(blank.parameters().with("tilts", tilts));
        }
    },

    NORMALIZED(1) {
        @Override
        StepRule rule(Case c) {
            return StepRule.normalized(c.objective(), c.set());
        }
    },

    /** For h + λ‖x‖₁, whose certificate holds the c of the sum, and G_h + λ√n for G. */
    PROXIMAL(1) {
        @Override
        StepRule rule(Case c) {
            Composite h = Composite.split(c.objective());
            return StepRule.proximal(h.base(), h.l1(), c.set());
        }

        @Override
        boolean needsL1Term() {
            return true;
        }
    },

    RELAXED(1) {
        @Override
        StepRule rule(Case c) {
            return StepRule.relaxed(c.objective(), c.set(), c.number("t"));
        }

        @Override
        List<String> drawnNames() {
            return List.of("t");
        }

        @Override
        Case draw(Case blank, Knobs knobs) {
            return blank.with("t", knobs.logBetween(1, 0.05));
        }
    };

    private final double cost;

    /** Those that are no numbers to the formulas. */
    @SuppressWarnings("ImmutableEnumChecker") // From List.of.
    final List<Parameter> parameters;

    Variant(double cost, Parameter... parameters) {
        this.cost = cost;
        this.parameters = List.of(parameters);
    }

    abstract StepRule rule(Case c);

    /** The step with 50 digits, to confirm an erratum; null if there is none. */
    ExactRun.@Nullable Step exactRule(Case c) {
        return null;
    }

    List<Hypothesis> hypotheses(Case c) {
        return List.of();
    }

    /** What it offers the block's formulas. */
    List<String> names() {
        return List.of();
    }

    Map<String, Double> values(Case c) {
        return Map.of();
    }

    /** The numbers that {@link #draw} sets. */
    List<String> drawnNames() {
        return List.of();
    }

    boolean needsL1Term() {
        return false;
    }

    /** How many plain steps one of its steps costs. */
    double cost(Case c) {
        return cost;
    }

    Case draw(Case blank, Knobs knobs) {
        return blank;
    }
}

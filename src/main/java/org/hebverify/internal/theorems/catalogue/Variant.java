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
        StepRule rule(Case testCase) {
            double size = testCase.number("R");
            boolean aimed = !testCase.parameters().has("noiseSeed");
            RandomGenerator random =
                    new SplittableRandom((long) testCase.parameters().number("noiseSeed", 0));
            double[] direction = new double[testCase.start().length];
            return StepRule.noisy(testCase.objective(), testCase.set(), (x, g) -> {
                double[] nearest = testCase.problem().certificate().nearest(x);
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
            Case testCase = blank.with("R", Numbers.tidy(blank.constants().c() * knobs.between(0.01, 0.95)));
            return knobs.chance(0.4) ? testCase.with("noiseSeed", knobs.random().nextInt(1000)) : testCase;
        }
    },

    /** A step for each term of h. The terms are h/m + tilts_i·x, or without {@code tilts} the rows of h. */
    INCREMENTAL(4, new Parameter("tilts", Parameter.Kind.VECTORS).optional()) {
        private FiniteSum terms(Case testCase) {
            return testCase.parameters().has("tilts")
                    ? new Tilted(testCase.objective(), tilts(testCase))
                    : (FiniteSum) testCase.objective();
        }

        private double[][] tilts(Case testCase) {
            return testCase.parameters().vectors("tilts");
        }

        @Override
        List<Hypothesis> hypotheses(Case testCase) {
            if (!testCase.parameters().has("tilts")) {
                return List.of(Hypothesis.that(
                        "h is a sum over rows, or tilts are given", testCase.objective() instanceof FiniteSum));
            }
            double[] sum = new double[testCase.start().length];
            Arrays.stream(tilts(testCase)).forEach(tilt -> Vectors.add(sum, 1, tilt));
            double rounding = tilts(testCase).length * Numbers.ULP * Vectors.maxNorm(tilts(testCase));
            return List.of(Hypothesis.atMost("the tilts sum to zero, to rounding", Vectors.norm(sum), rounding));
        }

        @Override
        List<String> names() {
            return List.of("m", "GHat");
        }

        @Override
        Map<String, Double> values(Case testCase) {
            double m = terms(testCase).terms();
            double everyTerm = testCase.parameters().has("tilts")
                    ? testCase.constants().G() / m + Vectors.maxNorm(tilts(testCase))
                    : Certifier.termBound(testCase.objective(), testCase.set());
            return Map.of("m", m, "GHat", everyTerm);
        }

        @Override
        StepRule rule(Case testCase) {
            return StepRule.incremental(terms(testCase), testCase.set());
        }

        @Override
        ExactRun.Step exactRule(Case testCase) {
            ExactProblem problem = new ExactProblem(testCase);
            int m = terms(testCase).terms();
            return (from, alpha) -> {
                Digits[] x = from;
                for (int i = 0; i < m; i++) {
                    Digits[] g = testCase.parameters().has("tilts")
                            ? Digits.add(
                                    Digits.of(tilts(testCase)[i]),
                                    Digits.ONE.over(Digits.of(m)),
                                    problem.subgradient(x))
                            : problem.term((FiniteSum) testCase.objective(), i, x);
                    x = problem.step(x, alpha, g);
                }
                return x;
            };
        }

        @Override
        double cost(Case testCase) {
            return testCase.parameters().has("tilts") ? tilts(testCase).length : super.cost(testCase);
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
        StepRule rule(Case testCase) {
            return StepRule.normalized(testCase.objective(), testCase.set());
        }
    },

    /** For h + λ‖x‖₁, whose certificate holds the c of the sum, and G_h + λ√n for G. */
    PROXIMAL(1) {
        @Override
        StepRule rule(Case testCase) {
            Composite h = Composite.split(testCase.objective());
            return StepRule.proximal(h.base(), h.l1(), testCase.set());
        }

        @Override
        boolean needsL1Term() {
            return true;
        }
    },

    RELAXED(1) {
        @Override
        StepRule rule(Case testCase) {
            return StepRule.relaxed(testCase.objective(), testCase.set(), testCase.number("t"));
        }

        @Override
        List<String> drawnNames() {
            return List.of("t");
        }

        @Override
        Case draw(Case blank, Knobs knobs) {
            return blank.with("t", knobs.logBetween(1, 0.05));
        }
    },

    /** Each step takes the fraction t, the whole step, or a fraction between them, a third of the time each. */
    VARYING_RELAXED(1, new Parameter("fractionSeed", Parameter.Kind.COUNT)) {
        @Override
        StepRule rule(Case testCase) {
            double least = testCase.number("t");
            RandomGenerator random = new SplittableRandom((long) testCase.number("fractionSeed"));
            return (x, alpha) -> {
                double t = Math.max(least, Math.min(1, least + (1 - least) * random.nextDouble(-1, 2)));
                return StepRule.relaxed(testCase.objective(), testCase.set(), t).step(x, alpha);
            };
        }

        @Override
        List<String> drawnNames() {
            return RELAXED.drawnNames();
        }

        @Override
        Case draw(Case blank, Knobs knobs) {
            return RELAXED.draw(blank, knobs)
                    .with("fractionSeed", 1 + knobs.random().nextInt(1000));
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

    abstract StepRule rule(Case testCase);

    /** The step with 50 digits, to confirm an erratum; null if there is none. */
    ExactRun.@Nullable Step exactRule(Case testCase) {
        return null;
    }

    List<Hypothesis> hypotheses(Case testCase) {
        return List.of();
    }

    /** What it offers the block's formulas. */
    List<String> names() {
        return List.of();
    }

    Map<String, Double> values(Case testCase) {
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
    double cost(Case testCase) {
        return cost;
    }

    Case draw(Case blank, Knobs knobs) {
        return blank;
    }
}

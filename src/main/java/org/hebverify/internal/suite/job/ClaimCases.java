package org.hebverify.internal.suite.job;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Population;
import org.hebverify.internal.instance.random.Starts;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.worstcase.Growth;
import org.hebverify.internal.suite.worstcase.Predictor;
import org.hebverify.internal.suite.worstcase.StepTable;
import org.hebverify.internal.suite.worstcase.Tactic;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.catalogue.Lemma;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.parameters.AssumptionSolver;
import org.hebverify.internal.theorems.statement.Declarations;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;

/** The cases that are drawn for a claim: generated problems, moved inside its assumptions, and resisting functions. */
public final class ClaimCases {
    public static final String RESISTING = "resisting";

    /** A resisting function has a dimension for each step, so a run costs the square of its length. */
    static final long RESISTED_STEPS = 200;

    /** A run of more steps is long: it is rare, and has few dimensions. */
    static final long SHORT = 2000;

    /** The steps of the long runs, for each case that is drawn. */
    private static final double LONG_STEPS = 5e3;

    private ClaimCases() {}

    /** A user's own families are drawn beside the built-in ones. */
    public static List<Stratum<Case>> of(SuiteClaim claim, List<Family> own) {
        List<Stratum<Case>> strata = new ArrayList<>(generated(claim, own));
        strata.replaceAll(drawn -> drawn.with((dimension, choices) -> generatedCase(claim, drawn, dimension, choices)));
        if (claim.canBeResisted()) {
            strata.add(new Stratum<>(RESISTING, (dimension, choices) -> resisting(claim, claim.exponents(), choices)));
        }
        return strata;
    }

    /** On the built-in families, and on a user's own. */
    public static List<Stratum<Case>> generated(SuiteClaim claim, List<Family> own) {
        return claim.concernsProblem()
                ? onFamilies(
                        claim,
                        Stream.concat(Families.generated(claim.needsL1Term()).stream(), own.stream())
                                .toList())
                : on(claim, Lemma.BLANK.problem(), Work.GENERATED);
    }

    /** For each family and part of the claim that share a θ. */
    public static List<Stratum<Case>> onFamilies(SuiteClaim claim, List<Family> families) {
        List<Stratum<Case>> strata = new ArrayList<>();
        for (Family family : families) {
            claim.parts().forEach((part, exponents) -> {
                Population population = new Population(List.of(family), exponents);
                if (!population.families().isEmpty()) {
                    strata.add(new Stratum<>(family.name(), part, (dimension, choices) -> {
                        Case blank = SuiteClaim.about(part, population.blank(0, dimension, choices));
                        return claim.draw(blank, choices.parameters(), Work.USUAL / Work.perStep(blank.problem()));
                    }));
                }
            });
        }
        return strata;
    }

    /** On one given problem. */
    public static List<Stratum<Case>> on(SuiteClaim claim, Problem problem, double budget) {
        return List.of(new Stratum<>(problem.family(), (dimension, choices) -> {
            Case blank = claim.concernsProblem() ? Starts.draw(problem, choices.start()) : Lemma.BLANK;
            return claim.draw(blank, choices.parameters(), budget / 4 / Work.perStep(problem));
        }));
    }

    /** A recipe meets the hypotheses by itself. Parameters that come from ranges are moved inside them. */
    private static Case withinAssumptions(SuiteClaim claim, Case testCase, Knobs knobs) {
        return claim.policy().hasRecipe()
                ? testCase
                : AssumptionSolver.meet(claim.asFormulaClaim().orElseThrow().statement(), testCase, knobs);
    }

    private static Case generatedCase(SuiteClaim claim, Stratum<Case> drawn, int dimension, Draw.Choices choices) {
        Optional<FormulaClaim> open =
                claim.asFormulaClaim().filter(stated -> stated.policy().hasHorizon());
        if (open.isEmpty()) {
            return withinAssumptions(claim, drawn.build(dimension, choices), choices.parameters());
        }
        long horizon = open.get().statement().horizon();
        boolean toHorizon = horizon > SHORT && choices.start().chance(min(0.05, LONG_STEPS / (double) horizon));
        int most = toHorizon || open.get().statement().firstKnown() > SHORT ? 2 : 8;
        try {
            Case testCase =
                    withinAssumptions(claim, drawn.build(1 + (dimension - 1) % most, choices), choices.parameters());
            return toHorizon ? upTo(claim, testCase, horizon) : testCase;
        } catch (BadInput e) {
            throw beyondDoubles(e);
        }
    }

    /** A tiny θ, or far units, can take a problem's data out of the range of doubles. */
    private static Discard beyondDoubles(BadInput e) {
        return new Discard("the problem can be written in doubles (" + e.getMessage() + ")");
    }

    /** The case with its run ending at that iterate, if the claim leaves this to us. */
    static Case upTo(SuiteClaim claim, Case testCase, long last) {
        return claim.asFormulaClaim()
                .filter(theorem ->
                        theorem.policy().hasHorizon() && testCase.parameters().has("steps"))
                .map(theorem ->
                        testCase.with("steps", min(last, theorem.statement().horizon()) - 1.0))
                .orElse(testCase);
    }

    /** Draws constants and parameters, and builds the function that resists exactly the steps that they give. */
    public static Case resisting(SuiteClaim claim, Exponents exponents, Draw.Choices choices) {
        Case scalarCase = standIn(claim, exponents, choices, RESISTED_STEPS);
        StepTable table = StepTable.of(claim.resisted(scalarCase).orElseThrow().statement(), scalarCase);
        try {
            return new Predictor(table, 0, 0).build(Tactic.FLAT, table.last());
        } catch (BadInput e) {
            throw beyondDoubles(e);
        }
    }

    /** A case in one dimension that stands for every problem with its constants. Its run ends by that iterate. */
    static Case standIn(SuiteClaim claim, Exponents exponents, Draw.Choices choices, long last) {
        Case scalarCase;
        try {
            Case blank = scalarCase(claim, exponents, choices, last);
            scalarCase = upTo(
                    claim,
                    withinAssumptions(claim, claim.draw(blank, choices.parameters(), last - 1.0), choices.parameters()),
                    last);
        } catch (BadInput e) {
            throw beyondDoubles(e);
        }
        for (Hypothesis hypothesis : claim.hypotheses(scalarCase)) {
            if (!hypothesis.met()) {
                throw new Discard(hypothesis.words().get());
            }
        }
        if (!(claim.steps(scalarCase) < (double) last)) {
            throw new Discard("a resisting function answers fewer than " + last + " steps");
        }
        return scalarCase;
    }

    /** A power function, on an interval about the origin or on the whole line. */
    private static Case scalarCase(SuiteClaim claim, Exponents exponents, Draw.Choices choices, long last) {
        Optional<Declarations> open = claim.asFormulaClaim()
                .filter(stated -> stated.policy().hasHorizon())
                .map(theorem -> theorem.statement().declarations());
        boolean grows = open.map(Declarations::hasGrowth).orElse(true);
        Knobs knobs = choices.problem();
        double theta = grows ? Population.theta(exponents, choices.start()) : 1;
        // Off the centre, the start can be a whole diameter away.
        double offset = max(0, min(1, knobs.between(-1.5, 1.5)));
        // Lengths are raised to the power 1/θ, so a small θ gets fewer decades.
        double widest = pow(1000, min(1, 4 * theta));
        double radius = knobs.chance(0.75) ? knobs.logBetween(1 / widest, widest) : 1;
        double center = -radius * offset + 0.0;
        double start = min(radius, center + (radius - center) * min(1, knobs.logBetween(10, 1e-3)));
        // Where κ² sets the length of the run, a large one is only discarded.
        double spare = max(1, knobs.logBetween(0.7, (open.isPresent() ? 10 : 1) * Math.sqrt((double) last)));
        double kappa = grows ? pow(radius - center, 1 / theta - 1) / theta * spare : Growth.KAPPA_OF_NONE;
        double size = knobs.chance(0.75) ? knobs.logBetween(1e-3, 1e3) : 1;
        double c = grows && !knobs.chance(0.5) ? size : Numbers.tidy(size / kappa);
        boolean free =
                theta == 1 && center == 0 && open.filter(s -> !s.usesDiameter()).isPresent() && !knobs.chance(0.5);
        Power h = new Power(c, theta, new double[] {center}, 0);
        Problem problem = Certifier.certify(h, free ? new WholeSpace() : new L2Ball(radius));
        double bound = max(problem.certificate().constants().G(), Numbers.tidy(c * kappa));
        return new Case(problem, new double[] {start}).with(new Constants(c, bound, theta));
    }
}

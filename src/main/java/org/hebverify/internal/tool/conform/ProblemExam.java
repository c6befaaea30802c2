package org.hebverify.internal.tool.conform;

import static java.lang.Math.max;
import static java.lang.Math.min;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.family.DialKnobs;
import org.hebverify.internal.instance.family.GeneratedFamily;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Population;
import org.hebverify.internal.instance.random.Selection;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Checks;
import org.hebverify.internal.theorems.parameters.Rescaled;
import org.hebverify.internal.theorems.parameters.RunLength;
import org.hebverify.internal.tool.laws.Laws;
import org.jspecify.annotations.Nullable;

/** An exam on the suite's problems, less those that would keep an interpreted solver behind a pipe for long. */
abstract class ProblemExam extends Exam<Case> {
    static final int MOST_STEPS = 1200;

    /** Of steps times dimension. */
    private static final int MOST_NUMBERS = 20_000;

    /** Beyond this only a power is quick to certify and keeps κ, and so the stairs, short. */
    private static final int FEW_DIMENSIONS = 5;

    /** The dimensions of a wide case whose certificate has no closed form. */
    private static final int FAIRLY_WIDE = 20;

    final Population population;
    private final Selection selection;
    private final boolean narrowed;

    /** {@code proved} are the exponents of the method's theorems. */
    ProblemExam(String id, Exponents proved, Examiner examiner) {
        super(id, examiner);
        Exponents thetas = proved.and(examiner.profile().thetas());
        if (thetas.isEmpty()) {
            throw new BadInput(id + " is analysed for " + proved + ", so it has no case with "
                    + examiner.profile().thetas());
        }
        narrowed = !thetas.equals(proved);
        selection = examiner.profile().problems();
        List<Family> families = new ArrayList<>(selection.population().families());
        // Most families have θ = 1 or ½, where many wrong exponents give the right number. Powers have every θ.
        if (isPower(families.get(0))) {
            families.addAll(0, List.of(families.get(0), families.get(0)));
        }
        examiner.families().stream()
                .filter(own -> selection.population().families().stream()
                        .noneMatch(chosen -> !(chosen instanceof GeneratedFamily)
                                && chosen.name().equals(own.name())))
                .forEach(families::add);
        population = among(families, thetas.and(selection.population().exponents()));
        if (population.families().isEmpty()) {
            throw new BadInput(id + " has no case with " + thetas + " on a " + selection.words());
        }
        population.families().forEach(family -> byFamily.put(family.name(), 0));
    }

    private Population among(List<Family> families, Exponents thetas) {
        return new Population(families, thetas, selection.population().mix());
    }

    private static boolean isPower(Family family) {
        return family instanceof GeneratedFamily && family.name().equals("power");
    }

    /** The shapes of the method's extreme cases. */
    abstract List<Extreme> shapes();

    /** Adds the parameters of an extreme case. Throws {@link Discard} if its run would show too little. */
    abstract Case draw(Case blank, Knobs knobs, Extreme shape);

    /** Adds the parameters. */
    abstract Case draw(Case blank, Knobs knobs, double maxSteps);

    /** Each hypothesis, met or not. */
    abstract List<Hypothesis> hypotheses(Case testCase);

    abstract double steps(Case testCase);

    /** Runs the solver on a case that meets the hypotheses. */
    abstract Result<Case> run(Case testCase, Duration limit);

    @Override
    final @Nullable Exponents restriction() {
        return narrowed ? population.exponents() : null;
    }

    @Override
    public List<Stratum<Case>> strata() {
        // A filter may leave a family no problem at all, so then they share one quota.
        return IntStream.range(0, population.families().size())
                .mapToObj(i -> new Stratum<>(
                        examiner.profile().narrowsProblems()
                                ? "the chosen problems"
                                : population.families().get(i).name(),
                        (n, choices) -> build(i, n, choices)))
                .toList();
    }

    private Case build(int family, int dimension, Draw.Choices choices) {
        int choice = selection.most() - selection.least() + 1;
        int spread = isPower(population.families().get(family)) ? choice : min(choice, FEW_DIMENSIONS);
        Case blank = admitted(population.blank(family, selection.least() + (dimension - 1) % spread, choices));
        return brief(draw(blank, choices.parameters(), Work.USUAL / Work.perStep(blank.problem())));
    }

    private Case admitted(Case blank) {
        if (!selection.admits().test(blank)) {
            throw new Discard("it is a " + selection.words());
        }
        return blank;
    }

    /** A solver sees only answers, so powers serve as well as any family, and are certified at once at any size. */
    private boolean hasPowers() {
        // No power is hard or has a condition number, so under such a filter none has been met.
        return isPower(population.families().get(0)) && byFamily.getOrDefault("power", 0) > 0;
    }

    @Override
    final int tries() {
        return hasPowers() ? 400 : 30;
    }

    @Override
    final List<ExtremeCase<Case>> extremes() {
        return shapes().stream()
                .<ExtremeCase<Case>>map(shape -> (choices, late) -> build(shape, choices, late))
                .toList();
    }

    private Case build(Extreme shape, Draw.Choices choices, boolean late) {
        List<Family> met = population.families().stream()
                .filter(one -> byFamily.getOrDefault(one.name(), 0) > 0)
                .toList();
        if (met.isEmpty()) {
            throw new Discard("some family has cases");
        }
        // On a sharp power, equal steps keep coming back to the start, so it would not be the only best point.
        Family family = met.get(
                hasPowers() && !shape.bestFirst() ? 0 : choices.parameters().choice(met.size()));
        if (shape.isScaled() && !(family instanceof GeneratedFamily)) {
            throw new Discard("the problem can be put into other units");
        }
        Exponents thetas = family.exponents().and(population.exponents());
        if (late || shape.theta() != Extreme.Theta.ANY) {
            // A filter may admit only sharp problems, as the whole space does.
            double dial = late || shape.theta() == Extreme.Theta.HIGHEST ? 0 : 1;
            thetas = Exponents.only(Population.theta(thetas, new DialKnobs(new double[] {dial, 0}, 0)));
        }
        int wanted = !shape.wide() ? 2 : isPower(family) ? Extreme.WIDE : FAIRLY_WIDE;
        int most = selection.most() < Profile.PLAIN.problems().most() ? selection.most() : Extreme.WIDE;
        Case blank =
                admitted(among(List.of(family), thetas).blank(0, max(selection.least(), min(most, wanted)), choices));
        return draw(
                shape.isScaled() ? Rescaled.by(blank, shape.lengths(), shape.lengths() * shape.slopes()) : blank,
                choices.parameters(),
                shape);
    }

    @Override
    final String family(Case testCase) {
        return testCase.problem().family();
    }

    final Case brief(Case testCase) {
        if (hypotheses(testCase).stream().allMatch(Hypothesis::met)
                && (steps(testCase) > MOST_STEPS || steps(testCase) * testCase.start().length > MOST_NUMBERS)) {
            throw new Discard("the run is short enough for a slow solver");
        }
        return testCase;
    }

    @Override
    final Result<Case> examine(Case testCase, Duration limit) {
        List<Hypothesis> all = new ArrayList<>(hypotheses(testCase));
        all.add(Hypothesis.that(
                population.exponents().toString(),
                !narrowed
                        || population.exponents().contains(testCase.constants().theta())));
        all.add(Hypothesis.that(
                "it is a " + selection.words(), selection.admits().test(testCase)));
        List<String> unmet = Checks.unmet(all);
        if (!unmet.isEmpty()) {
            return new Result<>(testCase, CaseVerdict.NOT_APPLICABLE, "unmet: " + String.join("; ", unmet), List.of());
        }
        // The limit is for a usual case, and a longer one gets as much for each step.
        double nanos = (double) TimeUnit.NANOSECONDS.convert(limit) * max(1, steps(testCase) / MOST_STEPS);
        return steps(testCase) * Work.perStep(testCase.problem()) <= Work.CHECKED
                ? run(testCase, Duration.ofNanos((long) nanos))
                : new Result<>(testCase, CaseVerdict.OVER_BUDGET, "the run is too long", List.of());
    }

    /** The numbers that the solver is told. */
    abstract ObjectNode parameters(Case testCase);

    @Override
    final String describe(Case testCase) {
        return "family " + testCase.problem().family() + ", set "
                + testCase.set().getClass().getSimpleName() + ", start "
                + Numbers.brief(testCase.start())
                + parameters(testCase).properties().stream()
                        .map(told -> ", " + told.getKey() + " = "
                                + Numbers.brief(told.getValue().doubleValue()))
                        .collect(Collectors.joining())
                + Laws.ownProblem(examiner.families(), testCase);
    }

    /** A run in which nothing could have failed is no pass. */
    final Result<Case> result(Case testCase, List<FailedCheck> failures, boolean tested) {
        return tested || !failures.isEmpty()
                ? result(testCase, failures)
                : new Result<>(
                        testCase, CaseVerdict.UNDECIDED, "the run had no check that could have failed", failures);
    }

    @Override
    final Optional<Case> endingAt(Case testCase, long iterate) {
        return RunLength.endingAt(testCase, iterate);
    }
}

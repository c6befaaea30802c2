package org.hebverify.internal.tool.conform;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Population;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Checks;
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

    final Population population;
    private final boolean narrowed;

    /** {@code proved} are the exponents of the method's theorems. */
    ProblemExam(String id, Exponents proved, Examiner examiner) {
        super(id, examiner);
        Exponents thetas = proved.and(examiner.thetas());
        if (thetas.isEmpty()) {
            throw new BadInput(id + " is analysed for " + proved + ", so it has no case with " + examiner.thetas());
        }
        narrowed = !thetas.equals(proved);
        List<Family> families = new ArrayList<>(Families.generated(false));
        // Most families have θ = 1 or ½, where many wrong exponents give the right number. Powers have every θ.
        families.addAll(0, List.of(families.get(0), families.get(0)));
        families.addAll(examiner.families());
        population = new Population(families, thetas);
    }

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
        return IntStream.range(0, population.families().size())
                .mapToObj(i -> new Stratum<>(population.families().get(i).name(), (n, choices) -> build(i, n, choices)))
                .toList();
    }

    private Case build(int family, int dimension, Draw.Choices choices) {
        Case blank = population.blank(family, family == 0 ? dimension : 1 + (dimension - 1) % FEW_DIMENSIONS, choices);
        return brief(draw(blank, choices.parameters(), Work.USUAL / Work.perStep(blank.problem())));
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
        List<String> unmet = Checks.unmet(all);
        if (!unmet.isEmpty()) {
            return new Result<>(testCase, CaseVerdict.NOT_APPLICABLE, "unmet: " + String.join("; ", unmet), List.of());
        }
        return steps(testCase) * Work.perStep(testCase.problem()) <= Work.CHECKED
                ? run(testCase, limit)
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

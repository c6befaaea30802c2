package org.hebverify.internal.tool.conform;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Population;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.run.TextbookProjection;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Observer;
import org.hebverify.solver.OptimalDecay;
import org.hebverify.solver.Schedule;

/**
 * One of the paper's methods. Each case is a case of one theorem on its accuracy, named by the parameter {@code claim},
 * and one run of the solver serves for the steps, the accuracy and the count.
 */
final class MethodExam extends ProblemExam {
    private static final int USUAL_STEPS = 150;

    /** A move of this share of the point's length, and this much more, is far beyond rounding and underflow. */
    private static final double PLAIN_MOVE = 1e-9;

    private static final double LEAST_MOVE = 1e-100;

    /** A start at this share of its distance from the solutions is nearer to them than most runs ever come. */
    private static final double NEAR = 1e-7;

    private final OfferedMethod method;

    MethodExam(OfferedMethod method, Examiner examiner) {
        super(method.word(), method.exponents(), examiner);
        this.method = method;
    }

    private boolean hasStairs() {
        return !method.counts().isEmpty();
    }

    private boolean hasRounds() {
        return method == OfferedMethod.DS2_SG;
    }

    /** Whether no step is asked for. No theorem speaks of that, but the result must be the start. */
    private boolean isEmpty(Case testCase) {
        return hasStairs() ? testCase.number("epsilon") == testCase.number("omega") : testCase.number("steps") == 0;
    }

    private static FormulaClaim theorem(Case testCase) {
        return Catalogue.paper().formulaClaim(testCase.parameters().text(SuiteClaim.PART));
    }

    private FormulaClaim choose(double theta, Knobs knobs) {
        List<FormulaClaim> fitting = method.accuracy().stream()
                .filter(claim -> claim.exponents().contains(theta))
                .toList();
        return fitting.get(knobs.choice(fitting.size()));
    }

    @Override
    int wanted() {
        return hasStairs() ? 120 : 300;
    }

    /** Resisting functions bring the bounds within reach, which matters only where the steps are not compared. */
    @Override
    public List<Stratum<Case>> strata() {
        Stratum<Case> hard = new Stratum<>(ClaimCases.RESISTING, (dimension, choices) -> resisting(choices));
        return Stream.concat(
                        super.strata().stream(),
                        examiner.guaranteesOnly() && !examiner.profile().narrowsProblems()
                                ? Stream.of(hard)
                                : Stream.empty())
                .toList();
    }

    private Case resisting(Draw.Choices choices) {
        double theta = Population.theta(population.exponents(), choices.start());
        FormulaClaim theorem = choose(theta, choices.start());
        return brief(SuiteClaim.about(theorem.id(), ClaimCases.resisting(theorem, Exponents.only(theta), choices)));
    }

    @Override
    Case draw(Case blank, Knobs knobs, double maxSteps) {
        FormulaClaim theorem = choose(blank.constants().theta(), knobs);
        Case testCase = theorem.draw(SuiteClaim.about(theorem.id(), blank), knobs, USUAL_STEPS);
        return hasStairs() ? StairsCases.deepen(theorem, testCase, knobs, Math.min(maxSteps, MOST_STEPS)) : testCase;
    }

    @Override
    List<Extreme> shapes() {
        return Stream.concat(Extreme.all(hasStairs(), hasRounds()).stream(), Stream.of(Extreme.BEST_FIRST))
                .filter(shape -> !shape.bestFirst() || (examiner.profile().returnsBest() && !examiner.guaranteesOnly()))
                .filter(shape -> shape.steps() > 0 || !examiner.guaranteesOnly())
                .toList();
    }

    @Override
    Case draw(Case blank, Knobs knobs, Extreme shape) {
        FormulaClaim theorem = choose(blank.constants().theta(), knobs);
        Case about = SuiteClaim.about(theorem.id(), blank);
        requireMet(new Judge(theorem, Work.CHECKED).standing(about));
        Case testCase;
        if (hasStairs()) {
            testCase = StairsCases.shaped(theorem, about, shape, hasRounds());
        } else {
            testCase = theorem.draw(about, knobs, USUAL_STEPS).with("steps", max(1, shape.steps()));
            // A fast decay takes the steps through the most decades.
            if (shape.steps() == Extreme.LONG && testCase.parameters().has("p")) {
                testCase = testCase.with("p", max(0.9, testCase.number("p")));
            }
        }
        if (shape.bestFirst()) {
            testCase = nearlySolved(testCase);
        }
        requireMet(hypotheses(testCase));
        requireMotion(testCase, shape.bestFirst());
        return shape.steps() > 0
                ? testCase
                : hasStairs() ? StairsCases.withStairs(testCase, 0) : testCase.with("steps", 0);
    }

    /** Keeps the step sizes, which are then far too large for the start. */
    private static Case nearlySolved(Case testCase) {
        double[] solution = testCase.problem().certificate().nearest(testCase.start());
        double[] start = Vectors.plus(solution, NEAR, Vectors.minus(testCase.start(), solution));
        testCase.set().project(start);
        double gap = testCase.gap(start);
        if (!(gap
                > 10
                        * new Rounding(testCase)
                                .gap(start, gap, testCase.constants().G()))) {
            throw new Discard("the start's gap is far above rounding");
        }
        return new Case(testCase.problem(), start, testCase.constants(), testCase.parameters());
    }

    private static void requireMet(List<Hypothesis> hypotheses) {
        if (!hypotheses.stream().allMatch(Hypothesis::met)) {
            throw new Discard("the hypotheses are met");
        }
    }

    /** A run that has come to rest would not show what a solver does with its later steps. */
    private static void requireMotion(Case testCase, boolean bestFirst) {
        double firstGap = testCase.gap(testCase.start());
        double[] before = testCase.start().clone();
        Runner.REFERENCE.run(testCase, schedule(testCase), (k, alpha, x) -> {
            if (!(Vectors.distance(x, before) > PLAIN_MOVE * Vectors.norm(before) + LEAST_MOVE)) {
                throw new Discard("every step moves by far more than rounding");
            }
            if (bestFirst && !(testCase.gap(x) > 2 * firstGap)) {
                throw new Discard("every later iterate is plainly worse than the start");
            }
            System.arraycopy(x, 0, before, 0, x.length);
            return true;
        });
    }

    private static Schedule schedule(Case testCase) {
        return theorem(testCase)
                .schedule(testCase, new RunPlan(theorem(testCase).statement(), testCase))
                .orElseThrow();
    }

    @Override
    Case read(Fields file) {
        String claim = file.get("claim").text();
        if (OfferedMethod.guaranteedBy(claim) != method) {
            throw new BadInput("claim must be one about " + method.word() + ", but is '" + claim + "'");
        }
        return SuiteClaim.about(
                claim, CaseFile.read(file, Catalogue.paper()::claim).testCase());
    }

    @Override
    List<Hypothesis> hypotheses(Case testCase) {
        if (isEmpty(testCase)) {
            return new Judge(theorem(testCase), Work.CHECKED).standing(testCase);
        }
        List<Hypothesis> all = new Judge(theorem(testCase), Work.CHECKED).hypotheses(testCase);
        if (all.stream().allMatch(Hypothesis::met)) {
            all.add(StairsCases.unambiguous(theorem(testCase), testCase));
        }
        return all;
    }

    @Override
    double steps(Case testCase) {
        return theorem(testCase).steps(testCase);
    }

    @Override
    Result<Case> run(Case testCase, Duration limit) {
        // Where the paper's own run leaves the range of doubles, no solver is to blame.
        CaseResult reference = new Judge(theorem(testCase), Work.CHECKED).judge(testCase);
        if (!reference.ran() && !isEmpty(testCase)) {
            return new Result<>(
                    testCase, CaseVerdict.NOT_APPLICABLE, "unmet: " + String.join("; ", reference.unmet()), List.of());
        }
        Profile profile = examiner.profile();
        RunPlan plan = new RunPlan(theorem(testCase).statement(), testCase);
        Reach far = new Reach(testCase.problem());
        StepChecker checker = new StepChecker(testCase, new StepCursor(plan), profile, far);
        Optional<FormulaClaim> count = count(testCase);
        // Far enough above any bound that a solver which is merely wasteful is told which bound it broke.
        double mostCalls = 100
                + 3
                        * count.map(claim -> new StepCursor(claim.statement(), testCase)
                                        .bound()
                                        .value())
                                .orElseGet(() -> steps(testCase));
        VettedObjective h = examiner.guaranteesOnly()
                ? new VettedObjective(testCase.objective(), Double.POSITIVE_INFINITY, x -> {})
                : new VettedObjective(testCase.objective(), mostCalls, checker::question);
        Task task = new Task(method, testCase.start().clone(), parameters(testCase), h, testCase.set());
        List<FailedCheck> failures = new ArrayList<>();
        boolean tested = !examiner.guaranteesOnly();
        try {
            double[] result = solve(task, limit);
            long calls = h.close();
            boolean whole = profile.guaranteesOnly() ? (double) calls >= plan.steps() : checker.result(result);
            if (whole || !profile.stopsEarly()) {
                double[] judged = profile.returnsBest() ? lastAtBest(testCase, result) : result;
                CaseResult accuracy = judge(theorem(testCase), testCase, (long) plan.steps(), judged);
                tested |= accuracy.verdict() == CaseVerdict.HOLDS && !accuracy.anyHidden();
                if (accuracy.violation() != null) {
                    failures.add(FailedCheck.of(theorem(testCase), accuracy.violation(), FailedCheck.NO_ITERATE));
                }
            }
            Check excess = count.map(
                            claim -> judge(claim, testCase, calls, result).violation())
                    .orElse(null);
            if (excess != null) {
                String evidence = Numbers.fill(
                        "The solver made {} calls, and the bound is {}", excess.observed(), excess.bound());
                failures.add(FailedCheck.of(count.orElseThrow(), evidence, FailedCheck.NO_ITERATE));
            }
        } catch (TaskAborted e) {
            h.close();
            failures.add(e.failure(examiner.subject().abandon() + checker.whereItWas()));
        }
        checker.departure().ifPresent(departure -> failures.add(0, departure));
        if (profile.guaranteesOnly()) {
            far.run((long) plan.steps());
        }
        far.along(plan, hasRounds());
        return result(testCase, failures, tested).reaching(far);
    }

    /**
     * The theorems bound the distance of the last iterate, and the best may lie further off. But its gap is at most the
     * last one's, which is at most G times that distance. So this returns a point at the distance gap/G.
     */
    private static double[] lastAtBest(Case testCase, double[] best) {
        double gap = testCase.gap(best);
        double bound = testCase.constants().G();
        double[] solution = testCase.problem().certificate().nearest(best);
        boolean isFeasible = Vectors.distance(best, TextbookProjection.onto(testCase.set(), best))
                <= PLAIN_MOVE * (Vectors.norm(best) + sqrt(min(testCase.set().squaredDiameter(), Double.MAX_VALUE)));
        double share =
                max(0, gap - new Rounding(testCase).gap(best, gap, bound)) / bound / Vectors.distance(best, solution);
        return share < 1 && isFeasible ? Vectors.plus(solution, share, Vectors.minus(best, solution)) : best;
    }

    /**
     * A claim's own verdict on a run that made so many calls and ended at {@code result}. Another method need not have
     * the paper's iterates, so the run is played back at a solution until its last step.
     */
    private static CaseResult judge(SuiteClaim claim, Case testCase, long calls, double[] result) {
        Runner playback = new Runner() {
            @Override
            public double[] run(Objective h, ConvexSet set, Schedule schedule, double[] start, Observer observer) {
                double[] solution = testCase.problem().certificate().nearest(result);
                double[] g = new double[start.length];
                for (long call = 1; call <= calls; call++) {
                    h.subgradient(solution, g);
                    if (!observer.see(call + 1, 0, call < calls ? solution : result)) {
                        break;
                    }
                }
                return result;
            }
        };
        return new Judge(claim, playback, Work.CHECKED).judge(testCase);
    }

    /** Theorem 4 counts the calls of L rounds, and says nothing of more. */
    private Optional<FormulaClaim> count(Case testCase) {
        return method.counts().stream()
                .filter(claim -> claim.exponents().contains(testCase.constants().theta()))
                .filter(claim -> !examiner.guaranteesOnly()
                        && !isEmpty(testCase)
                        && testCase.parameters().number("extraRounds", 0) == 0)
                .findFirst();
    }

    /** A case of the theorem itself, so that {@code heb check} shows what the reference solver does on it. */
    @Override
    Optional<ObjectNode> json(Case testCase) {
        Optional<ObjectNode> json = new CaseFile(theorem(testCase), testCase).json();
        json.ifPresent(node -> ((ObjectNode) node.get("parameters")).remove(SuiteClaim.PART));
        return json;
    }

    @Override
    ObjectNode parameters(Case testCase) {
        StepCursor cursor = new StepCursor(theorem(testCase).statement(), testCase);
        Schedule schedule = schedule(testCase);
        if (schedule instanceof FixedSg s) {
            return Json.object().put("alpha", s.alpha()).put("steps", s.steps());
        }
        if (schedule instanceof Decaying s) {
            return Json.object().put("alpha", s.alpha()).put("p", s.p()).put("steps", s.steps());
        }
        if (schedule instanceof OptimalDecay s) {
            double p = 0.5 / (1 - s.constants().theta());
            return Json.object().put("alpha", cursor.step()).put("p", p).put("steps", s.steps());
        }
        return schedule instanceof Ds2Sg s
                ? stairs(s.first(), "c1")
                        .put("stairs", max(1, s.first().stairs()))
                        .put("rounds", s.rounds())
                : stairs((DsSg) schedule, "c");
    }

    private static ObjectNode stairs(DsSg s, String growth) {
        return Json.object()
                .put("beta", s.beta())
                .put("stairs", s.stairs())
                .put("omega", s.omega())
                .put("G", s.constants().G())
                .put(growth, s.constants().c())
                .put("theta", s.constants().theta());
    }
}

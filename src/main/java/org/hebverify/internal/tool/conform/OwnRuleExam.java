package org.hebverify.internal.tool.conform;

import static java.lang.Math.sqrt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Parameters;
import org.hebverify.claim.Rounding;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.PointPair;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.io.Fields;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.judge.CaseResult;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.internal.theorems.run.TextbookProjection;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.Decaying;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;

/** A step rule of the user's own: each step that it declares must stay in the set and meet the key recursion. */
public final class OwnRuleExam extends ProblemExam {
    static final String ID = "own-rule";

    private static final SuiteClaim RECURSION = Catalogue.paper().claim("key-recursion");
    private static final int LONGEST_RUN = 200;

    /** A rule may begin with a few steps of size 0, but not with this many. */
    private static final int IDLE = 10;

    /** So many times the rounding of the gap. */
    private static final double NEAR = 1000;

    /** A solver that chooses its own steps and declares each. */
    @FunctionalInterface
    public interface Rule {
        void run(Objective h, ConvexSet set, double[] start, Constants constants, double optimum, Observer declare);
    }

    private record Step(double alpha, double[] x) {}

    private final Rule rule;
    private final UnaryOperator<Constants> constants;

    /** {@code constants} says what c and G become in the recursion. */
    public OwnRuleExam(Rule rule, UnaryOperator<Constants> constants, Examiner examiner) {
        super(ID, Exponents.ALL, examiner);
        this.rule = rule;
        this.constants = constants;
    }

    @Override
    int wanted() {
        return 300;
    }

    @Override
    Case draw(Case blank, Knobs knobs, double maxSteps) {
        return blank.with("steps", Math.rint(knobs.logBetween(1, LONGEST_RUN)));
    }

    /** A rule declares each step after it has taken it, so it cannot be asked for none. */
    @Override
    List<Extreme> shapes() {
        return Extreme.all(false, false).stream()
                .filter(shape -> shape.steps() > 0)
                .toList();
    }

    /** Where the solutions have an inside, or lie on the set's edge, most rules soon come to rest. */
    @Override
    Case draw(Case blank, Knobs knobs, Extreme shape) {
        double size = sqrt(blank.e1()) / blank.constants().G();
        if (isSolved(blank, blank.start())
                || (shape.steps() == Extreme.LONG
                        && isSolved(
                                blank,
                                Runner.REFERENCE.run(
                                        blank, new Decaying(size, 0.6, LONGEST_RUN), (k, alpha, x) -> true)))) {
            throw new Discard("the run has far to go");
        }
        return blank.with("steps", shape.steps());
    }

    /** Whether a rule may take x for a solution: its gap is rounding, or the square of its subgradient underflows. */
    private static boolean isSolved(Case testCase, double[] x) {
        double gap = testCase.gap(x);
        double slope = Vectors.norm(SuiteClaim.subgradient(testCase, x));
        return gap <= NEAR * new Rounding(testCase).gap(x, gap, slope) || slope * slope < Double.MIN_NORMAL;
    }

    @Override
    Case read(Fields file) {
        return CaseFile.readCase(file, given -> List.of(new Parameter("steps", Parameter.Kind.COUNT)));
    }

    @Override
    List<Hypothesis> hypotheses(Case testCase) {
        return new Judge(RECURSION, Work.CHECKED).standing(testCase);
    }

    @Override
    double steps(Case testCase) {
        return testCase.number("steps");
    }

    @Override
    Result<Case> run(Case testCase, Duration limit) {
        VettedObjective h = new VettedObjective(testCase.objective(), Double.POSITIVE_INFINITY, x -> {});
        List<Step> steps;
        try {
            steps = timed(h, () -> declared(testCase, h), limit);
        } catch (TaskAborted e) {
            return result(testCase, List.of(e.failure("")));
        } finally {
            h.close();
        }
        CaseResult recursion = recursion(testCase, steps);
        Check broken = recursion.violation();
        Rounding rounding = new Rounding(testCase);
        double[] before = testCase.start();
        Reach far = new Reach(testCase.problem());
        long moves = 0;
        for (int i = 0; i < steps.size(); i++) {
            double[] x = steps.get(i).x();
            double[] nearest = TextbookProjection.onto(testCase.set(), x);
            double outside = Vectors.distance(x, nearest);
            double length = steps.get(i).alpha() * testCase.constants().G();
            if (outside > rounding.of(Vectors.norm(before) + Vectors.norm(x) + length) + Double.MIN_NORMAL) {
                String message = "Step " + (i + 1) + " ends at "
                        + PointPair.of(x, nearest).first() + ", which is " + Numbers.brief(outside)
                        + " outside the set.";
                return result(testCase, List.of(new FailedCheck("feasibility", message, i + 2L)));
            }
            if (broken != null && broken.k() == i + 2L) {
                return result(testCase, List.of(FailedCheck.of(RECURSION, broken, broken.k())));
            }
            double move = Vectors.distance(before, x);
            if (move > 2 * rounding.of(Vectors.norm(before)) + Double.MIN_NORMAL) {
                moves++;
                far.step(i + 1L, steps.get(i).alpha(), Vectors.norm(SuiteClaim.subgradient(testCase, before)), move);
            }
            before = x;
        }
        long due = (long) steps(testCase);
        boolean solved = isSolved(testCase, before);
        far.cover(solved ? due : moves, due);
        boolean idle = steps.size() >= IDLE && steps.stream().allMatch(step -> step.alpha() == 0);
        if (!solved && !examiner.profile().stopsEarly() && (idle || steps.size() < due)) {
            String message = (idle
                            ? "The rule took " + steps.size() + " steps of size 0"
                            : "The rule returned after " + steps.size() + " of " + Numbers.count(due, "step"))
                    + ", at " + Numbers.brief(before) + ", where h - h* is still " + Numbers.brief(testCase.gap(before))
                    + ". If it stops on a tolerance by design, say so with stopsEarly().";
            return result(
                    testCase, List.of(new FailedCheck("progress", message, (idle ? IDLE : steps.size() + 1L) + 1)));
        }
        // A run that ends before its first step is no check, but it counts against the share of steps that were
        // checked.
        boolean counts = recursion.verdict() == CaseVerdict.HOLDS || (!solved && moves == 0);
        return result(testCase, List.of(), counts).reaching(far);
    }

    private List<Step> declared(Case testCase, VettedObjective h) {
        List<Step> steps = new ArrayList<>();
        double optimum = testCase.problem().certificate().optimum();
        rule.run(h, testCase.set(), testCase.start().clone(), testCase.constants(), optimum, (k, alpha, x) -> {
            if (steps.size() >= steps(testCase)) {
                throw new TaskAborted(FailedCheck.PROTOCOL, "declared another step after the observer returned false");
            }
            if (!(alpha >= 0 && Double.isFinite(alpha))) {
                throw new TaskAborted(
                        FailedCheck.PROTOCOL, "declared the size " + alpha + " for step " + (steps.size() + 1));
            }
            steps.add(new Step(
                    alpha,
                    TaskAborted.requirePoint(x, h.dimension(), "declared").clone()));
            return steps.size() < steps(testCase);
        });
        return steps;
    }

    /** The suite's own claim, on a runner that plays the declared steps back. */
    private CaseResult recursion(Case testCase, List<Step> steps) {
        Runner playback = new Runner() {
            @Override
            public double[] run(Case ignored, Schedule schedule, Observer observer) {
                double[] x = testCase.start();
                for (int i = 0; i < steps.size(); i++) {
                    x = steps.get(i).x();
                    observer.see(i + 2L, steps.get(i).alpha(), x);
                }
                return x;
            }
        };
        double[] sizes = steps.stream().mapToDouble(Step::alpha).toArray();
        Case told = testCase.with(constants.apply(testCase.constants())).with(Parameters.NONE.with("sizes", sizes));
        return new Judge(RECURSION, playback, Double.POSITIVE_INFINITY).run(told);
    }

    @Override
    Optional<ObjectNode> json(Case testCase) {
        return new CaseFile(RECURSION, testCase).json().map(node -> node.put("claim", ID));
    }

    @Override
    ObjectNode parameters(Case testCase) {
        Constants constants = testCase.constants();
        return Json.object()
                .put("steps", steps(testCase))
                .put("c", constants.c())
                .put("G", constants.G())
                .put("theta", constants.theta());
    }
}

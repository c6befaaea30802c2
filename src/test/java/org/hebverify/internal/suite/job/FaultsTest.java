package org.hebverify.internal.suite.job;

import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Check;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.claim.Runner;
import org.hebverify.internal.cli.Cli;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.report.VerdictTable;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.judge.Checks;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.Stage;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A suite that cannot fail is worth nothing: each fault here is caught, named, shrunk and replayed. */
class FaultsTest {
    private static final long SEED = 7;

    private static final Runner NO_PROJECTION = new Runner() {
        @Override
        public double[] run(Objective h, ConvexSet set, Schedule schedule, double[] start, Observer observer) {
            return run(StepRule.projected(h, new WholeSpace()), schedule, start, observer);
        }
    };

    @TempDir
    Path folder;

    private static Runner stepsTimes(double factor) {
        return new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                return Solver.run((x, alpha) -> rule.step(x, factor * alpha), schedule, start, observer);
            }
        };
    }

    private static Runner stagesLongerBy(int steps) {
        return new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                return Solver.run(
                        rule,
                        () -> schedule.stages().map(s -> new Stage(max(0, s.steps() + steps), s.size())),
                        start,
                        observer);
            }
        };
    }

    private static Runner returningTheStart() {
        return new Runner() {
            @Override
            public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
                Solver.run(rule, schedule, start, observer);
                return start;
            }
        };
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("no projection", "method.fixed", NO_PROJECTION, "the solver went to"),
                Arguments.of("no projection", "method.ds-sg", NO_PROJECTION, "the solver went to"),
                Arguments.of("a flipped sign", "key-recursion", stepsTimes(-1), "> bound"),
                Arguments.of("a flipped sign", "stairs.accuracy", stepsTimes(-1), "> bound"),
                Arguments.of("a flipped sign", "relaxed.recursion", stepsTimes(-1), "> bound"),
                Arguments.of("a stair one step short", "method.ds-sg", stagesLongerBy(-1), "the solver"),
                Arguments.of("a stair one step short", "method.ds2-sg", stagesLongerBy(-1), "the solver"),
                Arguments.of("a stair one step long", "method.ds-sg", stagesLongerBy(1), "the"),
                Arguments.of("a stair one step long", "stairs.count-sharp", stagesLongerBy(1), "> bound"),
                Arguments.of("a step 10% too long", "method.decaying", stepsTimes(1.1), "a step of size"),
                Arguments.of("a step 10% too long", "key-recursion", stepsTimes(1.1), "> bound"),
                Arguments.of(
                        "a step too long by a billionth", "method.tuned-decay", stepsTimes(1 + 1e-9), "a step of size"),
                Arguments.of("a step of NaN", "fixed.bounded", stepsTimes(Double.NaN), "observed NaN"),
                Arguments.of("the wrong point returned", "method.fixed", returningTheStart(), "its last iterate"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("faults")
    void aFaultySolverIsCaught(String fault, String id, Runner faulty, String words) {
        SuiteClaim claim = Catalogue.paper().claim(id);
        ClaimResult outcome = ClaimJob.of(
                        new Judge(claim, faulty, Work.GENERATED), List.of(), SEED, ClaimJob.DEFAULT_CASES)
                .run();
        assertThat(outcome.verdict()).isEqualTo(ClaimVerdict.REFUTED);
        assertThat(VerdictTable.failure(outcome, SEED, folder))
                .contains(id, "at k = ", "observed", words, "(seed 7)", "./heb check", "\"objective\"");

        Path file = folder.resolve(outcome.smallestPath());
        Output.write(
                folder,
                Map.of(
                        outcome.smallestPath(),
                        new CaseFile(claim, outcome.smallest().testCase()).text()),
                List.of());
        Case replayed = CaseFile.read(file).testCase();
        assertThat(replayed.start()).as("shrunk").hasSizeLessThanOrEqualTo(2);
        Check again = new Judge(claim, faulty, Work.CHECKED).judge(replayed).violation();
        assertThat(Checks.describe(again))
                .isEqualTo(Checks.describe(outcome.smallest().result().violation()));
        assertThat(Cli.run("check", file).exit())
                .as("the reference solver passes the same file")
                .isZero();
    }

    /** |x − 2| on [−1, 1], from 0 with a step of 2. */
    @Test
    void aSkippedProjectionIsShownByHand() {
        Problem problem = Certifier.certify(new Lad(new double[][] {{1}}, new double[] {2}), new L1Ball(1));
        Case testCase = new Case(problem, new double[1]).with("alpha", 2).with("steps", 1);
        Check violation = new Judge(Catalogue.paper().claim("method.fixed"), NO_PROJECTION, Work.CHECKED)
                .judge(testCase)
                .violation();
        assertThat(Checks.describe(violation))
                .startsWith("k = 2: observed 1 >")
                .contains("from (0) a step of size 2 gives (1); the solver went to (2)");
    }

    private static Family misjudged(Family family, UnaryOperator<Constants> wrong) {
        return new Family() {
            @Override
            public String name() {
                return family.name();
            }

            @Override
            public Exponents exponents() {
                return family.exponents();
            }

            @Override
            public Problem draw(int dimension, double theta, Knobs knobs) {
                Problem problem = family.draw(dimension, theta, knobs);
                Certificate right = problem.certificate();
                return new Problem(
                        name(),
                        problem.objective(),
                        problem.set(),
                        new Certificate(
                                right.optimum(),
                                right.solutions(),
                                wrong.apply(right.constants()),
                                right.stronglyConvex(),
                                right.error(),
                                right.length()));
            }
        };
    }

    static List<Family> families() {
        return Families.generated(false);
    }

    @ParameterizedTest(name = "family {index}")
    @MethodSource("families")
    void aCertificateThatIsOffByATenthIsCaught(Family family) {
        SuiteClaim claim = Catalogue.paper().claim("certificate");
        Map<String, UnaryOperator<Constants>> slips = Map.of(
                "c*d^(1/theta)", constants -> constants.withC(1.1 * constants.c()),
                "G, against |g|", constants -> new Constants(constants.c(), constants.G() / 1.1, constants.theta()));
        slips.forEach((words, slip) -> {
            List<Stratum<Case>> cases = ClaimCases.onFamilies(claim, List.of(misjudged(family, slip)));
            ClaimResult outcome = ClaimJob.on(new Judge(claim, Runner.REFERENCE, Work.GENERATED), cases, SEED, 200)
                    .run();
            assertThat(outcome.describe(SEED)).contains("certificate is violated at k = ", words, "(seed 7)");
        });
    }
}

package org.hebverify.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiPredicate;
import net.jqwik.api.Assume;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.generator.ProblemArbitrary;
import org.hebverify.generator.Problems;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.tool.conform.Examiner;
import org.hebverify.internal.tool.conform.OfferedMethod;
import org.hebverify.internal.tool.conform.OwnRuleExam;
import org.hebverify.internal.tool.conform.Profile;
import org.hebverify.internal.tool.conform.SolverUnderTest;
import org.hebverify.internal.tool.conform.Task;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.Power;
import org.hebverify.problem.Simplex;
import org.hebverify.solver.Ds2Sg;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Solvers that depart from the paper by design, or keep state. Seeds are chosen as in {@link SolverContractTest}. */
class RealSolversTest {
    @TempDir
    Path folder;

    private static Profile profile(boolean best, boolean early, ProblemArbitrary problems) {
        return new Profile(false, best, early, Exponents.ALL, problems.selection());
    }

    private Examiner examiner(SolverUnderTest solver, Profile profile) {
        return new Examiner(solver, profile, Duration.ofSeconds(60), folder, List.of(), text -> {});
    }

    private void expect(SolverUnderTest solver, Profile profile, OfferedMethod method, String... words) {
        for (long seed : SolverContractTest.seeds()) {
            assertThat(examiner(solver, profile).run(method, seed, note -> {}).text(Path::toString))
                    .contains(words);
        }
    }

    /** The task {@code fixed}, which ends once {@code stops} accepts the number and the length of a step. */
    private static double[] fixed(Task task, BiPredicate<Integer, Double> stops) {
        double[] x = task.start();
        for (int k = 1; k <= task.count("steps"); k++) {
            double[] before = x.clone();
            StepRule.projected(task.h(), task.set()).step(x, task.number("alpha"));
            if (stops.test(k, Vectors.distance(before, x))) {
                break;
            }
        }
        return x;
    }

    @Test
    void theBestPointConformsOnceItIsDeclared() {
        SolverUnderTest best = task -> {
            DsSg first = new DsSg(
                    task.number("beta"),
                    task.count("stairs"),
                    task.number("omega"),
                    new Constants(task.number("c1"), task.number("G"), task.number("theta")));
            double[][] least = {task.start()};
            Solver.run(
                    StepRule.projected(task.h(), task.set()),
                    new Ds2Sg(first, task.count("rounds")),
                    task.start(),
                    (k, alpha, x) -> {
                        least[0] = task.h().value(x) < task.h().value(least[0]) ? x.clone() : least[0];
                        return true;
                    });
            return least[0];
        };
        Profile declared = profile(true, false, Problems.all());
        expect(
                best,
                declared,
                OfferedMethod.DS2_SG,
                ": conforms",
                "40 stairs, 8 rounds",
                "a best point kept for 2",
                "theta 0.5 to 1");
        expect(best, Profile.PLAIN, OfferedMethod.DS2_SG, ": fails", "--returns best (returnsBest() in Java)");
        expect(
                task -> fixed(task, (k, move) -> false),
                declared,
                OfferedMethod.FIXED,
                "should return its best iterate");
    }

    @Test
    void forgettingAnEarlyBestPointFails() {
        SolverUnderTest forgetful = task -> {
            long forgotten = task.count("steps") - 5000L;
            double[][] least = {task.start()};
            Solver.run(
                    StepRule.projected(task.h(), task.set()),
                    new FixedSg(task.number("alpha"), task.count("steps")),
                    task.start(),
                    (k, alpha, x) -> {
                        least[0] =
                                k == forgotten || task.h().value(x) < task.h().value(least[0]) ? x.clone() : least[0];
                        return true;
                    });
            return least[0];
        };
        expect(
                forgetful,
                profile(true, false, Problems.all()),
                OfferedMethod.FIXED,
                ": fails",
                "should return its best iterate");
    }

    @Test
    void aSolverThatNeverComesToASecondRoundIsUntested() {
        SolverUnderTest oneRound = task -> {
            DsSg first = new DsSg(
                    task.number("beta"),
                    task.count("stairs"),
                    task.number("omega"),
                    new Constants(task.number("c1"), task.number("G"), task.number("theta")));
            return Solver.run(
                    StepRule.projected(task.h(), task.set()),
                    new Ds2Sg(first, Math.min(1, task.count("rounds"))),
                    task.start());
        };
        expect(oneRound, profile(false, true, Problems.all()), OfferedMethod.DS2_SG, ": untested", "its second round");
    }

    @Test
    void aToleranceConformsOnceItIsDeclaredButQuittingDoesNot() {
        SolverUnderTest tolerant = task -> fixed(task, (k, move) -> move < 1e-12);
        Profile early = profile(false, true, Problems.all());
        expect(tolerant, early, OfferedMethod.FIXED, ": conforms", "Its runs may end early");
        expect(tolerant, Profile.PLAIN, OfferedMethod.FIXED, ": fails", "--stops-early (stopsEarly() in Java)");
        expect(
                task -> fixed(task, (k, move) -> true),
                early,
                OfferedMethod.FIXED,
                ": untested",
                "steps could be checked");
        expect(
                new Offer(Textbook.with(Slip.FLOAT_STEP_SIZE))::solve,
                early,
                OfferedMethod.FIXED,
                "left the paper's method");
    }

    /** The distance to the simplex's centre, with c = G = 1. */
    private record OnSimplex() implements Family {
        @Override
        public String name() {
            return "on-simplex";
        }

        @Override
        public Exponents exponents() {
            return Exponents.only(1);
        }

        @Override
        public Problem draw(int dimension, double theta, Knobs knobs) {
            double[] centre = Vectors.filled(dimension + 1, 1.0 / (dimension + 1));
            Certificate truth = new Certificate(0, new Box(centre, centre), new Constants(1, 1, 1), false, 1e-15, 1);
            return new Problem(name(), new Power(1, 1, centre, 0), new Simplex(), truth);
        }
    }

    @Test
    void aSolverForOneSetConformsOnThatSet() {
        SolverUnderTest onSimplex = task -> {
            Assume.that(task.set() instanceof Simplex);
            return fixed(task, (k, move) -> false);
        };
        expect(onSimplex, Profile.PLAIN, OfferedMethod.FIXED, ": fails", "problems() in Java");
        expect(
                onSimplex,
                profile(false, false, Problems.of(new OnSimplex())),
                OfferedMethod.FIXED,
                ": conforms",
                "cases: on-simplex 3",
                "20000 steps");
    }

    @Test
    void aRuleThatQuitsOrStandsStillDoesNotConform() {
        for (long seed : SolverContractTest.seeds()) {
            assertThat(ownRule(seed, 1, 1)).contains("progress: The rule returned after 1 of", "stopsEarly()");
            assertThat(ownRule(seed, 0, Long.MAX_VALUE))
                    .containsPattern("progress: The rule took \\d+ steps of size 0");
            assertThat(ownRule(seed, 1e-200, Long.MAX_VALUE)).contains(": untested", "stood still");
        }
    }

    /** The verdict on at most so many steps of size share/G. */
    private String ownRule(long seed, double share, long most) {
        OwnRuleExam.Rule rule = (h, set, x, constants, optimum, declare) -> {
            long k = 1;
            do {
                StepRule.projected(h, set).step(x, share / constants.G());
            } while (declare.see(++k, share / constants.G(), x) && k <= most);
        };
        Examiner examiner = examiner(Task::start, Profile.PLAIN);
        return examiner.run(new OwnRuleExam(rule, constants -> constants, examiner), seed, note -> {})
                .text(Path::toString);
    }

    /** Scales its step by the share of a buffer that the subgradient fills. The buffer keeps a wider task's tail. */
    private static final class StaleBuffer implements SolverUnderTest {
        private final boolean restarts;
        private int widest;

        StaleBuffer(boolean restarts) {
            this.restarts = restarts;
        }

        @Override
        public double[] solve(Task task) {
            widest = Math.max(widest, task.start().length);
            FixedSg steps =
                    new FixedSg(task.number("alpha") * ((double) task.start().length / widest), task.count("steps"));
            return Solver.run(StepRule.projected(task.h(), task.set()), steps, task.start());
        }

        @Override
        public boolean restart() {
            widest = restarts ? 0 : widest;
            return restarts;
        }
    }

    @Test
    void aFailureThatNeedsAnEarlierTaskReplaysInAFreshSolver() {
        for (long seed : SolverContractTest.seeds()) {
            for (boolean restarts : new boolean[] {false, true}) {
                Path file = examiner(new StaleBuffer(restarts), Profile.PLAIN)
                        .run(OfferedMethod.FIXED, seed, note -> {})
                        .file();
                assertThat(examiner(new StaleBuffer(false), Profile.PLAIN)
                                .replay(file)
                                .text(Path::toString))
                        .contains("fails (replay)", restarts ? "It fails only after 2 earlier tasks" : "earlier task");
                assertThat(examiner(task -> fixed(task, (k, move) -> false), Profile.PLAIN)
                                .replay(file)
                                .text(Path::toString))
                        .contains("conforms (replay)");
            }
        }
    }

    @Test
    void aFailureThatDoesNotRepeatGetsNoReplay() {
        SolverUnderTest once = new SolverUnderTest() {
            private int tasks;

            @Override
            public double[] solve(Task task) {
                return ++tasks == 3 ? new double[0] : fixed(task, (k, move) -> false);
            }

            @Override
            public boolean restart() {
                return true;
            }
        };
        assertThat(examiner(once, Profile.PLAIN)
                        .run(OfferedMethod.FIXED, 1, note -> {})
                        .text(Path::toString))
                .contains(": fails", "did not fail again")
                .doesNotContain("Replay:");
    }
}

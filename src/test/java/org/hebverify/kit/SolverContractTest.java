package org.hebverify.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.hebverify.claim.Exponents;
import org.hebverify.internal.suite.job.ClaimVerdict;
import org.hebverify.internal.tool.conform.Conformance;
import org.hebverify.internal.tool.conform.Examiner;
import org.hebverify.internal.tool.conform.FailedCheck;
import org.hebverify.internal.tool.conform.OfferedMethod;
import org.hebverify.internal.tool.conform.Profile;
import org.hebverify.internal.tool.conform.SolverUnderTest;
import org.hebverify.problem.Constants;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.hebverify.solver.DsSg;
import org.hebverify.solver.FixedSg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.TestAbortedException;

/** Right solvers pass and wrong ones fail. {@code -Dheb.seeds=N} tries N seeds, from {@code -Dheb.seed} up. */
class SolverContractTest {
    private static final long SEED = Long.getLong("heb.seed", 1);

    @TempDir
    Path folder;

    private Examiner examiner(SolverContract solver, boolean guaranteesOnly) {
        return examiner(new Offer(solver)::solve, guaranteesOnly, Duration.ofSeconds(60));
    }

    private Examiner examiner(SolverUnderTest solver, boolean guaranteesOnly, Duration limit) {
        return new Examiner(
                solver,
                new Profile(guaranteesOnly, false, false, Exponents.ALL, Profile.PLAIN.problems()),
                limit,
                folder,
                List.of(),
                text -> {});
    }

    private static String text(Conformance verdict) {
        return verdict.text(Path::toString);
    }

    private static SolverContract fixedBy(UnaryOperator<double[]> solver) {
        return new SolverContract() {
            @Override
            public double[] fixed(Objective h, ConvexSet set, double[] start, FixedSg parameters) {
                return solver.apply(start);
            }
        };
    }

    static long[] seeds() {
        return LongStream.range(SEED, SEED + Long.getLong("heb.seeds", 1)).toArray();
    }

    @ParameterizedTest
    @EnumSource
    void rightSolversConform(OfferedMethod method) {
        for (long seed : seeds()) {
            Conformance plain = examiner(Textbook.with(null), false).run(method, seed, note -> {});
            assertThat(text(plain)).contains(": conforms", "300 dimensions");
            JsonNode reach = plain.json().get("reach");
            assertThat(reach.get("move").get(0).asDouble()).isLessThan(1e-15);
            assertThat(reach.get("move").get(1).asDouble()).isGreaterThan(1e15);
            if (method != OfferedMethod.L1_PROJECTION) {
                assertThat(reach.get("steps").asInt()).isBetween(20_000, 30_000);
                assertThat(reach.get("hardProblems").asInt()).isPositive();
                assertThat(reach.get("zeroSteps").asBoolean()).isTrue();
                assertThat(reach.get("stairs").asInt()).isEqualTo(method.word().startsWith("ds") ? 40 : 0);
                assertThat(reach.get("rounds").asInt()).isEqualTo(method == OfferedMethod.DS2_SG ? 8 : 0);
            }
            assertThat(text(examiner(Textbook.with(null), true).run(method, seed, note -> {})))
                    .contains(": conforms");
            assertThat(text(examiner(new Unusual() {}, false).run(method, seed, note -> {})))
                    .contains(": conforms");
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachSlipFailsAndItsCaseReplays(Slip slip) {
        for (long seed : seeds()) {
            Conformance verdict = examiner(Textbook.with(slip), false).run(slip.method, seed, note -> {});
            assertThat(text(verdict)).contains(": fails (seed " + seed + ")");
            if (seed == 1) {
                // With another seed a slip may first show in another way, such as by its call count.
                assertThat(text(verdict)).containsPattern(slip.message);
            }
            Conformance again = examiner(Textbook.with(slip), false).replay(verdict.file());
            assertThat(again.failures())
                    .extracting(FailedCheck::check)
                    .contains(verdict.failures().get(0).check());
            Conformance mended = examiner(Textbook.with(null), false).replay(verdict.file());
            assertThat(mended.verdict()).isEqualTo(ClaimVerdict.HOLDS);
        }
    }

    @Test
    void anotherMethodPassesOnItsGuaranteesAlone() {
        SolverContract cautious = new Textbook(null) {
            @Override
            public double[] dsSg(Objective h, ConvexSet set, double[] start, DsSg p) {
                var halved = p.constants().withC(p.constants().c() / 2);
                return super.dsSg(h, set, start, new DsSg(p.beta(), p.stairs(), p.omega(), halved));
            }
        };
        assertThat(text(examiner(cautious, true).run(OfferedMethod.DS_SG, SEED, note -> {})))
                .contains("conforms", "resisting");
        assertThat(examiner(cautious, false)
                        .run(OfferedMethod.DS_SG, SEED, note -> {})
                        .failures())
                .extracting(FailedCheck::check)
                .contains("step-for-step");
    }

    @ParameterizedTest
    @EnumSource
    void doingNothingBreaksAGuarantee(OfferedMethod method) {
        Conformance verdict =
                examiner(task -> task.start(), true, Duration.ofSeconds(60)).run(method, SEED, note -> {});
        assertThat(text(verdict))
                .containsPattern("The guarantee of (Remark after )?Theorem \\d broke|The projection of");
    }

    @Test
    void whatIsNotOfferedIsSkippedAndOfferingNothingFails() {
        SolverContract nothing = new SolverContract() {
            @SuppressWarnings("unused")
            public void fixed(String anOverload) {}
        };
        assertThatThrownBy(nothing::offersAMethod).hasMessageContaining("no solver was checked");
        for (Runnable property : new Runnable[] {
            nothing::fixedConforms,
            nothing::decayingConforms,
            nothing::dsSgConforms,
            nothing::ds2SgConforms,
            nothing::l1ProjectionConforms,
            nothing::ownRuleKeepsTheKeyRecursion,
            nothing::familiesAreCertified
        }) {
            assertThatThrownBy(property::run).isInstanceOf(TestAbortedException.class);
        }
        assertThat(catchThrowable(fixedBy(x -> x)::offersAMethod)).isNull();
    }

    @Test
    void aFailedPropertyNamesTheFileThatReplaysIt() {
        SolverContract solver = Textbook.with(Slip.LOSES_SIGNS);
        String message = catchThrowable(solver::l1ProjectionConforms).getMessage();
        System.setProperty("heb.replay", message.replaceFirst("(?s).*-Dheb.replay=(.*\\.json).*", "$1"));
        try {
            assertThatThrownBy(solver::l1ProjectionConforms).hasMessageContaining("fails (replay)");
            assertThatThrownBy(solver::fixedConforms).isInstanceOf(TestAbortedException.class);
            assertThat(catchThrowable(Textbook.with(null)::l1ProjectionConforms))
                    .isNull();
        } finally {
            System.clearProperty("heb.replay");
        }
    }

    @Test
    void badResultsAndExceptionsAreFailures() {
        assertThatThrownBy(fixedBy(x -> null)::fixedConforms).hasMessageContaining("returned null");
        assertThatThrownBy(fixedBy(x -> {
                    throw new ArithmeticException("no luck");
                })::fixedConforms)
                .hasMessageContaining("threw java.lang.ArithmeticException: no luck")
                .hasCauseInstanceOf(ArithmeticException.class);
    }

    @Test
    void aSolverThatHangsIsLeftBehind() {
        CountDownLatch never = new CountDownLatch(1);
        Examiner examiner = examiner(
                task -> {
                    catchThrowable(never::await);
                    return task.start();
                },
                false,
                Duration.ofMillis(50));
        assertThat(text(examiner.run(OfferedMethod.FIXED, SEED, note -> {})))
                .contains("untested", "never answered", "no result within the time limit of 0.05 s");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e200, -Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN})
    void aWildResultFailsEveryMethodInBothModes(double wild) {
        for (OfferedMethod method : OfferedMethod.values()) {
            for (boolean guaranteesOnly : new boolean[] {false, true}) {
                Examiner examiner = examiner(
                        task -> Arrays.stream(task.start()).map(x -> wild).toArray(),
                        guaranteesOnly,
                        Duration.ofSeconds(60));
                Conformance result = examiner.run(method, SEED, note -> {});
                assertThat(result.verdict()).as(text(result)).isEqualTo(ClaimVerdict.REFUTED);
                assertThat(result.cases()).as("it fails at once").isLessThan(5);
            }
        }
    }

    @Test
    void aSolverForSharpProblemsAlonePassesOnThoseAlone() {
        class Sharp extends Textbook {
            private final Exponents thetas;

            Sharp(Exponents thetas) {
                super(null);
                this.thetas = thetas;
            }

            @Override
            public double[] dsSg(Objective h, ConvexSet set, double[] start, DsSg p) {
                Constants constants =
                        new Constants(p.constants().c(), p.constants().G(), 1);
                return super.dsSg(h, set, start, new DsSg(p.beta(), p.stairs(), p.omega(), constants));
            }

            @Override
            public Exponents thetas() {
                return thetas;
            }
        }
        assertThat(catchThrowable(new Sharp(Exponents.only(1))::dsSgConforms)).isNull();
        assertThatThrownBy(new Sharp(new Exponents(0.75, 1))::dsSgConforms)
                .hasMessageContaining("fails (seed " + SEED + ") for 0.75 <= theta <= 1");
    }

    @Test
    void aPassCountsItsCasesAloudAndRemovesTheEarlierFailure() {
        Path file = examiner(Textbook.with(Slip.LOSES_SIGNS), false)
                .run(OfferedMethod.L1_PROJECTION, SEED, note -> {})
                .file();
        assertThat(file).exists();
        List<String> heard = new ArrayList<>();
        new Examiner(
                        new Offer(Textbook.with(null))::solve,
                        Profile.PLAIN,
                        Duration.ofSeconds(60),
                        folder,
                        List.of(),
                        heard::add)
                .run(OfferedMethod.L1_PROJECTION, SEED, note -> {});
        assertThat(heard).startsWith("l1-projection: case 1 of 516").endsWith("l1-projection: case 516 of 516");
        assertThat(file).doesNotExist();
    }

    @Test
    void aCrashNamesItsStair() {
        Examiner examiner = examiner(
                task -> {
                    task.h().subgradient(task.start(), new double[task.start().length]);
                    throw new AssertionError("no luck");
                },
                false,
                Duration.ofSeconds(60));
        assertThat(text(examiner.run(OfferedMethod.DS_SG, SEED, note -> {})))
                .contains("no luck", "(stair 1, step 1 of");
    }
}

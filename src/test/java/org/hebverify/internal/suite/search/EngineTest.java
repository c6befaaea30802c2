package org.hebverify.internal.suite.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Fault;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.suite.casefile.StoredCases;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.Jobs;
import org.hebverify.internal.suite.judge.CaseVerdict;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.judge.Watchdog;
import org.hebverify.internal.suite.search.Effort.Goal;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine on experiments that are no claims, and the counting that no single case shows. */
class EngineTest {
    private record Height(double x, double y, double score) implements Attempt {
        @Override
        public CaseVerdict verdict() {
            return score > 1 ? CaseVerdict.VIOLATED : CaseVerdict.HOLDS;
        }
    }

    /** A peak of the given height at x = 0.5, and y is idle. */
    private record Peak(double height) implements Experiment<Knobs, Height> {
        @Override
        public String id() {
            return "peak";
        }

        @Override
        public List<Stratum<Knobs>> strata() {
            return List.of(new Stratum<>("only", (dimension, choices) -> choices.problem()));
        }

        @Override
        public Height attempt(Knobs knobs) {
            double x = knobs.between(0, 1);
            return new Height(x, knobs.between(0, 1), height / (1 + 100 * Math.abs(x - 0.5)));
        }
    }

    @Test
    void aViolationThatOnlyTheSearchFindsIsShrunk() {
        PropertyRun<Knobs, Height> drawn = Engine.run(new Peak(1.2), new Effort(1, 3, Goal.VERIFY, 0));
        assertThat(drawn.smallest()).isNull();
        assertThat(drawn.whyUntested()).isEmpty();
        PropertyRun<Knobs, Height> run = Engine.run(new Peak(1.2), new Effort(1, 3, Goal.VERIFY, 1e8));

        assertThat(run.searched()).isPositive();
        assertThat(run.smallest()).isEqualTo(new Height(0.5, 0, 1.2));
    }

    @Test
    void measuringTakesTheSamePathWhateverTheScale() {
        PropertyRun<Knobs, Height> low = Engine.run(new Peak(0.25), new Effort(1, 20, Goal.MEASURE, 4e7));
        PropertyRun<Knobs, Height> high = Engine.run(new Peak(1024), new Effort(1, 20, Goal.MEASURE, 4e7));
        assertThat(high.counts().cases()).isEqualTo(20);
        assertThat(high.searched()).isEqualTo(low.searched());
        assertThat(low.worst().score()).isBetween(0.24, 0.25);
        assertThat(high.worst().score()).isBetween(4096 * low.worst().score(), 1024.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100})
    void eachTheoremOfATransferGetsHalfOfAnEqualShare(int cases) {
        SuiteClaim claim = Catalogue.paper().claim("relaxed.transfer");
        Counts counts = Jobs.unsearched(ClaimJob.of(claim, 1, cases)).run().counts();
        assertThat(counts.byPart()).containsOnlyKeys(claim.parts().keySet()).containsKey("quadratic.strongly-convex");
        assertThat(counts.byPart().values())
                .allMatch(count -> count >= cases / (2.0 * claim.parts().size()));
    }

    @Test
    void aTheoremWithoutCasesLeavesItsTransferUntested() {
        SuiteClaim claim = Catalogue.paper().claim("relaxed.transfer");
        // With a ball of solutions no problem is strongly convex.
        Family others = new Family() {
            @Override
            public String name() {
                return "flat-bottomed";
            }

            @Override
            public Exponents exponents() {
                return Exponents.ALL;
            }

            @Override
            public Problem draw(int dimension, double theta, Knobs knobs) {
                return Certifier.certify(new Power(1, theta, new double[1], 0.5), new L2Ball(1));
            }
        };
        ClaimResult result = ClaimJob.on(
                        new Judge(claim, Runner.REFERENCE, 1e6), ClaimCases.onFamilies(claim, List.of(others)), 1, 10)
                .run();
        assertThat(result.verdict().word()).isEqualTo("untested");
        assertThat(result.reason()).contains("fewer than 1 applicable cases of", "quadratic.strongly-convex");
    }

    @Test
    void aStartWithinTheTargetIsCountedApart() {
        SuiteClaim claim = Catalogue.paper().claim("fixed.complexity-small-theta");
        Case solved = new Case(Certifier.certify(new Power(1, 0.5, new double[1], 0), new L2Ball(1)), new double[1])
                .with("epsilon", 0.01)
                .with("steps", 3);
        List<Stratum<Case>> onlySolved = List.of(new Stratum<>("solved", (dimension, choices) -> solved));
        ClaimResult result = ClaimJob.on(new Judge(claim, Runner.REFERENCE, 1e6), onlySolved, 1, 1)
                .run();
        assertThat(result.counts().cases()).isZero();
        assertThat(result.describe(1))
                .contains("is untested", result.counts().trivial() + " more start within their target");
    }

    @Test
    void aClaimThatHangsIsNamedWithThePlace() {
        AtomicBoolean over = new AtomicBoolean();
        try {
            assertThatThrownBy(() -> Watchdog.watch("some.claim", () -> spin(over, () -> {}), 0.1))
                    .isInstanceOf(Fault.class)
                    .hasMessageContainingAll("some.claim hangs", "spin (EngineTest.java:");
        } finally {
            over.set(true);
        }
    }

    @Test
    void aLongRunThatGetsOnIsLeftAlone() {
        AtomicBoolean over = new AtomicBoolean();
        long end = System.nanoTime() + 500_000_000L;
        assertThat(Watchdog.watch(
                        "some.claim",
                        () -> spin(over, () -> {
                            Watchdog.progress();
                            over.set(System.nanoTime() - end > 0);
                        }),
                        0.1))
                .isTrue();
    }

    private static boolean spin(AtomicBoolean over, Runnable step) {
        while (!over.get()) {
            step.run();
        }
        return true;
    }

    private static SuiteClaim onPage(Path folder, String id, String bound) throws IOException {
        String page = "```yaml claim\nid: " + id + "\ntheta: 1\nstep: 1/(G*k)\nsteps: 20\nbound: " + bound + "\n```\n";
        return Catalogue.at(Files.writeString(folder.resolve("page.md"), page)).claim(id);
    }

    @Test
    void aFormulaWithoutAValueOnSomeCasesLeavesTheClaimUntested(@TempDir Path folder) throws IOException {
        // True wherever it has a value: 20 steps move the start by less than 4.
        ClaimResult result = Jobs.unsearched(
                        ClaimJob.of(onPage(folder, "own", "(sqrt(e1) + 4)^2 + sqrt(c - 1)"), 1, 20))
                .run();
        assertThat(result.counts().cases()).isGreaterThanOrEqualTo(20);
        assertThat(result.describe(1)).contains("own is untested", "the bound is NaN");
    }

    @Test
    void aUsersClaimDoesNotGetOurStoredCaseByItsId(@TempDir Path folder) throws IOException {
        assertThat(StoredCases.worst(Catalogue.paper().claim("fixed.bounded"))).isPresent();
        assertThat(StoredCases.worst(onPage(folder, "fixed.bounded", "e1 + 100")))
                .isEmpty();
    }
}

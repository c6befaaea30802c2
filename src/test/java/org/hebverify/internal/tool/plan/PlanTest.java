package org.hebverify.internal.tool.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.hebverify.Explores;
import org.hebverify.claim.Case;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Range;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Stratum;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.suite.job.ClaimCases;
import org.hebverify.internal.suite.job.Jobs;
import org.hebverify.internal.suite.worstcase.Resisted;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.catalogue.StepSizes;
import org.hebverify.internal.theorems.run.StepCursor;
import org.hebverify.internal.theorems.statement.RunPlan;
import org.hebverify.problem.Constants;
import org.hebverify.solver.Schedule;

/** Every proposed method, when run, reaches the promised accuracy within the promised steps. */
@Tag("long-loops")
@AddLifecycleHook(Explores.class)
class PlanTest {
    private static final List<Stratum<Case>> PROBLEMS =
            ClaimCases.onFamilies(Catalogue.paper().claim("key-recursion"), Families.generated(false));

    @Provide
    Arbitrary<Draw> draws() {
        Arbitrary<Integer> any =
                Arbitraries.integers().between(0, 1 << 20).withDistribution(RandomDistribution.uniform());
        return Combinators.combine(any, any, any)
                .as((family, size, seed) -> new Draw(
                        family % 6,
                        1 + size % 3,
                        seed,
                        new SplittableRandom(seed).doubles(Draw.UNIFORMS).toArray()));
    }

    @Property(tries = 80, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    @StatisticsReport(onFailureOnly = true)
    void onGeneratedProblems(@ForAll("draws") Draw draw) {
        Case testCase = problem(draw);
        Assume.that(testCase != null && Double.isFinite(testCase.set().squaredDiameter()) && testCase.e1() > 0);
        Knobs knobs = draw.choices().parameters();
        Constants constants = testCase.constants();
        double epsilon = testCase.e1() * knobs.logBetween(0.9, 0.01);
        Range growth = new Range(constants.c() * knobs.between(1, 0.8), 3 * constants.c());
        PlanGoal goal = PlanGoal.of(
                constants.theta(),
                growth,
                new Range(constants.G() / 2, constants.G()),
                testCase.set().squaredDiameter(),
                epsilon);
        for (Method method : Plan.of(goal).methods()) {
            if (method.steps() <= 50_000) {
                reaches(method, testCase, epsilon);
            }
        }
        // Theorem 8 needs more steps than this on all but the best-conditioned problems; it has the next property.
        Statistics.coverage(checker -> ids().stream()
                .filter(id -> !id.equals("decay.large-theta"))
                .forEach(id -> checker.check(id).count(runs -> runs >= 1)));
    }

    /** The start is a diameter from the minimiser, and a function is built against each short schedule. */
    @Property(tries = 18, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    @StatisticsReport(onFailureOnly = true)
    void onResistingProblems(@ForAll("draws") Draw draw) {
        Knobs knobs = draw.choices().parameters();
        double theta = List.of(0.3, 0.45, 0.5, 0.5, 0.75, 1.0).get(draw.family());
        double bound = knobs.between(1.001, 2) / theta;
        double epsilon = knobs.logBetween(0.9, 0.1);
        for (Method method : Plan.of(PlanGoal.of(theta, new Range(1, 1), new Range(bound, bound), 1, epsilon))
                .methods()) {
            if (method.steps() <= 200_000) {
                // A longer run is resisted at its start only.
                double[] sizes = StepSizes.sizes(
                        new StepCursor(method.claim().statement(), method.testCase()),
                        method.steps() <= 1000 ? 1000 : 2);
                Constants constants = new Constants(1, bound, theta);
                reaches(
                        method,
                        Resisted.against(sizes.length == 0 ? new double[] {1} : sizes, constants, 0.5, -0.5, 0.5),
                        epsilon);
            }
        }
        Statistics.coverage(checker -> ids().forEach(id -> checker.check(id).count(runs -> runs >= 1)));
    }

    /** A plan cannot know that h is strongly convex, so that claim is never proposed. */
    private static List<String> ids() {
        return Plan.candidates().stream()
                .map(FormulaClaim::id)
                .filter(id -> !id.equals("quadratic.strongly-convex"))
                .toList();
    }

    private static Case problem(Draw draw) {
        try {
            return Jobs.build(PROBLEMS, draw);
        } catch (Discard e) {
            return null;
        }
    }

    private static Schedule schedule(Method method) {
        return method.claim()
                .schedule(method.testCase(), new RunPlan(method.claim().statement(), method.testCase()))
                .orElseThrow();
    }

    private static void reaches(Method method, Case testCase, double epsilon) {
        double[] sum = testCase.start().clone();
        long[] iterates = {1};
        double[] last = Runner.REFERENCE.run(testCase, schedule(method), (k, alpha, x) -> {
            Vectors.add(sum, 1, x);
            iterates[0] = k;
            return true;
        });
        String id = method.claim().id();
        double[] answer = id.equals("fixed.average-complexity") ? Vectors.times(1.0 / iterates[0], sum) : last;
        assertThat(iterates[0] - 1.0).as(id).isEqualTo(method.steps());
        assertThat(testCase.error(answer)).as(id).isLessThanOrEqualTo(epsilon);
        Statistics.collect(id);
    }
}

package org.hebverify.internal.suite.adversary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Cuts;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.suite.worstcase.Growth;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.page.Key;
import org.hebverify.problem.Constants;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdversaryTest {
    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    /** From "key=value" pairs with ';' between them. */
    private static FormulaClaim claim(String keys) {
        Map<Key, List<String>> flags = new EnumMap<>(Map.of(Key.BOUND, List.of("1"), Key.OF, List.of("gap")));
        for (String pair : keys.split(";")) {
            String[] parts = pair.strip().split("=", 2);
            flags.put(Key.valueOf(parts[0].toUpperCase(Locale.ROOT)), List.of(parts[1]));
        }
        return Conjecture.ofFlags(flags);
    }

    /** G = e_1 = 1, and c = 0.2 if there is growth. */
    private static Target target(FormulaClaim claim, double squaredDiameter, int k, boolean variesConstants) {
        Constants constants = claim.statement().declarations().hasGrowth()
                ? new Constants(0.2, 1, claim.exponents().high())
                : Growth.none(1);
        Power least = new Power(constants.c(), constants.theta(), new double[1], 0);
        Case scalarCase = new Case(Certifier.certify(least, new L2Ball(1)), new double[] {1})
                .with(constants)
                .with("a", 0.5);
        return new Target(
                claim.statement(),
                claim.statement().isStaged()
                        ? scalarCase
                        : scalarCase.with("from", k).with("steps", k - 1),
                squaredDiameter,
                k,
                variesConstants);
    }

    private static double worst(String keys, double squaredDiameter, int k) {
        FormulaClaim claim = claim(keys);
        Judge judge = new Judge(claim, Work.CHECKED);
        Target target = target(claim, squaredDiameter, k, false);
        Case found = new Adversary(judge, 1, 1e10, text -> {})
                .optimise(target, Optional.empty(), 1, UNBOUNDED)
                .orElseThrow();
        assertThat(found.set().squaredDiameter()).isLessThanOrEqualTo(squaredDiameter);
        return RealRun.of(judge, target, found).ratio();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step=a*sqrt(e1/k)/G; let=a=0.1..2; of=exp(gap)*dist+inward; bound=G*ln(2+e1) | Infinity
            step=sqrt(omega/sum(gnorm^2)); at=average; weight=1+cummax(moved); assume=G>=e1 | 4
            step=gap/gnorm^2; theta=0.75; of=distance; at=best; assume=gap>=previous(gap) | Infinity
            step=1/(c*k); class=strongly-convex; of=abs(gnorm-cummin(dist))^2+hx | 4
            step=0.3/m; stairs=2; length=3; restart=average; bound=1/m | 4
            step=0.3/m; stairs=3; length=2; restart=best | Infinity
            step=0.3*gap; of=eNext; bound=ek+step^2 | Infinity
            """)
    void theGradientIsThatOfFiniteDifferences(String keys, double squaredDiameter) {
        Target target = target(claim(keys), squaredDiameter, 7, true);
        CutProgram program = new CutProgram(target, 3, 0.8);
        SplittableRandom random = new SplittableRandom(1);
        StartingPoints.cold(program.unknowns, target, random);
        double[] x = program.flat();
        Arrays.setAll(x, i -> x[i] + 0.05 * random.nextGaussian());
        program.beginRound(0.01);
        double[] gradient = new double[x.length];
        program.evaluate(x, gradient);
        for (int i = 0; i < x.length; i++) {
            double[] axis = Vectors.axis(x.length, i, 1e-6);
            double[] unused = new double[x.length];
            double slope = (program.evaluate(Vectors.plus(x, 1, axis), unused)
                            - program.evaluate(Vectors.minus(x, axis), unused))
                    / 2e-6;
            assertThat(gradient[i]).as("unknown %d", i).isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
        }
    }

    /** The exact values are those of the semidefinite programme in bench/adversary.py. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step=1/sqrt(k) | Infinity | 0.64327
            step=1/sqrt(k); at=best | Infinity | 0.37653
            step=1/k; at=average | Infinity | 0.42113
            step=1/sqrt(k) | 1 | 0.55204
            """)
    void itAttainsTheExactWorstCaseOfTenSteps(String keys, double squaredDiameter, double exact) {
        assertThat(worst(keys, squaredDiameter, 11)).isBetween(0.98 * exact, exact + 1e-5);
    }

    /** For N steps gap/G² the worst last gap is Π (4i²/(4i² − 1))^i/√(2N + 1). */
    @Test
    void itAttainsTheWorstCaseOfPolyaksStep() {
        double exact = IntStream.rangeClosed(1, 8)
                .mapToDouble(i -> Math.pow(4.0 * i * i / (4.0 * i * i - 1), i))
                .reduce(1 / Math.sqrt(17), (a, b) -> a * b);
        assertThat(worst("step=gap/G^2", UNBOUNDED, 9)).isBetween(0.98 * exact, exact * (1 + 1e-9));
    }

    /** One stair of N steps 1/√N, restarted, ends at the mean of N points, whose worst gap is the classical 1/√N. */
    @Test
    void itPlansThroughARestart() {
        assertThat(worst("step=1/3; stairs=1; length=9; restart=average", UNBOUNDED, 10))
                .isBetween(0.98 / 3, (1 + 1e-9) / 3);
    }

    @Test
    void aCounterexampleLosesTheCutsAndDimensionsThatItDoesNotNeed() {
        // Only the first two cuts are ever used: a step of 3 from 1 lands at −2, where the gap is 2.
        double[][] slopes = {{0.6, 0.8, 0}, {-0.6, -0.8, 0}, {0, 0, 0.123456}, {0.01, 0, -0.5}};
        Cuts h = new Cuts(slopes, new double[] {0, 0, -1, -1}, 1e-9, 1, false);
        Judge judge = new Judge(claim("step=3"), Work.CHECKED);
        Case found = new Case(Certifier.certify(h, new WholeSpace()), new double[] {0.6, 0.8, 0})
                .with("from", 2)
                .with("steps", 1);
        JudgedCase smallest = CutShrinker.shrink(judge, JudgedCase.of(judge, found));
        assertThat(smallest.violated()).isTrue();
        assertThat(((Cuts) smallest.testCase().objective()).slopes()).hasDimensions(2, 1);
    }
}

package org.hebverify.internal.suite.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import org.hebverify.Explores;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.DialKnobs;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.theorems.catalogue.Altered;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.Power;

/** Moving a problem, or changing its units, may hide a violation. It never turns one into a pass, and never makes one. */
@AddLifecycleHook(Explores.class)
class InvarianceProperties {
    private static final int TRIES = 2000;
    private static final double[] THETAS = {1, 0.5, 0.25, 0.75};

    /** The L1 term of the proximal step is tied to the origin. */
    private static final List<SuiteClaim> CLAIMS = Catalogue.paper().claims().stream()
            .filter(claim -> claim.concernsProblem() && !claim.needsL1Term())
            .toList();

    /** A power on a box, all in 64ths about its centre, so that a shift up to 2^46 is exact. */
    private record Drawn(
            SuiteClaim claim, double scale, double theta, double[] lower, double[] upper, double[] start, long seed) {
        static Drawn of(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            SuiteClaim claim = CLAIMS.get(random.nextInt(CLAIMS.size()));
            double[] thetas =
                    Arrays.stream(THETAS).filter(claim.exponents()::contains).toArray();
            int n = random.nextInt(1, 3);
            double[] lower = random.ints(n, -128, 1).mapToDouble(i -> i / 64.0).toArray();
            double[] upper = random.ints(n, 1, 129).mapToDouble(i -> i / 64.0).toArray();
            double[] start = new double[n];
            Arrays.setAll(start, i -> random.nextInt((int) (64 * lower[i]), (int) (64 * upper[i]) + 1) / 64.0);
            return new Drawn(
                    claim,
                    Math.scalb(1.0, random.nextInt(-7, 4)),
                    thetas[random.nextInt(thetas.length)],
                    lower,
                    upper,
                    start,
                    seed);
        }

        Case original() {
            SplittableRandom random = new SplittableRandom(seed + 1);
            return claim.draw(
                    blank(0, 1, 1), new DialKnobs(random.doubles(Draw.PER_GROUP).toArray(), seed), 100);
        }

        /** With x as {@code shift + length·x}, and h as {@code height·h}. */
        Case blank(double shift, double length, double height) {
            UnaryOperator<double[]> move =
                    x -> Arrays.stream(x).map(entry -> shift + length * entry).toArray();
            Power h = new Power(
                    scale * height / Math.pow(length, 1 / theta), theta, move.apply(new double[start.length]), 0);
            return new Case(Certifier.certify(h, new Box(move.apply(lower), move.apply(upper))), move.apply(start));
        }

        Case shifted(Case testCase, int exponent) {
            return blank(Math.scalb(1.0, exponent), 1, 1)
                    .with(testCase.constants())
                    .with(testCase.parameters());
        }

        Case rescaled(Case testCase, double length, double height) {
            double growth = height / Math.pow(length, 1 / theta);
            double step = claim.id().startsWith("normalized") ? length : length * length / height;
            Map<String, Double> units = Map.of(
                    "alpha",
                    step,
                    "omega",
                    length * length,
                    "epsilon",
                    length * length,
                    "c1",
                    growth,
                    "lowerBound",
                    height,
                    "R",
                    height / length);
            Case moved = blank(0, length, height)
                    .with(new Constants(
                            testCase.constants().c() * growth,
                            testCase.constants().G() * height / length,
                            theta))
                    .with(testCase.parameters());
            for (String name : units.keySet()) {
                moved = testCase.parameters().has(name)
                        ? moved.with(name, testCase.number(name) * units.get(name))
                        : moved;
            }
            if (testCase.parameters().has("sizes")) {
                moved = moved.with(moved.parameters()
                        .with("sizes", Vectors.times(step, testCase.parameters().vector("sizes"))));
            }
            return testCase.parameters().has("tilts")
                    ? moved.with(moved.parameters()
                            .with(
                                    "tilts",
                                    Arrays.stream(testCase.parameters().vectors("tilts"))
                                            .map(tilt -> Vectors.times(height / length, tilt))
                                            .toArray(double[][]::new)))
                    : moved;
        }
    }

    private static CaseResult judge(SuiteClaim claim, Case testCase) {
        return new Judge(claim, Runner.REFERENCE, 1e6).judge(testCase);
    }

    /** Violations come from the errata, and from true bounds cut to a tenth. */
    @Property(tries = TRIES, seed = "1", maxDiscardRatio = 20)
    void noShiftTurnsAViolationIntoAPass(@ForAll long seed, @ForAll @IntRange(min = 10, max = 46) int exponent) {
        Drawn drawn = Drawn.of(seed);
        SuiteClaim claim = drawn.claim().expectedToHold() ? Altered.scaled(drawn.claim(), 0.1) : drawn.claim();
        Assume.that(!drawn.claim().isTolerance());
        Case testCase = drawn.original();
        Check violation = judge(claim, testCase).violation();
        Assume.that(violation != null);
        CaseResult moved = judge(claim, drawn.shifted(testCase, exponent));
        Statistics.collect(moved.verdict());
        Statistics.coverage(seen -> {
            seen.check(CaseVerdict.VIOLATED).count(count -> count > 20);
            seen.check(CaseVerdict.UNDECIDED).count(count -> count > 20);
        });
        if (moved.verdict() == CaseVerdict.HOLDS) {
            assertThat(moved.testedTo())
                    .as(() -> new CaseFile(claim, testCase).text())
                    .isLessThan(violation.k());
        }
    }

    @Property(tries = TRIES, seed = "1")
    void noShiftMakesAViolation(@ForAll long seed, @ForAll @IntRange(min = 10, max = 46) int exponent) {
        Drawn drawn = Drawn.of(seed);
        Case testCase = drawn.original();
        Assume.that(judge(drawn.claim(), testCase).verdict() == CaseVerdict.HOLDS);
        assertNotViolated(drawn.claim(), drawn.shifted(testCase, exponent));
    }

    /** Three errata are errors of units, so the printed forms are left out. */
    @Property(tries = TRIES, seed = "1")
    void noChangeOfUnitsMakesAViolation(
            @ForAll long seed,
            @ForAll @IntRange(min = -60, max = 60) int length,
            @ForAll @IntRange(min = -250, max = 250) int height) {
        Drawn drawn = Drawn.of(seed);
        Case testCase = drawn.original();
        Assume.that(
                drawn.claim().expectedToHold() && judge(drawn.claim(), testCase).verdict() == CaseVerdict.HOLDS);
        assertNotViolated(
                drawn.claim(), drawn.rescaled(testCase, Math.scalb(1.0, 3 * length), Math.scalb(1.0, height)));
    }

    private static void assertNotViolated(SuiteClaim claim, Case testCase) {
        CaseVerdict verdict = judge(claim, testCase).verdict();
        Statistics.collect(verdict);
        Statistics.coverage(seen -> seen.check(CaseVerdict.HOLDS).percentage(share -> share > 30));
        assertThat(verdict).as(() -> new CaseFile(claim, testCase).text()).isNotEqualTo(CaseVerdict.VIOLATED);
    }
}

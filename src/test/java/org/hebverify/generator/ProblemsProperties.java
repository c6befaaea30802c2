package org.hebverify.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hebverify.problem.ObjectivesTest.assertRefused;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.hebverify.Explores;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.random.Draw;
import org.hebverify.internal.instance.random.Population;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.problem.Box;

@Tag("quick")
@AddLifecycleHook(Explores.class)
class ProblemsProperties {
    @Property(tries = 10, seed = "1")
    void problemsAndCasesNeedNoProvider(@ForAll Problem problem, @ForAll Case testCase) {
        assertThat(problem.toString()).startsWith(problem.family()).doesNotContain("@");
        assertThat(testCase.toString()).contains("start = [").doesNotContain("@");
        assertThat(testCase.set().contains(testCase.start())).isTrue();
    }

    @Example
    void aPropertyCannotSpoilItsOwnSample() {
        Random random = new Random(1);
        var generator = Problems.all().dimension(1, 2).bounded().generator(1);
        Shrinkable<Problem> sample = Stream.generate(() -> generator.next(random))
                .filter(drawn -> drawn.value().set() instanceof Box)
                .findFirst()
                .orElseThrow();
        String before = sample.value().toString();
        ((Box) sample.value().set()).lower()[0] = 999;
        assertThat(sample.value().toString()).isEqualTo(before);
    }

    @Provide
    Arbitrary<Case> filtered() {
        return Problems.all()
                .dimension(2, 9)
                .dimension(1, 3)
                .theta(2.0 / 3, 1)
                .bounded()
                .kappaAtMost(4)
                .cases();
    }

    @Property(tries = 200, seed = "1")
    void filtersHoldTogether(@ForAll("filtered") Case testCase) {
        assertThat(testCase.start().length).isBetween(2, 3);
        assertThat(testCase.constants().theta()).isBetween(2.0 / 3, 1.0);
        assertThat(testCase.set().squaredDiameter()).isFinite();
        assertThat(testCase.constants().kappa()).isLessThanOrEqualTo(4);
    }

    @Example
    void eachGeneratorKeepsToItsFamilies() {
        assertThat(some(Problems.polyhedral().dimension(1, 2)).map(Problem::family))
                .containsOnly("max-affine", "lad", "svm");
        assertThat(some(Problems.stronglyConvex()).map(Problem::family)).containsOnly("strongly-convex");
        assertThat(some(Problems.ldRegression().dimension(1, 2)).map(Problem::family))
                .containsOnly("ld");
        assertThat(some(Problems.power().dimension(35, 37))
                        .map(p -> p.family() + p.objective().dimension()))
                .containsOnly("power35", "power36", "power37");
    }

    @Example
    void oneThetaIsMetWhereItsReciprocalIsNotRound() {
        for (double theta : new double[] {0.1, 0.3, 1 / 3.0, 0.9, 0.995}) {
            assertThat(some(Problems.all().dimension(1, 2).theta(theta, theta)))
                    .allSatisfy(
                            p -> assertThat(p.certificate().constants().theta()).isCloseTo(theta, within(3e-16)))
                    .extracting(Problem::family)
                    .containsOnly("power", "ld");
        }
    }

    @Example
    void impossibleFiltersAreRefusedInWords() {
        assertRefused(
                "dimension: min must be from 1 to 50, but is 0",
                () -> Problems.all().dimension(0, 3));
        assertRefused(
                "dimension: max must be from 4 to 50, but is 3",
                () -> Problems.all().dimension(4, 3));
        assertRefused(
                "dimension: max must be from 1 to 50, but is 51",
                () -> Problems.all().dimension(1, 51));
        assertRefused(
                "dimension: min must be from 1 to 3",
                () -> Problems.all().dimension(1, 3).dimension(4, 5));
        assertRefused("theta: high must be from 0.1 to 1", () -> Problems.all().theta(0.01, 0.05));
        assertRefused("theta: low must be from 0 to 0.5", () -> Problems.all().theta(Double.NaN, 0.5));
        assertRefused(
                "theta(0.6, 1) leaves no problem: strongly-convex has theta = 0.5",
                () -> Problems.stronglyConvex().theta(0.6, 1));
        assertRefused("kappaAtMost must be positive", () -> Problems.all().kappaAtMost(0));
        assertRefused(
                "kappaAtMost(0.5) leaves no problem",
                () -> Problems.all().kappaAtMost(0.5).theta(1, 1));
        assertRefused("families is empty", Problems::of);
        assertRefused(
                "found no problem of power with dimension 1 to 50, theta = 0.5, kappa <= 1e-9 in ",
                () -> some(Problems.power().theta(0.5, 0.5).kappaAtMost(1e-9)).toList());
    }

    @Example
    void aProblemThatCannotBeCertifiedIsReplaced() {
        Problem certified = some(Problems.power()).findFirst().orElseThrow();
        Family mostlyNot = new Family() {
            @Override
            public String name() {
                return "mostly-not";
            }

            @Override
            public Exponents exponents() {
                return Exponents.ALL;
            }

            @Override
            public Problem draw(int dimension, double theta, Knobs knobs) {
                if (knobs.chance(0.9)) {
                    throw new Uncertifiable("luck");
                }
                return certified;
            }
        };
        assertThat(some(Problems.of(mostlyNot))).hasSize(60).containsOnly(certified);
    }

    @Example
    void aStartThatAPropertyChangesIsHandedOutAfresh() {
        Shrinkable<Case> drawn = Problems.power().cases().generator(1).next(new Random(1));
        Case first = drawn.value();
        Case copy = new Case(first.problem(), first.start().clone(), first.constants(), first.parameters());
        assertThat(copy).isEqualTo(first).hasSameHashCodeAs(first);
        first.start()[0]++;
        assertThat(copy).isNotEqualTo(first);
        assertThat(drawn.value()).hasToString(copy.toString());
    }

    @Example
    void whatAlwaysFailsShrinksToTheAbsoluteValue() {
        assertThat(shrunk(Problems.polyhedral().cases(), testCase -> true, 1)
                        .toString()
                        .lines())
                .contains(
                        "max-affine problem in dimension 1",
                        "  h = MaxAffine[slopes=[[1], [-1]], offsets=[0, 0]]",
                        "  C = Box[lower=[-1], upper=[1]]",
                        "  start = [1]");
    }

    @Example
    void shrinkingKeepsWhatTheFailureNeedsAndRoundsTheRest() {
        for (int seed = 0; seed < 5; seed++) {
            Case testCase = shrunk(
                    Problems.polyhedral().dimension(1, 6).cases(),
                    big -> big.problem().family().equals("lad")
                            && big.start().length > 1
                            && big.constants().kappa() > 3,
                    seed);
            assertThat(testCase.start()).hasSize(2);
            assertThat(testCase.objective() + " " + testCase.set())
                    .as("numbers of at most two digits")
                    .doesNotContainPattern("[1-9][\\d.]*[1-9]\\.?[1-9]");
        }
    }

    /** Rounding to few digits must not push a planted minimiser out of its set, or a start. */
    @Example
    void aShrunkDrawGivesACaseOrIsUncertifiable() {
        Random random = new Random(1);
        int built = 0;
        for (int i = 0; i < 600; i++) {
            Population population = new Population(Families.generated(i % 5 == 0), Exponents.ALL);
            double[] uniforms = random.ints(Draw.UNIFORMS, 0, 9)
                    .mapToDouble(notch -> notch / 8.0)
                    .toArray();
            Draw draw = new Draw(random.nextInt(6), 1 + random.nextInt(3), i, uniforms, 1 + random.nextInt(3));
            try {
                Case testCase = population.blank(draw.family(), draw.dimension(), draw.choices());
                assertThat(testCase.set().contains(testCase.start()))
                        .as("%s", testCase)
                        .isTrue();
                built++;
            } catch (Discard expected) {
                // Such a draw is passed over.
            }
        }
        assertThat(built).isGreaterThan(500);
    }

    private static <T> Stream<T> some(Arbitrary<T> arbitrary) {
        return arbitrary.generator(1).stream(new Random(1)).limit(60).map(Shrinkable::value);
    }

    /** As jqwik shrinks, within a count of tries. */
    private static Case shrunk(Arbitrary<Case> cases, Predicate<Case> fails, long seed) {
        AtomicInteger tries = new AtomicInteger();
        Optional<Shrinkable<Case>> next = cases.generator(1).stream(new Random(seed))
                .limit(1000)
                .filter(s -> fails.test(s.value()))
                .findFirst();
        Shrinkable<Case> smallest = next.orElseThrow();
        while (next.isPresent()) {
            smallest = next.get();
            next = smallest.shrink()
                    .filter(s -> tries.incrementAndGet() < 300 && fails.test(s.value()))
                    .findFirst();
        }
        assertThat(tries.get()).as("tries to shrink").isLessThan(300);
        return smallest.value();
    }
}

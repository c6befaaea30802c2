package org.hebverify.internal.theorems.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Parameters;
import org.hebverify.internal.instance.family.DialKnobs;
import org.hebverify.internal.theorems.catalogue.Example;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A narrowed draw passes every claim. So the draws must visit each range of a parameter in which the method behaves differently. */
@Tag("quick")
class DrawnRangesTest {
    /** The limits cut the line into ranges, each closed above. They come from the paper, and from {@link Example}'s problem. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # Steps are constant, not square-summable, square-summable, or summable.
            key-recursion,                1,    p,          0 0.5 1
            # A thousand steps fall short of the solution; one of 0.8/0.7 lands on it; one of 1.3/0.7 crosses the set.
            key-recursion,                1,    alpha,      0.00114 1.14 1.86
            fixed.bounded,                1,    alpha,      0.00114 1.14 1.86
            fixed.bounded,                1,    steps,      1 10 100
            # The hypothesis is alpha <= 1/c = 1.42857, and its edge must be drawn.
            quadratic.harmonic,           0.5,  alpha,      0.00143 0.714 1.4285
            # Near both ends of 0 < p < 1, and of 1/(2 - 2 theta) <= p < 1.
            decay.large-theta,            1,    p,          0.001 0.5 0.98
            decay.small-theta.corrected,  0.25, p,          0.675 0.99
            # A k0 that asks more than k0 = 1 does, and ones that ask less. The edge of D >= e_1 = 0.64, and well inside it.
            decay.small-theta.any-k0,     0.25, k0,         0 1 30
            fixed.linear-any-level,       1,    D,          0.6401 1.69
            # From a thousandth of the distance 0.8 to several times that distance.
            normalized.goffin,            1,    alpha,      0.002 0.8 3
            # From a small share of e_1 = 0.64 to an accuracy that the start has already.
            fixed.complexity-small-theta, 0.5,  epsilon,    0.0064 0.064 0.64
            fixed.complexity-large-theta, 1,    epsilon,    0.0064 0.064 0.64
            fixed.average-complexity,     1,    epsilon,    0.0064 0.064 0.64
            decay.optimal-complexity,     0.5,  epsilon,    0.064 0.64
            stairs.accuracy,              1,    epsilon,    0.64e-12 0.64e-6 0.64
            # At the edge of omega >= e_1, or of omega >= the squared diameter 1.69, and well inside it.
            optimal-steps,                1,    omega,      0.6401 1.69
            stop.diameter.corrected,      1,    omega,      1.6901 3.38
            # The hypothesis is beta > 1.
            stairs.accuracy,              1,    beta,       1.2 2 10
            doubling.accuracy,            1,    beta,       1.2 2 10
            # Further below h* = 0 than the start is above it, nearer, and h* itself.
            stop.value,                   1,    lowerBound, -0.56 -1e-9
            # Near both ends of 0 <= R < c = 0.7, and of 0 < t <= 1.
            noisy.recursion,              1,    R,          0.035 0.35 0.63
            relaxed.recursion,            1,    t,          0.1 0.5 0.95
            lemma.polyak,                 1,    q,          0.1 1 4
            lemma.polyak,                 1,    keep,       0.55 0.99
            lemma.step-sums,              1,    p,          0.01 0.5 0.99
            lemma.step-sums,              1,    k0,         1 1000 1e5
            lemma.exp-to-poly,            1,    delta,      0.1 1 10
            """)
    void visitsEveryRange(String id, double theta, String name, String limits) {
        Example example = Example.example(id, "theta=" + theta);
        Case blank = example.testCase.with(Parameters.NONE);
        SplittableRandom seeds = new SplittableRandom(1);
        double[] values = Stream.generate(
                        () -> example.claim.draw(blank, new DialKnobs(new double[0], seeds.nextLong()), 2e4))
                .limit(1000)
                .filter(testCase -> testCase.parameters().has(name))
                .mapToDouble(testCase -> testCase.number(name))
                .toArray();
        double below = Double.NEGATIVE_INFINITY;
        for (String limit : (limits + " Infinity").split(" ")) {
            double low = below;
            double high = Double.parseDouble(limit);
            assertThat(Arrays.stream(values)
                            .filter(value -> low < value && value <= high)
                            .count())
                    .as("of 1000 draws for %s, those with %s < %s <= %s", id, low, name, high)
                    .isGreaterThanOrEqualTo(5);
            below = high;
        }
    }
}

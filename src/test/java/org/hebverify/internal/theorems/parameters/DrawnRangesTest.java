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

/** A narrowed draw passes every claim. So each way of drawing must reach both ends of its parameters' ranges. */
@Tag("quick")
class DrawnRangesTest {
    /** On {@link Example}'s problem the step 0.8/2.3 = 0.348 reaches the solution, e_1 = 0.64, and Ω = 1.69. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            key-recursion,                      1,    p,          0,      1.5
            key-recursion,                      1,    alpha,      3.5e-4, 2.7
            fixed.bounded,                      1,    alpha,      3.5e-4, 2.7
            fixed.bounded,                      1,    steps,      1,      400
            # The hypothesis is alpha <= 1/c.
            quadratic.harmonic,                 0.5,  alpha,      1.5e-3, 1.4285
            decay.large-theta,                  1,    p,          1e-4,   0.99
            decay.small-theta.corrected,        0.25, p,          0.667,  0.999
            fixed.complexity-small-theta,       0.5,  epsilon,    0.003,  1.28
            fixed.complexity-large-theta,       1,    epsilon,    0.005,  1.2
            fixed.average-complexity,           1,    epsilon,    0.004,  6.9
            decay.optimal-complexity,           0.5,  epsilon,    0.02,   1
            optimal-steps,                      1,    omega,      0.641,  2.56
            stairs.accuracy,                    1,    beta,       1.1,    16
            stairs.accuracy,                    1,    epsilon,    1e-15,  1
            doubling.accuracy,                  1,    beta,       1.1,    16
            stop.diameter.corrected,            1,    omega,      1.691,  6.7
            stop.value,                         1,    lowerBound, -1.1,   0
            noisy.recursion,                    1,    R,          0.007,  0.665
            relaxed.recursion,                  1,    t,          0.05,   1
            lemma.polyak,                       1,    q,          0.05,   5
            lemma.polyak,                       1,    keep,       0.5,    1
            lemma.step-sums,                    1,    p,          0.001,  1
            lemma.step-sums,                    1,    k0,         1,      1e6
            lemma.exp-to-poly,                  1,    delta,      0.01,   50
            """)
    void reachesBothEnds(String id, double theta, String name, double low, double high) {
        Example example = Example.example(id, "theta=" + theta);
        Case blank = example.testCase.with(Parameters.NONE);
        SplittableRandom seeds = new SplittableRandom(1);
        double[] values = Stream.generate(
                        () -> example.claim.draw(blank, new DialKnobs(new double[0], seeds.nextLong()), 2e4))
                .limit(1000)
                .filter(testCase -> testCase.parameters().has(name))
                .mapToDouble(testCase -> testCase.number(name))
                .toArray();
        String narrowed = "a draw has been narrowed: the %s " + name + " of " + id;
        assertThat(Arrays.stream(values).min().orElseThrow())
                .as(narrowed, "least")
                .isLessThanOrEqualTo(low);
        assertThat(Arrays.stream(values).max().orElseThrow())
                .as(narrowed, "greatest")
                .isGreaterThanOrEqualTo(high);
    }
}

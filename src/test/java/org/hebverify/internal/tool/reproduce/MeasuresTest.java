package org.hebverify.internal.tool.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Svm;
import org.junit.jupiter.api.Test;

class MeasuresTest {
    private static final TunedMethod ANY = TunedMethod.decay(1, 1);

    private static ErrorCurve ending(double length, double error) {
        return new ErrorCurve(ANY, new double[] {0, length}, new double[] {1, error});
    }

    @Test
    void theSharedLossAgreesWithTheReferenceObjectives() {
        Random random = new Random(5);
        double[][] rows = new double[23][];
        Arrays.setAll(rows, i -> random.doubles(11, -1, 1).toArray());
        double[] signs = random.doubles(23, -1, 1).map(Math::signum).toArray();
        for (Objective h : List.of(new Lad(rows, random.doubles(23).toArray()), new Svm(rows, signs))) {
            CachedResiduals loss = new CachedResiduals(Families.polyhedral(h).orElseThrow());
            for (int trial = 0; trial < 20; trial++) {
                double[] x = random.doubles(11, -1, 1)
                        .map(v -> random.nextInt(3) == 0 ? 0 : v)
                        .toArray();
                double[] expected = new double[11];
                double[] actual = x.clone();
                h.subgradient(x, expected);
                loss.subgradient(x, actual);
                assertThat(actual).containsExactly(expected, within(1e-13));
                assertThat(loss.value(x)).isCloseTo(h.value(x), within(1e-13));
            }
        }
    }

    @Test
    void theBoundOfLadIsTheRootOfTheRowsTimesTheSpectralNorm() {
        double[][] rows = {{3, 0}, {0, 2}, {4, 0}, {0, 0}};
        assertThat(Instance.of(new Lad(rows, new double[] {1, 2, 3, 4}), 1).bound())
                .isCloseTo(2 * 5, within(1e-12));
        assertThat(Instance.of(new Svm(rows, new double[] {1, 1, -1, 1}), 1).bound())
                .isEqualTo(9);
    }

    @Test
    void aPowerLawGivesItsSlopeAndEarlierPointsAreLeftOut() {
        ErrorCurve run =
                new ErrorCurve(ANY, new double[] {0, 1, 10, 100, 1000}, new double[] {1, 100, 1e-2, 1e-4, 1e-6});
        assertThat(run.slope(10)).isCloseTo(-2, within(1e-12));
        assertThat(run.speed()).isCloseTo(0.006, within(1e-15));
        assertThat(run.reaches(1e-3)).isEqualTo(100);
        assertThat(run.reaches(1e-7)).isInfinite();
        assertThat(run.meanUpTo(18)).isCloseTo(1, within(1e-12));
    }

    @Test
    void aRunMustBeatEveryRivalAndTheFloorGoesToTheSooner() {
        assertThat(Finding.beats("", ending(9, 0.1), ending(9, 0.5), ending(9, 0.2))
                        .comesOut())
                .isTrue();
        assertThat(Finding.beats("", ending(9, 0.1), ending(9, 0.5), ending(9, 0.01))
                        .comesOut())
                .isFalse();
        assertThat(Finding.beats("", ending(5, 1e-12), ending(9, 1e-12)).comesOut())
                .isTrue();
        assertThat(Finding.beats("", ending(9, 1e-12), ending(9, 1e-12)).comesOut())
                .isFalse();
    }

    @Test
    void tuningTakesTheLargestGuessThatWorksOrElseTheLowestEnd() {
        assertThat(new Trials(null, 1000)
                        .largestC(c -> ending(100 / c, c <= 26 ? 1e-9 / c : 1), 1e-5)
                        .length())
                .isEqualTo(4);
        assertThat(new Trials(null, 8)
                        .largestC(c -> ending(100 / c, 1 + Math.abs(c - 50)), 1e-5)
                        .length())
                .isEqualTo(2);
    }

    @Test
    void tuningRaisesADecayingStepThatCannotArrive() {
        // Ten steps of 0.001/k move 0.003 of the 0.75 to the solution; from 0.243/k they move 0.71.
        Instance line = Instance.of(new Lad(new double[][] {{1}}, new double[] {0.75}), 1);
        ErrorCurve start = new Trials(line, 10).gaps(TunedMethod.decay(0.001, 1));
        assertThat(start.last()).isGreaterThan(0.74);
        assertThat(new Trials(line, 10).retuned(start).last()).isLessThan(0.04);
    }

    @Test
    void dsSgIsLinearWithTheTrueConstantAndNotWithOneTooLarge() {
        // h(x) = 10|x₁ − 0.1| + 0.1|x₂ − 0.8| has c = 0.1. With c = 10 the steps together move x₂ by under 0.2.
        Instance valley = Instance.of(new Lad(new double[][] {{10, 0}, {0, 0.1}}, new double[] {1, 0.08}), 1);
        assertThat(RandomLad.linear(valley, 10, 10_000)).isFalse();
        Instance bowl = Instance.of(new Lad(new double[][] {{3, 0}, {0, 1}}, new double[] {0.3, 0.8}), 1);
        assertThat(RandomLad.linear(bowl, 1, 10_000)).isTrue();
        assertThat(RandomLad.linear(bowl, 1, 100)).isFalse();
    }

    @Test
    void theTableCountsFindingsAndGivesTheirMedian() {
        List<Figure> figures = List.of(3.0, Double.POSITIVE_INFINITY, 1.0).stream()
                .map(v -> new Figure(2, "", Figure.Kind.GAP, List.of(), List.of(Finding.of("small", v < 5, "size", v))))
                .toList();
        assertThat(Summary.table(figures)).contains("| 2 | small | 2 of 3 | size 3 (1 to none) |\n");
        assertThat(Summary.of(figures)).contains("yes  small\n       size 3\n", "no   small\n       size none\n");
    }
}

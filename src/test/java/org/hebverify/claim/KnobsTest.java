package org.hebverify.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hebverify.internal.instance.family.DialKnobs;
import org.junit.jupiter.api.Test;

class KnobsTest {
    private static DialKnobs at(double... dials) {
        return new DialKnobs(dials, 7);
    }

    @Test
    void aTwelfthOfTheDialGivesEachEndExactly() {
        assertThat(at(0).between(Math.PI, -Math.E)).isEqualTo(Math.PI);
        assertThat(at(1.0 / 12).between(Math.PI, 9)).isEqualTo(Math.PI);
        assertThat(at(0.92).logBetween(1, Math.PI)).isEqualTo(Math.PI);
        assertThat(at(11.0 / 12 + 1e-16).between(1, Math.E)).isEqualTo(Math.E);
    }

    @Test
    void theRestIsSpreadEvenlyWithFourDigits() {
        // A dial of 0.25 is a fifth of the way.
        assertThat(at(0.25).between(3, 13)).isEqualTo(5);
        assertThat(at(0.25).between(13, 3)).isEqualTo(11);
        assertThat(at(0.25).logBetween(3, 3e5)).isEqualTo(30);
        assertThat(at(0.5).logBetween(1, 2)).isEqualTo(1.414);
        assertThat(at(0.5).between(1.00001, 1.00002)).isBetween(1.00001, 1.00002);
    }

    @Test
    void smallStepSizesAreNeverZeroAndReachEveryDecade() {
        DialKnobs knobs = at();
        List<Double> sizes =
                Stream.generate(() -> knobs.logBetween(1e-6, 1e-3)).limit(200).toList();
        assertThat(sizes).allMatch(size -> 1e-6 <= size && size <= 1e-3).contains(1e-6, 1e-3);
        for (double decade : new double[] {1e-6, 1e-5, 1e-4}) {
            assertThat(sizes).anyMatch(size -> decade < size && size < 10 * decade);
        }
    }

    @Test
    void choicesAndChancesShrinkTowardsTheFirstAndTowardsNo() {
        DialKnobs knobs = at(0, 0.6, 1, 0.75, 0.76);
        assertThat(List.of(knobs.choice(4), knobs.choice(4), knobs.choice(4))).containsExactly(0, 2, 3);
        assertThat(List.of(knobs.chance(0.25), knobs.chance(0.25))).containsExactly(false, true);
    }

    @Test
    void theSeedTakesOverWhenTheDialsRunOut() {
        DialKnobs knobs = at(0.5);
        SplittableRandom same = new SplittableRandom(7);
        assertThat(knobs.used()).isZero();
        assertThat(knobs.choice(1000)).isEqualTo(500);
        assertThat(knobs.choice(1000)).isEqualTo((int) (1000 * same.nextDouble()));
        assertThat(knobs.used()).isOne();
        assertThat(knobs.random().nextLong()).isEqualTo(same.nextLong());
    }

    @Test
    void aNumberHasOneToFourDigits() {
        assertThat(new DialKnobs(new double[0], 1, 2).round(1.299)).isEqualTo(1.2);
        assertThatThrownBy(() -> new DialKnobs(new double[0], 1, 5)).hasMessageContaining("digits must be from 1 to 4");
    }
}

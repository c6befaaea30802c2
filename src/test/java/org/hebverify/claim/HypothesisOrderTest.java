package org.hebverify.claim;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A hypothesis shows its numbers in the order of its sentence. */
class HypothesisOrderTest {
    private static String shown(Hypothesis hypothesis) {
        return hypothesis.met() + " " + hypothesis.words().get();
    }

    @Test
    void atLeastAllowsRounding() {
        assertThat(shown(Hypothesis.atLeast("G is at least 5", 1, 5))).isEqualTo("false G is at least 5: 1 < 5");
        assertThat(shown(Hypothesis.atLeast("G is at least 5", Math.nextDown(5.0), 5)))
                .isEqualTo("true G is at least 5: 5 >= 5");
    }

    @Test
    void aboveIsStrict() {
        assertThat(shown(Hypothesis.above("beta is above 1", 4, 1))).isEqualTo("true beta is above 1: 4 > 1");
        assertThat(shown(Hypothesis.above("beta is above 1", 1, 1))).isEqualTo("false beta is above 1: 1 <= 1");
    }
}

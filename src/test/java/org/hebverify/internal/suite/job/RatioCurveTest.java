package org.hebverify.internal.suite.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RatioCurveTest {
    private static RatioCurve upToTenThousand(DoubleUnaryOperator ratio) {
        TreeMap<Long, Double> ratios = new TreeMap<>();
        for (long k = 10_000; k > 0; k = (long) (k / Math.pow(10, 0.25))) {
            ratios.put(k, ratio.applyAsDouble(k));
        }
        return new RatioCurve("", ratios);
    }

    @Test
    void aPowerGoesOnAsThatPower() {
        RatioCurve curve = upToTenThousand(k -> Math.sqrt(k) / 1000);
        assertThat(curve.trend()).isCloseTo(0.5, within(1e-9));
        assertThat(curve.crossing().orElseThrow()).isBetween(0.8e6, 1.25e6);
    }

    @Test
    void aLogarithmGoesOnByEqualRises() {
        assertThat(upToTenThousand(k -> Math.log10(k) / 9).crossing().orElseThrow())
                .isBetween(0.8e9, 1.25e9);
    }

    @Test
    void aTightBoundThatIsApproachedFromBelowIsNotPassed() {
        assertThat(upToTenThousand(k -> 1 - Math.pow(k, -0.25)).crossing()).isEmpty();
        assertThat(upToTenThousand(k -> 1 - 1 / Math.log(k + 2)).crossing()).isEmpty();
        assertThat(upToTenThousand(k -> 0.5).crossing()).isEmpty();
    }

    @Test
    void underADecadeHasNoTrend() {
        RatioCurve curve = new RatioCurve("", new TreeMap<>(Map.of(11L, 0.1, 50L, 0.5, 100L, 0.9)));
        assertThat(curve.trend()).isNaN();
        assertThat(curve.crossing()).isEmpty();
    }
}

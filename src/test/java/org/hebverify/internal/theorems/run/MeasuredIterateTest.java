package org.hebverify.internal.theorems.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.hebverify.internal.theorems.statement.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredIterateTest {
    private static final Estimate NONE = Estimate.NOT_MEASURED;

    /** It has moved by 5 ± 0.125, and G = 8. */
    private static MeasuredIterate iterate(Estimate distance, Estimate gap, Estimate slope) {
        return new MeasuredIterate(distance, gap, NONE, slope, NONE, new Estimate(5, 0.125), NONE, 8, 8, false);
    }

    /** The drift is 0.25. So the distance may be 3.75, whose square is 9 + 5.0625, and the gap may be off by G/4 more. */
    @ParameterizedTest
    @CsvSource({"DISTANCE, 3, 0.75", "ERROR, 9, 5.0625", "GAP, 6, 3", "MOVED, 5, 0.375"})
    void theDriftAddsToTheErrorOfMeasuring(Quantity quantity, double value, double error) {
        assertThat(iterate(new Estimate(3, 0.5), new Estimate(6, 1), NONE).of(quantity, 0.25))
                .isEqualTo(new Estimate(value, error));
    }

    @Test
    void evenTheSquareOfAnExactDistanceMayUnderflow() {
        assertThat(iterate(new Estimate(1e-170, 0), NONE, NONE).of(Quantity.ERROR, 0))
                .isEqualTo(new Estimate(0, 1e-300));
    }

    @ParameterizedTest
    @CsvSource({
        "4,      1, 9,      0, true",
        "4.1,    1, 9,      0, false",
        "9,      0, 4,      1, true",
        "9,      0, 4.1,    1, false",
        "1e-290, 0, 9,      0, true",
        "9,      0, 1e-145, 0, true",
        "1e-270, 0, 1e-135, 0, false"
    })
    void itIsOptimalIfItsGapOrSlopeIsWithinFourErrorsOfZeroOrUnderflows(
            double gap, double gapError, double slope, double slopeError, boolean optimal) {
        assertThat(iterate(NONE, new Estimate(gap, gapError), new Estimate(slope, slopeError))
                        .isOptimal())
                .isEqualTo(optimal);
    }

    @ParameterizedTest
    @CsvSource({"1e150, 1e300, 1e150, true", "1e160, 1, 1, false", "1, Infinity, 1, false", "1, 1, 1e160, false"})
    void theSquaresOfItsDistanceAndSlopeMustFitInADouble(double distance, double gap, double slope, boolean finite) {
        assertThat(iterate(new Estimate(distance, 0), new Estimate(gap, 0), new Estimate(slope, 0))
                        .isFinite())
                .isEqualTo(finite);
    }
}

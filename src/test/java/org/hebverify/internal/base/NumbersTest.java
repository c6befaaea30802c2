package org.hebverify.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hebverify.internal.formula.Digits;
import org.junit.jupiter.api.Test;

class NumbersTest {
    /** JDK 17 prints these as 1.9999999999999998E23 and 2.82879384806159008E17. */
    @Test
    void digitsAreTheShortestOnEveryJdk() {
        assertThat(Numbers.exact(2e23)).isEqualTo("2e23");
        assertThat(Numbers.digits(2.82879384806159e17, 18)).isEqualTo("2.82879384806159e17");
        assertThat(Digits.of(2e23).value()).isEqualByComparingTo("2e23");
    }

    /** Jackson's Schubfach is the algorithm of JDK 19 and later, and writes our case files. */
    @Test
    void theyAreThoseOfTheCaseFiles() {
        DoubleStream powers = IntStream.rangeClosed(-1074, 1023).mapToDouble(i -> Math.scalb(1.0, i));
        DoubleStream any = new SplittableRandom(1).longs(3000).mapToDouble(Double::longBitsToDouble);
        DoubleStream.concat(DoubleStream.concat(powers, any), DoubleStream.of(0, 0.1, 1e23, Double.MAX_VALUE))
                .filter(Double::isFinite)
                .forEach(value -> assertThat(Numbers.decimal(value))
                        .isEqualByComparingTo(new BigDecimal(NumberOutput.toString(value, true))));
    }
}

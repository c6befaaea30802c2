package org.hebverify.internal.exact;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic with 50 significant digits, and some to spare. */
record Digits(BigDecimal value) implements Comparable<Digits> {
    private static final MathContext CONTEXT = new MathContext(54);

    static final Digits ZERO = of(0);
    static final Digits ONE = of(1);

    /** The decimal number that a case file shows. */
    static Digits of(double value) {
        return new Digits(BigDecimal.valueOf(value));
    }

    static Digits[] of(double[] vector) {
        return Arrays.stream(vector).mapToObj(Digits::of).toArray(Digits[]::new);
    }

    Digits plus(Digits other) {
        return new Digits(value.add(other.value, CONTEXT));
    }

    Digits minus(Digits other) {
        return new Digits(value.subtract(other.value, CONTEXT));
    }

    Digits times(Digits other) {
        return new Digits(value.multiply(other.value, CONTEXT));
    }

    Digits over(Digits other) {
        return new Digits(value.divide(other.value, CONTEXT));
    }

    Digits negate() {
        return new Digits(value.negate());
    }

    Digits abs() {
        return new Digits(value.abs());
    }

    int signum() {
        return value.signum();
    }

    Digits squared() {
        return times(this);
    }

    Digits sqrt() {
        return new Digits(value.sqrt(CONTEXT));
    }

    Digits ln() {
        return new Digits(BigDecimalMath.log(value, CONTEXT));
    }

    /** For a base of at least zero; 0^0 is 1. */
    Digits pow(Digits exponent) {
        if (signum() == 0) {
            return exponent.signum() == 0 ? ONE : ZERO;
        }
        return new Digits(BigDecimalMath.pow(value, exponent.value, CONTEXT));
    }

    Digits ceil() {
        return new Digits(value.setScale(0, RoundingMode.CEILING));
    }

    Digits max(Digits other) {
        return compareTo(other) >= 0 ? this : other;
    }

    Digits min(Digits other) {
        return compareTo(other) <= 0 ? this : other;
    }

    double toDouble() {
        return value.doubleValue();
    }

    @Override
    public int compareTo(Digits other) {
        return value.compareTo(other.value);
    }

    static Digits dot(Digits[] a, Digits[] b) {
        return IntStream.range(0, a.length).mapToObj(j -> a[j].times(b[j])).reduce(ZERO, Digits::plus);
    }

    static Digits norm(Digits[] a) {
        return dot(a, a).sqrt();
    }

    /** x + factor·v, as a new vector. */
    static Digits[] add(Digits[] x, Digits factor, Digits[] v) {
        return IntStream.range(0, x.length)
                .mapToObj(j -> x[j].plus(factor.times(v[j])))
                .toArray(Digits[]::new);
    }
}

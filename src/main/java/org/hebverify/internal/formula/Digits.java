package org.hebverify.internal.formula;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Numbers;

/**
 * Arithmetic with 50 significant digits, and some to spare. What has no finite value, or one so far from 1 that it
 * would take long to work with, throws an {@link ArithmeticException}.
 */
public record Digits(BigDecimal value) implements Comparable<Digits> {
    private static final MathContext CONTEXT = new MathContext(54);
    private static final int MOST_DECADES = 100_000;

    public static final Digits ZERO = of(0);
    public static final Digits ONE = of(1);

    public Digits {
        require(Math.abs((double) value.scale()));
    }

    private static void require(double decades) {
        if (!(decades <= MOST_DECADES)) {
            throw new ArithmeticException("too large or too small a number");
        }
    }

    /** The decimal number that a case file shows. */
    public static Digits of(double value) {
        require(Double.isFinite(value) ? 0 : Double.NaN);
        return new Digits(Numbers.decimal(value));
    }

    public static Digits[] of(double[] vector) {
        return Arrays.stream(vector).mapToObj(Digits::of).toArray(Digits[]::new);
    }

    public Digits plus(Digits other) {
        return new Digits(value.add(other.value, CONTEXT));
    }

    public Digits minus(Digits other) {
        return new Digits(value.subtract(other.value, CONTEXT));
    }

    public Digits times(Digits other) {
        return new Digits(value.multiply(other.value, CONTEXT));
    }

    public Digits over(Digits other) {
        return new Digits(value.divide(other.value, CONTEXT));
    }

    public Digits negate() {
        return new Digits(value.negate());
    }

    public Digits abs() {
        return new Digits(value.abs());
    }

    public int signum() {
        return value.signum();
    }

    public Digits squared() {
        return times(this);
    }

    public Digits sqrt() {
        return new Digits(value.sqrt(CONTEXT));
    }

    public Digits ln() {
        return new Digits(BigDecimalMath.log(value, CONTEXT));
    }

    Digits exp() {
        require(Math.abs(toDouble()));
        return new Digits(BigDecimalMath.exp(value, CONTEXT));
    }

    Digits cos() {
        require(Math.abs(toDouble()) / 1e12);
        return new Digits(BigDecimalMath.cos(value, CONTEXT));
    }

    /** Here 0^0 is 1. */
    public Digits pow(Digits exponent) {
        if (signum() == 0) {
            return exponent.signum() == 0 ? ONE : exponent.signum() > 0 ? ZERO : ONE.over(this);
        }
        double decades = BigDecimalMath.exponent(value)
                + Math.log10(BigDecimalMath.mantissa(value.abs()).doubleValue());
        require(Math.abs(decades * exponent.toDouble()));
        return new Digits(BigDecimalMath.pow(value, exponent.value, CONTEXT));
    }

    public Digits ceil() {
        return new Digits(value.setScale(0, RoundingMode.CEILING));
    }

    public Digits max(Digits other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Digits min(Digits other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public double toDouble() {
        return value.doubleValue();
    }

    /** The 50 digits that are shown. */
    public BigDecimal rounded() {
        return value.round(new MathContext(50)).stripTrailingZeros();
    }

    @Override
    public int compareTo(Digits other) {
        return value.compareTo(other.value);
    }

    public static Digits dot(Digits[] a, Digits[] b) {
        return IntStream.range(0, a.length).mapToObj(j -> a[j].times(b[j])).reduce(ZERO, Digits::plus);
    }

    public static Digits norm(Digits[] a) {
        return dot(a, a).sqrt();
    }

    public static Digits[] scaled(Digits factor, Digits[] v) {
        return Arrays.stream(v).map(factor::times).toArray(Digits[]::new);
    }

    /** x less a point that is given in doubles. */
    public static Digits[] offset(Digits[] x, double[] from) {
        return add(x, ONE.negate(), of(from));
    }

    /** x + factor·v, as a new vector. */
    public static Digits[] add(Digits[] x, Digits factor, Digits[] v) {
        return IntStream.range(0, x.length)
                .mapToObj(j -> x[j].plus(factor.times(v[j])))
                .toArray(Digits[]::new);
    }
}

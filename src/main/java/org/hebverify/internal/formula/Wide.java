package org.hebverify.internal.formula;

import static java.lang.Math.abs;

import org.hebverify.internal.base.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A number as its sign and its logarithm, for what a double cannot hold. Constants with large exponents overflow long
 * before the formula that they are part of does, and a geometric step must stay positive.
 *
 * @param error a bound on the error of the logarithm
 */
record Wide(double sign, double log, double error) {
    private static final double LARGEST_LOG = Math.log(Double.MAX_VALUE);
    private static final double LEAST = Math.log(Double.MIN_NORMAL);

    /** Null for a value that has no logarithm, or is not clear of zero. */
    static @Nullable Wide of(double value, double error) {
        if (!(abs(value) > error && Double.isFinite(value))) {
            return null;
        }
        return rounded(Math.signum(value), Math.log(abs(value)), error / (abs(value) - error));
    }

    private static Wide rounded(double sign, double log, double error) {
        return new Wide(sign, log, error + Numbers.ULP * (1 + abs(log)));
    }

    static Wide exp(double value, double error) {
        return rounded(1, value, error);
    }

    boolean fits() {
        return log > LEAST && log < LARGEST_LOG;
    }

    /** The nearest double that is neither zero nor infinite. */
    double value() {
        return sign * (fits() ? Math.exp(log) : log > 0 ? Double.MAX_VALUE : Double.MIN_NORMAL);
    }

    /** The error of {@link #value}, but for what the largest double lacks of a number that is surely larger. */
    double valueError() {
        if (log <= LEAST) {
            return Math.max(Double.MIN_NORMAL, Math.exp(log + error));
        }
        return log - error > LARGEST_LOG ? 0 : Op.growth(value(), error);
    }

    /** Null where the result does not depend on more than the nearest doubles. */
    @Nullable
    Wide apply(Op op, @Nullable Wide b, double exponent, double exponentError) {
        return switch (op) {
            case NEGATE -> new Wide(-sign, log, error);
            case SQRT -> sign > 0 ? rounded(1, log / 2, error / 2) : null;
            case CEIL, FLOOR -> log > 0 ? this : null;
            case POWER -> {
                double power = Math.pow(sign, exponent);
                yield Double.isNaN(power) || !Double.isFinite(exponent * log)
                        ? null
                        : rounded(
                                power,
                                exponent * log,
                                (abs(exponent) + exponentError) * error + abs(log) * exponentError);
            }
            default -> b == null ? null : combine(op, b);
        };
    }

    private @Nullable Wide combine(Op op, Wide b) {
        return switch (op) {
            case MULTIPLY -> rounded(sign * b.sign, log + b.log, error + b.error);
            case DIVIDE -> rounded(sign * b.sign, log - b.log, error + b.error);
            case ADD -> plus(b);
            case SUBTRACT -> plus(new Wide(-b.sign, b.log, b.error));
            case MIN, MAX -> {
                int order = order(b);
                Wide chosen = order > 0 == (op == Op.MAX) ? this : b;
                yield order == 0 ? new Wide(sign, chosen.log, 2 * (error + b.error)) : chosen;
            }
            default -> null;
        };
    }

    /** The sign of this less b; 0 if they agree to rounding. */
    int order(Wide b) {
        if (sign != b.sign) {
            return (int) sign;
        }
        return abs(log - b.log) <= error + b.error ? 0 : (int) (sign * Math.signum(log - b.log));
    }

    private @Nullable Wide plus(Wide b) {
        if (b.log > log) {
            return b.plus(this);
        }
        double share = sign * b.sign * Math.exp(b.log - log);
        Wide factor = of(1 + share, Math.expm1(error) + Op.growth(share, b.error));
        return factor == null ? null : rounded(sign, log + factor.log, factor.error);
    }
}

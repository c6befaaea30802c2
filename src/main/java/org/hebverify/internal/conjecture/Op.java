package org.hebverify.internal.conjecture;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.Optional;
import org.hebverify.internal.base.Numbers;

/**
 * The operations of a formula. Each gives a value and a bound on its error, from those of its operands, so that
 * cancellation in a user's formula widens the allowance and is never taken for a counterexample. Where an operation
 * jumps, operands that agree to rounding count as equal: {@code floor(ln(8)/ln(2))} is 3.
 */
enum Op {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    POWER("^"),
    NEGATE("negate"),
    SQRT("sqrt"),
    LN("ln"),
    EXP("exp"),
    MIN("min"),
    MAX("max"),
    CEIL("ceil"),
    FLOOR("floor"),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    EQUAL("=="),
    UNEQUAL("!=");

    /** Beyond this relative error, two numbers are not close but unknown. */
    private static final double BLURRED = 1e-6;

    final String symbol;

    Op(String symbol) {
        this.symbol = symbol;
    }

    static Optional<Op> of(String symbol) {
        return Arrays.stream(values()).filter(op -> op.symbol.equals(symbol)).findFirst();
    }

    boolean compares() {
        return compareTo(LESS) >= 0;
    }

    double value(double a, double ea, double b, double eb) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a == 0 || b == 0 ? a * b : nonZero(a * b);
            case DIVIDE -> a == 0 ? a / b : nonZero(a / b);
            case POWER -> a <= 0 && -a <= ea ? Math.pow(0, b) : nonZero(Math.pow(a, b));
            case NEGATE -> -a;
            case SQRT -> a < 0 && -a <= ea ? 0 : Math.sqrt(a);
            case LN -> Math.log(a);
            case EXP -> nonZero(Math.exp(a));
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case CEIL -> abs(a - Math.rint(a)) <= ea ? Math.rint(a) : Math.ceil(a);
            case FLOOR -> abs(a - Math.rint(a)) <= ea ? Math.rint(a) : Math.floor(a);
            default -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : compare(a, b, ea + eb) ? 1 : 0;
        };
    }

    /** What underflows keeps its sign, so a geometric step stays positive. */
    private static double nonZero(double value) {
        return abs(value) < Double.MIN_NORMAL ? Math.copySign(Double.MIN_NORMAL, value) : value;
    }

    private boolean compare(double a, double b, double error) {
        boolean equal = a == b || (Double.isFinite(a - b) && abs(a - b) <= error);
        return switch (this) {
            case LESS -> a < b && !equal;
            case AT_MOST -> a < b || equal;
            case GREATER -> a > b && !equal;
            case AT_LEAST -> a > b || equal;
            case EQUAL -> equal;
            default -> !equal;
        };
    }

    /** A bound on the error of the value v that these operands gave. */
    double error(double v, double a, double ea, double b, double eb) {
        if (!Double.isFinite(v)) {
            return 0;
        }
        double own = abs(v) == Double.MIN_NORMAL ? Double.MIN_NORMAL : Numbers.ULP * abs(v);
        return switch (this) {
            case ADD, SUBTRACT ->
                ea + eb + (v == Math.rint(v) && a == Math.rint(a) && abs(v) < 1e15 ? exact(b, own) : own);
            case MULTIPLY -> abs(a) * eb + abs(b) * ea + ea * eb + own;
            case DIVIDE -> abs(b) > eb ? (ea + abs(v) * eb) / (abs(b) - eb) + own : Double.POSITIVE_INFINITY;
            case POWER -> power(v, abs(a), ea, b, eb) + own;
            case NEGATE -> ea;
            case SQRT -> (a > ea ? ea / v : Math.sqrt(2 * ea)) + own;
            case LN -> a > ea ? ea / (a - ea) + own : Double.POSITIVE_INFINITY;
            case EXP -> growth(v, ea) + own;
            case MIN, MAX -> abs(a - b) > ea + eb ? (v == a ? ea : eb) : Math.max(ea, eb);
            case CEIL, FLOOR -> ea <= BLURRED ? 0 : ea + 1;
            default -> abs(a - b) > ea + eb || ea + eb <= BLURRED * (1 + abs(a) + abs(b)) ? 0 : 1;
        };
    }

    /** Sums of whole numbers, such as k − 1, are exact. */
    private static double exact(double operand, double otherwise) {
        return operand == Math.rint(operand) ? 0 : otherwise;
    }

    private static double power(double v, double a, double ea, double b, double eb) {
        if (Double.isInfinite(a) || Double.isInfinite(b) || (b == 0 && eb == 0)) {
            return 0;
        }
        if (a <= ea) {
            return b > eb ? Math.pow(a + ea, a + ea < 1 ? b - eb : b + eb) : Double.POSITIVE_INFINITY;
        }
        // The binary exponent bounds |ln a|, and costs less.
        return growth(v, (abs(b) + eb) * ea / (a - ea) + eb * (abs(Math.getExponent(a)) + 1));
    }

    /** The change in v if its logarithm changes by t. */
    private static double growth(double v, double t) {
        return abs(v) * (t < 1e-3 ? 1.001 * t : Math.expm1(t));
    }
}

package org.hebverify.internal.formula;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hebverify.internal.base.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The operations of a formula. Each gives a value and a bound on its error, from those of its operands, so that
 * cancellation in a formula widens the rounding tolerance and is never taken for a counterexample. Where an operation jumps,
 * operands that agree to rounding count as equal: {@code floor(ln(8)/ln(2))} is 3.
 */
public enum Op {
    LESS("<", 1),
    AT_MOST("<=", 1),
    GREATER(">", 1),
    AT_LEAST(">=", 1),
    EQUAL("==", 1),
    UNEQUAL("!=", 1),
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 3),
    DIVIDE("/", 3),
    NEGATE("-", 4),
    POWER("^", 5),
    SQRT("sqrt"),
    LN("ln"),
    EXP("exp"),
    COS("cos"),
    MIN("min"),
    MAX("max"),
    CEIL("ceil"),
    FLOOR("floor"),
    ABS("abs"),
    /** Its second operand if the first is true, and else its third. The other one need not have a value. */
    IF("if"),
    /** Its operand, added up over the iterates so far. As an operation it adds that operand to the earlier total. */
    SUM("sum"),
    /** Its operand at the iterate before, and 0 at the first. Only through this may a definition use itself. */
    PREVIOUS("previous"),
    /** The least of its operand over the iterates so far. */
    CUMMIN("cummin"),
    /** The greatest of its operand over the iterates so far. */
    CUMMAX("cummax");

    /** The binding of a number, a name or a function's call. */
    public static final int ATOM = 6;

    /** Beyond this relative error, two numbers are not close but unknown. */
    private static final double BLURRED = 1e-6;

    private final String symbol;
    private final int binding;

    Op(String symbol, int binding) {
        this.symbol = symbol;
        this.binding = binding;
    }

    Op(String function) {
        this(function, ATOM);
    }

    public String symbol() {
        return symbol;
    }

    /** Operators with a higher number bind more tightly. */
    public int binding() {
        return binding;
    }

    /** Whether its value depends on earlier iterates. */
    boolean remembers() {
        return this == SUM || this == PREVIOUS || this == CUMMIN || this == CUMMAX;
    }

    public boolean compares() {
        return binding == LESS.binding;
    }

    static @Nullable Op infix(String word) {
        return Arrays.stream(values())
                .filter(op -> op.binding < ATOM && op.symbol.equals(word))
                .findFirst()
                .orElse(null);
    }

    static @Nullable Op function(String word) {
        return Arrays.stream(values())
                .filter(op -> op.binding == ATOM && op.symbol.equals(word))
                .findFirst()
                .orElse(null);
    }

    static List<String> functions() {
        return Arrays.stream(values())
                .filter(op -> op.binding == ATOM)
                .map(Op::symbol)
                .toList();
    }

    /** How many arguments a function takes, in words, unless it takes this many. */
    Optional<String> wants(int count) {
        return switch (this) {
            case MIN, MAX -> Optional.of("two or more arguments").filter(words -> count < 2);
            case IF -> Optional.of("a condition and two values").filter(words -> count != 3);
            default -> Optional.of("one argument").filter(words -> count != 1);
        };
    }

    /** The value for operands a and b with the errors ea and eb. A single operand is given twice. */
    double value(double a, double ea, double b, double eb) {
        return switch (this) {
            case ADD, SUM -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a <= 0 && -a <= ea ? 0 : a, b);
            case NEGATE -> -a;
            case ABS -> abs(a);
            case SQRT -> a < 0 && -a <= ea ? 0 : Math.sqrt(a);
            case LN -> Math.log(a);
            case EXP -> Math.exp(a);
            case COS -> Math.cos(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case CEIL -> abs(a - Math.rint(a)) <= ea ? Math.rint(a) : Math.ceil(a);
            case FLOOR -> abs(a - Math.rint(a)) <= ea ? Math.rint(a) : Math.floor(a);
            default -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holdsFor(order(a, b, ea + eb)) ? 1 : 0;
        };
    }

    /** The derivative of the value v in the first operand. A jump counts as flat. */
    double slopeInFirst(double v, double a, double b) {
        return switch (this) {
            case ADD, SUM, SUBTRACT -> 1;
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b == 1 ? 1 : b * v / a;
            case NEGATE -> -1;
            case ABS -> Math.signum(a);
            case SQRT -> 0.5 / v;
            case LN -> 1 / a;
            case EXP -> v;
            case COS -> -Math.sin(a);
            case MIN, MAX -> v == a ? 1 : 0;
            default -> 0;
        };
    }

    /** The same in the second operand; 0 for an operation that has only one. */
    double slopeInSecond(double v, double a, double b) {
        return switch (this) {
            case ADD, SUM -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -v / b;
            case POWER -> v * Math.log(a);
            case MIN, MAX -> v == a ? 0 : 1;
            default -> 0;
        };
    }

    private static int order(double a, double b, double error) {
        return a == b || (Double.isFinite(a - b) && abs(a - b) <= error) ? 0 : a < b ? -1 : 1;
    }

    /** Whether a comparison is true, given the sign of its left side less its right. */
    boolean holdsFor(int order) {
        return switch (this) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
            case EQUAL -> order == 0;
            default -> order != 0;
        };
    }

    /** A bound on the error of the value v that these operands gave. */
    double error(double v, double a, double ea, double b, double eb) {
        if (!Double.isFinite(v)) {
            return 0;
        }
        double own = Numbers.ULP * abs(v);
        return switch (this) {
            case ADD, SUBTRACT, SUM -> ea + eb + (isWhole(v) && isWhole(a) && isWhole(b) ? 0 : own);
            case MULTIPLY -> abs(a) * eb + abs(b) * ea + ea * eb + (isWhole(v) && isWhole(a) && isWhole(b) ? 0 : own);
            case DIVIDE -> abs(b) > eb ? (ea + abs(v) * eb) / (abs(b) - eb) + own : Double.POSITIVE_INFINITY;
            case POWER -> b == 0 && eb == 0 ? 0 : power(v, abs(a), ea, b, eb) + own;
            case NEGATE, ABS -> ea;
            case SQRT -> (a > ea ? ea / v : Math.sqrt(2 * ea)) + own;
            case LN -> a > ea ? ea / (a - ea) + own : Double.POSITIVE_INFINITY;
            case EXP -> growth(v, ea) + own;
            case COS -> ea + Numbers.ULP;
            case MIN, MAX -> abs(a - b) > ea + eb ? (v == a ? ea : eb) : Math.max(ea, eb);
            case CEIL, FLOOR -> ea <= BLURRED || abs(a - Math.rint(a)) > ea ? 0 : ea + 1;
            // A number that is 0 to rounding is not above 0. But to say that it equals 0 would prove too much.
            default -> abs(a - b) > ea + eb || ea + eb <= BLURRED * ((v == 0 ? 1 : 0) + abs(a) + abs(b)) ? 0 : 1;
        };
    }

    /** Sums and products of such numbers, such as k − 1, are exact. */
    private static boolean isWhole(double value) {
        return value == Math.rint(value) && abs(value) < 1e15;
    }

    private static double power(double v, double a, double ea, double b, double eb) {
        if (Double.isInfinite(a) || Double.isInfinite(b)) {
            return 0;
        }
        if (a <= ea) {
            return b > eb ? Math.pow(a + ea, a + ea < 1 ? b - eb : b + eb) : Double.POSITIVE_INFINITY;
        }
        // The binary exponent bounds |ln a|, and costs less.
        return growth(v, (abs(b) + eb) * ea / (a - ea) + eb * (abs(Math.getExponent(a)) + 1));
    }

    /** The change in v if its logarithm changes by t. */
    static double growth(double v, double t) {
        return abs(v) * (t < 1e-3 ? 1.001 * t : Math.expm1(t));
    }
}

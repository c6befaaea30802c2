package org.hebverify.internal.conjecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hebverify.internal.base.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    /** At k = 8, c = 2, G = 6, θ = ½, e_1 = 5, Ω = 9, and with three names that exp4j has a meaning for. */
    private static Evaluator evaluate(String text) {
        Formula formula = Formula.parse("--bound", text, List.of("e", "pi", "sin"), false);
        Evaluator evaluator = new Evaluator(formula, Setting.of(2, 6, 0.5, 5, 9, new double[] {10, 20, 30}));
        evaluator.at(8);
        return evaluator;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2 | -4
            2^3^2 | 512
            2^-1 | 0.5
            2^-1*4 | 2
            2^-k^0 | 0.5
            (-2)^3 | -8
            8/4/2 - 1 - 1 | -1
            --+2 | 2
            1e-3 + e1 | 5.001
            1e1-e1 | 5
            .5 + 2. | 2.5
            k | 8
            kappa*theta + omega/G - c | 1
            e + pi + sin | 60
            sqrt(omega) + ln(exp(2)) | 5
            min(3, -1, 2) + max(1, min(k, 4)) | 3
            ceil(2.5) + floor(-2.5) | 0
            floor(ln(125)/ln(5)) + ceil(0.1*3*10) | 6
            (1 + 1 < 3) + (k <= 7) + (k > -1) + (k >= 8) + (k != 8) | 3
            (0.1 + 0.2 == 0.3) + (0.1 + 0.2 > 0.3) + (0.3 < 0.1 + 0.2) | 1
            sqrt(0.3 - (0.1 + 0.2)) + (0.3 - (0.1 + 0.2))^1.5 + 0^0 | 1
            min(1/0, 3) + 0*k + 0/k | 3
            """)
    void followsTheUsualRules(String text, double expected) {
        assertThat(evaluate(text).at(8)).isCloseTo(expected, within(1e-14));
    }

    @Test
    void neverThrowsOnArithmetic() {
        assertThat(evaluate("1/(k-8)").at(8)).isInfinite();
        assertThat(evaluate("0/0").at(8)).isNaN();
        assertThat(evaluate("sqrt(-1) < 2").at(8)).isNaN();
        assertThat(evaluate("0.5^(1000*k)").at(8)).isPositive();
        assertThat(evaluate("1/2^(1000*k)").at(8)).isPositive();
        assertThat(evaluate("(".repeat(990) + "k" + ")".repeat(990)).at(8)).isEqualTo(8);
    }

    /** The exact values are by algebra; each formula loses digits to cancellation in doubles. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1e12 + 0.1*k) - 1e12 | 0.8 | 1e-2
            (1e17 + k - 1) - 1e17 | 7 | 1e3
            1/((1 + 1e-12) - 1) | 1e12 | 1e10
            1/((1 + 3e-16) - 1) | 3.333e15 | Infinity
            ln(1 + 1e-13)*1e13 | 1 | 0.1
            ln((1 + 3e-16) - 1) | -35.74 | Infinity
            (exp(1e-13) - 1)*1e13 | 1 | 0.1
            (1 + 1e-13)^1e13 | 2.718281828459 | 0.1
            ((1 + 3e-16) - 1)^2 | 9e-32 | 1e-28
            sqrt((1 + 1e-16) - 1) | 1e-8 | 1e-6
            floor((1e17 + 3) - 1e17) | 3 | 1e3
            max((1e17 + 3) - 1e17, 1) | 3 | 1e3
            ((1e17 + 3) - 1e17) > 1 | 1 | 1
            """)
    void boundsItsOwnError(String text, double exact, double atMost) {
        Evaluator evaluator = evaluate(text);
        assertThat(evaluator.error()).isBetween(Math.abs(evaluator.at(8) - exact), atMost);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            kapa^2 | 1 | did you mean 'kappa'?
            1/log(k) | 3 | did you mean 'ln'?
            2*zzz | 3 | the names are k c G
            cG | 1 | unknown name
            gap/2 | 1 | only the step may use 'gap'
            2k | 2 | an operator is missing
            2 3 + | 3 | an operator is missing
            c(k+1) | 2 | an operator is missing
            k**2 | 3 | a power is a^b
            k%2 | 2 | '%' is no operator
            c=1 | 2 | equality is ==
            1,5 | 2 | ',' is no operator
            1<k<3 | 4 | cannot be chained
            1/(k+1 | 3 | never closed
            k+1) | 4 | never opened
            k+ | 3 | the formula ends
            "" | 1 | the formula ends
            sqrt k | 6 | '(' must follow sqrt
            sqrt() | 6 | should stand here
            sqrt(1,2) | 5 | takes one argument
            min(1) | 4 | two or more
            1e999 | 1 | too large
            """)
    void pointsAtAMistake(String text, int column, String cause) {
        assertThatThrownBy(() -> evaluate(text))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("--bound, column " + column)
                .hasMessageContaining(cause)
                .hasMessageEndingWith("\n    " + text + "\n    " + " ".repeat(column - 1) + "^");
    }

    @Test
    void refusesAnEndlessFormula() {
        assertThatThrownBy(() -> evaluate("(".repeat(100_000))).hasMessageContaining("the limit is 2000");
    }
}

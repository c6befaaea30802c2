package org.hebverify.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.hebverify.internal.base.BadInput;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("quick")
class FormulaTest {
    private static Formula parse(String text) {
        return Formula.parse(Snippet.of("--bound", text));
    }

    /** At k = 8, c = 2, G = 6, θ = ½, e_1 = 5, Ω = 9, and with three names that calculators have a meaning for. */
    private record At8(Evaluation evaluation, Term term) {
        static At8 of(String text) {
            List<String> names = List.of("c", "G", "theta", "e1", "omega", "e", "cos", "sin");
            double[] values = {2, 6, 0.5, 5, 9, 10, 20, 30};
            Scope scope = new Scope(
                    names,
                    List.of("k"),
                    Map.of(
                            "kappa",
                            parse("G/c"),
                            "loop",
                            parse("1 + loop"),
                            "fibonacci",
                            parse("if(k < 3, 1, previous(fibonacci + previous(fibonacci)))")),
                    Map.of("gap", "no gap here"));
            Term term = scope.compile(parse(text));
            Evaluation evaluation = scope.newEvaluation();
            for (int i = 0; i < values.length; i++) {
                evaluation.set(scope.input(names.get(i)), values[i]);
            }
            for (int k = 1; k < 8; k++) {
                evaluation.set(scope.input("k"), k);
                evaluation.advance();
            }
            evaluation.set(scope.input("k"), 8);
            return new At8(evaluation, term);
        }

        double value() {
            return evaluation.value(term);
        }

        double error() {
            return evaluation.error(term);
        }

        Moment moment() {
            return evaluation.moment(term);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2 | -4
            2^3^2 | 512
            2^-1 | 0.5
            2^-1*4 | 2
            2^-k^0 | 0.5
            (((1 + 1)*2)^2 - 1)/5 | 3
            (-2)^3 | -8
            8/4/2 - 1 - 1 | -1
            --+2 | 2
            1e-3 + e1 | 5.001
            1e1-e1 | 5
            .5 + 2. | 2.5
            k | 8
            kappa*theta + omega/G - c | 1
            e + cos + sin| 60
            sqrt(omega) + ln(exp(2)) | 5
            min(3, -1, 2) + max(1, min(k, 4)) | 3
            ceil(2.5) + floor(-2.5) | 0
            floor(ln(125)/ln(5)) + ceil(0.1*3*10) | 6
            (1 + 1 < 3) + (k <= 7) + (k > -1) + (k >= 8) + (k != 8) | 3
            (0.1 + 0.2 == 0.3) + (0.1 + 0.2 > 0.3) + (0.3 < 0.1 + 0.2) | 1
            sqrt(0.3 - (0.1 + 0.2)) + (0.3 - (0.1 + 0.2))^1.5 + 0^0 | 1
            min(1/0, 3) + 0*k + 0/k | 3
            cos(pi) + cos(0*k) + cos(pi/3) | 0.5
            if(k > 7, 1, 0/0) + if(k < 7, ln(-1), 2) | 3
            sum(k) + sum(k^2)/sum(1) | 61.5
            sum(sum(1)) | 36
            previous(k) + previous(previous(k^2)) | 43
            fibonacci | 21
            """)
    void followsTheUsualRules(String text, double expected) {
        assertThat(At8.of(text).value()).isCloseTo(expected, within(1e-14));
    }

    @Test
    void neverThrowsOnArithmetic() {
        assertThat(At8.of("1/(k-8)").value()).isInfinite();
        assertThat(At8.of("0/0").value()).isNaN();
        assertThat(At8.of("sqrt(-1) < 2").value()).isNaN();
        assertThat(At8.of("if(0/0 < 1, 1, 2)").value()).isNaN();
        assertThat(At8.of("0.5^(1000*k)").value()).isPositive();
        assertThat(At8.of("1/2^(1000*k)").value()).isPositive();
        assertThat(At8.of("max(0, 2^(1000*k)) + 1").value()).isEqualTo(Double.MAX_VALUE);
        assertThat(At8.of("(".repeat(990) + "k" + ")".repeat(990)).value()).isEqualTo(8);
    }

    /** The values are by algebra. Each formula passes through numbers beyond the range of doubles. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10^400*10^-399 | 10
            1e-200*1e-200/1e-300 | 1e-100
            ln(exp(1000*k)) | 8000
            sqrt(10^600) | 1e300
            (3*10^400 - 10^400 + 1)/10^400 | 2
            max(10^400, 10^500, 0)/min(10^499, 10^501) | 10
            (-10)^401/ceil(10^400) | -10
            -(10^400)/10^399 | -10
            (10^400 < 10^401) + (10^-400 > 10^-401) + (100^200 == 10^400) + (-(10^400) < 1) | 4
            if(k > 1, 10^400, 0)/10^399 | 10
            """)
    void carriesOnBeyondTheRangeOfDoubles(String text, double exact) {
        At8 wide = At8.of(text);
        assertThat(wide.value()).isCloseTo(exact, withinPercentage(1e-8));
        assertThat(wide.error()).isBetween(Math.abs(wide.value() - exact), 1e-10 * Math.abs(exact));
    }

    @Test
    void whatCancelsBeyondTheRangeOfDoublesIsUnknown() {
        assertThat(At8.of("(10^400 + 5) - 10^400").error()).isInfinite();
        assertThat(At8.of("(0.1 + 0.2 - 0.3)*10^400").error()).isInfinite();
    }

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
            (1 - (1 - 1e-20)^k)*1e20 | 8 | 1e-13
            floor((1e17 + 3) - 1e17) | 3 | 1e3
            max((1e17 + 3) - 1e17, 1) | 3 | 1e3
            ((1e17 + 3) - 1e17) > 1 | 1 | 1
            """)
    void boundsItsOwnError(String text, double exact, double atMost) {
        At8 formula = At8.of(text);
        assertThat(formula.error()).isBetween(Math.abs(formula.value() - exact), atMost);
    }

    /** The digits are those of published tables, or by algebra. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sqrt(c) | 1.4142135623730950488016887242096980785696718753769
            c^theta | 1.4142135623730950488016887242096980785696718753769
            exp(1) | 2.7182818284590452353602874713526624977572470937
            ln(c) | 0.69314718055994530941723212145817656807550013436026
            (1e17 + k - 1) - 1e17 | 7
            -cos(pi/3)*min(k, 9)/max(1, 2) | -2
            floor(ln(125)/ln(5)) + ceil(2.5) + if(k == 8, sum(k), 1/0) + (1 > 2) | 42
            """)
    void worksAgainWithFiftyDigits(String text, String digits) {
        assertThat(At8.of(text).moment().digits().rounded().toPlainString()).isEqualTo(digits);
    }

    @ParameterizedTest
    @CsvSource({"1/(k - 8)", "10^10^10", "exp(1e9)", "0^-1"})
    void fiftyDigitsGiveUpAtOnceOnWhatTheyCannotHold(String text) {
        assertThatThrownBy(At8.of(text).moment()::digits).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aMomentKeepsItsNumbersAfterTheRunHasMovedOn() {
        At8 formula = At8.of("e1/k^2 + (kappa - (1 - c))*sum(k)^-theta");
        Moment moment = formula.moment();
        formula.evaluation().advance();
        formula.evaluation().set(formula.evaluation().scope.input("k"), 9);
        assertThat(formula.value()).isCloseTo(5.0 / 81 + 4 / Math.sqrt(45), within(1e-15));
        assertThat(moment.working()).isEqualTo("5/8^2 + (3 - (1 - 2))*36^-0.5");
        assertThat(moment.digits().toDouble()).isCloseTo(5.0 / 64 + 4.0 / 6, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e1/k^2 + 2*kappa1 | \\frac{e_{1}}{{k}^{2}} + 2\\,\\kappa_{1}
            (a/b)^(1/(2*theta)) | \\left(\\frac{a}{b}\\right)^{1/\\left(2\\,\\theta\\right)}
            a - (b - eStar)*2 | a - \\left(b - {e^*}\\right) \\cdot 2
            omega >= 1e-6*my_long_name | \\Omega \\ge 10^{-6}\\,\\mathit{my\\_long\\_name}
            sum(k*a)*2 | \\left(\\sum_{j \\le k} j\\,a\\right) \\cdot 2
            gnorm*-sqrt(kappaBar) | \\lVert g\\rVert\\,\\left(-\\sqrt{\\bar{\\kappa}}\\right)
            """)
    void printsTex(String text, String tex) {
        assertThat(Tex.of(parse(text).tree(), Map.of("gnorm", "\\lVert g\\rVert")))
                .isEqualTo(tex);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            kapa^2 | 1 | did you mean 'kappa'?
            1/log(k) | 3 | did you mean 'ln'?
            2*zzz | 3 | the names are c G
            cG | 1 | unknown name
            gap/2 | 1 | no gap here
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
            if(1, 2) | 3 | a condition and two values
            sqr(k) | 1 | did you mean 'sqrt'?
            2*ln | 3 | as a function it needs '('
            """)
    void pointsAtAMistake(String text, int column, String cause) {
        assertThatThrownBy(() -> At8.of(text))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("--bound, column " + column)
                .hasMessageContaining(cause)
                .hasMessageEndingWith("\n    " + text + "\n    " + " ".repeat(column - 1) + "^");
    }

    @Test
    void refusesAnEndlessFormula() {
        assertThatThrownBy(() -> At8.of("(".repeat(100_000))).hasMessageContaining("the limit is 2000");
        assertThatThrownBy(() -> At8.of("-".repeat(1900) + "1")).hasMessageContaining("nests more than");
        assertThatThrownBy(() -> At8.of("1+".repeat(990) + "1")).hasMessageContaining("nests more than");
        assertThatThrownBy(() -> At8.of("loop")).hasMessageContaining("'loop' is defined in terms of itself");
    }
}

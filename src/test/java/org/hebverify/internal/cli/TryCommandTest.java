package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long-loops")
class TryCommandTest {
    private static final String TUNED = "--theta 0.5 --step (2*k+1)/(2*c*(k+1)^2) ";
    private static final String CONSTANT = "--let alpha=1e-4..10 --step alpha ";

    @TempDir
    Path folder;

    private Cli run(String options) {
        List<Object> words = new ArrayList<>(List.of("try", "--out", folder.resolve("it's here")));
        words.addAll(List.of(options.split(" ")));
        return Cli.run(words.toArray());
    }

    /** Runs a conjecture, and sees {@code heb check} give its worst case the same verdict and ratio. */
    private JsonNode judged(String options, int exit) {
        Cli run = run(options + " --json");
        assertThat(run.exit()).as(run.toString()).isEqualTo(exit);
        JsonNode result = run.json();
        assertThat(result.get("verdict").asText()).isEqualTo(exit == 0 ? "holds" : "refuted");
        Cli replay = Cli.run("check", result.get("worstCase").asText(), "--json");
        assertThat(replay.exit()).as(replay.toString()).isEqualTo(exit);
        JsonNode worst = replay.json().get("worst");
        assertThat(worst.get("observed").asDouble() / worst.get("bound").asDouble())
                .isEqualTo(result.get("worstRatio").asDouble());
        return result;
    }

    /** Each is tight, so the attack must come within a tenth of it and yet not refute it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                // Theorem 1, part 2, at θ = ½, where the key recursion is linear and the bound solves it.
                "--theta 0.5 --let a=1e-6..0.5 --step a/c --bound a*kappa^2/2+(1-2*a)^(k-1)*(e1-a*kappa^2/2) --steps 200",
                // Sum e_(k+1) ≤ e_k − 2α·gap_k + α²G², and use convexity at the mean.
                CONSTANT + "--theta 0.6..0.9 --of gap --at average --bound e1/(2*alpha*k)+alpha*G^2/2 --steps 200",
                // The same sum for any convex function, with the steps as weights.
                "--step sqrt(e1/k)/G --of gap --at average --weight alpha --steps 200"
                        + " --bound (e1+G^2*sum(alpha^2))/(2*sum(alpha))",
                // Zamani and Glineur's last iterate. The step from x_N is 0, and no checked iterate uses it.
                "--theta 1 --let N=2..30 --assume k==N --step sqrt(e1)*(N-k)/(G*N^1.5) --of gap --bound G*sqrt(e1/N)"
                        + " --steps 30",
                // Theorem 5.
                "--theta 0.5..0.9 --step c/G^2*(theta/(1-theta)*kappa^2/k)^(0.5/(1-theta)) --steps 500"
                        + " --bound (theta/(1-theta)*kappa^2/k)^(theta/(1-theta))"
                        + " --assume kappa>=sqrt(3)*omega^((1-theta)/(2*theta)) --assume k>=2*theta/(1-theta)",
                // Theorem 9.
                "--theta 0.5 --let alpha=1e-3..100 --assume alpha<=1/c --step alpha/k --steps 200"
                        + " --bound max(2*alpha*G^2/c,e1)*k^(-c*alpha)",
                // Proposition 2, written so that both formulas lose six digits to cancellation.
                "--theta 0.5 --step (1-(k/(k+1))^2)/(2*c) --bound (e1/k^2+1e6+kappa^2/k)-1e6 --steps 3000"
            })
    void holdsWithTheEnvelopeBelow(String options) {
        JsonNode result = judged(options, 0);
        assertThat(result.get("envelope").asText()).isEqualTo("covers");
        assertThat(result.get("worstRatio").asDouble()).isBetween(0.9, 1 + 1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // Polyak's step gives e_(k+1) ≤ e_k − gap_k²/G². Summed, that bounds the best gap.
                "--theta 0.5 --step gap/gnorm^2 --of gap --at best --bound G*sqrt(e1/k) --steps 200",
                // With gap_k ≥ c·d_k the same inequality is a linear rate. Many runs end at an optimum before k = 3.
                "--theta 1 --step gap/gnorm^2 --bound e1*(1-1/kappa^2)^(k-1) --from 3 --steps 200",
                // A step t times as long gains t(2 − t) times as much. Near a large h* the gap, and so the step, loses
                // its digits.
                "--theta 1 --step 0.6*gap/gnorm^2 --of eNext --bound ek*(1-0.84/kappa^2) --steps 100",
                "--theta 0.2..1 --let t=0.1..1.9 --step t*gap/gnorm^2 --of eNext --bound ek-t*(2-t)*ek^(1/theta)/kappa^2 --steps 100"
            })
    void holdsWhereThereIsNoEnvelope(String options) {
        JsonNode result = judged(options, 0);
        assertThat(result.get("envelope").asText()).isEqualTo("not-applicable");
        assertThat(result.get("worstRatio").asDouble()).isBetween(0.9, 1 + 1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // With these steps the key recursion gives k·e_k → κ², and a resisting function attains it.
                TUNED + "--bound e1/k^2+0.9*kappa^2/k --steps 200",
                // On a line a step overshoots by at most αG, so e_k ≤ e_1 here; the recursion's floor is κ²·e_1/4.
                "--theta 1 --assume kappa>=10 --step sqrt(e1)/G --bound 20*e1 --steps 200",
                // The last gap of a constant step grows like αG²·ln(k)/4, by cuts that each need an axis.
                CONSTANT + "--theta 1 --of gap --bound e1/(2*alpha*k)+1.5*alpha*G^2 --steps 200",
                // Under strong convexity the last gap of the steps 1/(μk) loses a factor ln k in the same way.
                "--class strongly-convex --step 1/(2*c*k) --of gap --bound G^2/(2*c*k) --from 50 --steps 200"
            })
    void failsOnlyInHighDimension(String options) {
        assertThat(judged(options, 1).at("/worst/dimension").asInt()).isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // Theorem 9 until k = 10,000. Then the bound falls below the (αG)² that a kink keeps up.
                "--theta 0.5 --step 1/(c*k) --bound max(2*kappa^2,e1)/k*min(1,(10000/k)^20) --steps 20000",
                // Proposition 2 until k = 10,000, then less; a function needs hundreds of dimensions to show it.
                TUNED + "--bound e1/k^2+kappa^2/k*min(1,(10000/k)^20) --steps 12000"
            })
    void failsOnlyAfterTenThousandSteps(String options) {
        JsonNode result = judged(options + " --effort 0", 1);
        assertThat(result.at("/worst/k").asInt()).isGreaterThan(10_000);
        assertThat(result.get("envelope").asText()).isEqualTo("exceeds");
    }

    /** Each ratio is the exact worst case. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 1/0.6, from a corner of a cube
            --let N=100 --step sqrt(omega)/(G*sqrt(N)) --of gap --at best --bound 0.6*G*sqrt(omega)/sqrt(N) --from 100 --steps 100 | 1.6667
            # 4.081/4, the dual bound minimised in NumPy
            --step sqrt(e1)/(G*sqrt(k)) --of gap --bound 4*G*sqrt(e1/k) --steps 2000 | 1.0203
            --step sqrt(e1)/G*(0.1+0.3*(k==2*floor(k/2))) --of gap --bound 0.41*G*sqrt(e1) --from 10 --steps 10 | 1.218
            # 1/0.9
            --let N=100 --step sqrt(e1)*(N+1-k)/(G*(N+1)^1.5) --of gap --bound 0.9*G*sqrt(e1)/sqrt(N+1) --from 101 --steps 101 | 1.1111
            # (0.75/0.7375)^399/100, where the error is 1e-50
            --step gap/gnorm^2 --bound 100*e1*(1-1.05/kappa^2)^(k-1) --assume kappa>=2 --steps 400 | 8.173
            """)
    void refutesWhatOnlyAWorstCaseBreaks(String options, double ratio) {
        assertThat(judged("--effort 0 --theta 1 " + options, 1)
                        .get("worstRatio")
                        .asDouble())
                .isCloseTo(ratio, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--step sqrt(e1/k)/G --of gap --steps 300 --bound %s*G*sqrt(e1/k)",
                "--class strongly-convex --step 1/(c*k) --from 3 --steps 100 --bound %s*kappa^2/k/10"
            })
    void theRatioScalesWithTheBound(String options) {
        double refuted = judged(options.formatted(0.1), 1).get("worstRatio").asDouble();
        assertThat(judged(options.formatted(100), 0).get("worstRatio").asDouble())
                .isCloseTo(refuted / 1000, withinPercentage(2));
    }

    /** The worst last gap of these steps is 4.946·G·√(e1/k) at k = 20,000, and grows like ln k. */
    @Test
    void aViolationTooLargeToRunIsUntested() {
        Cli run = run("--step sqrt(e1/k)/G --of gap --bound 5*G*sqrt(e1/k) --from 30000 --steps 30000 --json");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().get("reason").asText()).contains("predicted to break the bound at k = 30000");
    }

    /** No step adds more than α²G², and Σ 1/k² is below 2. At these θ the growth near a solution underflows. */
    @ParameterizedTest
    @ValueSource(strings = {"0.005", "0.02"})
    void aTrueBoundHoldsAtATinyTheta(String theta) {
        JsonNode result = judged("--step 1/k --bound e1+2*G^2 --steps 60 --theta " + theta, 0);
        assertThat(result.get("envelope").asText()).isEqualTo("covers");
    }

    /** The envelope knows only the constants, and problems with the same constants can have any h*. */
    @Test
    void aFormulaMayBeginLikeAnOptionAndUseTheOptimum() {
        JsonNode result = judged("--step 1/k --bound -hStar+hStar+e1+2*G^2 --steps 10", 0);
        assertThat(result.get("envelope").asText()).isEqualTo("not-applicable");
    }

    /** Proposition 2's bound is attained only by functions that are not strongly convex. */
    @Test
    void saysWhenACounterexampleIsNotStronglyConvex() {
        String options = TUNED + "--bound e1/k^2+0.9*kappa^2/k --from 100 --steps 100";
        assertThat(run(options).out()).contains("this function is not strongly convex");
    }

    /** The classical bound for a fixed horizon is attained, so nine tenths of it is false. */
    @Test
    void aNameEquatedWithKIsAWholeNumber() {
        judged(
                "--theta 1 --step sqrt(e1)/(G*sqrt(N)) --let N=10..1000 --assume k==N --bound 0.9*G*sqrt(e1/N) --of gap --at best",
                1);
    }

    /** Corollary 1 as printed, at θ = ¼: it lacks a factor c, and x⁴/100 refutes it. */
    @Test
    void refutesThePapersMisprintAndSaysHowToReplayIt() {
        Cli run = run("--theta 0.25 --let alpha=1e-3..10 --step alpha*k^(-2/3) --bound k^(-1/3)/(3*alpha) --steps 50"
                + " --assume alpha*e1<=1/3 --assume alpha*2^(4/3)*(sqrt(alpha*G^2/c)+alpha^2*G^2)<=1/3");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("verdict:    refuted: the bound would have to be at least", "envelope:   exceeds")
                .contains("heb check '" + folder + "/it'\\''s here/conjecture.json'");
        Cli smallest = Cli.run("check", folder.resolve("it's here/conjecture.smallest.json"), "--trace");
        assertThat(smallest.exit()).isEqualTo(1);
        assertThat(smallest.out()).contains("met:        alpha*e1 <= 1/3: ", "step 1: alpha = ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --step 1/k --bound 1e30+sqrt(20-k) | the bound is NaN at k = 21, with c =
            --step 1/k --bound 1/ln(k) | the bound is Infinity at k = 1
            --step -1/k --bound 1e30 | the step is -1 at k = 1
            --step 1/k --bound 1e30 --assume sqrt(-c)>1 | the assumption sqrt(-c)>1 is NaN
            --step 1/k --bound 1e30 --assume omega<0 | 0 applicable cases of the 10 needed; unmet: omega < 0
            --step 1/k --bound (1e30+1e-9)-1e30 | rounding in the formula of the bound leaves its value open at k = 1,
            --step 1/k --bound if(k<5,1e30,(1e30+1e-9)-1e30) | the bound leaves its value open at k = 5,
            --step 1/k --bound (1e30+1e-9*ek)-1e30 | rounding hides every check
            --step 1/k --bound 1e30 --at average --weight 0 | the weights sum to 0 at k = 1
            --step 1/k --bound 1e30 --assume k>50 | the run is long enough to have a check
            """)
    void leavesUntestedWhatHasNoValue(String options, String reason) {
        Cli run = run("--theta 0.7 --steps 30 --json " + options);
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().get("verdict").asText()).isEqualTo("untested");
        assertThat(run.json().get("reason").asText()).contains(reason);
        assertThat(run.json().get("worstCase").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --theta 1 --step 1/kk | --step, column 3: unknown name 'kk'
            --theta 0 --step 1 | --theta, column 1: theta must be in (0, 1]
            --theta 2 --step 1 | --theta, column 1: theta must be in (0, 1]
            --theta 1..0.5 --step 1 | lower end first
            --theta NaN --step 1 | --theta, column 1: unknown name 'NaN'
            --theta 1 --step 1 --of value | of must be one of distance, gap
            --theta 1 --step 1 --of gap<=G | this is a whole inequality
            --theta 1 --step 1−k | type + - * / ^
            --theta 1 --step 1 --steps 0 | --steps, column 1: steps must be a whole number from 1
            --theta 1 --step 1 --from 11 --steps 10 | --from, column 1: from must be from 1 to the last k, 10
            --theta 1 --step 1 --assume kappa | needs a comparison
            --theta 1 --step 1 --let a | NAME=LOW..HIGH
            --theta 1 --step 1 --let c=1..2 | an assumption can restrict it
            --theta 1 --step 1 --let steps=1 | 'steps' is taken
            --theta 1 --step 1 --let 2a=1 | a name is a letter
            --theta 1 --step 1 --let a=1 --let a=2 | twice
            --theta 1 --step 1 --let a=1..1e999 | too large
            """)
    void refusesBadInputAndWritesNothing(String options, String message) {
        Cli run = run("--bound 1 " + options);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    /** |x| from 1 with steps of 0.75 visits 1, 0.25, −0.5. */
    @ParameterizedTest
    @CsvSource({
        "distance, last, 0.25",
        "distance, best, 0.0625",
        "gap, last, 0.5",
        "gap, best, 0.25",
        "gap, average, 0.25"
    })
    void measuresWhatItSays(String of, String at, double expected) throws IOException {
        Path file = Files.writeString(folder.resolve("case.json"), """
                {"format": 1, "claim": "conjecture", "set": {"kind": "all"}, "start": [1],
                 "objective": {"family": "power", "scale": 1, "theta": 1, "center": [0]},
                 "parameters": {"step": "a", "a": 0.75, "bound": "1", "of": "%s", "at": "%s", "from": 3, "steps": 2}}
                """.formatted(of, at));
        assertThat(Cli.run("check", file, "--json").json().at("/worst/observed").asDouble())
                .isEqualTo(expected);
    }
}

package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorstCommandTest {
    @TempDir
    Path folder;

    private Cli run(String options) {
        List<Object> words = new ArrayList<>(List.of("worst", "--out", folder));
        words.addAll(List.of(options.split(" ")));
        return Cli.run(words.toArray());
    }

    /** Runs it, and sees {@code heb check} observe the attained value. */
    private JsonNode replayed(String options) {
        Cli run = run(options + " --json");
        assertThat(run.exit()).as(run.toString()).isZero();
        Cli check = Cli.run("check", run.json().get("case").asText(), "--json");
        assertThat(check.exit()).as(check.toString()).isZero();
        assertThat(check.json().at("/worst/observed").asDouble())
                .isEqualTo(run.json().get("attained").asDouble());
        return run.json();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 2.099·G·√(e1/k), from a numerical minimum of the dual bound
            --step sqrt(e1/k)/G --steps 9 --G 3 --e1 4 --of gap | 3.983
            # The recursion is e ← 0.8·e + 0.16, so e_21 = 0.8 + 0.2·0.8^20
            --step 0.1 --steps 20 --theta 1/2 --c 1 --G 4 --e1 1 | 0.802306
            # G·R/√(N + 1), which PEPit's subgradient example reports as tight
            --step sqrt(e1/(N+1))/G --steps 6 --G 2 --e1 1 --of gap --at best | 0.755929
            # The same from a corner of the set.
            --step sqrt(omega/(N+1))/G --steps 99 --G 1 --e1 4 --omega 4 --of gap --at best | 0.2
            # (1 + 101)/(2·101)
            --step 1 --steps 100 --G 1 --e1 1 --of gap --at average | 0.504950
            # Goffin: 4·0.99^100
            --step c*sqrt(e1)/G^2*q^(k-1) --let q=sqrt(1-1/kappa^2) --steps 100 --theta 1 --c 1 --G 10 --e1 4 | 1.464129
            # Without growth no step need help: 1 + 50·0.01
            --step 0.1 --steps 50 --G 1 --e1 1 | 1.5
            # |x| on [0, 1] grows like x², and no power function has so small a G.
            --step 0.25 --steps 1 --theta 0.5 --c 1 --G 1 --e1 1 | 0.5625
            # 1 + Σ 1/k², in a set 1e20 times as wide as the start is far
            --step 1/k --steps 10 --G 1 --e1 1 --omega 1e40 | 2.549768
            # e ← e − 2α·e^(1/1.8) + 1/k in Python. The growth allows a set 1e17 wide.
            --step sqrt(e1/k)/G --steps 10 --e1 1 --theta 0.9 --c 1 --G 100 | 3.764136
            # The growth underflows, so no step need help: (1 + 0.25 + 0.25)·1e-20
            --step 5e-11 --steps 2 --e1 1e-20 --omega 1e-18 --theta 0.005 --c 1 --G 1 | 1.5e-20
            """)
    void bothSidesMeetAtKnownValues(String options, double value) {
        JsonNode result = replayed(options);
        assertThat(result.get("upper").asDouble()).isCloseTo(value, withinPercentage(0.02));
        assertThat(result.get("attained").asDouble())
                .isBetween(0.9995 * value, result.get("upper").asDouble());
    }

    /** No step exceeds half the least distance over c, since each takes at most a share 1/(2k) of it. */
    @Test
    void theSharpDistanceIsAttainedOnRandomSchedules() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 8; i++) {
            JsonNode result = replayed("--step %s/k^%s*(1.1+cos(%s*k)) --steps %d --theta 1 --c 1 --G %s --e1 1"
                    .formatted(
                            random.nextDouble(0.001, 0.05),
                            random.nextDouble(1, 1.5),
                            random.nextDouble(3),
                            random.nextInt(5, 200),
                            random.nextDouble(1, 30)));
            assertThat(result.get("attained").asDouble() / result.get("upper").asDouble())
                    .isBetween(0.9999, 1.0);
        }
    }

    /** PEPit's semidefinite programme gives 0.209419. After such short steps an earlier cut of ours wins again. */
    @Test
    void showsBothSidesWhereTheyStayApart() {
        JsonNode result = replayed("--step 0.05 --steps 20 --theta 1/2 --c 1 --G 2 --e1 1");
        assertThat(result.get("upper").asDouble()).isCloseTo(0.209419, within(1e-6));
        // x² alone gives 0.9^40.
        assertThat(result.get("attained").asDouble()).isBetween(Math.pow(0.9, 40), 0.209419);
    }

    /** Polyak's step attains G·R/√k, by the same sum as a constant step. */
    @Test
    void anAdaptiveStepHasNoUpperBound() throws IOException {
        JsonNode result = replayed("--step gap/gnorm^2 --steps 99 --G 1 --e1 1 --of gap --at best --effort 0");
        assertThat(result.get("attained").asDouble()).isCloseTo(0.1, within(1e-6));
        assertThat(result.get("upper").isNull()).isTrue();
        assertThat(result.get("rate").asDouble()).isCloseTo(-0.5, within(1e-3));
        assertThat(Files.readAllLines(folder.resolve("worst.csv"))).startsWith("k,attained,upper", "1,1,");
        assertThat(folder.resolve("worst.svg")).content().contains("attained");
    }

    /** |x| + 10 takes a step of 11 from 1, and so has the error 100, where |x| has 0. */
    @Test
    void aStepThatUsesTheOptimumHasNoUpperBound() {
        assertThat(replayed("--step 1+hStar --steps 1 --G 1 --e1 1")
                        .get("upper")
                        .isNull())
                .isTrue();
    }

    /** On |x| these steps leave rest^n of the distance, and each magnifies the rounding of the earlier ones. */
    @ParameterizedTest
    @CsvSource({"0.4, 0.6, 2", "0.3, 0.7, 3", "0.45, 0.55, 5", "0.35, 0.65, 7"})
    void theUpperBoundOutlastsItsOwnRounding(double share, double rest, double e1) {
        String options = "--step %s*sqrt(e1)*%s^(k-1) --steps 120 --theta 1 --c 1 --G 1 --e1 %s --effort 0 --json";
        assertThat(run(options.formatted(share, rest, e1)).json().get("upper").asDouble())
                .isGreaterThanOrEqualTo(e1 * Math.pow(rest, 240));
    }

    /** Only the iterates from k = 3 on are in the mean, and a common factor of the weights changes nothing. */
    @ParameterizedTest
    @CsvSource({"1e-160", "1e200"})
    void theScaleOfTheWeightsDoesNotMatter(String scale) {
        String options = "--step 1 --steps 5 --G 1 --e1 1 --at average --weight (k>2)*";
        JsonNode plain = replayed(options + 1);
        JsonNode scaled = replayed(options + scale);
        for (String side : List.of("attained", "upper")) {
            assertThat(scaled.get(side).asDouble()).isCloseTo(plain.get(side).asDouble(), withinPercentage(1e-6));
        }
    }

    @Test
    void aWholeNumberMayHaveADecimalPoint() {
        assertThat(run("--step 1 --steps 10.0 --G 1 --e1 1 --json")
                        .json()
                        .get("k")
                        .asInt())
                .isEqualTo(11);
        assertThat(run("--step -1 --steps 100000.0 --G 1 --e1 1").err()).contains("the step is -1");
        assertThat(run("--step 1 --steps 100.000 --G 1 --e1 1").err()).contains("'100.000' is not a whole number");
    }

    /** At k = 20,000 the dual bound is 4.946/√k. */
    @Test
    void saysWhenTheFunctionIsTooLargeToReplay() {
        JsonNode result = run("--step 1/sqrt(k) --steps 19999 --G 1 --e1 1 --of gap --json")
                .json();
        assertThat(result.get("attained").asDouble()).isCloseTo(4.946 / Math.sqrt(20_000), withinPercentage(0.02));
        assertThat(result.get("case").isNull()).isTrue();
        assertThat(result.get("note").asText()).contains("too large to replay");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --step 1 --G 0 | --G must be positive
            --step 1 --G 1 --theta 1 | --c goes with --theta
            --step 1 --G 1 --theta 2 --c 1 | --theta must be in (0, 1]
            --step 1 --G 1 --theta 1 --c 2 | --G must be at least 2
            --step 1 --G 1 --omega 0.5 | --e1 must be at most --omega
            --step omega --G 1 | give --omega
            --step 1/c --G 1 | comes with growth
            --step a --G 1 --let a=1..2 | no range
            --step 3-k --G 1 | the step is -1 at k = 4
            --step -gap --G 1 | the step is -1 at k = 1
            --step 1 --G 1 --of gnorm | --of must be distance or gap
            --step 1 --G 1 --at average --weight 2-k | the weight is -1 at k = 3
            --step 1 --G 1 --at average --weight 0 | the weights sum to 0 at k = 6
            --step gap --G 1 --at average --weight 0 | the weights sum to 0 at k = 6
            --step 1e200 --G 1 | the step is 1e200 at k = 1, which is too long for doubles
            --step (1e30+1)-1e30+1e-3 --G 1 | rounding in the formula of the step leaves its value open at k = 1
            --step 1 --G 1 --at average --weight (1e30+k)-1e30+1 | rounding in the formula of the weight
            --step --G 1 | Expected parameter for option '--step'
            """)
    void refusesBadInputAndWritesNothing(String options, String message) {
        Cli run = run("--steps 5 --e1 1 " + options);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}

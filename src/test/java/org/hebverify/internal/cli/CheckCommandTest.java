package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    /** |x| on [−1, 1] from 0.6, with steps of 0.25: the errors are 0.35², 0.1² and 0.15². */
    private static final String CASE = """
            {"format": 1, "claim": "key-recursion",
             "objective": {"family": "power", "scale": 1, "theta": 1, "center": [0], "radius": 0},
             "set": {"kind": "box", "lower": [-1], "upper": [1]},
             "start": [0.6],
             "constants": {"c": 0.5, "G": 1},
             "parameters": {"alpha": 0.25, "p": 0, "steps": 3}}""";

    @TempDir
    Path folder;

    private Cli check(String text, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("case.json"), text);
        return Cli.run(Stream.concat(Stream.of("check", file), Stream.of(flags)).toArray());
    }

    private static String edited(String from, String to) {
        String old = from.replace('\'', '"');
        assertThat(CASE).contains(old);
        return CASE.replace(old, to.replace('\'', '"'));
    }

    @Test
    void jsonHasTheVerdictTheWorstCheckAndTheTrace() throws IOException {
        Cli run = check("\uFEFF" + CASE, "--json", "--trace");
        assertThat(run.exit()).isZero();
        JsonNode json = run.json();
        assertThat(json.get("verdict").asText()).isEqualTo("holds");
        assertThat(json.get("unmet")).isEmpty();
        assertThat(json.get("problem").toString()).startsWith("{\"optimum\":0,\"c\":1,\"G\":1,");
        assertThat(json.get("checks").findValuesAsText("k")).containsExactly("2", "3", "4");
        // 0.1² − 2·0.25·0.5·0.1 + 0.25²
        assertThat(json.at("/worst/k").asInt()).isEqualTo(4);
        assertThat(json.at("/worst/observed").asDouble()).isCloseTo(0.0225, within(1e-15));
        assertThat(json.at("/worst/bound").asDouble()).isCloseTo(0.0475, within(1e-15));
    }

    @Test
    void textCanBeFollowedByHandInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(check(CASE, "--trace").out())
                    .contains(
                            "key-recursion (Proposition 1)",
                            "step 3: alpha = 0.25, x_4 = (-0.15), e_4 = 0.0225",
                            "met:        c is at most the certified c: 0.5 <= 1",
                            "worst:      k = 4: observed 0.0225 <= bound 0.0475 [0.01 - 2*0.25*0.5*0.01^0.5 + (0.25*1)^2]",
                            "verdict:    holds, in 3 checks");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theStartIsNotTheWorstWhenARunFollows() throws IOException {
        JsonNode json = check(edited("key-recursion", "fixed.bounded").replace("\"p\": 0, ", ""), "--json")
                .json();
        assertThat(json.at("/worst/k").asInt()).isEqualTo(2);
    }

    @Test
    void aBoundLostInRoundingGivesNoRatio() throws IOException {
        Cli run = check("""
                {"format": 1, "claim": "key-recursion", "set": {"kind": "all"}, "start": [30.001],
                 "objective": {"family": "lad", "rows": [[1]], "targets": [0]}, "parameters": {"alpha": 30, "steps": 1}}""", "--json");
        assertThat(run.exit()).isZero();
        assertThat(run.json().get("worst").isNull()).isTrue();
    }

    @Test
    void anotherClaimsParameterIsRefused() throws IOException {
        Cli run = check(edited("'p': 0", "'beta': 2"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("parameters.beta is not a known field");
        assertThat(Cli.run("check", "src/test/resources/faults/unused-parameter.json")
                        .err())
                .contains("parameters.p is not a known field");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"id":"a"} | 1000    | statement has 1001 blocks; the limit is 200
            {"id":"a"} | 100000  | than the limit of 200000
            {}         | 1000000 | than the limit of 200000
            [0]        | 2000000 | than the limit of 2000000
            """)
    void aFloodOfBlocksOrListsIsRefused(String item, int count, String cause) throws IOException {
        Cli run =
                check("{\"format\": 1, \"claim\": \"a\", \"statement\": [" + (item + ",").repeat(count) + item + "]}");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'c': 0.5     | 'c': 1.000001   | not-applicable | c is at most the certified c
            'G': 1       | 'G': 0.999999   | not-applicable | G is at least the certified G
            'steps': 3   | 'steps': 0      | not-applicable | long enough to have a check
            'alpha': 0.25 | 'alpha': 1e300 | not-applicable | every step is short enough
            'c': 0.5     | 'c': 1e-200     | not-applicable | between 1e-100 and 1e100
            'steps': 3   | 'steps': 1e18   | over-budget    | too many steps
            'steps': 3   | 'steps': 99999999999999999999999 | over-budget | too many steps
            'radius': 0  | 'radius': 0, 'l1': 1e200 | not-applicable | certified G
            'family': 'power', 'scale': 1, 'theta': 1, 'center': [0], 'radius': 0 | 'family': 'lad', 'rows': [[0]], 'targets': [1] | not-applicable | not constant
            """)
    void undecidedCasesExitWithThree(String from, String to, String verdict, String words) throws IOException {
        Cli text = check(edited(from, to));
        assertThat(text.exit()).isEqualTo(3);
        assertThat(text.out()).contains(verdict, words);
        assertThat(check(edited(from, to), "--json").json().get("verdict").asText())
                .isEqualTo(verdict);
    }

    @Test
    void aConstantTooBoldByRoundingIsTakenForTheCertifiedOne() throws IOException {
        assertThat(check(edited("'c': 0.5, 'G': 1", "'c': 1.0000000000005, 'G': 0.9999999999995"))
                        .exit())
                .isZero();
    }

    /** In each, a power underflows on the way to a bound that does not. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stop.value              | 0.01 | 1e-4  | 'lowerBound': 0 | undecided
            stop.value              | 0.25 | 1e-82 | 'lowerBound': 0 | undecided
            stop.diameter.corrected | 0.01 | 1e-4  | 'omega': 4      | undecided
            stairs.accuracy         | 1    | 0.5   | 'beta': 4, 'omega': 1e30, 'epsilon': 1e-300 | holds
            stairs.accuracy         | 1    | 0.5   | 'beta': 4, 'omega': 1e200, 'epsilon': 1e-200 | holds
            """)
    void underflowIsNoCounterexample(String claim, String theta, String start, String parameters, String verdict)
            throws IOException {
        String text = """
                {'format': 1, 'claim': '%s', 'objective': {'family': 'power', 'scale': 1, 'theta': %s, 'center': [0]},
                 'set': {'kind': 'l2-ball', 'radius': 1}, 'start': [%s], 'constants': {'c': 0.5}, 'parameters': {%s}}""";
        assertThat(check(text.formatted(claim, theta, start, parameters).replace('\'', '"'), "--json")
                        .json()
                        .get("verdict")
                        .asText())
                .isEqualTo(verdict);
    }

    @Test
    void absurdStairsAreOverBudget() throws IOException {
        String stairs = edited("key-recursion", "stairs.accuracy");
        for (String parameters : List.of(
                "'beta': 1.0000000000001, 'omega': 1, 'epsilon': 1e-300",
                "'beta': 1e300, 'omega': 1, 'epsilon': 0.1")) {
            assertThat(check(stairs.replace("\"alpha\": 0.25, \"p\": 0, \"steps\": 3", parameters.replace('\'', '"')))
                            .out())
                    .contains("over-budget");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'steps': 3}}   | 'steps':          | line 6, column 48: the file ends before the JSON document does
            'steps': 3}}   | 'steps': 3}} {}   | line 6, column 53: more follows the end
            'p': 0         | 'p': 0, 'p': 1    | Duplicate field 'p'
            [0.6]          | [NaN]             | line 4, column 15: 'NaN' is not a finite number
            [0.6]          | [1e999]           | start[0] is too large
            [0.6]          | ['0.6']           | start[0] must be a number, but is "0.6"
            [0.6]          | [0.6, 0]          | start has length 2, but needs 1
            [0.6]          | [1.0001]          | start is outside the set
            [0.6]          | [[[[[[[[[[[[[[[[[[[[ | nested more than 16 levels deep
            'start'        | 'starts'          | starts is not a known field; did you mean 'start'?
            'alpha'        | 'alpah'           | parameters.alpah is not a known field; did you mean 'alpha'?
            'alpha': 0.25, | ``                | parameters.alpha is missing
            'alpha': 0.25  | 'alpha': 0        | parameters.alpha must be positive and finite, but is 0
            'steps': 3     | 'steps': 2.5      | parameters.steps must be a whole number
            'alpha': 0.25, 'p': 0, 'steps': 3 | 'sizes': [1, -1] | parameters.sizes[1] must be positive
            'c': 0.5       | 'c': 0            | constants.c must be positive and finite, but is 0
            'G': 1         | 'g': 1            | constants.g is not a known field; did you mean 'G'?
            'format': 1    | 'format': 2       | format must be 1
            key-recursion  | key-recurson      | no claim has the id 'key-recurson'; did you mean 'key-recursion'?
            key-recursion  | noisy.transfer    | parameters.claim is missing
            'power'        | 'powr'            | objective.family must be one of
            'theta': 1     | 'theta': 1.5      | objective.theta must be in (0, 1]
            'radius': 0    | 'radius': 2       | objective.center and radius give a ball that is not inside the set
            'upper': [1]   | 'upper': [-2]     | set.upper[0] must be at least its lower end
            'upper': [1]   | 'upper': [1, 1]   | set.upper has length 2, but needs 1
            'family': 'power', 'scale': 1, 'theta': 1, 'center': [0], 'radius': 0 | 'family': 'lad', 'rows': [[1], [1, 2]], 'targets': [1, 1] | objective.rows[1] has length 2, but needs 1
            'family': 'power', 'scale': 1, 'theta': 1, 'center': [0], 'radius': 0 | 'family': 'svm', 'rows': [[1]], 'labels': [0] | objective.labels[0] must be 1 or -1
            """)
    void badInputGetsOneMessageWithItsPlace(String from, String to, String message) throws IOException {
        Cli run = check(edited(from, to), "--json");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("case.json: ", message);
    }

    @Test
    void whatIsNoCaseFileIsRefused() throws IOException {
        assertThat(check("").err()).contains("the file is empty");
        assertThat(check("[1]").err()).contains("the document must be a JSON object");
        assertThat(check("[".repeat(1_000_000)).err()).contains("nested more than");
        assertThat(check(" ".repeat(33 << 20)).err()).contains("limit of 32 MB");
        assertThat(Cli.run("check", folder).err()).contains("is a folder");
        assertThat(Cli.run("check", folder.resolve("absent.json")).err()).contains("absent.json: no such file");
    }
}

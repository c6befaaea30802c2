package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long-loops")
class PlanCommandTest {
    private static Cli plan(String values, String... more) {
        return Cli.run((Object[])
                ("plan --theta %s --c %s --G %s --omega %s --epsilon %s ".formatted((Object[]) values.split(" "))
                                + String.join(" ", more))
                        .split(" "));
    }

    private static Map<String, JsonNode> list(String values, String name) {
        Map<String, JsonNode> byClaim = new LinkedHashMap<>();
        plan(values, "--json")
                .json()
                .get(name)
                .forEach(node -> byClaim.put(node.get("claim").asText(), node));
        return byClaim;
    }

    /** A run of n steps ends at the iterate k = n + 1. */
    @ParameterizedTest
    @CsvSource({
        // 16/k ≤ 0.01
        "0.5 1 4 4 0.01, decay.optimal-large-theta, 1599",
        // 4/k² + 16/k ≤ 0.01 first at k = 1601
        "0.5 1 4 4 0.01, quadratic.tuned, 1600",
        // 32/k ≤ 0.01, with α = 1
        "0.5 1 4 4 0.01, quadratic.harmonic, 3199",
        "0.5 1 4 4 0.01, decay.doubling, 3199",
        // Theorem 2 at ε = 0.005: 4·ln(800)/0.005 = 5347.7
        "0.5 1 4 4 0.01, fixed.complexity-small-theta, 5348",
        "0.5 1 4 4 0.01, fixed.complexity-large-theta, 5348",
        // k = 16·4/0.01²
        "0.5 1 4 4 0.01, fixed.average-complexity, 639999",
        // Six stairs with β = 400^(1/6) and K_1 = 2β·ln 2β = 9.18: 10 + 25 + 68 + 184 + 499 + 1354
        "0.5 1 4 4 0.01, stairs.accuracy, 2140",
        // c falls to 0.75, for κ = 2. Then 17 stairs with β = 2.445, each of ⌈4·√β·ln 2β⌉ = 10 steps.
        "1 1 1.5 4 1e-6, stairs.accuracy, 170",
        "1 1..9 0.5..1.5 4 1e-6, doubling.accuracy, 170",
        // (900/(3k))^(1/3) ≤ 0.1
        "0.25 1 30 4 0.1, decay.optimal-small-theta, 299999"
    })
    void countsAsByHand(String values, String claim, long steps) {
        assertThat(list(values, "methods").get(claim).get("steps").asLong()).isEqualTo(steps);
    }

    @ParameterizedTest
    @CsvSource({
        // ln(4e6)/-ln(0.99) = 1512.6
        "1 1 10 4 1e-6, 1513, true",
        // Followed in Python.
        "0.75 1 10 4 1e-3, 2806, true",
        "0.5 1 4 4 0.01, 1590, true",
        "0.3 1 10 1 0.1, 9187, true",
        // 4, 3, 2.25
        "1 1 2 4 2.25, 2, true",
        "0.5 1 4 4 5, 0, true",
        // 16·(1/3e-7 − 1/4) = 53333329.3
        "0.5 1 4 4 3e-7, 53333330, false"
    })
    void countsTheBestSchedule(String values, long steps, boolean exact) {
        JsonNode optimal = plan(values, "--json").json().get("optimal");
        assertThat(optimal.get("steps").asLong()).isEqualTo(steps);
        assertThat(optimal.get("exact").asBoolean()).isEqualTo(exact);
        assertThat(optimal.has("note")).isFalse();
    }

    /** κ² would have to be 1e4952, and no double is so small a c. */
    @Test
    void givesNoBestScheduleWhereNoCMeetsItsCondition() {
        assertThat(plan("0.01 1 1 1e50 1", "--json").json().at("/optimal/steps").isNull())
                .isTrue();
    }

    @Test
    void takesFormulasForNumbers() {
        assertThat(plan("1/2 1 4 2^2 1/100").out())
                .isEqualTo(plan("0.5 1 4 4 0.01").out())
                .contains(" 1590 ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0.01 1 4 2000 1900", "0.1 1 1 1e50 9e49", "0.1 1 1e100 1e40 9e39", "0.5 1e100 1e-100 1e100 1e99"
            })
    void plansWherePowersOverflow(String values) {
        assertThat(plan(values).exit()).isZero();
    }

    /** Every method takes at least κ² = 1e400 steps. */
    @Test
    void promisesNoCountBeyondTheDoubles() {
        assertThat(plan("1 1e-100 1e100 1e100 1e-100").exit()).isEqualTo(3);
    }

    /** So wide a set lowers the schedule's c to 1/√8. Proposition 2 needs 64/k² + 16/k ≤ 0.01, so k = 1,604. */
    @Test
    void theFewestStepsComeFirstAlsoWhereTheScheduleLoses() {
        String text = plan("0.5 1 4 64 1e-2").out();
        List<Long> counts = text.lines()
                .filter(line -> line.matches(" +\\d+  \\S.*"))
                .map(line -> Long.valueOf(line.strip().split(" ")[0]))
                .toList();
        assertThat(counts).isSorted().startsWith(1603L).contains(12_789L);
        assertThat(text).doesNotContain("the best");
    }

    /** κ² must be 2, so that each step halves the error: log2(4e6) = 21.9. DS-SG takes 170. */
    @Test
    void lowersCForTheBestScheduleAndComparesWithIt() {
        assertThat(plan("1 1 1 4 1e-6").out()).contains(" 22  optimal-steps", "c = 0.707106", "7.73 times as long");
    }

    @Test
    void countsBeyondALong() {
        Map<String, JsonNode> methods = list("0.25 1 30 4 1e-8", "methods");
        // k = 300/ε³, and k = 900·4/ε⁴
        assertThat(methods.get("decay.optimal-small-theta").get("steps").asDouble())
                .isCloseTo(3e26, withinPercentage(1e-4));
        assertThat(methods.get("fixed.average-complexity").get("steps").asDouble())
                .isCloseTo(3.6e35, withinPercentage(1e-4));
    }

    @Test
    void saysWhatIsExcludedAndWhereCIsLowered() {
        assertThat(list("1 1 1.5 4 1e-6", "excluded")
                        .get("quadratic.tuned")
                        .at("/unmet/0")
                        .asText())
                .isEqualTo("theta = 0.5: theta is 1");
        assertThat(plan("1 1 1.5 4 1e-6").out())
                .contains("170  stairs.accuracy (Theorem 3)", "use the smaller c = 0.75");
        assertThat(plan("0.5 1 4 4 5").out()).contains("None are needed", "epsilon < omega: 5 against 4");
    }

    /** x² on [−1, 1] has c = 1 and G = 2, too small a κ for Theorem 5. */
    @Test
    void parametersDropIntoACaseFile(@TempDir Path folder) throws IOException {
        Map<String, JsonNode> methods = list("0.5 1 2 4 0.5", "methods");
        assertThat(methods).hasSize(11);
        assertThat(methods.get("decay.optimal-large-theta").at("/constants/c").asDouble())
                .isEqualTo(0.57735);
        for (JsonNode method : methods.values()) {
            Path file = Files.writeString(folder.resolve("case.json"), """
                    {"format": 1, "claim": %s, "constants": %s, "parameters": %s, "start": [1],
                     "objective": {"family": "power", "scale": 1, "theta": 0.5, "center": [0]},
                     "set": {"kind": "l2-ball", "radius": 1}}
                    """.formatted(
                            method.get("claim"), method.get("constants"), method.get("parameters")));
            Cli check = Cli.run("check", file);
            assertThat(check.exit()).as(check.toString()).isZero();
            assertThat(check.err()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1 1e-100 1e100 1e100 1e-100",
        "0.5 1e100 1e-100 1e100 1e-100",
        "0.999999999 1 10 1 1e-9",
        "0.499999999 1 10 1 1e-9",
        "1e-300 1 10 1 0.5",
        "0.01 1 1 1e-100 1e100",
        "1 1 1 1 0.9999999999999999"
    })
    void absurdInputsGiveCountsOrReasons(String values) {
        Cli run = plan(values, "--json");
        assertThat(run.exit()).as(run.err()).isEqualTo(run.json().get("methods").isEmpty() ? 3 : 0);
        double previous = 0;
        for (JsonNode method : run.json().get("methods")) {
            assertThat(method.get("steps").isNumber()).isTrue();
            assertThat(method.get("steps").asDouble()).isGreaterThanOrEqualTo(previous);
            previous = method.get("steps").asDouble();
        }
        run.json()
                .get("excluded")
                .forEach(claim -> assertThat(claim.get("unmet")).isNotEmpty());
        assertThat(plan(values).exit()).isEqualTo(run.exit());
    }

    @ParameterizedTest
    @CsvSource({
        "0 1 2 1 0.1, --theta must be in",
        "NaN 1 2 1 0.1, --theta must be in",
        "1 -1 2 1 0.1, --c must be positive",
        "1 0..1 2 1 0.1, --c must be positive",
        "1 1 3..2 1 0.1, a range must have its lower end first",
        "1 1 2 Infinity 0.1, --omega must be positive",
        "1 1 2 1 0, --epsilon must be positive",
        "1 3 2 1 0.1, G below c"
    })
    void refusesBadInput(String values, String message) {
        assertThat(plan(values).exit()).isEqualTo(2);
        assertThat(plan(values).err()).contains(message);
    }
}

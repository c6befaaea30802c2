package org.hebverify.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long-loops")
class AdversaryCommandsTest {
    @TempDir
    Path folder;

    private Cli heb(String words) {
        return Cli.run(Stream.concat(Stream.of(words.split(" ")), Stream.of("--json", "--out", folder.toString()))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--step sqrt(e1/k)/G --of hx-hStar --bound 1.5*G*sqrt(e1/k) --from 100 --steps 300",
                "--step sqrt(e1/k)/G --of gap --assume gap>=previous(gap) --bound 1.5*G*sqrt(e1/k) --from 100 --steps 300",
                "--step gap/gnorm^2 --of gap --bound 0.35*G*sqrt(e1) --from 51 --steps 51",
                "--step gap/gnorm^2 --of gap --bound G*sqrt(e1)/k^0.25 --steps 2000",
                "--step sqrt(omega/(2*sum(gnorm^2))) --of gap --bound 1.5*G*sqrt(omega/k)*(2+ln(k)) --steps 2000",
                "--step sqrt(omega/k)/G --of gap --bound 1.5*G*sqrt(omega/k) --steps 7",
                "--class strongly-convex --let mu=2*c --step 1/(mu*k) --bound 0.7*G^2/(mu^2*k) --from 100 --steps 500",
                "--let a=0.01..100 --step a/k --of gap --at average --bound 0.9*k*(e1/a+a*G^2)/2 --steps 50",
                // |x| on [−2, 2] goes from 1 to −2, beyond where the power c·x² is steeper than G.
                "--step 3 --theta 0.5 --assume c==0.5 --assume G==1 --assume e1==1 --bound 3.9 --steps 2",
                // Planes through the origin, each 0.4 times as steep as the one before, lead this run round to 1.5465.
                "--step gap/gnorm^2 --of moved --bound 1.5*sqrt(e1) --steps 8"
            })
    void aBoundThatRandomProblemsPassIsRefutedByCasesThatReplay(String flags) {
        Cli run = heb("try " + flags);
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(Exit.AGAINST);
        for (String file : List.of("worstCase", "smallestCase")) {
            assertThat(Cli.run("check", run.json().get(file).asText()).exit()).isEqualTo(Exit.AGAINST);
        }
    }

    /** The exact worst ratio of these steps is 1.7203/2 at k = 7, and the upper bound attains it. */
    @Test
    void aBoundUnderTheUpperBoundIsProvedForTheConstantsTried() {
        JsonNode result = heb("try --step sqrt(omega/k)/G --of gap --bound 2*G*sqrt(omega/k) --steps 7")
                .json();
        assertThat(result.get("upperRatio").asDouble()).isCloseTo(1.7203 / 2, within(1e-4));
        assertThat(result.get("attackedTo").asInt()).isEqualTo(7);
        assertThat(result.get("trend").isNull()).isTrue();
        assertThat(result.get("basis").asText())
                .isEqualTo("proved for every problem with the constants that were tried, up to k = 7");
    }

    /** The worst gap at this mean is 0.42113, by the semidefinite programme, and the upper bound is far above it. */
    @Test
    void aBoundBetweenTheTwoSidesIsOpen() {
        JsonNode result =
                heb("try --step sqrt(e1)/(G*k) --of gap --at average --bound G*sqrt(e1)/2 --from 11 --steps 11")
                        .json();
        assertThat(result.get("worstRatio").asDouble()).isBetween(0.98 * 0.84226, 0.8423);
        assertThat(result.get("basis").asText()).startsWith("open").contains("between 0.8");
    }

    /** Polyak's last gap stays at G·√e_1/2, so this ratio is k^(1/4)/12, which passes 1 at k = 20,736. */
    @ParameterizedTest
    @CsvSource({"200, 0, basis", "25000, 3, reason"})
    void aRatioThatIsStillGrowingIsReportedOrLeavesTheBoundUntested(int steps, int exit, String field) {
        Cli run =
                heb("try --step gap/gnorm^2 --of gap --bound 6*G*sqrt(e1)/k^0.25 --from 5 --effort 0 --steps " + steps);
        assertThat(run.exit()).as(run.out()).isEqualTo(exit);
        assertThat(run.json().get("trend").asDouble()).isCloseTo(0.25, within(0.01));
        assertThat(run.json().get("attackedTo").isNull()).isTrue();
        assertThat(run.json().get(field).asText()).containsPattern("it would pass 1 near k = (19|2\\d)000");
    }

    /** One stair of nine steps 1/3, restarted, has the classical worst gap 1/3. */
    @Test
    void worstTakesStairsThatRestart() {
        JsonNode result = heb("worst --step 1/3 --stairs 1 --length 9 --restart average --of gap --G 1 --e1 1")
                .json();
        assertThat(result.get("k").asInt()).isEqualTo(10);
        assertThat(result.get("attained").asDouble()).isBetween(0.98 / 3, 0.33334);
        assertThat(result.get("upper").isNull()).isTrue();
        assertThat(Cli.run("check", result.get("case").asText()).exit()).isEqualTo(Exit.EXPECTED);
    }

    @Test
    void worstKeepsToStronglyConvexFunctions() {
        JsonNode result = heb("worst --class strongly-convex --c 0.1 --step 5/k --steps 4 --G 1 --e1 1")
                .json();
        // The first step lands at −5 times the start's cut. Cuts of slope 1/2 leave room for the ball of radius 5/2.
        assertThat(result.get("attained").asDouble())
                .isBetween(1.5, result.get("upper").asDouble());
        Cli replay = Cli.run("check", result.get("case").asText());
        assertThat(replay.exit()).isEqualTo(Exit.EXPECTED);
        assertThat(replay.out()).contains("strongly convex");
    }

    /** A gap of 0 means a distance of 0. A gap that is 0 only to rounding does not. */
    @Test
    void anAssumptionThatOnlyRoundingMeetsRefutesNothing() {
        assertThat(heb("try --step gap/gnorm^2 --of ek --assume gap==0 --bound 0 --steps 4")
                        .exit())
                .isIn(Exit.EXPECTED, Exit.UNDECIDED);
    }
}

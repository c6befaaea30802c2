package org.hebverify.pinned;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hebverify.claim.Case;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Seeds;
import org.hebverify.internal.report.Cause;
import org.hebverify.internal.report.SuiteRun;
import org.hebverify.internal.report.VerdictTable;
import org.hebverify.internal.suite.adversary.AttackEffort;
import org.hebverify.internal.suite.casefile.StoredCases;
import org.hebverify.internal.suite.job.ClaimJob;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.job.Suite;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The guard on the statements: a bound or hypothesis that becomes looser or tighter departs from its pinned cases. */
@Tag("quick")
class PinnedTest {
    private static final String AGAIN =
            "if the change is meant, pin again: mvn test -Dtest=PinnedTest -Dheb.pin -Dheb.claim=";

    /** A new worst case replaces the stored one only if it is this much worse, so that the files stay put. */
    private static final double WORSE = 1.002;

    static List<String> ids() {
        return Catalogue.paper().claims().stream().map(SuiteClaim::id).toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ids")
    @DisabledIfSystemProperty(named = "heb.pin", matches = ".*")
    void keepsItsPinnedCases(String id) throws IOException {
        SuiteClaim claim = Catalogue.paper().claim(id);
        List<Pin> pins = PinFile.read(claim);
        assertThat(pins).as(id + " has no pinned cases; " + AGAIN + id).isNotEmpty();
        List<String> departures =
                pins.stream().flatMap(pin -> pin.departures(claim).stream()).toList();
        assertThat(departures)
                .withFailMessage(() ->
                        departures.size() + " of " + pins.size() + " pinned cases differ; " + advice(claim, pins) + "\n"
                                + String.join("\n", departures.subList(0, Math.min(3, departures.size()))))
                .isEmpty();
        assertThat(StoredCases.worst(claim).isPresent()).isEqualTo(hasWorst(claim));
    }

    /** Pinning has seen to this already, and it takes a dozen runs of each case. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("ids")
    @EnabledIfSystemProperty(named = "heb.deep", matches = "true")
    void noPinDependsOnTheLastBitsOfAStep(String id) throws IOException {
        SuiteClaim claim = Catalogue.paper().claim(id);
        assertThat(PinFile.read(claim))
                .allSatisfy(pin -> assertThat(pin.steady(claim)).contains(pin));
    }

    /** New pins would only record a fault of the code. */
    private static String advice(SuiteClaim claim, List<Pin> pins) {
        List<String> cause = Cause.of(
                pins.stream()
                        .filter(pin -> !pin.departures(claim).isEmpty())
                        .map(pin -> pin.suspect(claim))
                        .toList(),
                Runner.REFERENCE);
        return cause.isEmpty() ? AGAIN + claim.id() : "mend the code. " + String.join(" ", cause);
    }

    /** An erratum is found by search, and a tolerance has no worst case. */
    private static boolean hasWorst(SuiteClaim claim) {
        return claim.expectedToHold() && !claim.isTolerance();
    }

    @Test
    @DisabledIfSystemProperty(named = "heb.pin", matches = ".*")
    void everyFileBelongsToAClaim() {
        assertThat(PinFile.FOLDER.toFile().list())
                .containsExactlyInAnyOrderElementsOf(
                        ids().stream().map(id -> id + ".jsonl").toList());
    }

    @Test
    @EnabledIfSystemProperty(named = "heb.pin", matches = ".*")
    void pinAgain() throws IOException {
        for (SuiteClaim claim : Catalogue.paper()
                .select(List.of(System.getProperty("heb.claim", "").split(",")))) {
            Pinner pinner = new Pinner(claim);
            List<Pin> pins = new ArrayList<>();
            if (hasWorst(claim)) {
                pins.add(pinner.worst(worst(claim)));
            }
            pins.addAll(pinner.others());
            PinFile.write(claim, pins);
        }
        List<ClaimJob> jobs = new ArrayList<>();
        for (SuiteClaim claim : Catalogue.paper().claims()) {
            jobs.add(ClaimJob.of(claim, Seeds.DEFAULT, ClaimJob.DEFAULT_CASES).searching(stored(claim)));
        }
        SuiteRun run = new SuiteRun(
                Seeds.DEFAULT,
                ClaimJob.DEFAULT_CASES,
                Suite.run(jobs, Runtime.getRuntime().availableProcessors(), AttackEffort.USUAL, outcome -> {}),
                null,
                Catalogue.paper());
        Files.writeString(Path.of("reports/conformance.md"), VerdictTable.markdown(run));
        assertThat(run.unexpected()).isEmpty();
    }

    /** From the file, since the copy on the class path is as old as the build. */
    private static Optional<Case> stored(SuiteClaim claim) throws IOException {
        try {
            return PinFile.read(claim).stream()
                    .filter(pin -> pin.name().equals(Pin.WORST))
                    .map(pin -> Pin.Replayed.of(claim, pin.base(), -1).testCase())
                    .findFirst();
        } catch (BadInput e) {
            // The claim's parameters have changed.
            return Optional.empty();
        }
    }

    /** The stored worst case, unless a long search finds a worse one. */
    private static Case worst(SuiteClaim claim) throws IOException {
        ClaimJob job = ClaimJob.of(
                claim, Seeds.parse("-Dheb.seed", System.getProperty("heb.seed", "1")), ClaimJob.DEFAULT_CASES);
        ClaimResult outcome = job.searching(Optional.empty()).run();
        assertThat(outcome.asExpected())
                .as(outcome.describe(job.effort().seed()))
                .isTrue();
        return stored(claim)
                .filter(testCase -> job.judge().judge(testCase).ratio() * WORSE
                        >= outcome.worst().score())
                .orElse(outcome.worst().testCase());
    }
}

package org.hebverify.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Problem;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.suite.casefile.StoredCases;
import org.hebverify.internal.suite.job.ClaimResult;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.Counts;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;
import org.hebverify.problem.Lad;
import org.hebverify.problem.WholeSpace;
import org.hebverify.solver.Observer;
import org.hebverify.solver.Schedule;
import org.hebverify.solver.Solver;
import org.hebverify.solver.StepRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CauseTest {
    private static final Runner UPHILL = new Runner() {
        @Override
        public double[] run(StepRule rule, Schedule schedule, double[] start, Observer observer) {
            return Solver.run((x, alpha) -> rule.step(x, -alpha), schedule, start, observer);
        }
    };

    @TempDir
    Path folder;

    /** The stored worst case; a method's comparison has none, and takes that of its theorem. */
    private static Case stored(String id) {
        return StoredCases.worst(Catalogue.paper().claim(id.replace("method.fixed", "fixed.bounded")))
                .orElseThrow();
    }

    private static List<String> cause(String id, Runner solver) {
        return Cause.of(List.of(new Cause.Suspect(Catalogue.paper().claim(id), stored(id), true)), solver);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed.bounded", "stairs.accuracy"})
    void aBrokenProofBlamesTheCodeAndShowsTheStep(String id) {
        List<String> cause = cause(id, UPHILL);
        assertThat(cause.get(0)).isEqualTo("The code is wrong: it violates " + id + ", which Coq has proved.");
        assertThat(cause.get(1)).contains("left the paper's method", "k = 2", "the solver went to");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed.bounded", "relaxed.transfer", "proximal.transfer"})
    void aSolverThatFollowsTheMethodIsNotBlamed(String id) {
        assertThat(cause(id, Runner.REFERENCE).get(1)).startsWith("No plain step");
    }

    @Test
    void aBrokenMethodAloneShowsItsStep() {
        assertThat(cause("method.fixed", UPHILL))
                .singleElement()
                .asString()
                .contains("method.fixed", "the solver went to");
    }

    @Test
    void theTableAndThePageStartWithIt() {
        SuiteClaim claim = Catalogue.paper().claim("fixed.bounded");
        Problem line = Certifier.certify(new Lad(new double[][] {{1}}, new double[1]), new WholeSpace());
        JudgedCase found = JudgedCase.of(
                new Judge(claim, UPHILL, Work.CHECKED),
                new Case(line, new double[] {1}).with("alpha", 0.1).with("steps", 1));
        ClaimResult result = new ClaimResult(claim, "", new Counts(), 0, found, false, found);
        SuiteRun run = new SuiteRun(1, 20, List.of(result), null, Catalogue.paper());
        assertThat(VerdictTable.text(run, folder)).startsWith("The code is wrong");
        String page = Page.html(run, folder, "", "");
        assertThat(page.indexOf("The code is wrong")).isBetween(0, page.indexOf("1 verdict is not as expected"));
    }

    @Test
    void aClaimWithoutAProofIsNotBlamedOnTheCode() throws IOException {
        Path page = Files.writeString(
                folder.resolve("mine.md"),
                "```yaml claim\nid: fixed.bounded\ntheta: 0..1\nstep: 1/G\nbound: e1/2\n```\n");
        SuiteClaim mine = Catalogue.at(page).claim("fixed.bounded");
        Case testCase = stored("fixed.bounded");
        assertThat(Cause.of(List.of(new Cause.Suspect(mine, testCase, true)), UPHILL))
                .isEmpty();
    }
}

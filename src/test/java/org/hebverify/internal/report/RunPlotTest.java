package org.hebverify.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.claim.Runner;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Catalogue;
import org.hebverify.problem.Box;
import org.hebverify.problem.Constants;
import org.hebverify.problem.Power;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class RunPlotTest {
    /** |x| on [−1, 1], from 1. */
    private static final Case ABS = new Case(
            Certifier.certify(new Power(1, 1, new double[1], 0), new Box(new double[] {-1}, new double[] {1})),
            new double[] {1});

    private static final Case STAIRS =
            ABS.with(new Constants(0.5, 1, 1)).with("beta", 4).with("omega", 1).with("epsilon", 0.02);

    private static Check worst(String id, Case testCase) {
        return new Judge(Catalogue.paper().claim(id), Runner.REFERENCE, 1e9)
                .judge(testCase)
                .worst();
    }

    private static Document plot(String id, Case testCase) {
        return Jsoup.parse(RunPlot.html(Catalogue.paper().claim(id), testCase, worst(id, testCase)));
    }

    @Test
    void thinningKeepsEverySpike() {
        Trace trace = new Trace();
        for (int k = 1; k <= 1_000_000; k++) {
            trace.accept(new Check(k, k == 777 || k == 654_321 ? 0.9 : 0.1, 1, 0));
        }
        assertThat(trace.kept()).hasSizeLessThan(1200).map(Check::k).isSorted().contains(1L, 2L, 777L, 654_321L);
    }

    @Test
    void aShortRunIsPairsOfBars() {
        // x_2 = 1/2, and the bound is max(1, 1/16 + 1/4).
        Document plot = plot("fixed.bounded", ABS.with("alpha", 0.5).with("steps", 1));
        assertThat(plot.select(".number").eachText()).containsExactly("1", "1", "0.25", "1");
        assertThat(plot.select("rect").eachAttr("width")).containsExactly("100.0%", "100.0%", "25.0%", "100.0%");
    }

    @Test
    void aLongRunIsTwoCurvesAndADot() {
        Document plot = plot("fixed.bounded", ABS.with("alpha", 0.3).with("steps", 20_000));
        assertThat(plot.select("path.series")).hasSize(2);
        assertThat(plot.select("path.dots")).hasSize(1);
        assertThat(plot.html().length()).isLessThan(20_000);
    }

    @Test
    void errorsOfZeroAreSaidToBeLeftOut() {
        assertThat(plot("fixed.bounded", ABS.with("alpha", 0.125).with("steps", 20))
                        .select("figcaption")
                        .text())
                .contains("Values of 0");
    }

    @Test
    void boundsAtTheEndsOfStairsStandOverTheWholeRun() {
        // Three stairs of ⌈4·2·ln 8⌉ = 17 steps.
        Replay replay =
                new Replay(Catalogue.paper().claim("stairs.accuracy"), STAIRS, worst("stairs.accuracy", STAIRS));
        assertThat(replay.checks().kept()).map(Check::k).containsExactly(18L, 35L, 52L);
        assertThat(replay.errors()).hasSize(52);
        Document plot = plot("stairs.accuracy", STAIRS);
        assertThat(plot.select("path.dots[stroke=#d55e00]").attr("d")).matches("(M[^M]+){3}");
        assertThat(plot.select("figcaption").text()).contains("applies only where it is drawn");
    }

    @Test
    void unlikeInequalitiesAndTolerancesAreShownAsRatios() {
        assertThat(plot("certificate", ABS.with("points", 20).with("seed", 1)).text())
                .contains("observed/bound", "limit");
        assertThat(plot("method.ds-sg", STAIRS).text()).contains("observed/bound", "limit");
    }

    @Test
    void anotherSolversRunIsNotPassedOffAsOurs() {
        Case testCase = ABS.with("alpha", 0.3).with("steps", 100);
        Document plot =
                Jsoup.parse(RunPlot.html(Catalogue.paper().claim("fixed.bounded"), testCase, new Check(7, 3, 1, 0)));
        assertThat(plot.select("path")).isEmpty();
        assertThat(plot.select(".number").eachText()).containsExactly("3", "1");
    }
}

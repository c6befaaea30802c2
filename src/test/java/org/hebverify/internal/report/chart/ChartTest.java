package org.hebverify.internal.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hebverify.internal.base.BadInput;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class ChartTest {
    private static String draw(Axis y, double... values) {
        double[] x = IntStream.range(0, values.length).asDoubleStream().toArray();
        return new Chart("title", Axis.linear("x"), y, List.of(new Series("line", 0, x, values))).svg(400, 300);
    }

    private static double[] coordinates(String svg, String kind) {
        String data = Jsoup.parse(svg).select("path." + kind).attr("d").replace("h0", "");
        return List.of(data.substring(1).split("[ML ]")).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static void parseAsXml(String svg) throws Exception {
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }

    @Test
    void aPointLiesLevelWithTheTickOfItsValue() {
        String svg = draw(Axis.log("y"), 1, 0.01, 0.001);
        double[] path = coordinates(svg, "series");
        Document page = Jsoup.parse(svg);
        List<String> levels = page.select("text[text-anchor=end]").eachAttr("y");
        assertThat(page.select("tspan").eachText()).containsExactly("−3", "−2", "−1", "0");
        // A label's baseline is 4 pixels under its grid line.
        assertThat(levels).map(y -> Double.parseDouble(y) - 4).containsSubsequence(path[5], path[3], path[1]);
        assertThat(path[1]).isLessThan(path[3]);
        assertThat(page.select("text").eachText()).contains("0", "0.5", "2");
        assertThat(page.select("text:matchesOwn(^1$)").attr("x")).matches(x -> Double.parseDouble(x) == path[2]);
    }

    @Test
    void aLineBreaksWhereItCannotBeShownAndALonePointIsADot() {
        String svg = draw(Axis.log("y"), 1, 2, 0, 3, Double.NaN, 4, 5, Double.POSITIVE_INFINITY);
        assertThat(Jsoup.parse(svg).select("path.series").attr("d")).matches("(M[\\d. ]+L[\\d. ]+){2}");
        assertThat(coordinates(svg, "dots")).hasSize(2);
    }

    @Test
    void aLongSeriesIsThinnedButKeepsItsSpike() {
        double[] y = new double[100_000];
        y[54_321] = 1;
        String svg = draw(Axis.linear("y"), y);
        assertThat(svg.length()).isLessThan(20_000);
        assertThat(coordinates(svg, "series")).contains(coordinates(draw(Axis.linear("y"), 0, 1), "series")[3]);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "5, 5",
        "-3, -3",
        "1, 1.0000000000000002",
        "-1.7e308, 1.7e308",
        "4.9e-324, 1e-323",
        "4.9e-324, 1e308",
        "-7, 0.2",
        "1e6, 1000000.1"
    })
    void everyRangeStaysInsideThePicture(double a, double b) throws Exception {
        for (Axis axis : a > 0 ? List.of(Axis.linear("y"), Axis.log("y")) : List.of(Axis.linear("y"))) {
            String svg = draw(axis, a, b);
            parseAsXml(svg);
            double[] path = coordinates(svg, "series");
            assertThat(DoubleStream.of(path[1], path[3])).allMatch(y -> y >= 30 && y <= 260);
            assertThat(path[0]).isLessThan(path[2]);
            assertThat(Jsoup.parse(svg).select("text[text-anchor=end]").eachText())
                    .hasSizeBetween(2, 9)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aSmallLogarithmicAxisHasTwoTicks() {
        Series line = new Series("", 0, new double[] {1, 2}, new double[] {10, 4e7});
        String svg = new Chart("", Axis.linear("k"), Axis.log("e"), List.of(line)).svg(240, 160);
        assertThat(Jsoup.parse(svg).select("tspan").eachText()).containsExactly("0", "5");
    }

    @Test
    void aChartWithNothingToShowHasAxes() throws Exception {
        String svg = new Chart("", Axis.log("k"), Axis.linear("e"), List.of()).svg(240, 160);
        parseAsXml(svg);
        assertThat(Jsoup.parse(svg).select("text").eachText()).contains("k", "e");
    }

    @Test
    void markupStaysTextAndNothingIsSharedWithThePage() throws Exception {
        String text = "</svg><b a='\"'>&amp;";
        Series line = new Series(text, 9, new double[] {1, 2}, new double[] {1, 2});
        String svg = new Chart(text, Axis.linear(text), Axis.linear("\0\n\ud800\uffff"), List.of(line)).svg(400, 300);
        parseAsXml(svg);
        Document page = Jsoup.parse(svg + svg);
        assertThat(page.select("body > svg")).hasSize(2);
        assertThat(page.select("b, style, [id]")).isEmpty();
        assertThat(page.select("text").eachText()).filteredOn(text::equals).hasSize(6);
    }

    @Test
    void aLongTitleIsCutShortAndKeptWholeForScreenReaders() {
        String title = "word ".repeat(40).trim();
        Document page = Jsoup.parse(new Chart(title, Axis.linear("x"), Axis.linear("y"), List.of()).svg(400, 300));
        assertThat(page.select("svg > title").text()).isEqualTo(title);
        assertThat(page.selectFirst("text").text()).endsWith("…").hasSizeLessThan(50);
    }

    @Test
    void refusesASeriesOfUnequalLengthsAndAPictureTooSmall() {
        assertThatThrownBy(() -> new Series("", 0, new double[1], new double[2]))
                .isInstanceOf(BadInput.class);
        Chart chart = new Chart("", Axis.log("k"), Axis.log("e"), List.of());
        assertThatThrownBy(() -> chart.svg(100, 300)).hasMessageContaining("width");
        assertThatThrownBy(() -> chart.svg(300, 100)).hasMessageContaining("height");
    }
}

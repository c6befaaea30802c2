package org.hebverify.internal.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hebverify.claim.Check;
import org.hebverify.claim.Claim;
import org.hebverify.claim.Runner;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.claims.StepForStep;
import org.hebverify.internal.plot.Axis;
import org.hebverify.internal.plot.Chart;
import org.hebverify.internal.plot.Series;
import org.hebverify.internal.verify.Judge;
import org.hebverify.internal.verify.Tried;

/** A picture of one case against its bound: curves for a run, and a pair of bars for each of a few checks. */
final class RunPlot {
    private static final int MOST_BARS = 4;
    private static final int WIDTH = 440;
    private static final int HEIGHT = 230;

    /** Observed values further than this below the least bound would squeeze the rest of a logarithmic axis flat. */
    private static final double DEPTH = 1e-8;

    private RunPlot() {}

    /** The HTML of a figure, for a case that has a worst check. */
    static String html(Claim claim, Tried tried) {
        Check worst = Objects.requireNonNull(tried.judgement().worst());
        Trace trace = new Trace();
        Check again = new Judge(claim, Runner.REFERENCE, Double.POSITIVE_INFINITY)
                .judge(tried.c(), trace)
                .worst();
        // The verdict may be on another solver, whose run we cannot repeat.
        if (again == null || again.k() != worst.k() || again.observed() != worst.observed()) {
            return bars(List.of(worst));
        }
        List<Check> checks = trace.kept();
        if (checks.size() <= MOST_BARS) {
            return bars(trace.severalAtOnce() ? List.of(worst) : checks);
        }
        Axis k = new Axis(
                claim.numbersIterates() ? "iterate k" : "check k",
                checks.get(checks.size() - 1).k() > 100 * checks.get(0).k());
        boolean ratios = trace.severalAtOnce() || claim instanceof StepForStep;
        return ratios ? ratios(checks, worst, k) : sides(checks, worst, k);
    }

    private static String ratios(List<Check> checks, Check worst, Axis k) {
        List<Series> series = List.of(
                dot(worst, Check::ratio),
                series("observed/bound", 0, checks, Trace::nearness),
                series("limit", 1, checks, check -> 1));
        return figure(new Chart("", k, Axis.linear("observed/bound"), series), "");
    }

    private static String sides(List<Check> checks, Check worst, Axis k) {
        double floor = DEPTH
                * checks.stream()
                        .mapToDouble(Check::bound)
                        .filter(bound -> bound > 0)
                        .min()
                        .orElse(0);
        DoubleSummaryStatistics range = checks.stream()
                .flatMapToDouble(check -> DoubleStream.of(check.observed(), check.bound()))
                .filter(value -> value > floor && Double.isFinite(value))
                .summaryStatistics();
        boolean logarithmic = range.getMax() > 30 * range.getMin();
        double least = logarithmic ? Math.min(floor, worst.observed() / 2) : Double.NEGATIVE_INFINITY;
        List<Series> series = List.of(
                dot(worst, Check::observed),
                series("bound", 1, checks, Check::bound),
                series("observed", 0, checks, check -> check.observed() > least ? check.observed() : Double.NaN));
        boolean gaps = checks.stream().anyMatch(check -> check.observed() <= least);
        return figure(
                new Chart("", k, new Axis("value", logarithmic), series),
                gaps ? " Values of 0, or far below the bound, are left out." : "");
    }

    /** It has no name, because in the legend it would look like a line. */
    private static Series dot(Check check, ToDoubleFunction<Check> value) {
        return series("", 3, List.of(check), value);
    }

    private static Series series(String name, int style, List<Check> checks, ToDoubleFunction<Check> value) {
        return new Series(
                name,
                style,
                checks.stream().mapToDouble(check -> (double) check.k()).toArray(),
                checks.stream().mapToDouble(value).toArray());
    }

    private static String figure(Chart chart, String remark) {
        return "<figure class=\"plot\">"
                + chart.svg(WIDTH, HEIGHT).replace("<title></title>", "<title>The run against its bound</title>")
                + "<figcaption>The marked point is the worst check." + remark + "</figcaption></figure>";
    }

    private static String bars(List<Check> checks) {
        double longest = checks.stream()
                .flatMapToDouble(check -> DoubleStream.of(check.observed(), check.bound()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        List<Map<String, Object>> pairs = checks.stream()
                .map(check -> Map.<String, Object>of(
                        "k",
                        checks.size() == 1 ? "" : "k = " + check.k(),
                        "sides",
                        List.of(bar("observed", check.observed(), longest), bar("bound", check.bound(), longest))))
                .toList();
        return Resources.fill("bars", Map.of("pairs", pairs));
    }

    private static Map<String, String> bar(String name, double value, double longest) {
        return Map.of("name", name, "value", Numbers.brief(value), "percent", percent(value / longest));
    }

    /** A length from 0 to 100, whatever the fraction. */
    static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.1f", fraction > 0 ? 100 * Math.min(1, fraction) : 0);
    }
}

package org.hebverify.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hebverify.claim.Case;
import org.hebverify.claim.Check;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.report.chart.Axis;
import org.hebverify.internal.report.chart.Chart;
import org.hebverify.internal.report.chart.Series;
import org.hebverify.internal.suite.job.RatioCurve;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;

/** A picture of one case against its bound: curves for a run, and a pair of bars for each of a few checks. */
final class RunPlot {
    private static final int MOST_BARS = 4;
    private static final int WIDTH = 440;
    private static final int HEIGHT = 230;

    /** Observed values further than this below the least bound would squeeze the rest of a logarithmic axis flat. */
    private static final double DEPTH = 1e-8;

    private RunPlot() {}

    /** The HTML of a figure, for a case and its worst check. */
    static String html(SuiteClaim claim, Case testCase, Check recorded) {
        Replay replay = new Replay(claim, testCase, recorded);
        Check worst = replay.worst();
        if (worst == null) {
            return bars(List.of(recorded));
        }
        List<Check> checks = replay.checks().kept();
        boolean mixed = replay.checks().severalAtOnce();
        if (replay.errors().size() > MOST_BARS) {
            boolean apart = replay.endsOfStages() || checks.size() <= MOST_BARS;
            return sides(replay.errors(), checks, apart, worst, "iterate k", "error");
        }
        if (checks.size() <= MOST_BARS) {
            return bars(mixed || replay.endsOfStages() ? List.of(recorded) : checks);
        }
        String k = claim.checkNoun(testCase) + " k";
        return mixed || claim.isTolerance()
                ? ratios(checks, worst, k)
                : sides(checks, checks, false, worst, k, "value");
    }

    /** The HTML of a figure of the worst observed/bound against k, with a line for each kind of function; empty without two points. */
    static String ratiosAgainstK(List<RatioCurve> curves) {
        List<Series> series = new ArrayList<>();
        for (RatioCurve curve : curves) {
            series.add(new Series(
                    curve.function(),
                    2 * series.size(),
                    curve.ratios().keySet().stream().mapToDouble(k -> k).toArray(),
                    curve.ratios().values().stream().mapToDouble(ratio -> ratio).toArray()));
        }
        double[] ks = series.stream()
                .flatMapToDouble(line -> Arrays.stream(line.x()))
                .distinct()
                .sorted()
                .toArray();
        if (ks.length < 2) {
            return "";
        }
        series.add(new Series("limit", 1, ks, Vectors.filled(ks.length, 1)));
        return "<figure class=\"plot ratios\">"
                + new Chart("", Axis.log("k"), Axis.log("worst observed/bound"), series)
                        .svg(WIDTH, HEIGHT)
                        .replace("<title></title>", "<title>The worst ratio against k</title>")
                + "<figcaption>Each point has a function of its own, aimed at that k.</figcaption></figure>";
    }

    private static Axis across(String label, List<Check> checks) {
        return new Axis(
                label, checks.get(checks.size() - 1).k() > 200 * checks.get(0).k());
    }

    private static String ratios(List<Check> checks, Check worst, String k) {
        List<Series> series = List.of(
                dot(worst, Check::ratio),
                series("observed/bound", 0, checks, Trace::nearness),
                series("limit", 1, checks, check -> 1),
                // Keeps 0 on the axis.
                series("", 7, checks, check -> 0));
        return figure(new Chart("", across(k, checks), Axis.linear("observed/bound"), series), "");
    }

    private static String sides(List<Check> run, List<Check> bounds, boolean apart, Check worst, String k, String y) {
        double floor = DEPTH
                * bounds.stream()
                        .mapToDouble(Check::bound)
                        .filter(bound -> bound > 0)
                        .min()
                        .orElse(0);
        DoubleSummaryStatistics range = DoubleStream.concat(
                        run.stream().mapToDouble(Check::observed),
                        bounds.stream().mapToDouble(Check::bound))
                .filter(value -> value > floor && Double.isFinite(value))
                .summaryStatistics();
        boolean logarithmic = range.getMax() > 30 * range.getMin();
        double least = logarithmic ? Math.min(floor, worst.observed() / 2) : Double.NEGATIVE_INFINITY;
        // A point that cannot be drawn breaks a line into dots.
        List<Check> drawn = bounds.stream()
                .flatMap(check -> apart ? Stream.of(check, new Check(check.k(), 0, Double.NaN, 0)) : Stream.of(check))
                .toList();
        List<Series> series = List.of(
                series("bound", 1, drawn, Check::bound),
                dot(worst, Check::observed),
                series("observed", 0, run, check -> check.observed() > least ? check.observed() : Double.NaN));
        boolean gaps = run.stream().anyMatch(check -> check.observed() <= least);
        return figure(
                new Chart("", across(k, run), new Axis(y, logarithmic), series),
                (apart || bounds.get(0).k() > run.get(0).k() ? " The bound applies only where it is drawn." : "")
                        + (gaps ? " Values of 0, or far below the bound, are left out." : ""));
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
                + "<figcaption>The large dot is the worst check." + remark + "</figcaption></figure>";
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

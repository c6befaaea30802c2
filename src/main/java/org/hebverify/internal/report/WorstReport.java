package org.hebverify.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Shell;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.io.Json;
import org.hebverify.internal.io.Output;
import org.hebverify.internal.report.chart.Axis;
import org.hebverify.internal.report.chart.Chart;
import org.hebverify.internal.report.chart.Series;
import org.hebverify.internal.suite.casefile.CaseFile;
import org.hebverify.internal.suite.job.WorstCase;
import org.hebverify.internal.suite.job.WorstCase.Bracket;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.theorems.catalogue.Conjecture;
import org.hebverify.internal.theorems.catalogue.FormulaClaim;
import org.hebverify.internal.theorems.page.Key;

/** What {@code heb worst} prints, and the files that it leaves in {@code folder}. The last row is the answer. */
public record WorstReport(FormulaClaim measured, List<Bracket> rows, Path folder) {
    private static final String CASE = "worst.json";
    private static final String PLOT = "worst.svg";
    private static final String TABLE = "worst.csv";
    public static final List<String> FILES = List.of(CASE, PLOT, TABLE);

    private Bracket last() {
        return rows.get(rows.size() - 1);
    }

    private String path(String name) {
        return folder.resolve(name).toAbsolutePath().normalize().toString();
    }

    private String step() {
        return "alpha_k = " + measured.statement().block().text(Key.STEP);
    }

    public void write(Consumer<String> note) {
        Map<String, String> files = new LinkedHashMap<>();
        Case run = last().run();
        if (run != null) {
            files.put(CASE, new CaseFile(Conjecture.withBound(measured, roundBound()), run).text());
        }
        List<Series> lines =
                List.of(series("attained", 0, Bracket::attained), series("upper bound", 1, Bracket::upper));
        Axis error = Axis.log(measured.statement().observedInWords());
        files.put(PLOT, new Chart("Worst case of " + step(), Axis.log("k"), error, lines).svg(720, 440));
        files.put(
                TABLE,
                rows.stream()
                        .map(row -> row.k() + "," + cell(row.attained()) + "," + cell(row.upper()) + "\n")
                        .collect(Collectors.joining("", "k,attained,upper\n", "")));
        Output.write(folder, files, FILES, note);
    }

    /** A case file needs a bound. This one is clear of the rounding of the run, so the check passes. */
    private double roundBound() {
        // A run in stairs is checked at the end of each, where its error may be far larger than at the last.
        double observed = !measured.statement().isStaged()
                ? last().attained()
                : new Judge(measured, Work.CHECKED)
                        .judge(Objects.requireNonNull(last().run()))
                        .ratio();
        double above = 1.01 * (last().upper() >= observed ? last().upper() : observed);
        return above > 0 && Double.isFinite(above)
                ? Numbers.decimal(above)
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue()
                : 1;
    }

    private Series series(String name, int style, ToDoubleFunction<Bracket> side) {
        return new Series(
                name,
                style,
                rows.stream().mapToDouble(Bracket::k).toArray(),
                rows.stream().mapToDouble(side).toArray());
    }

    private static String cell(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : "";
    }

    private String note() {
        return Double.isNaN(last().attained())
                ? "none of our functions could be run with these constants and steps"
                : "worked out for a resisting function that is too large to replay, or whose run rounding would spoil";
    }

    public String json() {
        ObjectNode root = Json.object().put("k", last().k());
        root.set("attained", Json.number(last().attained()));
        root.put("case", last().run() == null ? null : path(CASE));
        root.set("upper", Json.number(last().upper()));
        root.set("rate", Json.number(WorstCase.rate(rows)));
        if (last().run() == null) {
            root.put("note", note());
        }
        return Json.text(root.put("plot", path(PLOT)).put("table", path(TABLE)));
    }

    public String text() {
        Bracket last = last();
        Case run = last.run();
        List<String> lines = new ArrayList<>();
        lines.add("worst case: " + measured.statement().observedInWords() + " at k = " + last.k() + ", with " + step());
        lines.add("attained:   " + (Double.isNaN(last.attained()) ? "" : Numbers.brief(last.attained()) + ", ")
                + (run == null
                        ? note()
                        : "on " + run.problem().family() + " in dimension " + run.start().length
                                + "\n            heb check " + Shell.quote(path(CASE))));
        double share = last.attained() / last.upper();
        lines.add("upper:      "
                + (Double.isFinite(last.upper())
                        ? Numbers.brief(last.upper()) + ", which no problem exceeds"
                        : Double.isNaN(last.upper())
                                ? "no bound is known for formulas that depend on the iterate or on hStar, nor for restarts, so the worst case may be far higher"
                                : "beyond the range of doubles")
                + (share >= 0 ? "; " + Numbers.digits(100 * share, 4) + "% of it is attained" : ""));
        double rate = WorstCase.rate(rows);
        if (Double.isFinite(rate)) {
            lines.add("rate:       k^" + Numbers.digits(rate, 3) + ", fitted over the last decade of k");
        }
        lines.add("plot:       " + path(PLOT) + ", from " + TABLE);
        return String.join("\n", lines) + "\n";
    }
}

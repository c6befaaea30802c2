package org.hebverify.internal.tool.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.hebverify.internal.report.chart.Axis;
import org.hebverify.internal.report.chart.Chart;
import org.hebverify.internal.report.chart.Series;

/**
 * One figure of the paper, redrawn, with the findings that rest on it.
 *
 * @param number from 1 to 6, in the paper's order
 */
public record Figure(int number, String subject, Kind kind, List<ErrorCurve> runs, List<Finding> findings) {
    private static final String EVALUATIONS = "subgradient evaluations";

    /** Double.toString gives other digits from JDK 19 on; 17 digits of the exact value are the same everywhere. */
    private static final MathContext DIGITS = new MathContext(17);

    enum Kind {
        /** d² on two logarithmic axes, where a power law is straight. */
        RATE,
        /** d² against a linear count, where linear convergence is straight. */
        DISTANCE,
        /** The best gap on two logarithmic axes, which show both the first steps and the last. */
        GAP
    }

    String title() {
        return "Figure " + number + ". " + subject;
    }

    String svg() {
        double longest = runs.stream().mapToDouble(ErrorCurve::length).max().orElseThrow();
        return new Chart(
                        title(),
                        new Axis(EVALUATIONS, kind != Kind.DISTANCE),
                        Axis.log(kind == Kind.GAP ? "best h − h* so far" : "squared distance to the solution"),
                        runs.stream().map(run -> series(run, longest)).toList())
                .svg(720, 440);
    }

    String csv() {
        StringBuilder text = new StringBuilder("method,evaluations,value\n");
        for (ErrorCurve run : runs) {
            for (int i = 0; i < run.errors().length; i++) {
                String value = new BigDecimal(run.errors()[i]).round(DIGITS).toString();
                text.append(run.method().id() + "," + (long) run.evaluations()[i] + "," + value.replace('E', 'e'));
                text.append('\n');
            }
        }
        return text.toString();
    }

    /** A method that runs out of steps keeps its best gap. Drawing that level on makes a stall visible. */
    private Series series(ErrorCurve run, double longest) {
        TunedMethod method = run.method();
        if (kind != Kind.GAP || run.length() == longest || run.last() <= ErrorCurve.GAP_FLOOR) {
            return new Series(method.label(), method.style(), run.evaluations(), run.errors());
        }
        int n = run.errors().length;
        double[] x = Arrays.copyOf(run.evaluations(), n + 1);
        double[] y = Arrays.copyOf(run.errors(), n + 1);
        x[n] = longest;
        y[n] = run.last();
        return new Series(method.label() + ", ends at " + (long) run.length(), method.style(), x, y);
    }
}

package org.hebverify.internal.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hebverify.internal.base.Require;

/** A line chart with a title above and a legend below. An empty title or series name is left out. */
public record Chart(String title, Axis x, Axis y, List<Series> series) {
    private static final int MARGIN = 10;
    private static final int ROW = 19;
    private static final int SWATCH = 34;
    private static final String MIDDLE = "text-anchor=\"middle\"";

    /** The plotting area in pixels, and what it spans. */
    private record Frame(double left, double top, double right, double bottom, Scale across, Scale up) {
        double x(double fraction) {
            return left + fraction * (right - left);
        }

        double y(double fraction) {
            return bottom + fraction * (top - bottom);
        }
    }

    /**
     * One {@code svg} element, fit both for a file and for inlining in HTML. The same chart always gives the same text.
     *
     * @param width in pixels, at least 240
     * @param height in pixels, at least 160; the legend's rows are added to it
     */
    public String svg(int width, int height) {
        Require.that(width >= 240, "width", "at least 240", width);
        Require.that(height >= 160, "height", "at least 160", height);
        Frame frame = frame(width, height);
        List<Series> named = series.stream().filter(s -> !s.name().isEmpty()).toList();
        double room = width - 2 * MARGIN;
        double widest =
                named.stream().mapToDouble(s -> Svg.width(s.name())).max().orElse(0);
        double entry = Math.min(room, SWATCH + widest + 2 * MARGIN);
        int rows = (int) Math.ceil(named.size() / Math.floor(room / entry));
        int columns = (int) Math.ceil(named.size() / Math.max(1.0, rows));

        Svg svg = new Svg(width, height + rows * ROW + MARGIN / 2, title);
        svg.text(width / 2.0, ROW, MIDDLE + " font-weight=\"bold\"", Svg.fit(title, room / 1.08));
        drawAxes(svg, frame);
        // The first series is drawn last, on top.
        for (int i = series.size() - 1; i >= 0; i--) {
            drawLine(svg, frame, series.get(i));
        }
        double indent = (width - columns * entry) / 2;
        for (int i = 0; i < named.size(); i++) {
            int row = i / columns;
            double left = indent + (i % columns) * entry;
            double middle = height + (row + 0.5) * ROW;
            svg.path(
                    "M" + Svg.point(left, middle) + "h" + (SWATCH - 6),
                    named.get(i).stroke(2));
            svg.text(
                    left + SWATCH,
                    middle + 4,
                    "text-anchor=\"start\"",
                    Svg.fit(named.get(i).name(), entry - SWATCH));
        }
        return svg.close();
    }

    private Frame frame(int width, int height) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (Series line : series) {
            for (int i = 0; i < line.x().length; i++) {
                if (shows(line, i)) {
                    xs.accept(line.x()[i]);
                    ys.accept(line.y()[i]);
                }
            }
        }
        int top = title.isEmpty() ? MARGIN + 4 : MARGIN + ROW + 4;
        int bottom = height - 2 * ROW - 6;
        Scale up = Scale.fit(y, ys, Math.max(3, (bottom - top) / 36));
        double left = ROW + MARGIN + 4 + labelWidth(up);
        Scale across = Scale.fit(x, xs, Math.max(3, (int) (width - left) / 75));
        return new Frame(left, top, width - MARGIN - labelWidth(across) / 2, bottom, across, up);
    }

    private static double labelWidth(Scale scale) {
        return scale.ticks().stream()
                .mapToDouble(tick -> Svg.width(tick.label() + tick.exponent()))
                .max()
                .orElse(0);
    }

    private boolean shows(Series line, int i) {
        return x.shows(line.x()[i]) && y.shows(line.y()[i]);
    }

    private void drawAxes(Svg svg, Frame frame) {
        StringBuilder grid = new StringBuilder();
        for (Scale.Tick tick : frame.across.ticks()) {
            double at = frame.x(tick.fraction());
            grid.append("M" + Svg.point(at, frame.top) + "L" + Svg.point(at, frame.bottom));
            svg.text(at, frame.bottom + ROW, MIDDLE, tick.label(), tick.exponent());
        }
        for (Scale.Tick tick : frame.up.ticks()) {
            double at = frame.y(tick.fraction());
            grid.append("M" + Svg.point(frame.left, at) + "L" + Svg.point(frame.right, at));
            svg.text(frame.left - 6, at + 4, "text-anchor=\"end\"", tick.label(), tick.exponent());
        }
        svg.path(grid.toString(), "fill=\"none\" stroke=\"#e2e2e2\"");
        svg.path(
                "M" + Svg.point(frame.left, frame.top) + "L" + Svg.point(frame.left, frame.bottom) + "L"
                        + Svg.point(frame.right, frame.bottom),
                "fill=\"none\" stroke=\"#555\"");
        svg.text(frame.x(0.5), frame.bottom + 2 * ROW, MIDDLE, Svg.fit(x.label(), frame.right - frame.left));
        svg.text(-frame.y(0.5), ROW, MIDDLE + " transform=\"rotate(-90)\"", Svg.fit(y.label(), 2 * frame.y(0.5)));
    }

    private void drawLine(Svg svg, Frame frame, Series line) {
        Polyline path = new Polyline();
        for (int i = 0; i < line.x().length; i++) {
            if (shows(line, i)) {
                path.add(frame.x(frame.across.fraction(line.x()[i])), frame.y(frame.up.fraction(line.y()[i])));
            } else {
                path.lift();
            }
        }
        path.lift();
        if (!path.lines().isEmpty()) {
            svg.path(path.lines(), "class=\"series\" " + line.stroke(2));
        }
        if (!path.dots().isEmpty()) {
            svg.path(path.dots(), "class=\"dots\" " + line.stroke(6));
        }
    }
}

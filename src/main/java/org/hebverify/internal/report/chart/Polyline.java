package org.hebverify.internal.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Path data for a line. Of the points in one column of pixels it keeps the first, last, highest and lowest. */
final class Polyline {
    private record Point(double x, double y) {}

    private final StringBuilder lines = new StringBuilder();
    private final StringBuilder dots = new StringBuilder();
    private final List<Point> column = new ArrayList<>();
    private String start = "";
    private String last = "";
    private boolean moved;

    void add(double x, double y) {
        if (!column.isEmpty() && (int) column.get(0).x != (int) x) {
            flush();
        }
        column.add(new Point(x, y));
    }

    /** Ends the line here; the next point starts another. */
    void lift() {
        flush();
        if (!start.isEmpty() && !moved) {
            dots.append('M').append(start).append("h0");
        }
        start = "";
        moved = false;
    }

    String lines() {
        return lines.toString();
    }

    /** Segments of no length, for the points that stand alone. */
    String dots() {
        return dots.toString();
    }

    private void flush() {
        if (column.isEmpty()) {
            return;
        }
        Point top = column.stream().min(Comparator.comparingDouble(Point::y)).orElseThrow();
        Point bottom = column.stream().max(Comparator.comparingDouble(Point::y)).orElseThrow();
        boolean topFirst = column.indexOf(top) < column.indexOf(bottom);
        draw(column.get(0));
        draw(topFirst ? top : bottom);
        draw(topFirst ? bottom : top);
        draw(column.get(column.size() - 1));
        column.clear();
    }

    private void draw(Point point) {
        String text = Svg.point(point.x, point.y);
        if (start.isEmpty()) {
            start = text;
        } else if (!text.equals(last)) {
            lines.append(moved ? "L" : "M" + start + "L").append(text);
            moved = true;
        }
        last = text;
    }
}

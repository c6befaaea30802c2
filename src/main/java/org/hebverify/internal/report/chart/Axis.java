package org.hebverify.internal.report.chart;

/** An axis of a chart. Its range is fitted to the data. */
public record Axis(String label, boolean logarithmic) {
    public static Axis linear(String label) {
        return new Axis(label, false);
    }

    public static Axis log(String label) {
        return new Axis(label, true);
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (value > 0 || !logarithmic);
    }
}

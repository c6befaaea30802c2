package org.hebverify.internal.report.chart;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import org.hebverify.internal.base.Numbers;

/**
 * The range of an axis, from {@code low} to {@code high} in units of {@code step}. On a logarithmic axis all three
 * count decades. The ticks are the multiples of the step.
 */
record Scale(boolean logarithmic, double low, double high, BigDecimal step) {
    /** @param exponent written raised, after the label */
    record Tick(double fraction, String label, String exponent) {}

    /** Covers the data with about as many ticks as asked for, at most. */
    static Scale fit(Axis axis, DoubleSummaryStatistics data, int ticks) {
        double min = data.getCount() == 0 ? 1 : data.getMin();
        double max = data.getCount() == 0 ? 1 : data.getMax();
        if (axis.logarithmic()) {
            double low = Math.floor(StrictMath.log10(min));
            // Ending at a third of a decade, not a whole one, leaves less of the plot empty.
            double high = Math.max(low + 1, Math.ceil(3 * StrictMath.log10(max)) / 3);
            BigDecimal step = roundUp(Math.max(1, (high - low) / ticks));
            double from = low / step.doubleValue();
            double to = high / step.doubleValue();
            // One tick alone cannot be read by.
            return new Scale(true, Math.min(from, Math.floor(to) - 1), to, step);
        }
        // Dividing first keeps the widest range finite.
        double spacing = max / ticks - min / ticks;
        double size = Math.max(Math.abs(min), Math.abs(max));
        BigDecimal step = roundUp(size < 1e-290 ? 1 : spacing < 1e-9 * size ? size / ticks : spacing);
        double low = Math.floor(min / step.doubleValue());
        return new Scale(false, low, Math.max(low + 1, Math.ceil(max / step.doubleValue())), step);
    }

    /** The least of 1, 2 or 5 times a power of ten that is no smaller. */
    private static BigDecimal roundUp(double spacing) {
        int exponent = (int) Math.floor(StrictMath.log10(spacing));
        double leading = spacing / StrictMath.pow(10, exponent);
        return BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
    }

    /** 0 at the low end and 1 at the high end. */
    double fraction(double value) {
        return ((logarithmic ? StrictMath.log10(value) : value) / step.doubleValue() - low) / (high - low);
    }

    List<Tick> ticks() {
        return LongStream.rangeClosed((long) Math.ceil(low), (long) Math.floor(high))
                .mapToObj(this::tick)
                .toList();
    }

    private Tick tick(long multiple) {
        BigDecimal value = step.multiply(BigDecimal.valueOf(multiple));
        double fraction = ((double) multiple - low) / (high - low);
        String text = Numbers.digits(value.doubleValue(), 12).replaceFirst("^-", "−");
        return logarithmic ? new Tick(fraction, "10", text) : new Tick(fraction, text, "");
    }
}

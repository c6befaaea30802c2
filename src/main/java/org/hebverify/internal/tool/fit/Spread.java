package org.hebverify.internal.tool.fit;

import java.util.Arrays;
import org.hebverify.internal.base.Vectors;

/**
 * Where some values lie, in a way that no outlier changes. Medians are the lower ones.
 *
 * @param deviation the median distance from the median, among the values that differ from it; 0 if none does
 */
record Spread(double median, double deviation) {
    private static final int SAMPLE = 200;

    /** From an evenly spaced sample. */
    static Spread of(double[] values) {
        int count = Math.min(values.length, SAMPLE);
        double[] sample = Vectors.of(count, k -> values[(int) ((long) k * values.length / count)]);
        Arrays.sort(sample);
        double median = sample[(count - 1) / 2];
        int equal = 0;
        for (int k = 0; k < count; k++) {
            sample[k] = Math.abs(sample[k] - median);
            equal += sample[k] == 0 ? 1 : 0;
        }
        Arrays.sort(sample);
        return new Spread(median, sample[(equal + count - 1) / 2]);
    }
}

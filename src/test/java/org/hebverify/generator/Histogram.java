package org.hebverify.generator;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hebverify.internal.base.Numbers;

/**
 * How often a measure fell into each of its bins, as a share of all draws. A word is its own bin. A bin of numbers is
 * named by its upper end, and begins above the one before.
 */
record Histogram(Map<String, Double> shares, double[] ends) {
    /** The bins of numbers end at these quantiles. They are narrow in the tails, where a range is cut. */
    private static final double[] QUANTILES = {0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98};

    private static final String UP_TO = "<=";

    private static Histogram of(Map<String, Double> shares) {
        return new Histogram(
                shares,
                shares.keySet().stream()
                        .filter(bin -> bin.startsWith(UP_TO))
                        .mapToDouble(bin -> Double.parseDouble(bin.substring(UP_TO.length())))
                        .toArray());
    }

    /** From the values that so many draws gave. A draw need not give one. */
    static Histogram of(List<Object> values, int draws) {
        Map<String, Double> shares = new LinkedHashMap<>();
        if (values.get(0) instanceof Double) {
            double[] sorted = values.stream()
                    .mapToDouble(value -> (Double) value)
                    .sorted()
                    .toArray();
            Arrays.stream(QUANTILES).forEach(q -> shares.put(name(sorted[(int) (q * sorted.length)]), 0.0));
            shares.put(name(Double.POSITIVE_INFINITY), 0.0);
        } else {
            values.stream().map(String::valueOf).sorted().forEach(word -> shares.put(word, 0.0));
        }
        Histogram histogram = of(shares);
        values.forEach(value -> shares.merge(histogram.bin(value), 1.0 / draws, Double::sum));
        return histogram;
    }

    /** The inverse of {@link #toString}. */
    static Histogram parse(String text) {
        Map<String, Double> shares = new LinkedHashMap<>();
        for (String bin : text.split(" ", -1)) {
            int colon = bin.lastIndexOf(':');
            shares.put(bin.substring(0, colon), Double.parseDouble(bin.substring(colon + 1)));
        }
        return of(shares);
    }

    String bin(Object value) {
        if (value instanceof Double number) {
            int bin = 0;
            while (number > ends[bin]) {
                bin++;
            }
            return List.copyOf(shares.keySet()).get(bin);
        }
        return value.toString();
    }

    /** The bin in words, for a message. */
    String describe(String bin) {
        int index = List.copyOf(shares.keySet()).indexOf(bin);
        return ends.length == 0
                ? bin
                : "in (" + (index == 0 ? "-Infinity" : Numbers.brief(ends[index - 1])) + ", "
                        + Numbers.brief(ends[index]) + "]";
    }

    private static String name(double end) {
        return UP_TO + Numbers.exact(end);
    }

    @Override
    public String toString() {
        return shares.entrySet().stream()
                .map(bin -> bin.getKey() + ":" + Numbers.digits(bin.getValue(), 2))
                .collect(Collectors.joining(" "));
    }
}

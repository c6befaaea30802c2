package org.hebverify.internal.suite.job;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import org.hebverify.internal.base.Vectors;

/**
 * The worst observed/bound of one kind of function, against the iterate that it was aimed at.
 *
 * @param ratios by rising k
 */
public record RatioCurve(String function, NavigableMap<Long, Double> ratios) {
    /** A rise of less than this share in half a decade may be noise. */
    private static final double RISING = 0.005;

    /** An extrapolation is rough, so one that ends nearer to 1 than this says nothing. */
    private static final double CLEARLY_ABOVE = 1.05;

    private static final double FARTHEST = 1e300;
    private static final double HALF_DECADE = Math.sqrt(10);

    /** The exponent p of ratio ≈ C·k^p over the last decade of k; NaN if there is under a decade. */
    public double trend() {
        Long first = ratios.isEmpty() ? null : ratios.floorKey(ratios.lastKey() / 10);
        if (first == null) {
            return Double.NaN;
        }
        Map<Long, Double> late = ratios.tailMap(first);
        return Vectors.logSlope(
                late.keySet().stream().mapToDouble(k -> k).toArray(),
                late.values().stream().mapToDouble(ratio -> ratio).toArray());
    }

    /**
     * The k at which the ratio would pass 1, if it is still rising below 1. Its rises over the last two half decades are
     * continued as a geometric series. A power of k goes on as that power, and a logarithm by equal rises. The rises of
     * a true, tight bound shrink, and sum to no more than 1.
     */
    public OptionalDouble crossing() {
        if (Double.isNaN(trend())) {
            return OptionalDouble.empty();
        }
        double k = (double) ratios.lastKey();
        double ratio = at(k);
        double middle = at(k / HALF_DECADE);
        double rise = ratio - middle;
        double earlierRise = middle - at(k / 10);
        if (!(ratio <= 1 && min(rise, earlierRise) > RISING * ratio)) {
            return OptionalDouble.empty();
        }
        double factor = min(rise / earlierRise, ratio / middle);
        double crossing = Double.NaN;
        for (; k < FARTHEST && ratio < CLEARLY_ABOVE; k *= HALF_DECADE) {
            rise *= factor;
            if (ratio <= 1 && ratio + rise > 1) {
                crossing = k * Math.pow(HALF_DECADE, (1 - ratio) / rise);
            }
            ratio += rise;
        }
        return ratio >= CLEARLY_ABOVE ? OptionalDouble.of(crossing) : OptionalDouble.empty();
    }

    /** Whether the other curve is clearly higher at the last iterate that both reach. */
    boolean liesBelow(RatioCurve other) {
        long k = min(ratios.lastKey(), other.ratios.lastKey());
        return k >= max(ratios.firstKey(), other.ratios.firstKey())
                && at((double) k) * CLEARLY_ABOVE < other.at((double) k);
    }

    /** Linear in ln k between the iterates that were aimed at. */
    private double at(double k) {
        Map.Entry<Long, Double> low = Objects.requireNonNull(ratios.floorEntry((long) k));
        Map.Entry<Long, Double> high = ratios.higherEntry(low.getKey());
        if (high == null) {
            return low.getValue();
        }
        double share = Math.log(k / low.getKey()) / Math.log((double) high.getKey() / low.getKey());
        return low.getValue() + share * (high.getValue() - low.getValue());
    }
}

package org.hebverify.internal.tool.fit;

/**
 * What a fit found.
 *
 * @param certified whether the gap is proved to be within the tolerance
 * @param evaluations the work on the data, in passes over all rows
 * @param hardColumn if doubles cannot hold the optimum, the column that is most to blame; otherwise −1
 */
public record FitResult(
        double[] x, double objective, double lowerBound, boolean certified, long evaluations, int hardColumn) {}

package org.hebverify.internal.tool.fit;

/**
 * What a fit found.
 *
 * @param evaluations the work on the data, in passes over all rows
 * @param hardColumn if doubles cannot hold the optimum, the column that is most to blame; otherwise −1
 */
public record FitResult(double[] x, double objective, double lowerBound, End end, long evaluations, int hardColumn) {
    /** Why it ended. */
    public enum End {
        CERTIFIED,
        OUT_OF_TIME,
        INTERRUPTED,
        STALLED
    }
}

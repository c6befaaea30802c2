package org.hebverify.internal.suite.worstcase;

import java.util.function.LongFunction;
import org.hebverify.claim.Case;

/**
 * Where a function that has not been built yet would come nearest to the bound. A prediction refutes nothing.
 *
 * @param scalarCase the problem in one dimension that gives the constants
 * @param first the first iterate at which the bound clearly fails, or else k
 * @param cost the steps times the dimension of the real run; infinite if rounding would spoil it
 * @param sure whether the real run repeats the prediction, or is only expected to be like it
 * @param upTo builds the function for a run that ends at a given iterate, at most k
 */
public record Prediction(
        Case scalarCase, long k, double ratio, long first, double cost, boolean sure, LongFunction<Case> upTo) {
    /** The cost of the largest run that {@code heb check} replays within its default budget. */
    public static final double LARGEST_COST = 3.9e8;

    /** Steps times dimensions of a run that is made whatever is predicted of it. */
    public static final double MODEST_COST = 1e6;

    /** A predicted ratio from here on stays above 1 in the real run. */
    public static final double CLEAR_VIOLATION = 1 + 1e-4;

    /** Ratios this near each other count as equal, and the cheaper run is taken. */
    public static final double SAME_RATIO = 1.004;

    public boolean violates() {
        return ratio > CLEAR_VIOLATION;
    }

    /** The real case, with a run that ends at that iterate if the claim lets it. */
    public Case build(long last) {
        Case testCase = upTo.apply(last);
        return testCase.parameters().has("steps") ? testCase.with("steps", last - 1.0) : testCase;
    }
}

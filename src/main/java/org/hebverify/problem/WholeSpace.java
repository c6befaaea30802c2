package org.hebverify.problem;

/** No constraint: C = Rⁿ. */
public record WholeSpace() implements ConvexSet {
    @Override
    public void project(double[] x) {}

    @Override
    public double squaredDiameter() {
        return Double.POSITIVE_INFINITY;
    }
}

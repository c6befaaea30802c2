package org.hebverify.internal.truth;

import org.hebverify.problem.ConvexSet;

/** The only solution, where it was found elsewhere and proved here. A case file must carry it to get the same certificate. */
public record Hinted(double[] point) implements ConvexSet {
    @Override
    public void project(double[] x) {
        System.arraycopy(point, 0, x, 0, x.length);
    }

    @Override
    public double squaredDiameter() {
        return 0;
    }
}

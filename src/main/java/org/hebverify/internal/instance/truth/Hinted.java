package org.hebverify.internal.instance.truth;

import org.hebverify.problem.ConvexSet;

/** The solutions, as proved from a point that was found elsewhere. A case file must carry it to get the same certificate. */
public record Hinted(double[] point, ConvexSet solutions) implements ConvexSet {
    @Override
    public void project(double[] x) {
        solutions.project(x);
    }

    @Override
    public double squaredDiameter() {
        return solutions.squaredDiameter();
    }
}

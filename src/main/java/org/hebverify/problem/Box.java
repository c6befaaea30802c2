package org.hebverify.problem;

import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Printed;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;

/**
 * The points with lower ≤ x ≤ upper in every coordinate. The arrays are not copied.
 *
 * @param lower finite lower ends
 * @param upper finite upper ends, none below its lower end
 */
public record Box(double[] lower, double[] upper) implements ConvexSet {
    /** Checks the ends. */
    public Box {
        Require.vector("lower", lower, lower.length);
        Require.vector("upper", upper, lower.length);
        for (int i = 0; i < lower.length; i++) {
            Require.that(upper[i] >= lower[i], "upper[" + i + "]", "at least its lower end", upper[i]);
        }
    }

    /** Throws {@link IllegalArgumentException} if x has another dimension than the box. */
    @Override
    public void project(double[] x) {
        if (x.length != lower.length) {
            throw new BadInput("the box has dimension " + lower.length + ", but the point has dimension " + x.length);
        }
        for (int i = 0; i < x.length; i++) {
            x[i] = Math.max(lower[i], Math.min(upper[i], x[i]));
        }
    }

    @Override
    public double squaredDiameter() {
        double[] diagonal = Vectors.minus(upper, lower);
        return Vectors.dot(diagonal, diagonal);
    }

    @Override
    public String toString() {
        return Printed.components(this);
    }
}

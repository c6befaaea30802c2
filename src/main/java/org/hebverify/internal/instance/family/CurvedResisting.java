package org.hebverify.internal.instance.family;

import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Objective;

/** The cuts of a {@link Resisting} function about the origin, plus scale·‖x‖², which makes it strongly convex. */
public final class CurvedResisting implements Objective {
    private final double scale;
    private final Resisting cuts;

    public CurvedResisting(double scale, double steepness, double[] slopes, double[] turns) {
        this.scale = Require.positive("scale", scale);
        cuts = new Resisting(Double.MIN_VALUE, 1, steepness, 0, slopes, turns);
    }

    public double scale() {
        return scale;
    }

    public double steepness() {
        return cuts.steepness();
    }

    public double[] slopes() {
        return cuts.slopes();
    }

    public double[] turns() {
        return cuts.turns();
    }

    @Override
    public int dimension() {
        return cuts.dimension();
    }

    @Override
    public double value(double[] x) {
        return cuts.value(x) + scale * Vectors.dot(x, x);
    }

    @Override
    public void subgradient(double[] x, double[] into) {
        cuts.subgradient(x, into);
        Vectors.add(into, 2 * scale, x);
    }
}

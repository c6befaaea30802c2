package org.hebverify.internal.instance.family;

import static java.lang.Math.max;

import java.util.Arrays;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Require;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Power;

/**
 * A convex function in plain numbers: max(scale·‖x‖^(1/θ), max_j (slopes_j·x + offsets_j)). No offset is above 0, so
 * its only minimiser is the origin. Where pieces tie, the first one gives the subgradient.
 */
public final class Cuts implements Objective {
    private final double[][] slopes;
    private final double[] offsets;
    private final Power floor;
    private final boolean added;
    private final double coneSlope;
    private final double coneOffset;

    /** Without a cone. */
    public Cuts(double[][] slopes, double[] offsets, double scale, double theta, boolean added) {
        this(slopes, offsets, scale, theta, added, 0, 0);
    }

    /**
     * @param added whether it is scale·‖x‖² + max(0, the cuts), which is strongly convex
     * @param coneSlope that of one more piece, coneSlope·‖x‖ + coneOffset. Far out it can cover the power where that is steeper than G
     */
    public Cuts(
            double[][] slopes,
            double[] offsets,
            double scale,
            double theta,
            boolean added,
            double coneSlope,
            double coneOffset) {
        this.coneSlope = Require.nonNegative("coneSlope", coneSlope);
        Require.that(coneOffset <= 0 && Double.isFinite(coneOffset), "coneOffset", "at most 0", coneOffset);
        Require.that(!added || coneSlope == 0, "coneSlope", "0 for cuts that are added", coneSlope);
        this.coneOffset = coneOffset;
        Require.matrix("slopes", slopes);
        Require.vector("offsets", offsets, slopes.length);
        for (int j = 0; j < offsets.length; j++) {
            if (offsets[j] > 0) {
                throw new BadInput("offsets[" + j + "] must be at most 0, so that the origin is the minimiser, but is "
                        + Numbers.brief(offsets[j]));
            }
        }
        Require.that(!added || theta == 0.5, "theta", "0.5 for cuts that are added to scale*|x|^2", theta);
        this.slopes = slopes;
        this.offsets = offsets;
        this.added = added;
        floor = new Power(scale, theta, new double[slopes[0].length], 0);
    }

    public double[][] slopes() {
        return slopes;
    }

    public double[] offsets() {
        return offsets;
    }

    public double scale() {
        return floor.scale();
    }

    public double theta() {
        return floor.theta();
    }

    public boolean added() {
        return added;
    }

    public double coneSlope() {
        return coneSlope;
    }

    public double coneOffset() {
        return coneOffset;
    }

    /** The same function with other cuts. */
    public Cuts with(double[][] otherSlopes, double[] otherOffsets) {
        return new Cuts(otherSlopes, otherOffsets, scale(), theta(), added, coneSlope, coneOffset);
    }

    Power floor() {
        return floor;
    }

    @Override
    public int dimension() {
        return floor.dimension();
    }

    @Override
    public double value(double[] x) {
        double growth = max(floor.value(x), cone(x));
        int cut = highestAbove(added ? 0 : growth, x);
        return cut < 0 ? growth : cutAt(cut, x) + (added ? growth : 0);
    }

    @Override
    public void subgradient(double[] x, double[] into) {
        double power = floor.value(x);
        int cut = highestAbove(added ? 0 : max(power, cone(x)), x);
        if (cut < 0 && cone(x) > power) {
            Arrays.fill(into, 0);
            Vectors.add(into, coneSlope / Vectors.norm(x), x);
        } else if (cut < 0 || added) {
            floor.subgradient(x, into);
        } else {
            Arrays.fill(into, 0);
        }
        if (cut >= 0) {
            Vectors.add(into, 1, slopes[cut]);
        }
    }

    /** A cut's slope is copied, not computed. */
    @Override
    public boolean subgradientMayCancel() {
        return added;
    }

    private double cone(double[] x) {
        return coneSlope == 0 ? 0 : coneSlope * Vectors.norm(x) + coneOffset;
    }

    private double cutAt(int j, double[] x) {
        return Vectors.dot(slopes[j], x) + offsets[j];
    }

    /** The index of the highest cut at x; −1 if none is above the level. */
    private int highestAbove(double level, double[] x) {
        int highest = -1;
        double most = level;
        for (int j = 0; j < slopes.length; j++) {
            double value = cutAt(j, x);
            if (value > most) {
                most = value;
                highest = j;
            }
        }
        return highest;
    }
}

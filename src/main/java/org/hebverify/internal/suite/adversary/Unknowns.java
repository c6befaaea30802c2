package org.hebverify.internal.suite.adversary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hebverify.internal.base.Vectors;

/**
 * The numbers that are optimised, or a gradient in them. Lengths are in units of the set's diameter, or without one of
 * the start's distance, and slopes in units of G. The start lies on the first axis and each call opens new ones, which
 * loses nothing, since the method does not see rotations.
 */
final class Unknowns {
    /** How far each free constant has moved; see {@link FreeConstants}. */
    final double[] constants;

    /** Cut j is slopes[j]·x − drops[j]. */
    final double[][] slopes;

    final double[] drops;

    /** What the projection takes off the step that leads to point j; empty where there is none. */
    final double[][] normals;

    /** One number: for the best iterate, a level that every iterate's score must reach. */
    final double[] level = new double[1];

    /**
     * One number, for θ &lt; 1, that says how far the set reaches from the minimiser. For a strongly convex function it is the
     * share of G that the quadratic term takes there, and otherwise that distance itself.
     */
    final double[] rim = new double[1];

    /** The size that each cut is expected to have. The optimiser sees the cut in that unit, and its constraints too. */
    final double[] units;

    private final List<double[]> parts = new ArrayList<>();

    Unknowns(Target target, int freeConstants, double[] units) {
        this.units = units;
        int axes = target.axesPerCall();
        constants = new double[freeConstants];
        drops = new double[target.points()];
        slopes = Vectors.rows(target.points(), j -> new double[2 + axes * j]);
        normals = Vectors.rows(
                target.points(),
                j -> new double[target.isBounded() && j > 0 && j < target.iterates() ? 1 + axes * j : 0]);
        Collections.addAll(parts, constants, drops, level, rim);
        Collections.addAll(parts, slopes);
        Collections.addAll(parts, normals);
    }

    int size() {
        return parts.stream().mapToInt(part -> part.length).sum();
    }

    void readFrom(double[] flat) {
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(flat, at, part, 0, part.length);
            at += part.length;
        }
    }

    void writeTo(double[] flat) {
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, flat, at, part.length);
            at += part.length;
        }
    }

    /** Multiplies each cut by its unit to this power. */
    void scaleCuts(int power) {
        for (int j = 0; j < units.length; j++) {
            if (units[j] != 1) {
                double factor = Math.pow(units[j], power);
                Vectors.scale(slopes[j], factor);
                drops[j] *= factor;
            }
        }
    }

    void clear() {
        parts.forEach(part -> Arrays.fill(part, 0));
    }
}

package org.hebverify.internal.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.hebverify.internal.base.Numbers;
import org.hebverify.problem.ConvexSet;

/** A polyhedral function of one variable: its exact constants are slopes between its breakpoints. */
final class Breakpoints {
    private final Polyhedral f;
    private final List<Double> ends = new ArrayList<>();
    private final double[] slopes;

    Breakpoints(Polyhedral f, ConvexSet set) {
        this.f = f;
        double high = Geometry.support(set, new double[] {1});
        ends.add(-Geometry.support(set, new double[] {-1}) + 0.0);
        TreeSet<Double> kinks = new TreeSet<>();
        for (double[] plane : Vertices.kinks(f)) {
            kinks.add(plane[1] / plane[0] + 0.0);
        }
        for (double kink : kinks) {
            // Kinks that differ only by rounding are one.
            double apart = 8 * Numbers.ULP * Math.abs(kink);
            if (kink > ends.get(ends.size() - 1) + apart && kink < high - apart) {
                ends.add(kink);
            }
        }
        ends.add(high);
        slopes = new double[ends.size() - 1];
        Arrays.setAll(slopes, i -> slope(inside(ends.get(i), ends.get(i + 1))));
    }

    private static double inside(double low, double high) {
        if (Double.isFinite(low)) {
            return Double.isFinite(high) ? (low + high) / 2 : low + 1 + Math.abs(low);
        }
        return Double.isFinite(high) ? high - 1 - Math.abs(high) : 0;
    }

    private double slope(double at) {
        double[] x = {at};
        double top = f.top(x);
        double slope = 0;
        for (int j = 0; j < f.slopes().length; j++) {
            slope = f.piece(j, x) == top ? f.slopes()[j][0] : slope;
        }
        double size = Math.abs(slope);
        for (int i = 0; i < f.rows().length; i++) {
            double term = (f.residual(i, x) > 0 ? 1 : f.low()[i]) * f.rows()[i][0];
            slope -= term;
            size += Math.abs(term);
        }
        return Math.abs(slope) <= 4 * Numbers.ULP * size ? 0 : slope;
    }

    Sharpness sharpness() {
        int first = (int) Arrays.stream(slopes).filter(s -> s < 0).count();
        int last = (int) Arrays.stream(slopes).filter(s -> s <= 0).count();
        double low = ends.get(first);
        double high = ends.get(last);
        if (low == high && Double.isInfinite(low)) {
            throw new Uncertifiable("h has a minimum on the set (it is unbounded below)");
        }
        double c = Arrays.stream(slopes).map(Math::abs).filter(s -> s > 0).min().orElseThrow(Uncertifiable::constant);
        double[] point = {Math.max(low, Math.min(high, 0))};
        return new Sharpness(
                f.value(point), new Geometry.Interval(low, high), point, c, Numbers.ULP * f.magnitude(point));
    }

    /** The exact G of a function without rows. A piece that only touches an end of the set is a subgradient there. */
    double steepest() {
        double steepest = Arrays.stream(slopes).map(Math::abs).max().orElse(0);
        for (double end : new double[] {ends.get(0), ends.get(ends.size() - 1)}) {
            double[] x = {end};
            for (int j = 0; j < f.slopes().length && Double.isFinite(end); j++) {
                if (f.top(x) - f.piece(j, x) <= 16 * Numbers.ULP * f.magnitude(x)) {
                    steepest = Math.max(steepest, Math.abs(f.slopes()[j][0]));
                }
            }
        }
        return steepest;
    }
}

package org.hebverify.internal.tool.laws;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hebverify.internal.base.Vectors;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.Objective;
import org.jspecify.annotations.Nullable;

/**
 * What makes {@code value} convex and {@code subgradient} its subgradient. The numbers inside h are unknown, so an inequality
 * is broken only if it fails by more than the sizes in sight, and the measured steps of h's rounding, can explain.
 */
final class ObjectiveLaws {
    /** The share of a value, or of a slope times a point's norm, that may be rounding. */
    private static final double ROUNDING = 1e-12;

    /** The share of a subgradient that may be rounding; single precision meets it. */
    private static final double SLOPE_ROUNDING = 1e-6;

    /** A jump of h that is over this share of its range is a discontinuity, and no rounding. */
    private static final double LARGEST_JUMP = 1e-7;

    /** How many terms of h may each be off by one jump. */
    private static final double TERMS = 1000;

    /** Beyond this, a square overflows. */
    private static final double HUGE = 1e150;

    private static final int DESCENT_STEPS = 60;

    /** Enough to reach neighbouring doubles, but not the tiny numbers around 0 whose squares underflow. */
    private static final int HALVINGS = 64;

    /** The search for one coordinate's kink costs about as much as this many pairs of points. */
    private static final int PAIRS_PER_KINK = 40;

    private final Objective h;
    private final ConvexSet domain;
    private final List<Chord> chords = new ArrayList<>();

    private record Sample(double[] x, double value, double[] g) {
        double size() {
            return Math.abs(value) + Vectors.norm(g) * Vectors.norm(x);
        }
    }

    private record Chord(Sample a, Sample middle, Sample b) {}

    private ObjectiveLaws(Objective h, ConvexSet domain) {
        this.h = h;
        this.domain = domain;
    }

    /** Checks about {@code count} pairs of points of the domain, around {@code center} and around where h is low. */
    static void check(Objective h, ConvexSet domain, double[] center, int count, long seed) throws BrokenLaw {
        ObjectiveLaws laws = new ObjectiveLaws(h, domain);
        double length = Points.lengthOf(domain);
        laws.drawChords(new Points(center, length, seed), count / 2);
        double[] low = laws.descend(center, length);
        laws.drawChords(new Points(low, length, ~seed), count / 2);
        for (int i = 0; i < Math.min(low.length, count / PAIRS_PER_KINK); i++) {
            low = laws.kink(low, i, length);
        }
        if (laws.chords.isEmpty()) {
            throw new BrokenLaw("`value` is infinite or huge at all the points drawn, so nothing was checked");
        }
        laws.checkChords();
    }

    private void drawChords(Points points, int count) throws BrokenLaw {
        for (int i = 0; i < count; i += 2) {
            double[] x = Points.projected(domain, points.next(i / 2));
            addChord(x, Points.projected(domain, points.next(i / 2 + 1)));
            addChord(x, Points.projected(domain, points.near(x)));
        }
    }

    /** Walks downhill with steps that double or halve, to reach the kinks of an h whose units are far from 1. */
    private double[] descend(double[] from, double length) throws BrokenLaw {
        Sample at = sample(Points.projected(domain, from));
        double step = length;
        for (int k = 0; k < DESCENT_STEPS && at != null && Vectors.norm(at.g()) > 1 / HUGE; k++) {
            double[] y = Points.projected(domain, Vectors.plus(at.x(), -step / Vectors.norm(at.g()), at.g()));
            addChord(at.x(), y);
            Sample next = sample(y);
            boolean lower = next != null && next.value() < at.value();
            at = lower ? next : at;
            step = lower ? Math.min(2 * step, 1e9 * length) : step / 2;
        }
        return at == null ? from : at.x();
    }

    /**
     * Bisects to where the slope along coordinate i changes sign, since no drawn point would hit a kink exactly. Returns that
     * point, so that the next coordinate's search can end at a kink of both.
     */
    private double[] kink(double[] from, int i, double length) throws BrokenLaw {
        double sign = slopeSign(from, i, from[i]);
        double near = from[i];
        double far = near;
        double farSign = sign;
        for (double step = length; sign != 0 && farSign == sign && step <= 1e9 * length; step *= 2) {
            far = near - sign * step;
            farSign = slopeSign(from, i, far);
        }
        // A slope of 0 ends the search: it has found a least point of this line.
        for (int halving = 0; halving < HALVINGS && sign != 0 && farSign == -sign; halving++) {
            double between = (near + far) / 2;
            double betweenSign = slopeSign(from, i, between);
            if (betweenSign == sign) {
                near = between;
            } else {
                far = between;
                farSign = betweenSign;
            }
        }
        if (Double.isNaN(farSign) || (sign != 0 && farSign == sign)) {
            return from;
        }
        for (double end : new double[] {near, far}) {
            addChord(moved(from, i, end), moved(from, i, end - length));
            addChord(moved(from, i, end), moved(from, i, end + length));
        }
        return moved(from, i, far);
    }

    /** NaN where h overflows. */
    private double slopeSign(double[] from, int i, double coordinate) throws BrokenLaw {
        Sample at = sample(moved(from, i, coordinate));
        return at == null ? Double.NaN : Math.signum(at.g()[i]);
    }

    private double[] moved(double[] from, int i, double coordinate) throws BrokenLaw {
        return Points.projected(domain, Vectors.of(from.length, j -> j == i ? coordinate : from[j]));
    }

    private void addChord(double[] x, double[] y) throws BrokenLaw {
        Sample a = sample(x);
        Sample b = sample(y);
        Sample middle = sample(Vectors.of(x.length, i -> (x[i] + y[i]) / 2));
        if (a != null && b != null && middle != null) {
            chords.add(new Chord(a, middle, b));
        }
    }

    /** Null where h overflows. The subgradient is asked for first, so that one that relies on the last value shows. */
    private @Nullable Sample sample(double[] x) throws BrokenLaw {
        double[] g = subgradient(x, 0);
        double value = value(x);
        if (Math.abs(value) > HUGE) {
            return null;
        }
        if (Double.isNaN(value)) {
            throw new BrokenLaw("`value` is NaN at a point of its domain", "x", x);
        }
        if (!Double.isFinite(Vectors.maxAbs(g))) {
            throw new BrokenLaw("`subgradient` is not finite where `value` is", "x", x, "h(x)", value, "g", g);
        }
        double[] overwritten = subgradient(x, Double.NaN);
        if (Double.isNaN(Vectors.maxAbs(overwritten))) {
            throw new BrokenLaw(
                    "`subgradient` must overwrite all of `into`, but keeps or adds to what was there",
                    "x",
                    x,
                    "g, into zeros,",
                    g,
                    "g, into NaNs,",
                    overwritten);
        }
        return new Sample(x, value, g);
    }

    private double value(double[] x) throws BrokenLaw {
        double[] given = x.clone();
        double value = h.value(given);
        BrokenLaw.requireUnchanged("value", x, given);
        return value;
    }

    private double[] subgradient(double[] x, double before) throws BrokenLaw {
        double[] given = x.clone();
        double[] g = Vectors.filled(x.length, before);
        h.subgradient(given, g);
        BrokenLaw.requireUnchanged("subgradient", x, given);
        return g;
    }

    /** Convexity comes first, because no subgradient can be right for a value that is not convex. */
    private void checkChords() throws BrokenLaw {
        // Near a zero of h its terms may cancel, so h is allowed the rounding of a typical point.
        double typical =
                chords.stream().mapToDouble(chord -> chord.a().size()).sorted().toArray()[chords.size() / 2];
        DoubleSummaryStatistics values =
                chords.stream().mapToDouble(chord -> chord.a().value()).summaryStatistics();
        double largestJump = LARGEST_JUMP * (values.getMax() - values.getMin());
        for (Chord chord : chords) {
            Sample a = chord.a();
            Sample b = chord.b();
            double mean = (a.value() + b.value()) / 2;
            if (exceedsRounding(chord.middle().value() - mean - ROUNDING * typical, chord, largestJump)) {
                throw new BrokenLaw(
                        "`value` is not convex: halfway from x to y it is above their mean",
                        "x",
                        a.x(),
                        "y",
                        b.x(),
                        "h(x)",
                        a.value(),
                        "h(y)",
                        b.value(),
                        "h((x + y)/2)",
                        chord.middle().value());
            }
        }
        for (Chord chord : chords) {
            for (Sample at : List.of(chord.a(), chord.b(), chord.middle())) {
                for (Sample other : List.of(chord.a(), chord.b())) {
                    double tangent = at.value() + Vectors.dot(at.g(), Vectors.minus(other.x(), at.x()));
                    double error = ROUNDING * typical
                            + SLOPE_ROUNDING * Vectors.norm(at.g()) * Vectors.distance(at.x(), other.x());
                    if (exceedsRounding(tangent - other.value() - error, chord, largestJump)) {
                        throw new BrokenLaw(
                                "`subgradient` is not a subgradient of `value`: its tangent at x is above h at y",
                                "x",
                                at.x(),
                                "g",
                                at.g(),
                                "y",
                                other.x(),
                                "h(x)",
                                at.value(),
                                "h(y)",
                                other.value(),
                                "h(x) + g.(y - x)",
                                tangent);
                    }
                }
            }
        }
    }

    private boolean exceedsRounding(double excess, Chord chord, double largestJump) throws BrokenLaw {
        Sample a = chord.a();
        Sample b = chord.b();
        double slopes = Vectors.norm(a.g()) + Vectors.norm(b.g());
        double sizes = Math.abs(a.value()) + Math.abs(b.value()) + slopes * (Vectors.norm(a.x()) + Vectors.norm(b.x()));
        if (!(excess > ROUNDING * sizes + Double.MIN_NORMAL) || nearsOverflow(a) || nearsOverflow(b)) {
            return false;
        }
        double jump = Math.max(jump(a, b.x()), jump(b, a.x()));
        return excess > TERMS * Math.min(jump, largestJump);
    }

    /** An exponential that is about to leave the range of doubles has lost its digits already. */
    private boolean nearsOverflow(Sample at) throws BrokenLaw {
        return Double.isInfinite(value(Points.projected(domain, Vectors.times(2, at.x()))));
    }

    /**
     * The first change in the computed h on the way from a point towards y, and beyond it. Where large numbers cancel inside
     * h, or it is computed in single precision, it moves in steps of that size.
     */
    private double jump(Sample from, double[] y) throws BrokenLaw {
        double same = 0;
        double changed = 1;
        while (change(from, y, changed) == 0 && changed < 1e12) {
            changed *= 2;
        }
        for (int halving = 0; halving < 100; halving++) {
            double between = (same + changed) / 2;
            if (change(from, y, between) == 0) {
                same = between;
            } else {
                changed = between;
            }
        }
        double jump = change(from, y, changed);
        return Double.isFinite(jump) ? jump : 0;
    }

    private double change(Sample from, double[] y, double share) throws BrokenLaw {
        double[] x = Vectors.plus(from.x(), share, Vectors.minus(y, from.x()));
        return Math.abs(value(share > 1 ? Points.projected(domain, x) : x) - from.value());
    }
}

package org.hebverify.internal.instance.truth;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Arrangement.Plane;

/**
 * The edges at a point and the slope of h along each, in exact arithmetic. The planes through a vertex cut its directions
 * into cones. On each, h′ is linear and a distance is convex, so their ratio is least along an edge.
 */
final class Edges {
    /** The slope is h′(direction)·2^shift. The direction covers x and the height; {@code n} of its entries are x. */
    record Edge(BigInteger[] direction, BigInteger slope, int shift, int n) {
        /** The direction's x, divided by 2^{@link #bits}. */
        double[] heading() {
            double[] heading = new double[n];
            int bits = bits();
            Arrays.setAll(heading, j -> Dyadic.rounded(direction[j], bits));
            return heading;
        }

        int bits() {
            int bits = 0;
            for (int j = 0; j < n; j++) {
                bits = Math.max(bits, direction[j].bitLength());
            }
            return bits;
        }

        /** The slope along {@link #heading}. */
        double rise() {
            return Dyadic.rounded(slope, shift + bits());
        }

        /** The slope per unit of length, to a few ulps. */
        double grade() {
            return rise() / Vectors.norm(heading());
        }

        /** A positive grade, rounded down. */
        double gradeBelow() {
            return Dyadic.rootBelow(slope.pow(2), Dyadic.dot(Arrays.copyOf(direction, n), direction), shift);
        }
    }

    private final LocalCone cone;
    private final LongConsumer spend;
    private final int count;
    private final int shift;

    /** For each axis: its product with every plane's normal, then with g, then the axis itself. */
    private final BigInteger[][] axes;

    /** {@code spend} is told of the work, in products of short numbers, and may throw to end it. */
    Edges(LocalCone cone, LongConsumer spend) {
        this.cone = cone;
        this.spend = spend;
        Arrangement arrangement = cone.arrangement;
        count = cone.planes.size();
        shift = arrangement.shift();
        axes = new BigInteger[cone.dimension][count + 1 + arrangement.size];
        for (int j = 0; j < axes.length; j++) {
            Arrays.fill(axes[j], BigInteger.ZERO);
            if (j < arrangement.size) {
                axes[j][count + 1 + j] = BigInteger.ONE;
                axes[j][count] = j < arrangement.n ? gradient(j) : BigInteger.ONE.shiftLeft(shift);
            }
        }
        for (int i = 0; i < count; i++) {
            Plane plane = cone.planes.get(i);
            int scale = plane.above() - plane.below() == 0 || isPlainWall(plane) ? Dyadic.shift(plane.normal()) : shift;
            for (int j = 0; j < axes.length; j++) {
                axes[j][i] = Dyadic.whole(plane.normal()[j], scale);
            }
        }
        spend.accept((long) (cone.weights.length + count) * axes.length);
    }

    /** Such a plane adds nothing to a slope, so its numbers can stay short. */
    private static boolean isPlainWall(Plane plane) {
        return plane.isWall() && plane.below() == 0;
    }

    private BigInteger gradient(int j) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < cone.weights.length; i++) {
            sum = sum.add(Dyadic.whole(
                    cone.weights[i] * cone.arrangement.planes.get(i).normal()[j], shift));
        }
        return sum;
    }

    /** Both ways along a line that lies in all the planes; none if the point is a vertex. */
    List<Edge> line() {
        BigInteger[][] free = axes;
        BigInteger pivot = BigInteger.ONE;
        for (int i = 0; i < count && free.length > 0; i++) {
            int p = crossing(free, i);
            if (p >= 0) {
                BigInteger next = free[p][i];
                free = within(free, i, p, pivot);
                pivot = next;
            }
        }
        return free.length == 0
                ? List.of()
                : List.of(edge(free[0], 1).orElseThrow(), edge(free[0], -1).orElseThrow());
    }

    /** The edges of a vertex that stay in the set and move x. Stops early, but not at once, after one that is {@code enough}. */
    List<Edge> list(Predicate<Edge> enough) {
        List<Edge> edges = new ArrayList<>();
        boolean[] found = {false};
        search(axes, BigInteger.ONE, 0, edge -> {
            if (Arrays.stream(edge.direction(), 0, edge.n()).anyMatch(entry -> entry.signum() != 0)) {
                edges.add(edge);
                found[0] |= enough.test(edge);
            }
            return found[0] && edges.size() >= 2 * axes.length;
        });
        return edges;
    }

    /** Narrows the free directions by one plane after another. Each line is reached once, by its earliest planes. */
    private boolean search(BigInteger[][] free, BigInteger pivot, int from, Predicate<Edge> stops) {
        if (free.length == 1) {
            return edge(free[0], 1).filter(stops).isPresent()
                    || edge(free[0], -1).filter(stops).isPresent();
        }
        for (int i = from; i <= count - free.length + 1; i++) {
            int p = crossing(free, i);
            if (p < 0) {
                continue;
            }
            // The last division would only shorten numbers that are not multiplied again.
            BigInteger[][] narrowed = within(free, i, p, free.length == 2 ? BigInteger.ONE : pivot);
            boolean seen = false;
            for (int earlier = 0; earlier < i && !seen; earlier++) {
                seen = crossing(narrowed, earlier) < 0 && crossing(free, earlier) >= 0;
            }
            if (!seen && search(narrowed, free[p][i], i + 1, stops)) {
                return true;
            }
        }
        return false;
    }

    /** The first direction that leaves plane i, or −1. */
    private static int crossing(BigInteger[][] free, int i) {
        for (int p = 0; p < free.length; p++) {
            if (free[p][i].signum() != 0) {
                return p;
            }
        }
        return -1;
    }

    /** The free directions that stay in plane i, by a step of Bareiss's elimination, whose division is exact. */
    private BigInteger[][] within(BigInteger[][] free, int i, int p, BigInteger lastPivot) {
        BigInteger[] pivot = free[p];
        spend.accept((long) free.length * pivot.length * cost(pivot[i]));
        boolean divide = !lastPivot.equals(BigInteger.ONE);
        BigInteger[][] narrowed = new BigInteger[free.length - 1][pivot.length];
        for (int q = 0; q < narrowed.length; q++) {
            BigInteger[] old = free[q < p ? q : q + 1];
            for (int e = 0; e < pivot.length; e++) {
                BigInteger entry =
                        e == i ? BigInteger.ZERO : old[e].multiply(pivot[i]).subtract(pivot[e].multiply(old[i]));
                narrowed[q][e] = divide && entry.signum() != 0 ? entry.divide(lastPivot) : entry;
            }
        }
        return narrowed;
    }

    /** A product of numbers this long, in products of short ones. */
    static long cost(BigInteger size) {
        long words = size.bitLength() / 256;
        return 1 + words * words;
    }

    /** Empty if that way along the line leaves the set. */
    private Optional<Edge> edge(BigInteger[] line, int sign) {
        BigInteger slope = line[count];
        for (int i = 0; i < count; i++) {
            if (line[i].signum() != 0) {
                Plane plane = cone.planes.get(i);
                double factor = line[i].signum() == sign ? plane.above() : plane.below();
                if (Double.isInfinite(factor)) {
                    return Optional.empty();
                }
                slope = slope.add(line[i].multiply(BigInteger.valueOf((long) factor)));
            }
        }
        BigInteger[] direction = new BigInteger[cone.arrangement.size];
        Arrays.setAll(direction, j -> sign > 0 ? line[count + 1 + j] : line[count + 1 + j].negate());
        return Optional.of(new Edge(direction, sign > 0 ? slope : slope.negate(), shift, cone.arrangement.n));
    }

    /** The least grade, rounded down; 0 unless there are edges and all rise. */
    static double leastGrade(List<Edge> edges) {
        double[] grades = edges.stream().mapToDouble(Edge::grade).toArray();
        double least = Arrays.stream(grades).min().orElse(0);
        double c = least > 0 ? Double.POSITIVE_INFINITY : 0;
        for (int e = 0; e < grades.length && least > 0; e++) {
            c = grades[e] <= least * (1 + 1e-12) ? Math.min(c, edges.get(e).gradeBelow()) : c;
        }
        return c;
    }
}

package org.hebverify.internal.instance.truth;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Arrangement.Plane;
import org.hebverify.internal.instance.truth.Edges.Edge;

/**
 * The solution set and c in exact arithmetic, from any point of the set. The walk goes to a vertex, down edges while one
 * falls, and then along every level edge. X is the hull of the vertices so reached. At each, the level edges span the
 * directions K that stay in X, and c is the least slope of another edge over its distance from K.
 *
 * <p>Only slopes decide, never values, so neither an outlier nor a constant term can blur them.
 */
final class EdgeWalk {
    private static final int MOST_CORNERS = 2000;

    /** With more lines than this at a vertex, LPs are the cheaper proof that it is the only minimiser. */
    private static final double MANY_LINES = 5000;

    /** K is cut off at this length. That can only lengthen a distance from it. */
    private static final double CONE_LENGTH = 64;

    /** Rows whose products with a direction cancel further than this, but not to rounding, show the data's own detail. */
    private static final double CANCELLED = 1e-6;

    private final Arrangement arrangement;
    private final int n;
    private final int shift;
    private final BigInteger[][] normals;
    private long budget;

    /** {@code budget} counts products of short numbers. Every loop spends from it. */
    EdgeWalk(Arrangement arrangement, long budget) {
        this.arrangement = arrangement;
        this.budget = budget;
        n = arrangement.n;
        shift = arrangement.shift();
        spend((long) arrangement.planes.size() * n);
        normals = arrangement.planes.stream()
                .map(plane -> Dyadic.whole(plane.normal(), shift))
                .toArray(BigInteger[][]::new);
    }

    private void spend(long work) {
        budget -= work;
        if (budget < 0) {
            throw new Uncertifiable(
                    "the minimiser can be proved unique, or the problem is small enough to list its solution set");
        }
    }

    Sharpness from(double[] x) {
        ExactPoint at = vertex(exactly(x));
        while (budget >= 0) {
            LocalCone cone = new LocalCone(arrangement, at.sides());
            if (cone.lines() > MANY_LINES) {
                ExactPoint tied = at.tied(arrangement);
                double c = Subdifferential.inradius(new LocalCone(arrangement, tied.sides()));
                spend((long) cone.planes.size() * n * n);
                if (c > 0) {
                    double[] point = point(tied);
                    return new Sharpness(Geometry.point(point), point, c, tied.slack());
                }
            }
            ExactPoint here = at;
            Optional<Edge> steepest = new Edges(cone, this::spend)
                    .list(edge -> falls(here, edge)).stream()
                            .filter(edge -> falls(here, edge))
                            .min(Comparator.comparingDouble(Edge::grade));
            if (steepest.isEmpty()) {
                break;
            }
            at = vertex(follow(at, steepest.get(), false).orElseThrow(EdgeWalk::unbounded));
        }
        return explore(at);
    }

    private static Uncertifiable unbounded() {
        return new Uncertifiable("h has a minimum on the set (it is unbounded below)");
    }

    private Uncertifiable endless() {
        return n == 1 ? Uncertifiable.constant() : new Uncertifiable("the solution set is bounded and not empty");
    }

    /** A point next to x that is in the set in exact arithmetic too, with the height of its top piece. */
    private ExactPoint exactly(double[] x) {
        double[] z = Arrays.copyOf(x, arrangement.size);
        for (int j = 0; j < arrangement.inBall; j++) {
            z[j] *= 1 - 8 * (n + 4) * Numbers.ULP;
        }
        double[] offsets =
                arrangement.planes.stream().mapToDouble(Plane::offset).toArray();
        int scale = shift + Math.max(Dyadic.shift(z), Dyadic.shift(offsets));
        BigInteger[] whole = Dyadic.whole(z, scale);
        BigInteger[] residuals = new BigInteger[normals.length];
        Arrays.setAll(
                residuals,
                i -> Dyadic.dot(Dyadic.whole(arrangement.normal(i, z), shift), whole)
                        .subtract(Dyadic.whole(offsets[i], scale + shift)));
        if (z.length > n) {
            BigInteger top = Arrays.stream(residuals, arrangement.firstPiece, arrangement.firstOfSet)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            whole[n] = top.shiftRight(shift);
            for (int i = arrangement.firstPiece; i < arrangement.firstOfSet; i++) {
                residuals[i] = residuals[i].subtract(top);
            }
        }
        return new ExactPoint(whole, residuals, BigInteger.ONE.shiftLeft(scale), 0);
    }

    /** Each move stays in the planes through the point and meets one more, without rising. */
    private ExactPoint vertex(ExactPoint start) {
        ExactPoint at = start;
        while (budget >= 0) {
            List<Edge> line = new Edges(new LocalCone(arrangement, at.sides()), this::spend).line();
            if (line.isEmpty()) {
                break;
            }
            int down = line.get(0).slope().signum() <= 0 ? 0 : 1;
            boolean falls = falls(at, line.get(down));
            Optional<ExactPoint> next = follow(at, line.get(down), !falls);
            if (next.isEmpty() && falls) {
                throw unbounded();
            }
            at = next.isPresent()
                    ? next.get()
                    : follow(at, line.get(1 - down), true).orElseThrow(this::endless);
        }
        return at;
    }

    private Sharpness explore(ExactPoint first) {
        Deque<ExactPoint> waiting = new ArrayDeque<>(List.of(first.tied(arrangement)));
        Set<String> seen =
                new HashSet<>(Set.of(Arrays.toString(waiting.element().sides())));
        List<double[]> corners = new ArrayList<>();
        double[] ends = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double c = Double.POSITIVE_INFINITY;
        double slack = 0;
        while (!waiting.isEmpty()) {
            ExactPoint at = waiting.pop();
            corners.add(point(at));
            slack = Math.max(slack, at.slack());
            List<Edge> rising = new ArrayList<>();
            List<double[]> level = new ArrayList<>(List.of(new double[n]));
            for (Edge edge : new Edges(new LocalCone(arrangement, at.sides()), this::spend).list(edge -> false)) {
                if (edge.slope().signum() > 0 && !isLevel(at, edge)) {
                    rising.add(edge);
                    continue;
                }
                double[] heading = edge.heading();
                level.add(Vectors.times(CONE_LENGTH / Vectors.norm(heading), heading));
                Optional<ExactPoint> next = follow(at, edge, true).map(end -> end.tied(arrangement));
                if (next.isEmpty() && n > 1) {
                    throw endless();
                } else if (next.isEmpty()) {
                    ends[heading[0] < 0 ? 0 : 1] = heading[0] * Double.POSITIVE_INFINITY;
                } else if (seen.add(Arrays.toString(next.get().sides()))) {
                    waiting.push(next.get());
                }
            }
            if (seen.size() > MOST_CORNERS) {
                throw new Uncertifiable("the solution set has at most " + MOST_CORNERS + " vertices");
            }
            c = growth(rising, new Hull(level.toArray(double[][]::new)), c);
        }
        if (Double.isInfinite(c)) {
            throw Uncertifiable.constant();
        }
        if (n > 1) {
            return new Sharpness(new Hull(corners.toArray(double[][]::new)), corners.get(0), c, slack);
        }
        for (double[] corner : corners) {
            ends[0] = Math.min(ends[0], corner[0]);
            ends[1] = Math.max(ends[1], corner[0]);
        }
        double[] point = {Math.max(ends[0], Math.min(ends[1], 0))};
        return new Sharpness(new Geometry.Interval(ends[0], ends[1]), point, c, slack);
    }

    private double[] point(ExactPoint at) {
        double[] x = Arrays.copyOf(at.rounded(), n);
        arrangement.set.project(x);
        return x;
    }

    /** The least of c and each slope over its distance from K. Any point of K bounds that distance from above. */
    private double growth(List<Edge> rising, Hull level, double c) {
        double least = c;
        for (Edge edge : rising) {
            if (edge.grade() * (1 - 1e-12) < least) {
                double[] nearest = edge.heading();
                level.project(nearest);
                double distance = Vectors.distance(edge.heading(), nearest)
                        + (CONE_LENGTH + 4 * n) * Numbers.ULP * Vectors.norm(edge.heading());
                least = Math.min(least, Math.max(edge.gradeBelow(), edge.rise() / distance));
            }
        }
        return least;
    }

    private boolean falls(ExactPoint at, Edge edge) {
        return edge.slope().signum() < 0 && !isLevel(at, edge);
    }

    /** Whether the slope is zero, or would be if each entry that makes it up moved by a few ulps. */
    private boolean isLevel(ExactPoint at, Edge edge) {
        if (edge.slope().signum() == 0 || Math.abs(edge.grade()) > 2 * Arrangement.TIE * arrangement.steepness) {
            return edge.slope().signum() == 0;
        }
        double[] heading = edge.heading();
        BigInteger[] rates = rates(at, edge);
        double terms = 0;
        double tie = 0;
        double products = 0;
        boolean parallel = true;
        for (int i : contributors(at, rates, heading)) {
            terms += Polyhedral.magnitude(arrangement.planes.get(i).normal(), 0, heading);
            // A piece on top keeps its residual at zero, and adds to h what the height gains.
            double rate = Math.abs(
                    i < arrangement.firstPiece
                            ? Dyadic.rounded(rates[i], shift + edge.bits())
                            : Dyadic.rounded(edge.direction()[n], edge.bits()));
            products += rate;
            double leeway = arrangement.leeway(i, heading);
            // A row that the edge keeps on its kink cannot lend its huge cells' rounding to the others.
            tie += Math.min(rate, leeway);
            parallel &= rate <= leeway;
        }
        return parallel || (Math.abs(edge.rise()) <= tie && products >= CANCELLED * terms);
    }

    /** The rows that make up an edge's slope. Of the pieces on top, which all rise alike, the one that may move least. */
    private List<Integer> contributors(ExactPoint at, BigInteger[] rates, double[] heading) {
        List<Integer> contributors = new ArrayList<>();
        List<Integer> onTop = new ArrayList<>();
        for (int i = 0; i < arrangement.firstOfSet; i++) {
            Plane plane = arrangement.planes.get(i);
            int side = at.residuals()[i].signum() != 0 ? at.residuals()[i].signum() : rates[i].signum();
            if (side == 0 || (side < 0 ? plane.below() : plane.above()) != 0) {
                (i < arrangement.firstPiece ? contributors : onTop).add(i);
            }
        }
        onTop.stream()
                .min(Comparator.comparingDouble(i -> arrangement.leeway(i, heading)))
                .ifPresent(contributors::add);
        return contributors;
    }

    /** How fast each residual changes along the edge. */
    private BigInteger[] rates(ExactPoint at, Edge edge) {
        spend((long) normals.length * (n + 4) * Edges.cost(at.denominator()));
        BigInteger[] rates = new BigInteger[normals.length];
        Arrays.setAll(rates, i -> Dyadic.dot(normals[i], edge.direction()));
        int facet = arrangement.facet();
        for (int i = arrangement.firstOfSet; i < facet; i++) {
            int side = at.residuals()[i].signum();
            rates[facet] = rates[facet].add(side == 0 ? rates[i].abs() : side > 0 ? rates[i] : rates[i].negate());
        }
        return rates;
    }

    /**
     * Follows a falling edge until it stops falling or meets a wall. One that is taken for level ends at its first plane,
     * and what h changes by on the way is slack. Empty if the edge never ends.
     */
    private Optional<ExactPoint> follow(ExactPoint at, Edge edge, boolean level) {
        BigInteger[] rates = rates(at, edge);
        BigInteger[] residuals = at.residuals();
        double moved = level ? Math.abs(edge.rise()) + levelParallelRows(edge, rates) : 0;
        PriorityQueue<Integer> ahead = new PriorityQueue<>((a, b) -> residuals[a]
                .multiply(rates[b])
                .abs()
                .compareTo(residuals[b].multiply(rates[a]).abs()));
        for (int i = 0; i < rates.length; i++) {
            if (residuals[i].signum() * rates[i].signum() < 0) {
                ahead.add(i);
            }
        }
        BigInteger slope = edge.slope();
        while (!ahead.isEmpty()) {
            int i = ahead.remove();
            Plane plane = arrangement.planes.get(i);
            if (i < arrangement.firstPiece) {
                slope = slope.add(rates[i].abs().multiply(BigInteger.valueOf((long) (plane.above() - plane.below()))));
            }
            // What is left of the slope may be rounding, which must not carry the point far away.
            if (level || i >= arrangement.firstPiece || slope.shiftLeft(20).compareTo(edge.slope()) >= 0) {
                double steps =
                        Dyadic.quotient(residuals[i].shiftLeft(edge.bits()), rates[i].multiply(at.denominator()));
                return Optional.of(at.moved(edge.direction(), rates, i, moved * Math.abs(steps)));
            }
        }
        return Optional.empty();
    }

    /** Makes the rows that are parallel to the edge but for a few ulps exactly so. Returns the change in slope. */
    private double levelParallelRows(Edge edge, BigInteger[] rates) {
        double[] heading = edge.heading();
        double moved = 0;
        for (int i = 0; i < arrangement.firstPiece; i++) {
            double rate = Math.abs(Dyadic.rounded(rates[i], shift + edge.bits()));
            if (rate <= arrangement.leeway(i, heading)) {
                rates[i] = BigInteger.ZERO;
                moved += rate;
            }
        }
        return moved;
    }
}

package org.hebverify.internal.tool.fit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.truth.Dyadic;
import org.hebverify.internal.tool.fit.ExactRows.Point;
import org.jspecify.annotations.Nullable;

/**
 * Minimises Σ max(low_i·r_i, high_i·r_i), with r = y − Ax, in exact fractions. It is the simplex method with long steps
 * (Barrodale and Roberts), for the tables that floating point cannot settle.
 *
 * <p>The point lies on n planes, its basis. Planes are numbered: first the m rows' kinks, then a pin for each column, which
 * fixes its coefficient, and last the ball's facet. The first basis is the pins at the start. Each pivot leaves one plane
 * along an edge that falls, and takes the plane at which the loss stops falling. Ties are broken by an infinitesimal random
 * change of the targets.
 */
final class ExactSimplex {
    /** The limit on the work, in products of machine words: about a minute. */
    private static final double MOST_WORK = 3e10;

    /** The inverse of the basis has the square of this many entries. */
    static final int MOST_COLUMNS = 2000;

    /** The columns before {@code bound} are in a ball of radius tau. Those that are {@code held} keep their start. */
    record Problem(double[][] a, double[] y, int[] low, int[] high, int bound, double tau, boolean[] held) {}

    private final Problem problem;
    private final ExactRows rows;
    private final int m;
    private final int n;
    private final int facet;
    private final int scale;
    /** Each plane's right-hand side, and its infinitesimal change. */
    private final double[] targets;

    private final double[] nudges;
    private final int[] basis;
    /** Each plane's place in the basis, or −1. */
    private final int[] place;
    /** Edge k has the product {@link #determinant} with the k-th plane of the basis, and 0 with the others. */
    private final BigInteger[][] edges;
    /** The facet is Σ sign_j·x_j = τ. */
    private final int[] sign;
    /** The pins whose edges are level without end. */
    private final boolean[] endless;
    /** The sign of each row's residual; 0 for the rows of the basis. */
    private final int[] side;
    /** Σ weight_i·a_i over the rows outside the basis, which is minus their gradient. */
    private final BigInteger[] pull;

    private final double[] residuals;
    private BigInteger determinant = BigInteger.ONE;
    private Point point;
    private Point nudge;
    private double work;
    private long visits;

    /** The start must be strictly inside the ball. */
    ExactSimplex(Problem problem, double[] start) {
        this.problem = problem;
        rows = new ExactRows(problem.a());
        m = problem.a().length;
        n = start.length;
        facet = m + n;
        targets = Arrays.copyOf(problem.y(), facet + 1);
        System.arraycopy(start, 0, targets, m, n);
        targets[facet] = problem.tau();
        scale = Dyadic.shift(targets) + Arrays.stream(rows.shift).max().orElse(0);
        SplittableRandom random = new SplittableRandom(1);
        nudges = Vectors.of(facet + 1, i -> i < m || i == facet ? random.nextLong(1, 1L << 40) : 0);
        basis = IntStream.range(m, facet).toArray();
        place = IntStream.rangeClosed(0, facet)
                .map(i -> i < m || i == facet ? -1 : i - m)
                .toArray();
        edges = new BigInteger[n][];
        Arrays.setAll(edges, this::axis);
        sign = IntStream.range(0, n)
                .map(j -> j < problem.bound() ? (int) Math.signum(start[j]) : 0)
                .toArray();
        endless = new boolean[n];
        side = new int[m];
        pull = zeros();
        residuals = new double[m];
        point = vertex(targets, scale);
        nudge = vertex(nudges, 0);
    }

    /** Returns whether it reached the optimum within the budget and the limit on work. */
    boolean solve(Budget budget) {
        for (int pivots = 0; work < MOST_WORK && !budget.isSpent(); pivots++) {
            if (budget.isReportDue()) {
                budget.report("pivot " + pivots + " in exact arithmetic");
            }
            takeSides();
            visits += 2L * m;
            if (!pivot()) {
                return true;
            }
            point = vertex(targets, scale);
            nudge = vertex(nudges, 0);
            double words = 8 + determinant.bitLength() / 64.0;
            work += 10.0 * (m + 100) * (n + 20) + 8.0 * n * (n - pins()) * words * words;
        }
        return false;
    }

    private long pins() {
        return Arrays.stream(basis).filter(this::isPin).count();
    }

    private boolean isPin(int plane) {
        return plane >= m && plane < facet;
    }

    private BigInteger[] zeros() {
        BigInteger[] zeros = new BigInteger[n];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    private BigInteger[] axis(int j) {
        BigInteger[] axis = zeros();
        axis[j] = BigInteger.ONE;
        return axis;
    }

    private BigInteger[] normal(int plane) {
        if (plane < facet) {
            return plane < m ? rows.row(plane) : axis(plane - m);
        }
        BigInteger[] normal = new BigInteger[n];
        Arrays.setAll(normal, j -> BigInteger.valueOf(sign[j]).shiftLeft(rows.shift[j]));
        return normal;
    }

    private static void add(BigInteger[] sum, BigInteger factor, BigInteger[] vector) {
        for (int j = 0; j < sum.length && factor.signum() != 0; j++) {
            sum[j] = sum[j].add(factor.multiply(vector[j]));
        }
    }

    private Point vertex(double[] rightSides, int shift) {
        BigInteger[] z = zeros();
        for (int k = 0; k < n; k++) {
            add(
                    z,
                    Dyadic.whole(rightSides[basis[k]], shift - (isPin(basis[k]) ? rows.shift[basis[k] - m] : 0)),
                    edges[k]);
        }
        return rows.new Point(z, determinant, shift);
    }

    private int weight(int i) {
        return side[i] == 0 ? 0 : side[i] > 0 ? problem.high()[i] : problem.low()[i];
    }

    private void takeSides() {
        for (int i = 0; i < m; i++) {
            int before = weight(i);
            residuals[i] = place[i] >= 0 ? 0 : point.residual(i, targets[i]);
            side[i] =
                    place[i] >= 0 ? 0 : (residuals[i] != 0 ? residuals[i] : nudge.residual(i, nudges[i])) > 0 ? 1 : -1;
            if (weight(i) != before) {
                add(pull, BigInteger.valueOf((long) weight(i) - before), rows.row(i));
            }
        }
    }

    /** The slope of the loss on leaving the k-th plane of the basis to this side; null where that is not allowed. */
    private @Nullable BigInteger slope(int k, int way, BigInteger[] gains) {
        int plane = basis[k];
        BigInteger gain = gains[k];
        if (plane < m) {
            gain = gain.add(
                    determinant.multiply(BigInteger.valueOf((way > 0 ? problem.low() : problem.high())[plane])));
        } else if (plane == facet ? way > 0 : problem.held()[plane - m]) {
            return null;
        } else if (isAtZeroInBall(plane) && place[facet] >= 0) {
            gain = gain.subtract(gains[place[facet]].multiply(turn(plane - m, way)));
        }
        return way > 0 ? gain.negate() : gain;
    }

    private boolean isAtZeroInBall(int plane) {
        return isPin(plane) && plane - m < problem.bound() && targets[plane] == 0;
    }

    /** The change in the facet's normal when coefficient j takes this sign. */
    private BigInteger turn(int j, int way) {
        return BigInteger.valueOf((long) way - sign[j]).shiftLeft(rows.shift[j]);
    }

    private BigInteger[] gains() {
        return Arrays.stream(edges).map(edge -> Dyadic.dot(pull, edge)).toArray(BigInteger[]::new);
    }

    /** Returns false if no edge falls, which proves the point optimal. The start's pins go first, even on level edges. */
    private boolean pivot() {
        BigInteger[] gains = gains();
        int leaving = -1;
        int leavingWay = 0;
        double steepest = 1;
        for (int k = 0; k < n; k++) {
            for (int way = -1; way <= 1; way += 2) {
                BigInteger slope = slope(k, way, gains);
                boolean fromStart = isPin(basis[k]) && !isAtZeroInBall(basis[k]);
                if (slope == null || slope.signum() > 0) {
                    continue;
                }
                if (fromStart && (slope.signum() < 0 || !endless[basis[k] - m])) {
                    if (follow(k, way, slope)) {
                        return true;
                    }
                    endless[basis[k] - m] = way > 0;
                } else if (slope.signum() < 0) {
                    double grade = Dyadic.quotient(
                            slope, determinant.shiftLeft(isPin(basis[k]) ? Math.max(0, rows.bits[basis[k] - m]) : 0));
                    if (grade < steepest) {
                        steepest = grade;
                        leaving = k;
                        leavingWay = way;
                    }
                }
            }
        }
        BigInteger slope = leaving < 0 ? null : slope(leaving, leavingWay, gains);
        return slope != null && follow(leaving, leavingWay, slope);
    }

    /** Goes along an edge as far as the loss falls. Returns false if it is level and meets no plane. */
    private boolean follow(int k, int way, BigInteger firstSlope) {
        if (isAtZeroInBall(basis[k])) {
            if (place[facet] >= 0) {
                add(edges[k], turn(basis[k] - m, way).negate(), edges[place[facet]]);
            }
            sign[basis[k] - m] = way;
        }
        BigInteger[] direction = zeros();
        add(direction, BigInteger.valueOf(way), edges[k]);
        Queue<Crossing> ahead = crossings(k, direction);
        BigInteger slope = firstSlope;
        while (!ahead.isEmpty()) {
            Crossing next = ahead.remove();
            int plane = next.plane;
            if (plane < m) {
                slope = slope.add(next.exact()[0]
                        .abs()
                        .multiply(BigInteger.valueOf((long) problem.high()[plane] - problem.low()[plane])));
            }
            if (plane >= m || slope.signum() >= 0) {
                exchange(k, plane);
                return true;
            }
        }
        if (firstSlope.signum() < 0) {
            throw new IllegalStateException("a loss that is never negative fell without end");
        }
        return false;
    }

    private Queue<Crossing> crossings(int k, BigInteger[] direction) {
        int length = IntStream.range(0, n)
                .map(j -> direction[j].bitLength() + rows.bits[j])
                .max()
                .orElse(0);
        int unit = length - determinant.bitLength();
        Point heading = rows.new Point(direction, determinant, unit);
        Queue<Crossing> ahead = new PriorityQueue<>(Crossing::order);
        for (int i = 0; i < m; i++) {
            double rate = side[i] == 0 ? 0 : -heading.residual(i, 0);
            if (side[i] * rate > 0) {
                boolean tied = residuals[i] == 0;
                ahead.add(
                        new Crossing(i, direction, tied, (tied ? nudge.residual(i, nudges[i]) : residuals[i]) / rate));
            }
        }
        for (int j = 0; j < problem.bound(); j++) {
            if (sign[j] * direction[j].signum() < 0) {
                ahead.add(new Crossing(m + j, direction, false, Double.NaN));
            }
        }
        if (place[facet] != k && Dyadic.dot(normal(facet), direction).signum() > 0) {
            ahead.add(new Crossing(facet, direction, false, Double.NaN));
        }
        return ahead;
    }

    /** Where an edge meets a plane. An estimate of the step, if there is one, spares most exact comparisons. */
    private final class Crossing {
        private final int plane;
        private final BigInteger[] direction;
        /** Whether the step is infinitesimal. The estimate is then in that unit. */
        private final boolean tied;

        private final double estimate;
        private BigInteger @Nullable [] exact;

        Crossing(int plane, BigInteger[] direction, boolean tied, double estimate) {
            this.plane = plane;
            this.direction = direction;
            this.tied = tied;
            this.estimate = estimate > 1e-250 && estimate < 1e250 ? estimate : Double.NaN;
        }

        /** The rate of approach, the residual, and the residual's infinitesimal part. */
        BigInteger[] exact() {
            if (exact == null) {
                BigInteger[] normal = normal(plane);
                work += 30.0 * n * (8 + determinant.bitLength() / 64.0);
                exact = new BigInteger[] {
                    Dyadic.dot(normal, direction),
                    point.exactResidual(normal, isPin(plane) ? 0 : targets[plane]),
                    nudge.exactResidual(normal, nudges[plane])
                };
            }
            return exact;
        }

        int order(Crossing other) {
            if (tied != other.tied && plane < m && other.plane < m) {
                return tied ? -1 : 1;
            }
            if (Math.abs(estimate - other.estimate) > 8 * ExactRows.ACCURACY * estimate) {
                return Double.compare(estimate, other.estimate);
            }
            BigInteger[] mine = exact();
            BigInteger[] theirs = other.exact();
            int order = mine[1].multiply(theirs[0]).compareTo(theirs[1].multiply(mine[0]));
            order = order != 0 ? order : mine[2].multiply(theirs[0]).compareTo(theirs[2].multiply(mine[0]));
            return order * mine[0].signum() * theirs[0].signum();
        }
    }

    /** Puts a plane in the k-th place of the basis, by a step of Bareiss's elimination, whose division is exact. */
    private void exchange(int k, int plane) {
        BigInteger[] normal = normal(plane);
        BigInteger pivot = Dyadic.dot(normal, edges[k]);
        if (pivot.signum() < 0) {
            Arrays.setAll(edges[k], j -> edges[k][j].negate());
        }
        for (int other = 0; other < n; other++) {
            BigInteger[] edge = edges[other];
            BigInteger rate = Dyadic.dot(normal, edge);
            for (int j = 0; j < n && other != k; j++) {
                edge[j] = edge[j].multiply(pivot.abs())
                        .subtract(rate.multiply(edges[k][j]))
                        .divide(determinant);
            }
        }
        determinant = pivot.abs();
        if (isPin(basis[k])) {
            targets[basis[k]] = 0;
        }
        place[basis[k]] = -1;
        basis[k] = plane;
        place[plane] = k;
    }

    long rowsVisited() {
        return visits;
    }

    /** The point, to the nearest doubles. */
    double[] point() {
        return point.rounded();
    }

    /** Whether the loss at the exact point is 0. */
    boolean hasNoLoss() {
        return IntStream.range(0, m).allMatch(i -> residuals[i] == 0 || weight(i) == 0);
    }

    /** The weights that prove the optimum, once {@link #solve} has reached it. */
    DualPoint dual() {
        BigInteger[] gains = gains();
        double[] weights = Vectors.of(m, this::weight);
        double[] errors = new double[m];
        BigInteger[] slope = zeros();
        add(slope, determinant, pull);
        for (int k = 0; k < n; k++) {
            if (basis[k] < m) {
                weights[basis[k]] = -Dyadic.quotient(gains[k], determinant);
                errors[basis[k]] = roundingOf(weights[basis[k]]);
                add(slope, gains[k].negate(), rows.row(basis[k]));
            }
        }
        double[] slopes =
                Vectors.of(problem.bound(), j -> Dyadic.quotient(slope[j], determinant.shiftLeft(rows.shift[j])));
        return new DualPoint(weights, errors, slopes, Vectors.of(slopes.length, j -> roundingOf(slopes[j])), 0);
    }

    private static double roundingOf(double quotient) {
        return Numbers.ULP * Math.abs(quotient) + Double.MIN_VALUE;
    }
}

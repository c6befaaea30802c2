package org.hebverify.internal.instance.random;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hebverify.claim.Certificate;
import org.hebverify.claim.Problem;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Composite;
import org.hebverify.internal.instance.family.Families;
import org.hebverify.internal.instance.truth.Geometry;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.WholeSpace;

/** How many problems there were of each kind. The kind is read from a problem's numbers, not from how it was drawn. */
public final class Coverage {
    /** A minimiser this near the boundary, beside the set's diameter, is on it. */
    private static final double TOUCHING = 1e-9;

    private static final List<String> PLACES = List.of("inside", "face", "vertex");

    private final SortedMap<Cell, Integer> counts = new TreeMap<>(Comparator.comparing(Cell::toString));

    /**
     * A kind of problem.
     *
     * @param shape the family's own; "line" in one dimension, where shapes coincide, and "l1-term" with such a term
     * @param place "inside", "face" or "vertex": the furthest that the solutions reach. A sphere is all face
     */
    public record Cell(String family, String set, String shape, String place) {
        public static Cell of(Problem problem) {
            Composite h = Composite.split(problem.objective());
            Certificate certificate = problem.certificate();
            String shape = h.l1() > 0 ? "l1-term" : "line";
            if (h.l1() == 0 && h.dimension() > 1) {
                shape = Families.find(h.base())
                        .map(family -> family.shape(h.base(), certificate))
                        .orElse("own");
            }
            return new Cell(problem.family(), name(problem.set()), shape, placeOf(problem));
        }

        @Override
        public String toString() {
            return String.join(" ", family, set, shape, place);
        }
    }

    public void add(Problem problem) {
        counts.merge(Cell.of(problem), 1, Integer::sum);
    }

    public void addAll(Coverage other) {
        other.counts.forEach((cell, count) -> counts.merge(cell, count, Integer::sum));
    }

    public SortedMap<Cell, Integer> counts() {
        return Collections.unmodifiableSortedMap(counts);
    }

    private static String name(ConvexSet set) {
        if (set instanceof Box || set instanceof L1Ball || set instanceof L2Ball) {
            return set instanceof Box ? "box" : set instanceof L1Ball ? "l1-ball" : "l2-ball";
        }
        return set instanceof WholeSpace ? "all" : "own";
    }

    /** Looks at the solutions that lie furthest along each axis. */
    private static String placeOf(Problem problem) {
        int n = problem.objective().dimension();
        double[] z = problem.certificate().nearest(new double[n]);
        double width = Math.sqrt(problem.certificate().solutions().squaredDiameter());
        int place = placeIn(problem.set(), z);
        for (int i = 0; i < 2 * n && width > 0 && Double.isFinite(width); i++) {
            double[] far = z.clone();
            far[i / 2] += (i % 2 == 0 ? 100 : -100) * width;
            place = Math.max(place, placeIn(problem.set(), problem.certificate().nearest(far)));
        }
        return PLACES.get(place);
    }

    /** An index into {@link #PLACES}. */
    private static int placeIn(ConvexSet set, double[] z) {
        double near = TOUCHING * Math.sqrt(set.squaredDiameter());
        if (Double.isInfinite(near) || Geometry.room(set, z) > near) {
            return 0;
        }
        boolean vertex = set instanceof Box box
                ? IntStream.range(0, z.length)
                        .allMatch(j -> Math.min(z[j] - box.lower()[j], box.upper()[j] - z[j]) <= near)
                : z.length == 1 || (set instanceof L1Ball && Vectors.norm1(z) - Vectors.maxAbs(z) <= near);
        return vertex ? 2 : 1;
    }
}

package org.hebverify.internal.suite.adversary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.BadInput;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.family.Cuts;
import org.hebverify.internal.instance.random.Work;
import org.hebverify.internal.instance.truth.Discard;
import org.hebverify.internal.instance.truth.HullSet;
import org.hebverify.internal.suite.judge.Judge;
import org.hebverify.internal.suite.search.JudgedCase;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;

/** Makes a counterexample of the adversary easier to read: fewer cuts, points and dimensions, and fewer digits. */
public final class CutShrinker {
    /** The operations of all its runs, as {@link Work} counts them. */
    private static final double BUDGET = 4e8;

    private final Judge judge;
    private JudgedCase smallest;
    private double spent;

    private CutShrinker(Judge judge, JudgedCase violation) {
        this.judge = judge;
        smallest = violation;
    }

    /** A violation on any other function is returned as it is. */
    public static JudgedCase shrink(Judge judge, JudgedCase violation) {
        if (!(violation.testCase().objective() instanceof Cuts)) {
            return violation;
        }
        CutShrinker shrinker = new CutShrinker(judge, violation);
        shrinker.dropCuts();
        shrinker.dropPoints();
        shrinker.dropDimensions();
        shrinker.dropCuts();
        shrinker.dropDigits();
        return shrinker.smallest;
    }

    private Cuts cuts() {
        return (Cuts) smallest.testCase().objective();
    }

    private ConvexSet set() {
        return smallest.testCase().set();
    }

    private double[] start() {
        return smallest.testCase().start();
    }

    private void dropCuts() {
        for (int j = cuts().offsets().length - 1; j >= 0 && cuts().offsets().length > 1; j--) {
            int dropped = j;
            double[] offsets = IntStream.range(0, cuts().offsets().length)
                    .filter(i -> i != dropped)
                    .mapToDouble(i -> cuts().offsets()[i])
                    .toArray();
            accept(without(cuts().slopes(), j), offsets, set(), start());
        }
    }

    /** The first two points are the start and the origin. */
    private void dropPoints() {
        for (int j = set() instanceof HullSet hull ? hull.points().length - 1 : 0; j >= 2; j--) {
            accept(cuts().slopes(), cuts().offsets(), new HullSet(without(((HullSet) set()).points(), j)), start());
        }
    }

    private static double[][] without(double[][] rows, int dropped) {
        return Vectors.rows(rows.length - 1, i -> rows[i < dropped ? i : i + 1]);
    }

    /** Projects everything on the first few of some orthonormal axes. A box cannot be turned. */
    private void dropDimensions() {
        List<double[]> axes = set() instanceof Box ? List.of() : mainAxes();
        for (int count = 1; count <= axes.size() && count < start().length; count++) {
            List<double[]> kept = axes.subList(0, count);
            if (acceptMapped(vector -> Vectors.of(kept.size(), t -> Vectors.dot(kept.get(t), vector)))) {
                return;
            }
        }
    }

    /** The start's direction, and then each time what is left of the vector that has the most left. */
    private List<double[]> mainAxes() {
        List<double[]> rests = new ArrayList<>();
        Arrays.stream(cuts().slopes())
                .forEach(slope -> rests.add(
                        Vectors.times(1 / smallest.testCase().constants().G(), slope)));
        if (set() instanceof HullSet hull) {
            Arrays.stream(hull.points())
                    .forEach(point -> rests.add(Vectors.times(1 / Math.sqrt(hull.squaredDiameter()), point)));
        }
        List<double[]> axes = new ArrayList<>();
        for (double[] next = start();
                axes.isEmpty() || Vectors.norm(next) > 1e-7;
                next = Collections.max(rests, Comparator.comparingDouble(Vectors::norm))) {
            double[] axis = Vectors.times(1 / Vectors.norm(next), next);
            rests.forEach(rest -> Vectors.add(rest, -Vectors.dot(axis, rest), axis));
            axes.add(axis);
        }
        return axes;
    }

    /** Towards 0, so that no slope grows. Entries that are small beside the others become 0. */
    private void dropDigits() {
        for (int digits = 1; digits <= 8; digits++) {
            int kept = digits;
            if (acceptMapped(vector -> rounded(vector, kept))) {
                accept(cuts().slopes(), rounded(cuts().offsets(), kept), set(), start());
                return;
            }
        }
    }

    private static double[] rounded(double[] vector, int digits) {
        double largest = Vectors.maxAbs(vector);
        int places = largest == 0 ? 0 : digits - 1 - (int) Math.floor(Math.log10(largest));
        return Vectors.of(
                vector.length,
                j -> BigDecimal.valueOf(vector[j])
                        .setScale(places, RoundingMode.DOWN)
                        .doubleValue());
    }

    private boolean acceptMapped(UnaryOperator<double[]> map) {
        ConvexSet set = set() instanceof HullSet hull
                ? new HullSet(Vectors.rows(hull.points().length, i -> map.apply(hull.points()[i])))
                : set();
        return accept(
                Vectors.rows(cuts().slopes().length, j -> map.apply(cuts().slopes()[j])),
                cuts().offsets(),
                set,
                map.apply(start()));
    }

    /** Takes the changed case if it is a confirmed violation too, and returns whether it did. */
    private boolean accept(double[][] slopes, double[] offsets, ConvexSet set, double[] start) {
        if (spent > BUDGET || !set.contains(start)) {
            return false;
        }
        try {
            Cuts h = cuts().with(slopes, offsets);
            Case known = smallest.testCase();
            JudgedCase judged = JudgedCase.of(
                    judge, new Case(Certifier.certify(h, set), start, known.constants(), known.parameters()));
            spent += judged.work();
            smallest = judged.violated() ? judged : smallest;
            return judged.violated();
        } catch (BadInput | Discard noProblem) {
            return false;
        }
    }
}

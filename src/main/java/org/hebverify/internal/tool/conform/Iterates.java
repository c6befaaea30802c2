package org.hebverify.internal.tool.conform;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Rounding;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.theorems.catalogue.SuiteClaim;

/** Remembers a run's iterates, to tell whether a result is one with the least h. */
final class Iterates {
    /** From this many on, those that cannot be the best are dropped. */
    private static final int MANY = 50_000;

    /** The solver's own x_k is within {@code doubt} of x. */
    private record Iterate(long k, double[] x, double doubt) {}

    private final Case testCase;
    private final Rounding rounding;
    private final List<Iterate> kept = new ArrayList<>();
    private int room = MANY;

    Iterates(Case testCase) {
        this.testCase = testCase;
        rounding = new Rounding(testCase);
    }

    void add(long k, double[] x, double doubt) {
        kept.add(new Iterate(k, x, doubt));
        if (kept.size() >= room) {
            double least = least();
            kept.removeIf(iterate -> gap(iterate, -1) > least);
            room = max(MANY, 2 * kept.size());
        }
    }

    /** Whether y is one of them, and none has an h that is lower by more than rounding. */
    boolean isBest(double[] y) {
        double least = least();
        return kept.stream().anyMatch(iterate -> isAt(iterate, y) && gap(iterate, -1) <= least);
    }

    /** The greatest k for which x_k may be the best. */
    long lastBest() {
        double least = least();
        return kept.stream()
                .filter(iterate -> gap(iterate, -1) <= least)
                .mapToLong(Iterate::k)
                .max()
                .orElse(1);
    }

    /** Why y is not the best, in a sentence. */
    String whyNotBest(double[] y) {
        Iterate best = Collections.min(kept, Comparator.comparingDouble(iterate -> gap(iterate, 0)));
        String what = kept.stream()
                .filter(iterate -> isAt(iterate, y))
                .findFirst()
                .map(iterate -> "is x_" + iterate.k())
                .orElse("is none of its iterates");
        double gap = testCase.gap(y);
        int digits = Numbers.digitsApart(gap, gap(best, 0));
        return "The solver should return its best iterate, x_" + best.k() + " = " + Numbers.brief(best.x())
                + ", where h - h* is " + Numbers.digits(gap(best, 0), digits) + ". Its result " + Numbers.brief(y) + " "
                + what + (Double.isFinite(gap) ? ", and has " + Numbers.digits(gap, digits) : "") + ".";
    }

    private boolean isAt(Iterate iterate, double[] y) {
        return Vectors.distance(iterate.x(), y)
                <= iterate.doubt() + rounding.of(Vectors.norm(iterate.x())) + Double.MIN_NORMAL;
    }

    private double least() {
        return kept.stream().mapToDouble(iterate -> gap(iterate, 1)).min().orElseThrow();
    }

    /** h − h* there, with its rounding error added so many times. */
    private double gap(Iterate iterate, int errors) {
        double gap = testCase.gap(iterate.x());
        double slope = Vectors.norm(SuiteClaim.subgradient(testCase, iterate.x()));
        double doubt = iterate.doubt() == 0
                ? 0
                : iterate.doubt() * testCase.constants().G();
        return gap + errors * (rounding.gap(iterate.x(), gap, slope) + doubt);
    }
}

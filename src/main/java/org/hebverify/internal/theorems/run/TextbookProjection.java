package org.hebverify.internal.theorems.run;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hebverify.internal.base.Vectors;
import org.hebverify.internal.formula.Digits;
import org.hebverify.problem.Box;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.L2Ball;
import org.hebverify.problem.WholeSpace;

/** The projections, written a second time by textbook formulas, so that a slip in a set's own does not cancel out. */
public final class TextbookProjection {
    private TextbookProjection() {}

    /** A new array. A set that we do not know projects by itself. */
    public static double[] onto(ConvexSet set, double[] y) {
        double[] x = y.clone();
        if (set instanceof Box box) {
            Arrays.setAll(x, j -> y[j] < box.lower()[j] ? box.lower()[j] : min(y[j], box.upper()[j]));
        } else if (set instanceof L2Ball ball) {
            double norm = Vectors.norm(y);
            Arrays.setAll(x, j -> norm <= ball.radius() ? y[j] : y[j] / norm * ball.radius());
        } else if (set instanceof L1Ball ball) {
            double[] sorted = Vectors.of(y.length - ball.free(), j -> -abs(y[j]));
            Arrays.sort(sorted);
            double threshold = 0;
            double sum = 0;
            for (int j = 0; j < sorted.length; j++) {
                sum -= sorted[j];
                threshold = max(threshold, (sum - ball.radius()) / (j + 1));
            }
            for (int j = 0; j < sorted.length; j++) {
                x[j] = Math.signum(y[j]) * max(0, abs(y[j]) - threshold);
            }
        } else if (!(set instanceof WholeSpace)) {
            set.project(x);
        }
        return x;
    }

    /** The same with 50 digits, on the built-in sets. */
    public static Digits[] onto(ConvexSet set, Digits[] y) {
        Digits[] x = y.clone();
        if (set instanceof Box box) {
            Arrays.setAll(x, j -> y[j].max(Digits.of(box.lower()[j])).min(Digits.of(box.upper()[j])));
        } else if (set instanceof L2Ball ball) {
            Digits radius = Digits.of(ball.radius());
            return Digits.scaled(radius.over(Digits.norm(y).max(radius)), y);
        } else if (set instanceof L1Ball ball) {
            List<Digits> sizes = Arrays.stream(y, 0, y.length - ball.free())
                    .map(Digits::abs)
                    .sorted(Comparator.reverseOrder())
                    .toList();
            // The threshold is measured from the largest size, beside which the radius may vanish even with 50 digits.
            Digits top = sizes.get(0);
            Digits threshold = top.negate();
            Digits excess = Digits.of(-ball.radius());
            for (int j = 0; j < sizes.size(); j++) {
                excess = excess.plus(sizes.get(j).minus(top));
                threshold = threshold.max(excess.over(Digits.of(j + 1)));
            }
            for (int j = 0; j < sizes.size(); j++) {
                x[j] = y[j].abs().minus(top).minus(threshold).max(Digits.ZERO).times(Digits.of(y[j].signum()));
            }
        }
        return x;
    }
}

package org.hebverify.internal.theorems.parameters;

import static java.lang.Math.abs;
import static java.lang.Math.log;

import java.util.stream.DoubleStream;
import org.hebverify.claim.Case;
import org.hebverify.internal.base.Numbers;
import org.hebverify.internal.formula.TermValues;
import org.hebverify.internal.theorems.statement.Bindings;
import org.hebverify.internal.theorems.statement.Condition;
import org.hebverify.internal.theorems.statement.Statement;

/**
 * Finds how large or small a positive constant or parameter may be, by the assumptions that limit it. So a draw finds
 * the edge of a hypothesis without stating the hypothesis again.
 */
public record EdgeSearch(Bindings bindings, String name) {
    private static final int MOST_SECANTS = 16;

    public EdgeSearch(Statement statement, Case testCase, String name) {
        this(new Bindings(statement.declarations(), testCase), name);
    }

    /**
     * The greatest value that the assumptions allow; infinite if none limits it.
     *
     * @param near a value of the right size, on either side of the edge
     */
    double most(double near) {
        return edges(near, 1).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** The same from below; 0 if nothing limits it. */
    public double least(double near) {
        return edges(near, -1).max().orElse(0);
    }

    private DoubleStream edges(double near, int side) {
        return bindings.declarations().assumptions().stream()
                .filter(assumption -> assumption.term().uses(name))
                .mapToDouble(assumption -> edge(assumption, near, side))
                .filter(edge -> !Double.isNaN(edge));
    }

    /** The secant method on logarithms, which is exact in one step for a product of powers. NaN if the edge is on the other side. */
    private double edge(Condition assumption, double near, int side) {
        double before = near / 2;
        double excessBefore = excess(assumption, before);
        double at = near;
        double slope = 0;
        for (int i = 0; i < MOST_SECANTS; i++) {
            double excess = excess(assumption, at);
            if (i > 0 && excess <= 0) {
                double tidy = Numbers.tidy(at);
                return abs(tidy - at) <= 1e-9 * at && excess(assumption, tidy) <= 0 ? tidy : at;
            }
            // Between near neighbours a slope is mostly rounding.
            slope = abs(at / before - 1) > 1e-6 ? (excess - excessBefore) / log(at / before) : slope;
            if (!(side * slope > 1e-9 && Double.isFinite(slope))) {
                return i == 0 ? Double.NaN : at;
            }
            before = at;
            excessBefore = excess;
            // Each try aims a few more ulps inside, so that rounding cannot keep it on the wrong side.
            at *= Math.exp(Math.max(-200, Math.min(200, -excess / slope)) - side * i * i * Numbers.ULP);
        }
        return at;
    }

    /** The logarithm of the side that should be the smaller over the other, with this value for the name. */
    private double excess(Condition assumption, double value) {
        TermValues values = bindings.with(name, value).values();
        return assumption
                .sides(values)
                .map(sides -> values.log(sides.smaller()) - values.log(sides.larger()))
                .orElse(Double.NaN);
    }
}

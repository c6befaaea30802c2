package org.hebverify.internal.instance.family;

import java.util.List;
import java.util.Optional;
import org.hebverify.claim.Certificate;
import org.hebverify.internal.formula.Digits;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.FiniteSum;
import org.hebverify.problem.Objective;

/**
 * All that the suite knows of one type of objective, beyond its values and subgradients. {@link Families} lists them.
 * An objective here is without its L1 term, which is the same in every family.
 */
public abstract class BuiltInFamily<H extends Objective> {
    private final String name;
    private final Class<H> type;
    private final List<String> fields;

    BuiltInFamily(String name, Class<H> type, String... fields) {
        this.name = name;
        this.type = type;
        this.fields = List.of(fields);
    }

    public final String name() {
        return name;
    }

    public final Class<H> type() {
        return type;
    }

    /** The keys in a case file: its accessors, in the order of its constructor. One with a default is NAME=NUMBER. */
    public final List<String> fields() {
        return fields;
    }

    abstract Certificate certify(H h, Certifier on);

    /** The function factor·h(x/s). A hard function is built for its constants, and so has no need of this. */
    public H rescaled(H h, double s, double factor) {
        throw new Uncertifiable("the problem can be written in other units");
    }

    /** The rows that h is built on; none for a family without a matrix. */
    public double[][] matrix(H h) {
        return new double[0][];
    }

    /** What h's rows add to the cost of a step, in arithmetic operations. */
    public double stepCost(H h) {
        return 0;
    }

    /** The cost of a certificate, where a closed form costs 1. */
    public double certificateCost(H h) {
        return 1;
    }

    /** A bound on the subgradients of every row's term, on the set; infinite for an objective without rows. */
    double termBound(H h, ConvexSet set) {
        return Double.POSITIVE_INFINITY;
    }

    /** Which variety of the family this is, judged by its numbers alone. */
    public String shape(H h, Certificate certificate) {
        return name;
    }

    /** The subgradient, written a second time with 50 digits. */
    public Digits[] subgradient(H h, Digits[] x) {
        Digits[] g = Digits.of(new double[x.length]);
        // An objective that is no sum overrides this, or fails in its one term.
        for (int i = 0; i < (h instanceof FiniteSum sum ? sum.terms() : 1); i++) {
            g = Digits.add(g, Digits.ONE, term(h, i, x));
        }
        return g;
    }

    /** The same for one term of a sum. */
    public Digits[] term(H h, int i, Digits[] x) {
        throw new Uncertifiable("the family can be evaluated with 50 digits, to confirm the violation");
    }

    /** The gap with 50 digits, where the optimum has a closed form. */
    public Optional<Digits> gap(H h, Digits[] x) {
        return Optional.empty();
    }

    /** The distance to the solutions with 50 digits, where it has a closed form. */
    public Optional<Digits> distance(H h, Digits[] x) {
        return Optional.empty();
    }
}

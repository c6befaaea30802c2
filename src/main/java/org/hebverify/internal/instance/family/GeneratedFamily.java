package org.hebverify.internal.instance.family;

import org.hebverify.claim.Exponents;
import org.hebverify.claim.Family;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Problem;
import org.hebverify.problem.Objective;

/** A built-in family whose problems are drawn at random. The certifier gets only their data, as from a case file. */
public abstract class GeneratedFamily<H extends Objective> extends BuiltInFamily<H> implements Family {
    /** Whether each drawn objective gets an L1 term. */
    final boolean composite;

    private final Exponents exponents;

    GeneratedFamily(String name, Class<H> type, Exponents exponents, boolean composite, String... fields) {
        super(name, type, fields);
        this.exponents = exponents;
        this.composite = composite;
    }

    @Override
    public final Exponents exponents() {
        return exponents;
    }

    /** A hard problem. A family without a matrix has none, and draws as usual. */
    public Problem draw(int n, double theta, Knobs knobs, Hardship hardship) {
        return draw(n, theta, knobs);
    }

    /** A θ near this one that gives the objective short numbers. */
    public double roundTheta(double theta) {
        return theta;
    }

    /** The weight of the L1 term, if any: near h's typical slope. */
    final double l1(double slope, Knobs knobs) {
        return composite ? knobs.round(slope * knobs.logBetween(2, 0.02)) : 0;
    }
}

package org.hebverify.internal.theorems.catalogue;

import org.hebverify.claim.Case;
import org.hebverify.claim.Parameter;
import org.hebverify.claim.Problem;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.problem.Power;
import org.hebverify.problem.WholeSpace;

/** A statement about numbers alone. Its cases carry a token problem, which it ignores and case files leave out. */
public abstract class Lemma extends JavaClaim {
    /** The case that a lemma's parameters are added to. */
    public static final Case BLANK = blank();

    /** Under this a result may be all underflow. */
    static final double TINY = 1e-300;

    Lemma(Origin origin, String inequality, Parameter... parameters) {
        super(origin, inequality, parameters);
    }

    private static Case blank() {
        Problem token = Certifier.certify(new Power(1, 1, new double[1], 0), new WholeSpace());
        return new Case(new Problem("numbers", token.objective(), token.set(), token.certificate()), new double[1]);
    }

    @Override
    public final boolean numbersIterates() {
        return false;
    }

    @Override
    public final boolean concernsProblem() {
        return false;
    }

    /** Whether a positive number has all its digits: it has neither overflowed nor come near underflow. */
    static boolean inRange(double number) {
        return number >= TINY && number < Double.POSITIVE_INFINITY;
    }
}

package org.hebverify.internal.suite.adversary;

import org.hebverify.claim.Case;
import org.hebverify.internal.theorems.statement.At;
import org.hebverify.internal.theorems.statement.Quantity;
import org.hebverify.internal.theorems.statement.Statement;

/**
 * What the adversary aims at: one iterate of a statement's run, on the problems with some constants.
 *
 * @param scalarCase gives the constants, e_1 and the parameters
 * @param squaredDiameter that of the set; infinite if nothing limits it, and then no step is projected
 * @param k the iterate, which the statement must check
 * @param variesConstants whether the constants and the parameters may be optimised too, within the assumptions
 */
public record Target(Statement statement, Case scalarCase, double squaredDiameter, int k, boolean variesConstants) {
    boolean isBounded() {
        return Double.isFinite(squaredDiameter);
    }

    boolean isStronglyConvex() {
        return statement.declarations().isStronglyConvex();
    }

    /** The iterates of the run. A statement about one step needs the one after k too. */
    int iterates() {
        return statement.uses(Quantity.NEXT_ERROR) ? k + 1 : k;
    }

    /** The points at which the function is asked: the iterates, and their mean if that is observed. */
    int points() {
        return iterates() + (statement.at() == At.AVERAGE ? 1 : 0);
    }

    /** Each call may open a new axis with its subgradient, and another with the normal of its projection. */
    int axesPerCall() {
        return isBounded() ? 2 : 1;
    }

    /** About the arithmetic operations of one evaluation with its gradient. */
    public double evaluationCost() {
        double n = points();
        return n * (n * (n * (isBounded() ? 5 : 1) + (isBounded() ? 220 : 70)) + 1500) + 2000;
    }

    /** The same case with its run ending at the last of the iterates, if its length is ours to choose. */
    Case ending(Case testCase) {
        return testCase.parameters().has("steps") ? testCase.with("steps", iterates() - 1.0) : testCase;
    }
}

package org.hebverify.internal.claims;

import java.util.List;
import org.hebverify.claim.Case;
import org.hebverify.claim.Exponents;
import org.hebverify.claim.Hypothesis;
import org.hebverify.claim.Knobs;
import org.hebverify.claim.Parameter;
import org.hebverify.problem.Constants;
import org.hebverify.solver.StepRule;

/** Another step rule, and the constants with which the key recursion holds for it. Every theorem then carries over. */
interface Variant {
    /** What c and G become, in words. */
    String changes();

    StepRule rule(Case c);

    /** What the theorems are told in place of the case's constants. */
    Constants constants(Case c);

    default Exponents exponents() {
        return Exponents.ALL;
    }

    default List<Parameter> parameters() {
        return List.of();
    }

    default List<Hypothesis> hypotheses(Case c) {
        return List.of();
    }

    /** How many plain steps one of its steps costs. */
    default double cost(Case c) {
        return 1;
    }

    default Case draw(Case blank, Knobs knobs) {
        return blank;
    }

    /** The inverse of {@link #constants} in c, for a draw that has to lower it. */
    default double drawnC(Case c, double told) {
        return told;
    }
}

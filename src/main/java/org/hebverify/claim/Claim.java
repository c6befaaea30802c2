package org.hebverify.claim;

import java.util.List;
import java.util.function.Consumer;

/**
 * A statement that can be put to the test on one case: hypotheses, and inequalities that must then hold. Every claim
 * may assume that h is convex and that the case's constants are valid for it.
 */
public interface Claim {
    /** A stable name, such as {@code stairs.accuracy}. */
    String id();

    /** The inequality in plain text, for messages. */
    String inequality();

    /** False for a statement that the generators are expected to refute. */
    default boolean expectedToHold() {
        return true;
    }

    /** The growth exponents that the statement covers. Other cases are not applicable. */
    default Exponents exponents() {
        return Exponents.ALL;
    }

    /** Whether the statement needs a finite G. If so, cases without one are not applicable. */
    default boolean needsBoundedSubgradients() {
        return true;
    }

    /** Whether a check's k numbers iterates. Then k = 1 precedes the first step and does not count as the worst. */
    default boolean numbersIterates() {
        return true;
    }

    /** The parameters that a case needs or may have; {@code given} serves claims where one decides on the others. */
    List<Parameter> parameters(Parameters given);

    /**
     * Completes a case that has no parameters yet. It should meet the hypotheses, and may lower c to do so.
     *
     * @param maxSteps the length of run to stay under, where the hypotheses allow it
     */
    Case draw(Case blank, Knobs knobs, double maxSteps);

    /** Each hypothesis, met or not. Must be quick for any parameters, since it runs before the budget is checked. */
    List<Hypothesis> hypotheses(Case testCase);

    /** How many steps {@link #checks} would take, for a case that meets the hypotheses. */
    double steps(Case testCase);

    /** Runs a case that meets the hypotheses, and passes each inequality to {@code out}. */
    void checks(Case testCase, Runner runner, Consumer<Check> out);
}
